import { NO_BYTES } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';
import { CENTRAL, LOCAL, STORED } from './records.js';

const NON_ASCII = /[\x80-\xff]/;

/**
 * Central-directory records as bytes, as numbers and as Latin-1 text. An APK has tens of thousands,
 * and a Buffer for each would cost more than hashing the file.
 */
export class Directory {
  readonly view: DataView;
  readonly text: string;

  constructor(readonly bytes: Buffer) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.text = bytes.toString('latin1');
  }
}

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
    readonly directory: Directory,
    readonly recordStart: number,
    /** Its place in the directory. */
    readonly index = 0,
  ) {
    const { view, text, bytes } = directory;
    const nameStart = recordStart + CENTRAL.size;
    if (nameStart > text.length || view.getUint32(recordStart, true) !== CENTRAL.signature) {
      throw new Malformed('its central directory is not where the end record says, or is damaged');
    }
    const nameEnd = nameStart + view.getUint16(recordStart + CENTRAL.nameLength, true);
    const extraEnd = nameEnd + view.getUint16(recordStart + CENTRAL.extraLength, true);
    this.recordEnd = extraEnd + view.getUint16(recordStart + CENTRAL.commentLength, true);
    if (this.recordEnd > text.length)
      throw new Malformed('a record runs past the central directory');
    this.key = text.slice(nameStart, nameEnd);
    this.flags = view.getUint16(recordStart + CENTRAL.flags, true);
    this.method = view.getUint16(recordStart + CENTRAL.method, true);

    this.compressedSize = view.getUint32(recordStart + CENTRAL.compressedSize, true);
    this.size = view.getUint32(recordStart + CENTRAL.inflatedSize, true);
    this.offset = view.getUint32(recordStart + CENTRAL.offset, true);
    this.centralExtra = extraEnd === nameEnd ? NO_BYTES : bytes.subarray(nameEnd, extraEnd);
  }

  /** The name as people read it. */
  get name(): string {
    return keyAsName(this.key);
  }

  /** The central record as it is in the file, with its name, extra field and comment. */
  get record(): Buffer {
    return this.directory.bytes.subarray(this.recordStart, this.recordEnd);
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

  /** Read each time, since a field that large would be one more object for each entry. */
  get crc(): number {
    return this.directory.view.getUint32(this.recordStart + CENTRAL.crc, true);
  }

  /** The date in the high half and the time in the low one, so that later is greater. */
  get dosDateTime(): number {
    return this.directory.view.getUint32(this.recordStart + CENTRAL.dosDateTime, true);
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
