// Seeded damage to a sound input.
import fc from 'fast-check';

const EDGES = [
  0, 1, 0x7f, 0x80, 0xff, 0xffff, 0x10000, 0x7fffffff, 0x80000000, 0xfffffffe, 0xffffffff,
];
const LARGE_COUNTS = [1000, 0xffff, 1_000_000, 0x1000000, 0x3fffffff];
const MOST_ADDED = 32 * 1024;

const pick = (list, number) => list[number % list.length];

function writeWord(bytes, at, value) {
  const word = Buffer.alloc(4);
  word.writeUInt32LE(value);
  word.copy(bytes, at);
}

/** The next 32-bit word that could be a count or an offset into these bytes. */
function smallWordFrom(bytes, from) {
  for (let at = from - (from % 4); at + 4 <= bytes.length; at += 4) {
    const value = bytes.readUInt32LE(at);
    if (value > 0 && value < bytes.length) return at;
  }
  return from;
}

/** Each changes the bytes in place, or returns new ones. */
const EDITS = {
  flip(bytes, at, number) {
    bytes[at] ^= 1 << (number % 8);
  },
  byte(bytes, at, number) {
    bytes[at] = number;
  },
  nudge(bytes, at, number) {
    bytes[at] += (number % 9) - 4;
  },
  edge(bytes, at, number) {
    writeWord(bytes, number % 2 ? at : at - (at % 4), pick(EDGES, number));
  },
  move(bytes, at, number) {
    bytes.copy(bytes, at, number % bytes.length, (number % bytes.length) + 16);
  },
  resize: (bytes, at, number) =>
    Buffer.concat([
      bytes.subarray(0, at + 1),
      bytes.subarray(Math.max(0, at + (number % 64) - 32)),
    ]),
  inflateCount(bytes, at, number) {
    writeWord(bytes, smallWordFrom(bytes, at), pick(LARGE_COUNTS, number));
  },
  /** The same field of the next items gets one value. */
  shareOffset(bytes, at, number) {
    const start = smallWordFrom(bytes, at);
    const stride = pick([4, 8, 12, 16, 32, 40, 64], number);
    const end = Math.min(bytes.length, start + stride * (2 + (number % 256)));
    for (let place = start + stride; place < end; place += stride)
      bytes.copy(bytes, place, start, start + 4);
  },
  /** Makes many items, or deep nesting, of one stretch. */
  repeat(bytes, at, number) {
    const stretch = bytes.subarray(at, at + pick([1, 2, 4, 8, 12, 16, 32], number));
    const added = Buffer.alloc(stretch.length * (number % (MOST_ADDED / 32)), stretch);
    return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at)]);
  },
};

const editLists = fc.noBias(
  fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(), fc.nat()), {
    minLength: 1,
    maxLength: 3,
  }),
);

export const someEdits = (count, seed) => fc.sample(editLists, { numRuns: count, seed });

export function mutated(original, edits) {
  return edits.reduce(
    (bytes, [name, place, number]) => EDITS[name](bytes, place % bytes.length, number) ?? bytes,
    Buffer.from(original),
  );
}
