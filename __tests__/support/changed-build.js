import fs from 'node:fs';
import { check } from '../../src/index.js';
import { BUILD, newPath, read } from './files.js';

export const build = read(BUILD);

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

export const offsets = offsetsOutsidePadding();
const file = newPath();

export async function verdictOf(reference, bytes) {
  fs.writeFileSync(file, bytes);
  return (await check(reference, file)).verdict;
}
