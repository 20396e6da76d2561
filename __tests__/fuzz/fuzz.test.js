import { inProject, newFolder } from '../support/files.js';
import { run } from '../support/process.js';

const fuzz = (...flags) => run(process.execPath, [inProject('scripts/fuzz.js'), '--seed=1', flags]);

test.each([
  ['throws', 'null.length', /FAIL bad after .*TypeError/],
  ['never ends', 'for (;;);', /more than 1 s/],
  ['fills the memory', 'const kept = Buffer.alloc(2e8, 1); while (kept[0]);', /more than 100 MiB/],
])('the run fails on a reader that %s', async (_, body, reason) => {
  const folder = newFolder({
    'bad.mjs': `export default { bad: [Buffer.alloc(8), () => { ${body} }] };`,
  });
  const { status, stderr } = await fuzz(
    '--inputs=9',
    '--folder',
    folder,
    '--seconds=1',
    '--mebibytes=100',
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(reason)]);
});
