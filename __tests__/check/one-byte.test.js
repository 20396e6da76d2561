import fs from 'node:fs';
import fc from 'fast-check';
import { check } from '../../src/index.js';
import { BUILD, fixture, newPath, read, RELEASE } from '../support/files.js';
import { flipped } from '../support/zip.js';

const build = read(BUILD);

/** Walks the local headers. The example has no padding but zeros in their extra fields. */
function offsetsOutsidePadding() {
  const offsets = new Set(build.keys());
  for (let at = 0; build.readUInt32LE(at) === 0x04034b50;) {
    const extra = at + 30 + build.readUInt16LE(at + 26);
    const data = extra + build.readUInt16LE(at + 28);
    for (let offset = extra; offset < data; offset++) offsets.delete(offset);
    at = data + build.readUInt32LE(at + 18);
  }
  return [...offsets];
}

const offsets = offsetsOutsidePadding();
const file = newPath();

async function verdictOf(reference, bytes) {
  fs.writeFileSync(file, bytes);
  return (await check(reference, file)).verdict;
}

test('the unchanged build is reproducible', async () => {
  expect(await verdictOf(RELEASE, build)).toBe('reproducible');
});

test('a build with the lowest bit of any byte flipped never is', async () => {
  const passing = [];
  for (const at of offsets)
    if ((await verdictOf(RELEASE, flipped(build, at))) === 'reproducible') passing.push(at);
  expect(offsets.length).toBeGreaterThan(4000);
  expect(passing).toEqual([]);
});

test('nor is one with any byte changed in any way, under any kind of signature', async () => {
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
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
