import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import { idleBytesIn } from '../../../src/android/formats/deflate-blocks.js';
import { asJava } from '../../support/zip.js';

// Some bytes are far rarer than others, so that the codes are long.
const CONTENT = Buffer.from(
  Array.from({ length: 150_000 }, (_, index) => Math.clz32(Math.imul(index * index, 0x9e3779b1))),
);
const EMPTY_BLOCK = Buffer.from('000000ffff', 'hex');

test.each([
  ...[0, 1, 6, 9].map((level) => [`zlib at level ${level}`, () => asJava(CONTENT, level)]),
  ['fixed codes', () => deflateRawSync(CONTENT, { strategy: constants.Z_FIXED })],
  ['codes alone', () => deflateRawSync(CONTENT, { strategy: constants.Z_HUFFMAN_ONLY })],
])('finds nothing idle in %s, and counts the empty blocks before it', (_, deflate) => {
  const stream = deflate();
  expect(idleBytesIn(stream, CONTENT.length)).toBe(0);
  const padded = Buffer.concat([...Array(104).fill(EMPTY_BLOCK), stream]);
  // The first four pass for flushes.
  expect(idleBytesIn(padded, CONTENT.length)).toBeGreaterThanOrEqual(100 * EMPTY_BLOCK.length);
});

test('gives up on tiny blocks that each ask for the largest table', () => {
  const bits = [];
  const number = (value, size) =>
    bits.push(...Array.from({ length: size }, (_, at) => (value >> at) & 1));
  const code = (value, size) =>
    bits.push(...Array.from({ length: size }, (_, at) => (value >> (size - 1 - at)) & 1));
  for (let block = 0; block < 50; block++) {
    // Dynamic codes, for 257 literals and one distance.
    [
      [block === 49, 1],
      [2, 2],
      [0, 10],
      [15, 4],
    ].forEach(([value, size]) => number(value, size));
    // Four bits for each of the lengths 1 to 15, and for a long run of zeros.
    [0, 0, 4, 0, ...Array(15).fill(4)].forEach((size) => number(size, 3));
    const lengths = (...list) => list.forEach((length) => code(length - 1, 4));
    lengths(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 15);
    for (const zeros of [138, 103]) {
      code(15, 4);
      number(zeros - 11, 7);
    }
    lengths(1, 1);
    code(0, 1);
  }
  const stream = Buffer.alloc(Math.ceil(bits.length / 8));
  bits.forEach((bit, at) => (stream[at >> 3] |= bit << (at & 7)));
  expect(inflateRawSync(stream)).toHaveLength(0);
  expect(() => idleBytesIn(stream, 0)).toThrow('far more than its size');
});
