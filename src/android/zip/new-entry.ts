/** The two headers of an entry that a signer adds. */
import { crc32 } from 'node:zlib';
import { u32 } from '../../base/bytes.js';
import { CENTRAL, DEFLATED, DESCRIPTOR_SIGNATURE, FLAG_DESCRIPTOR, LOCAL } from './records.js';

export interface HeaderStyle {
  madeBy: number;
  version: number;
  flags: number;
  externalAttributes: number;
}

export interface NewEntry {
  /** The local header, the data, and the descriptor if the flags ask for one. */
  local: Buffer;
  /** The central record, with an offset of zero. */
  record: Buffer;
}

export function encodeDeflatedEntry(
  file: { name: string; content: Buffer; deflated: Buffer; dosDateTime: number },
  style: HeaderStyle,
): NewEntry {
  const name = Buffer.from(file.name);
  const header = Buffer.alloc(LOCAL.size);
  header.writeUInt32LE(LOCAL.signature);
  header.writeUInt16LE(style.version, LOCAL.version);
  header.writeUInt16LE(style.flags, LOCAL.flags);
  header.writeUInt16LE(DEFLATED, LOCAL.method);
  header.writeUInt32LE(file.dosDateTime, LOCAL.dosDateTime);
  header.writeUInt32LE(crc32(file.content), LOCAL.crc);
  header.writeUInt32LE(file.deflated.length, LOCAL.compressedSize);
  header.writeUInt32LE(file.content.length, LOCAL.inflatedSize);
  header.writeUInt16LE(name.length, LOCAL.nameLength);

  const record = Buffer.alloc(CENTRAL.size);
  record.writeUInt32LE(CENTRAL.signature);
  record.writeUInt16LE(style.madeBy, CENTRAL.madeBy);
  header.copy(record, CENTRAL.version, LOCAL.version);
  record.writeUInt32LE(style.externalAttributes, CENTRAL.externalAttributes);
  const descriptor: Buffer[] = [];
  if (style.flags & FLAG_DESCRIPTOR) {
    const crcAndSizes = header.subarray(LOCAL.crc, LOCAL.nameLength);
    descriptor.push(u32(DESCRIPTOR_SIGNATURE), Buffer.from(crcAndSizes));
    crcAndSizes.fill(0);
  }
  return {
    local: Buffer.concat([header, name, file.deflated, ...descriptor]),
    record: Buffer.concat([record, name]),
  };
}
