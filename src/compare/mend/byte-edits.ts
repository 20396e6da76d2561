/** The mends of an entry's content. None of this sees the reference. */
import { DEX_CHECKSUMS, isDex } from '../../android/formats/dex/dex-file.js';
import { mapIdsIn } from '../../android/formats/dex/markers.js';
import { readElf } from '../../android/formats/elf.js';
import { readProfile } from '../../android/formats/profile.js';
import { deflateAsJava, levelOf } from '../../android/zip/java-deflate.js';
import { digestOf, sized, u32 } from '../../base/bytes.js';
import { BUILD_IDS, type Mend, spellId } from '../../base/mends.js';

const [CR, LF] = [0x0d, 0x0a];
const ADLER_MODULUS = 65521;
/** In a record's header, after the sizes of its name, classes and hot methods. */
const PROFILE_RECORD = { checksum: 8, size: 16 };

function withLineEndings(text: Buffer, to: 'LF' | 'CRLF'): Buffer {
  const mended = Buffer.allocUnsafe(to === 'LF' ? text.length : text.length * 2);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const byte = text[at] as number;
    if (byte === CR && text[at + 1] === LF) continue;
    if (byte === LF && to === 'CRLF') mended[length++] = CR;
    mended[length++] = byte;
  }
  return mended.subarray(0, length);
}

function adler32(bytes: Buffer): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    low = (low + (bytes[at] as number)) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}

function withMapId(dex: Buffer, newId: string): Buffer {
  for (const { offset, id } of mapIdsIn(dex))
    dex.write(newId.slice(0, id.length), offset, 'latin1');
  const { start, end } = DEX_CHECKSUMS;
  digestOf('sha1', dex.subarray(end)).copy(dex, start + 4);
  dex.writeUInt32LE(adler32(dex.subarray(start + 4)), start);
  return dex;
}

function withBuildIds(library: Buffer, ids: bigint[]): Buffer {
  readElf(library)
    .buildIds.filter(({ length }) => length <= BUILD_IDS.size)
    .forEach(({ offset, length }, index) => {
      const id = ids[index];
      if (id !== undefined && length > 0) library.write(spellId(id, length * 2), offset, 'hex');
    });
  return library;
}

/** It may change `content` in place. */
export function mendedContent(content: Buffer, mend: Mend): Buffer {
  if (mend.code === 'line-endings') return withLineEndings(content, mend.to);
  if (mend.code === 'r8-map-id' && isDex(content))
    return withMapId(content, spellId(mend.id, mend.digits));
  return mend.code === 'elf-build-id' ? withBuildIds(content, mend.ids) : content;
}

/**
 * A baseline profile holds each DEX file's CRC. It is deflated again at its own level.
 *
 * @param crcs from each mended file's old CRC to its new one
 */
export function profileWithCrcs(bytes: Buffer, crcs: Map<number, number>): Buffer | undefined {
  const { header, compressed, inflated, records } = readProfile(bytes);
  const level = levelOf(inflated, compressed.subarray(2, -4));
  if (!level || !records.some(({ checksum }) => crcs.has(checksum ?? -1))) return undefined;
  let at = 0;
  for (const { checksum = 0 } of records) {
    inflated.writeUInt32LE(crcs.get(checksum) ?? checksum, at + PROFILE_RECORD.checksum);
    at += PROFILE_RECORD.size + inflated.readUInt16LE(at);
  }
  const trailer = u32(adler32(inflated)).reverse();
  return Buffer.concat([
    header,
    sized(compressed.subarray(0, 2), deflateAsJava(inflated, level), trailer),
  ]);
}
