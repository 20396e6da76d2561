/** An entry's local header (APPNOTE.TXT, 4.3.7) and its data descriptor (4.3.9). */
import { Malformed } from '../../base/failures.js';
import type { Source } from '../../base/io/source.js';
import type { ZipEntry } from './entry.js';
import { DESCRIPTOR_SIGNATURE, FLAG_DESCRIPTOR, LOCAL, MAX_U16 } from './records.js';

const READ_AHEAD = 64 * 1024;
const DESCRIPTOR_FIELDS_SIZE = 12;
const LONGEST_SHARED_EXTRA = 16;

function disagreement(entry: ZipEntry, about: string): Malformed {
  return new Malformed(
    `the local and central headers of ${entry.name} disagree about its ${about}`,
  );
}

function overlap(entry: ZipEntry): Malformed {
  return new Malformed(`${entry.name} overlaps what follows it`);
}

/**
 * Reads local headers in file order. It parses them in one buffer, and entries with the same short
 * extra field share one copy of it, which `memoized` then parses once. With a Buffer for each
 * header and field, the benchmark's check of 16,000 entries takes 35% more processor time.
 */
export class LocalHeaderReader {
  private readonly buffer: Buffer;
  private readonly view: DataView;
  private readonly sharedExtras = new Map<string, Buffer>();
  private start = 0;
  private end = 0;

  constructor(private readonly source: Source) {
    this.buffer = Buffer.allocUnsafe(Math.min(LOCAL.size + MAX_U16, source.size));
    this.view = new DataView(this.buffer.buffer, this.buffer.byteOffset, this.buffer.length);
  }

  /** Makes sure that the bytes are in the buffer, and says where. */
  private load(position: number, length: number): number {
    if (position < this.start || position + length > this.end) {
      // Where large entries lie between the headers, reading ahead would be reading in vain.
      const isNear = position - this.end < READ_AHEAD / 16;
      const bytes = this.buffer.subarray(
        0,
        Math.min(
          Math.max(length, isNear ? READ_AHEAD : READ_AHEAD / 16),
          this.source.size - position,
        ),
      );
      this.source.readInto(bytes, position);
      this.start = position;
      this.end = position + bytes.length;
    }
    return position - this.start;
  }

  /** Whether the CRC and the two sizes at `at` are those of the central record. */
  private statesSameData(at: number, entry: ZipEntry): boolean {
    const { view } = this;
    return (
      view.getUint32(at, true) === entry.crc &&
      view.getUint32(at + 4, true) === entry.compressedSize &&
      view.getUint32(at + 8, true) === entry.size
    );
  }

  private extraField(position: number, length: number): Buffer {
    const at = this.load(position, length);
    const key =
      length <= LONGEST_SHARED_EXTRA ? this.buffer.toString('latin1', at, at + length) : '';
    const extra = this.sharedExtras.get(key) ?? Buffer.from(this.buffer.subarray(at, at + length));
    if (key !== '') this.sharedExtras.set(key, extra);
    return extra;
  }

  /** The descriptor's own signature is optional (4.3.9.3). */
  private descriptorLength(entry: ZipEntry, position: number, limit: number): number {
    const room = Math.min(4 + DESCRIPTOR_FIELDS_SIZE, limit - position);
    const at = this.load(position, room);
    const hasSignature =
      room === 4 + DESCRIPTOR_FIELDS_SIZE && this.view.getUint32(at, true) === DESCRIPTOR_SIGNATURE;
    if (hasSignature && this.statesSameData(at + 4, entry)) return room;
    if (room >= DESCRIPTOR_FIELDS_SIZE && this.statesSameData(at, entry))
      return DESCRIPTOR_FIELDS_SIZE;
    throw disagreement(entry, 'CRC or size (in the data descriptor)');
  }

  /**
   * Completes the entry from its local header. As in apksig's LocalFileRecord, that must agree with
   * the central one. The entry must end by `limit`.
   */
  read(entry: ZipEntry, limit: number): void {
    const { view } = this;
    const { key, offset, extraOffset } = entry;
    if (extraOffset > limit) throw overlap(entry);
    const at = this.load(offset, extraOffset - offset);
    if (view.getUint32(at, true) !== LOCAL.signature)
      throw new Malformed(`${entry.name} has no local header at offset ${offset}`);
    if (
      view.getUint16(at + LOCAL.nameLength, true) !== key.length ||
      this.buffer.toString('latin1', at + LOCAL.size, at + LOCAL.size + key.length) !== key
    )
      throw disagreement(entry, 'name');
    entry.localMethod = view.getUint16(at + LOCAL.method, true);
    const descriptorFlag = view.getUint16(at + LOCAL.flags, true) & FLAG_DESCRIPTOR;
    if (descriptorFlag !== (entry.flags & FLAG_DESCRIPTOR))
      throw disagreement(entry, 'data descriptor');
    if (!descriptorFlag && !this.statesSameData(at + LOCAL.crc, entry))
      throw disagreement(entry, 'CRC or size');

    const extraLength = view.getUint16(at + LOCAL.extraLength, true);
    const dataEnd = extraOffset + extraLength + entry.compressedSize;
    if (dataEnd > limit) throw overlap(entry);
    if (extraLength > 0) entry.localExtra = this.extraField(extraOffset, extraLength);
    entry.end = dataEnd + (descriptorFlag ? this.descriptorLength(entry, dataEnd, limit) : 0);
  }
}
