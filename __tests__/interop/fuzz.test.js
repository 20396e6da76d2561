// It needs no other tool, and is here because it is slow.
import { inProject } from '../support/files.js';
import { run } from '../support/process.js';

test('every reader survives mutated inputs', async () => {
  const flags = [inProject('scripts/fuzz.js'), '--seed=1', '--inputs=7500'];
  const { status, stdout, stderr } = await run(process.execPath, flags);
  expect(stderr).toBe('');
  expect([status, parseInt(stdout) >= 7500]).toEqual([0, true]);
});
