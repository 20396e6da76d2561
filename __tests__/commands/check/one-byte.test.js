import fc from 'fast-check';
import { build, offsets, verdictOf } from '../../support/changed-build.js';
import { EFFORT } from '../../support/effort.js';
import { fixture, RELEASE } from '../../support/files.js';

test('the unchanged build is reproducible', async () => {
  expect(await verdictOf(RELEASE, build)).toBe('reproducible');
});

test('one with any byte changed in any way never is, under any kind of signature', async () => {
  const references = fc.constantFrom(
    RELEASE,
    ...['v1-only', 'stamped', 'rotated'].map((name) => fixture(`${name}.apk`)),
  );
  const places = fc.noBias(fc.nat(offsets.length - 1));
  const property = fc.asyncProperty(
    references,
    places,
    fc.integer({ min: 1, max: 255 }),
    async (reference, index, mask) => {
      const changed = Buffer.from(build);
      changed[offsets[index]] ^= mask;
      expect(await verdictOf(reference, changed)).not.toBe('reproducible');
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 * EFFORT });
});
