// It needs no other tool, and is here because it is slow.
import { build, offsets, verdictOf } from '../support/changed-build.js';
import { RELEASE } from '../support/files.js';
import { flipped } from '../support/zip.js';

test('a build with the lowest bit of any byte flipped is never reproducible', async () => {
  const passing = [];
  for (const at of offsets)
    if ((await verdictOf(RELEASE, flipped(build, at))) === 'reproducible') passing.push(at);
  expect(offsets.length).toBeGreaterThan(4000);
  expect(passing).toEqual([]);
});
