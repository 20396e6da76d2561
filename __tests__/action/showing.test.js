// What the action shows, and where.
import { runAction } from '../support/action.js';
import {
  appBytes,
  BUILD,
  buildWith,
  fixture,
  newFolder,
  OTHER_BUILD,
  RELEASE,
} from '../support/files.js';
import { answer, serveArtifacts } from '../support/servers.js';

const UNSIGNED = { 'allow-unsigned-reference': 'true' };

test.each([
  [{ apk: BUILD, reference: RELEASE }, 'true', 'true'],
  [{ apk: OTHER_BUILD, reference: RELEASE, require: 'none' }, 'true', 'false'],
  [{ apk: BUILD, reference: fixture('debug.apk'), strict: 'true' }, 'false', 'true'],
  [{ apk: BUILD, reference: RELEASE, strict: 'maybe' }, 'false', 'false'],
  [{ apk: RELEASE, mode: 'preflight' }, 'true', 'false'],
])(
  '`passed` follows the step, and `reproducible` the verdict (%#)',
  async (inputs, ...expected) => {
    const { status, outputs } = await runAction(inputs);
    expect([outputs.passed, outputs.reproducible]).toEqual(expected);
    expect(String(status === 0)).toBe(outputs.passed);
  },
);

test('900 changed lines give a short log, and an artifact with them all', async () => {
  const text = (word) => Array.from({ length: 900 }, (_, line) => `${word} ${line}\n`).join('');
  const [reference, apk] = ['old', 'new'].map((word) => buildWith({ 'assets/a.txt': text(word) }));
  const artifacts = await serveArtifacts();
  const step = await runAction({ apk, reference, ...UNSIGNED }, artifacts);
  const diff = String(artifacts.files()['apkgraft-report.diff']);
  expect([diff.match(/^-old \d+$/gm).length, diff.match(/^\+new \d+$/gm).length]).toEqual([
    900, 900,
  ]);

  const unfolded = step.log
    .replace(/^::group::[^]*?^::endgroup::\n/gm, '')
    .trim()
    .split('\n');
  expect(unfolded.length).toBeLessThan(45);
  expect(unfolded.join('\n')).not.toMatch(/[0-9a-f]{64}/);
  expect(unfolded[0]).toMatch(/^FAIL/);
  expect(unfolded.at(-3)).toMatch(/^Not reproducible: 1 cause/);
  for (const shown of [step.log, step.summary])
    expect(shown).toContain('see apkgraft-report.diff in the artifact');
});

test.each([
  ['the workspace', '', {}],
  ['a folder in it', 'android/', { 'source-root': 'android' }],
])('an annotation lands on the source line, if the source root is %s', async (_, root, inputs) => {
  const [apk, source] = ['app/build/outputs/apk/release/app.apk', 'app/src/main/assets/hosts.txt'];
  const cwd = newFolder({
    [`${root}app/build.gradle.kts`]: 'android {\n}\n',
    [root + source]: 'first\nsecond\nbuilt\n',
    [root + apk]: appBytes({ 'assets/hosts.txt': 'first\nsecond\nbuilt\n' }),
  });
  const reference = buildWith({ 'assets/hosts.txt': 'first\nsecond\npublished\n' });
  const step = await runAction({ apk: root + apk, reference, ...UNSIGNED, ...inputs }, { cwd });
  expect(step.annotations).toMatchObject([{ level: 'error', file: root + source, line: '3' }]);
  for (const shown of [step.log, step.summary]) expect(shown).toContain(`${source}:3`);
});

test('a refused upload says why, though the server does not', async () => {
  const artifacts = await serveArtifacts();
  artifacts.routes['/account/container/blob'] = answer(403);
  const step = await runAction({ apk: BUILD, reference: RELEASE }, artifacts);
  expect(step.status).toBe(0);
  expect(step.annotations.at(-1).message).toMatch(/not uploaded: .*HTTP 403/);
});
