import { NO_BYTES } from '../base/bytes.js';
import { Malformed } from '../base/failures.js';
import { readBytes, type Source } from '../io/source.js';
import { CENTRAL, DESCRIPTOR_SIGNATURE, FLAG_DESCRIPTOR, LOCAL, STORED } from './records.js';

const NON_ASCII = /[\x80-\xff]/;

/** One entry, with both of its headers as they are in the file. */
export class ZipEntry {
  /** The name's bytes as Latin-1: names are compared as bytes, whatever the UTF-8 flag says. */
  readonly key: string;
  /** The name as people read it. */
  readonly name: string;
  readonly offset: number;
  readonly compressedSize: number;
  readonly size: number;
  /** With its name and extra field. */
  localHeader: Buffer = NO_BYTES;
  /** Past the data, and the data descriptor if there is one. */
  end = 0;

  /** @param record the central-directory record, with its name, extra field and comment */
  constructor(readonly record: Buffer) {
    const nameEnd = CENTRAL.size + record.readUInt16LE(CENTRAL.nameLength);
    this.key = record.toString('latin1', CENTRAL.size, nameEnd);
    this.name = NON_ASCII.test(this.key)
      ? record.toString('utf8', CENTRAL.size, nameEnd)
      : this.key;
    this.offset = record.readUInt32LE(CENTRAL.offset);
    this.compressedSize = record.readUInt32LE(CENTRAL.compressedSize);
    this.size = record.readUInt32LE(CENTRAL.inflatedSize);
  }

  get method(): number {
    return this.record.readUInt16LE(CENTRAL.method);
  }

  /** As in apksig, every other method is read as deflate. */
  get isStored(): boolean {
    return this.method === STORED;
  }

  get isDirectory(): boolean {
    return this.key.endsWith('/');
  }

  get crc(): number {
    return this.record.readUInt32LE(CENTRAL.crc);
  }

  /** The date in the high half and the time in the low one, so that later is greater. */
  get dosDateTime(): number {
    return this.record.readUInt32LE(CENTRAL.dosDateTime);
  }

  get dataOffset(): number {
    return this.offset + this.localHeader.length;
  }

  get localExtra(): Buffer {
    const start = LOCAL.size + this.key.length;
    return start === this.localHeader.length ? NO_BYTES : this.localHeader.subarray(start);
  }

  get centralExtra(): Buffer {
    const length = this.record.readUInt16LE(CENTRAL.extraLength);
    const start = CENTRAL.size + this.key.length;
    return length === 0 ? NO_BYTES : this.record.subarray(start, start + length);
  }

  get comment(): Buffer {
    const length = this.record.readUInt16LE(CENTRAL.commentLength);
    return length === 0 ? NO_BYTES : this.record.subarray(-length);
  }
}

/** Where the central record that starts at `at` ends. */
export function centralRecordEnd(directory: Buffer, at: number): number {
  if (at + CENTRAL.size > directory.length || directory.readUInt32LE(at) !== CENTRAL.signature) {
    throw new Malformed('its central directory is not where the end record says, or is damaged');
  }
  const end =
    at +
    CENTRAL.size +
    directory.readUInt16LE(at + CENTRAL.nameLength) +
    directory.readUInt16LE(at + CENTRAL.extraLength) +
    directory.readUInt16LE(at + CENTRAL.commentLength);
  if (end > directory.length) throw new Malformed('a record runs past the central directory');
  return end;
}

/** Whether the CRC and the two sizes at `at` are those of the central record. */
function statesSameData(bytes: Buffer, at: number, entry: ZipEntry): boolean {
  return (
    at + 12 <= bytes.length &&
    bytes.readUInt32LE(at) === entry.crc &&
    bytes.readUInt32LE(at + 4) === entry.compressedSize &&
    bytes.readUInt32LE(at + 8) === entry.size
  );
}

function disagreement(entry: ZipEntry, about: string): Malformed {
  return new Malformed(
    `the local and central headers of ${entry.name} disagree about its ${about}`,
  );
}

/** The descriptor's own signature is optional. */
function descriptorLength(source: Source, entry: ZipEntry, at: number, limit: number): number {
  const bytes = readBytes(source, at, Math.min(16, limit - at));
  if (statesSameData(bytes, 4, entry) && bytes.readUInt32LE(0) === DESCRIPTOR_SIGNATURE) return 16;
  if (statesSameData(bytes, 0, entry)) return 12;
  throw disagreement(entry, 'CRC or size (in the data descriptor)');
}

/** Reads the local header, which must agree with the central one and end by `limit`. */
export function readLocalHeader(source: Source, entry: ZipEntry, limit: number): void {
  const overlap = (): Malformed => new Malformed(`${entry.name} overlaps what follows it`);
  const nameEnd = LOCAL.size + entry.key.length;
  if (entry.offset + nameEnd > limit) throw overlap();
  const header = readBytes(source, entry.offset, nameEnd);
  if (header.readUInt32LE(0) !== LOCAL.signature) {
    throw new Malformed(`${entry.name} has no local header at offset ${entry.offset}`);
  }
  const sameName =
    header.readUInt16LE(LOCAL.nameLength) === entry.key.length &&
    header.toString('latin1', LOCAL.size) === entry.key;
  if (!sameName) throw disagreement(entry, 'name');
  if (header.readUInt16LE(LOCAL.method) !== entry.method) throw disagreement(entry, 'compression');
  const descriptorFlag = header.readUInt16LE(LOCAL.flags) & FLAG_DESCRIPTOR;
  if (descriptorFlag !== (entry.record.readUInt16LE(CENTRAL.flags) & FLAG_DESCRIPTOR)) {
    throw disagreement(entry, 'data descriptor');
  }
  if (!descriptorFlag && !statesSameData(header, LOCAL.crc, entry)) {
    throw disagreement(entry, 'CRC or size');
  }

  const headerLength = nameEnd + header.readUInt16LE(LOCAL.extraLength);
  const dataEnd = entry.offset + headerLength + entry.compressedSize;
  if (dataEnd > limit) throw overlap();
  entry.localHeader =
    headerLength === nameEnd ? header : readBytes(source, entry.offset, headerLength);
  entry.end = dataEnd + (descriptorFlag ? descriptorLength(source, entry, dataEnd, limit) : 0);
}
