import { createHash } from 'node:crypto';
import { causesOf, explain, part, textOf } from '../../support/files.js';

const BUNDLE = 'assets/index.android.bundle';
const compare = (reference, build = part('base.hbc')) =>
  explain({ [BUNDLE]: reference }, { [BUNDLE]: build });

/** A bundle after a change, with the SHA-1 at its end that hermesc would write. */
function edited(name, change) {
  const bytes = Buffer.from(part(`${name}.hbc`));
  change(bytes);
  createHash('sha1')
    .update(bytes.subarray(0, -20))
    .digest()
    .copy(bytes, bytes.length - 20);
  return bytes;
}
const withDate = (name, day) =>
  edited(name, (bytes) => {
    bytes.write(`at 2026-01-${day}T10:00:00Z `, bytes.indexOf('https://'));
    bytes[12] = day;
  });
const unknownLayout = (name) => edited(name, (bytes) => bytes.fill(0xee, 40, 64));

test.each(
  [
    [['js-bundle'], 'has the string "https://debug.example.org/v1"', part('host.hbc')],
    [['js-bundle'], 'Both have the same strings', part('code.hbc')],
    [['js-bundle'], 'version 200', edited('base', (bytes) => bytes.writeUInt32LE(200, 8))],
    [['js-bundle'], 'perhaps a comment', edited('base', (bytes) => bytes[12]++)],
    [['js-bundle'], 'debug.example.org', unknownLayout('host'), unknownLayout('base')],
    [['build-path'], 'runner/work/index.android.bundle', part('path.hbc')],
    [['js-bundle', 'build-path'], 'bytecode differs', part('path-and-code.hbc')],
    [['timestamp'], '2026-01-11', withDate('base', 11), withDate('base', 22)],
    [['js-bundle', 'timestamp'], 'bytecode differs', withDate('code', 11), withDate('base', 22)],
  ].map(([codes, words, ...bundles]) => [codes, words, bundles]),
)('%s: %s', async (codes, words, bundles) => {
  const result = await compare(...bundles);
  expect(causesOf(result)).toEqual(codes);
  expect(textOf(result)).toContain(words);
});

test('a build folder hides no other byte', async () => {
  const bundle = part('path.hbc');
  const pathAt = bundle.indexOf('/proc/self/cwd');
  for (let at = pathAt - 64; at < pathAt; at += 3) {
    const other = edited('path', (bytes) => (bytes[at] ^= 1));
    expect(causesOf(await compare(other))).toContain('js-bundle');
  }
});

test('a bundle that is one long run of letters is explained', async () => {
  const letters = (letter) => Buffer.concat([unknownLayout('base'), Buffer.alloc(12e6, letter)]);
  expect(causesOf(await compare(letters('a'), letters('b')))).toEqual(['js-bundle']);
});
