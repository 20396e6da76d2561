/**
 * The mends of an entry's content. None of this sees the reference, and each first proves that the
 * app does not use what it changes.
 */
import { adler32 } from '../../android/formats/dex/audit.js';
import { DEX_CHECKSUMS } from '../../android/formats/dex/dex-file.js';
import { readProfile } from '../../android/formats/profile.js';
import { deflateAsJava, levelOf } from '../../android/zip/java-deflate.js';
import { digestOf, sized, u32 } from '../../base/bytes.js';
import { type Mend, spellId } from '../../base/mends.js';
import { requireText, unusedBuildIds, unusedMapIds } from './unseen.js';

const [CR, LF] = [0x0d, 0x0a];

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

function withMapId(dex: Buffer, newId: string, otherCode: () => Buffer[]): Buffer {
  for (const { offset, id } of unusedMapIds(dex, otherCode))
    dex.write(newId.slice(0, id.length), offset, 'latin1');
  const { start, end } = DEX_CHECKSUMS;
  digestOf('sha1', dex.subarray(end)).copy(dex, start + 4);
  dex.writeUInt32LE(adler32(dex.subarray(start + 4)), start);
  return dex;
}

function withBuildIds(library: Buffer, ids: { id: bigint }[]): Buffer {
  for (const [index, { offset, length }] of unusedBuildIds(library).entries()) {
    const id = ids[index]?.id;
    if (id !== undefined && length > 0) library.write(spellId(id, length * 2), offset, 'hex');
  }
  return library;
}

/** It may change `content` in place. Throws `SeenByApp` if the app could tell the change. */
export function mendedContent(content: Buffer, mend: Mend, otherCode: () => Buffer[]): Buffer {
  switch (mend.code) {
    case 'line-endings':
      requireText(mend.key, content);
      return withLineEndings(content, mend.to);
    case 'r8-map-id':
      return withMapId(content, spellId(mend.id, mend.digits), otherCode);
    case 'elf-build-id':
      return withBuildIds(content, mend.ids);
    default:
      return content;
  }
}

/**
 * A baseline profile holds each DEX file's CRC. It is deflated again at its own level.
 *
 * @param crcs from each mended file's old CRC to its new one
 */
export function profileWithCrcs(bytes: Buffer, crcs: Map<number, number>): Buffer | undefined {
  const { header, compressed, inflated, records } = readProfile(bytes);
  const level = levelOf(inflated, compressed.subarray(2, -4));
  const stale = records.flatMap(({ header }) =>
    header && crcs.has(header.checksum) ? header : [],
  );
  if (!level || stale.length === 0) return undefined;
  for (const { checksum, checksumAt } of stale)
    inflated.writeUInt32LE(crcs.get(checksum) ?? checksum, checksumAt);
  const trailer = u32(adler32(inflated)).reverse();
  return Buffer.concat([
    header,
    sized(compressed.subarray(0, 2), deflateAsJava(inflated, level), trailer),
  ]);
}
