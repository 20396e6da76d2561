/** An entry of a ZIP file, from its record in the central directory (APPNOTE.TXT, 4.3.12). */
import { NO_BYTES } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';
import { CENTRAL, LOCAL, STORED } from './records.js';

const NON_ASCII = /[\x80-\xff]/;

/** One entry. `LocalHeaderReader` fills in what the central record does not say. */
export class ZipEntry {
  /** The name's bytes as Latin-1: names are compared as bytes, whatever the UTF-8 flag says. */
  readonly key: string;
  readonly flags: number;
  readonly method: number;
  readonly compressedSize: number;
  readonly size: number;
  readonly offset: number;
  readonly recordEnd: number;
  readonly centralExtra: Buffer;
  localExtra: Buffer = NO_BYTES;
  /** Android goes by `method` alone. */
  localMethod = 0;
  /** Past the data, and the data descriptor if there is one. */
  end = 0;

  constructor(
    readonly directory: Buffer,
    readonly recordStart: number,
    /** Its place in the directory. */
    readonly index = 0,
  ) {
    const nameStart = recordStart + CENTRAL.size;
    if (nameStart > directory.length || directory.readUInt32LE(recordStart) !== CENTRAL.signature) {
      throw new Malformed('its central directory is not where the end record says, or is damaged');
    }
    const nameEnd = nameStart + directory.readUInt16LE(recordStart + CENTRAL.nameLength);
    const extraEnd = nameEnd + directory.readUInt16LE(recordStart + CENTRAL.extraLength);
    this.recordEnd = extraEnd + directory.readUInt16LE(recordStart + CENTRAL.commentLength);
    if (this.recordEnd > directory.length)
      throw new Malformed('a record runs past the central directory');
    this.key = directory.toString('latin1', nameStart, nameEnd);
    this.flags = directory.readUInt16LE(recordStart + CENTRAL.flags);
    this.method = directory.readUInt16LE(recordStart + CENTRAL.method);
    this.compressedSize = directory.readUInt32LE(recordStart + CENTRAL.compressedSize);
    this.size = directory.readUInt32LE(recordStart + CENTRAL.inflatedSize);
    this.offset = directory.readUInt32LE(recordStart + CENTRAL.offset);
    this.centralExtra = extraEnd === nameEnd ? NO_BYTES : directory.subarray(nameEnd, extraEnd);
  }

  /** The name as people read it. */
  get name(): string {
    return keyAsName(this.key);
  }

  /** The central record as it is in the file, with its name, extra field and comment. */
  get record(): Buffer {
    return this.directory.subarray(this.recordStart, this.recordEnd);
  }

  get comment(): Buffer {
    return this.record.subarray(CENTRAL.size + this.key.length + this.centralExtra.length);
  }

  /** As in apksig, every other method is read as deflate. */
  get isStored(): boolean {
    return this.method === STORED;
  }

  get isDirectory(): boolean {
    return this.key.endsWith('/');
  }

  get crc(): number {
    return this.directory.readUInt32LE(this.recordStart + CENTRAL.crc);
  }

  /** The date in the high half and the time in the low one, so that later is greater. */
  get dosDateTime(): number {
    return this.directory.readUInt32LE(this.recordStart + CENTRAL.dosDateTime);
  }

  get extraOffset(): number {
    return this.offset + LOCAL.size + this.key.length;
  }

  get dataOffset(): number {
    return this.extraOffset + this.localExtra.length;
  }
}

export function keyAsName(key: string): string {
  return NON_ASCII.test(key) ? Buffer.from(key, 'latin1').toString() : key;
}

export function keyOf(name: string): string {
  return Buffer.from(name).toString('latin1');
}
