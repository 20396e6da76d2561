// A small writer of resource tables.
import { chunk } from './formats.js';
import { le } from './zip.js';

const NONE = Buffer.alloc(0);
const words = (...values) => Buffer.concat(values.map((value) => le([4, value])));
const offsetsOf = (parts) => parts.map((_, index) => Buffer.concat(parts.slice(0, index)).length);

function pool(texts) {
  const strings = texts.map((text) =>
    Buffer.concat([le([2, text.length]), Buffer.from(`${text}\0`, 'utf16le')]),
  );
  const data = Buffer.concat(strings);
  const header = words(texts.length, 0, 0, 28 + 4 * texts.length, 0);
  return chunk(1, header, words(...offsetsOf(strings)), data, Buffer.alloc(data.length % 4));
}

/**
 * `types` is { type: { name: a string, or an array of strings } }. Each type can get a `gap` after
 * its entries, and `repeats` more entries that share the first one's bytes.
 */
export function table(types, { unused = [], gap = NONE, flags = 0, repeats = 0 } = {}) {
  const resources = Object.values(types).flatMap(Object.entries);
  const keys = [...new Set(resources.map(([name]) => name))].sort();
  const texts = [...new Set([...resources.flatMap(([, value]) => value), ...unused])].sort();
  const typed = (text) => words(0x03000008, texts.indexOf(text));
  const entry = ([name, value]) =>
    Array.isArray(value)
      ? Buffer.concat([
          words(0x10010, keys.indexOf(name), 0, value.length),
          ...value.flatMap((item, index) => [words(0x01000001 + index), typed(item)]),
        ])
      : Buffer.concat([le([2, 8], [2, flags], [4, keys.indexOf(name)]), typed(value)]);
  const blocks = Object.values(types).map((values, index) => {
    const entries = Object.entries(values).map(entry);
    const count = entries.length + repeats;
    const header = Buffer.concat([words(index + 1, count, 84 + 4 * count, 64)], 76);
    return chunk(
      0x201,
      header,
      Buffer.concat([words(...offsetsOf(entries))], 4 * count),
      ...entries,
      gap,
    );
  });
  const names = pool(Object.keys(types));
  const header = Buffer.concat([
    words(0x7f),
    Buffer.alloc(256),
    words(288, 0, 288 + names.length, 0, 0),
  ]);
  return chunk(2, words(1), pool(texts), chunk(0x200, header, names, pool(keys), ...blocks));
}
