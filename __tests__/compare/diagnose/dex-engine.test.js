// The comparison of two programs, below the findings.
import { Malformed } from '../../../src/base/failures.js';
import { compareProgram } from '../../../src/compare/diagnose/dex/compare-program.js';
import { Numbering } from '../../../src/compare/diagnose/dex/matching/numbering.js';
import { edited, program, sealed } from '../../support/dex.js';

const compare = (reference, build) =>
  compareProgram({ reference: [['classes.dex', reference]], build: [['classes.dex', build]] });

/** All that the comparison would report, without relying on the files being unequal. */
function differencesOf(reference, build) {
  try {
    const { allChanges, renamed, rehomed, leftovers } = compare(reference, build);
    return [...allChanges, ...renamed, ...rehomed, ...leftovers.reference, ...leftovers.build]
      .length;
  } catch (error) {
    if (error instanceof Malformed) return 1;
    throw error;
  }
}

test('no byte can change unseen, even with the checksums made right', () => {
  const dex = program('everything');
  expect(differencesOf(dex, dex)).toBe(0);

  const unseen = [];
  for (let offset = 32; offset < dex.length; offset++) {
    const bytes = Buffer.from(dex);
    // Not the top bit, which can make a number take in a zero of padding and keep its value.
    bytes[offset] ^= 1 << (offset % 7);
    if (differencesOf(dex, sealed(bytes)) === 0) unseen.push(offset);
  }
  expect(unseen).toEqual([]);
}, 60_000);

test('only the classes that differ get nodes', () => {
  const { programs, changes } = compare(
    program('optimized'),
    edited(program('optimized'), 'hello', 'helln'),
  );
  expect(programs.build.classes.map(({ name }) => name)).toEqual(['Lx/Main;']);
  expect(changes.map(({ build }) => build.name)).toEqual(['main']);
  expect(programs.build.defines('Lx/Guard;')).toBe(true);
});

test('sequences have one number exactly if they are equal', () => {
  const numbering = new Numbering();
  const lists = Array.from({ length: 5000 }, (_, n) => [n % 7, -n, n << 7].slice(0, 2 + (n % 2)));
  const numbers = lists.map((list) => numbering.ofList(list));
  expect(new Set(numbers).size).toBe(lists.length);
  expect(lists.map((list) => numbering.ofList([...list]))).toEqual(numbers);
  expect(numbering.ofList([97])).not.toBe(numbering.ofText('a'));
});

describe('a small file cannot ask for much work', () => {
  const uleb = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...uleb(value >> 7)]);
  const u32s = (...values) => Buffer.from(Uint32Array.from(values).buffer);

  /** One class with `methods` methods, which all share one body of `calls` calls. */
  function sharedCode(methods, calls) {
    const base = program('indexer');
    const firstMethod = base.subarray(base.readUInt32LE(92)).subarray(0, 8);
    const ids = Buffer.concat(Array(methods).fill(firstMethod));
    const code = Buffer.concat([
      u32s(1, 0, 0, calls * 3),
      Buffer.alloc(calls * 6, '710000000000', 'hex'),
    ]);
    const [idsAt, codeAt, dataAt] = [
      base.length,
      base.length + ids.length,
      base.length + ids.length + code.length,
    ];
    const members = Array.from({ length: methods }, (_, index) => [
      Math.min(index, 1),
      9,
      ...uleb(codeAt),
    ]);
    const bytes = Buffer.concat([
      base,
      ids,
      code,
      Buffer.from([0, 0, ...uleb(methods), 0, ...members.flat()]),
    ]);
    u32s(methods, idsAt).copy(bytes, 88);
    bytes.writeUInt32LE(dataAt, bytes.readUInt32LE(100) + 24);
    return bytes;
  }

  test('through methods that share their code', () => {
    expect(compare(program('indexer'), sharedCode(3, 3)).changes).not.toEqual([]);
    expect(() => compare(program('indexer'), sharedCode(2000, 2000))).toThrow(/far more/);
  });

  test('through strings that nothing uses', () => {
    const base = program('indexer');
    const ids = base.subarray(base.readUInt32LE(60)).subarray(0, base.readUInt32LE(56) * 4);
    const bytes = Buffer.concat([base, Buffer.alloc(500_000, ids)]);
    u32s(125_000, base.length).copy(bytes, 56);
    expect(() => compare(base, bytes)).toThrow(/nothing uses/);
  });

  test.each([56, 64, 72, 80, 88, 96])('through the count at offset %i', (offset) => {
    const bytes = program('everything');
    bytes.writeUInt32LE(0x7fffffff, offset);
    expect(() => compare(program('everything'), bytes)).toThrow(Malformed);
  });
});
