/**
 * Play's two edits of resources.arsc. They are made to the build's table, so the reference's is
 * compared as it is and must be exactly their result. The layout is that of AOSP's `ResourceTypes.h`.
 */
import { type Chunk, chunksIn } from '../../android/formats/resource-chunks.js';
import { TABLE_CHUNK, TYPE_FLAG } from '../../android/formats/resource-table.js';
import { u16 } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';
import type { Sides } from '../../base/sides.js';
import { plural } from '../../base/words.js';

const SIZE_AT = 4;
const TYPE = { id: 8, flags: 9, entryCount: 12, entriesStart: 16, configuration: 20 };
const SPEC = { id: 8, typeCount: 10, headerSize: 16 };
const NO_ENTRY = 0xffffffff;
/** The platform's own table has about 3,000. */
const MOST_CHUNKS = 100_000;

const isType = ({ type, headerSize }: Chunk): boolean =>
  type === TABLE_CHUNK.type && headerSize > TYPE.configuration;
const isSpec = ({ type, headerSize }: Chunk): boolean =>
  type === TABLE_CHUNK.typeSpec && headerSize >= SPEC.headerSize;

function childrenOf({ bytes, headerSize }: Chunk): Chunk[] {
  const children: Chunk[] = [];
  for (const child of chunksIn(bytes, headerSize))
    if (children.push(child) > MOST_CHUNKS) throw new Malformed('it has too many chunks');
  return children;
}

/** A chunk with other children. Its header and any bytes after the last child stay. */
function withChildren(parent: Chunk, change: (children: Chunk[]) => Buffer[]): Buffer {
  const { bytes, headerSize } = parent;
  const children = childrenOf(parent);
  const end = children.reduce((sum, child) => sum + child.bytes.length, headerSize);
  const changed = Buffer.concat([
    bytes.subarray(0, headerSize),
    ...change(children),
    bytes.subarray(end),
  ]);
  changed.writeUInt32LE(changed.length, SIZE_AT);
  return changed;
}

/** A type chunk's type and configuration, which no other of its package has. */
function identityOf({ bytes, headerSize }: Chunk): string {
  return `${bytes[TYPE.id]} ${bytes.toString('latin1', TYPE.configuration, headerSize)}`;
}

/** The index lists only the entries that are there: each one's number, and its offset divided by 4. */
function asSparse({ bytes, headerSize }: Chunk): Buffer | undefined {
  const count = bytes.readUInt32LE(TYPE.entryCount);
  const entriesStart = bytes.readUInt32LE(TYPE.entriesStart);
  const isPlain = bytes[TYPE.flags] === 0 && entriesStart === headerSize + count * 4;
  if (!isPlain || count > 0x10000 || entriesStart > bytes.length) return undefined;
  const index: Buffer[] = [];
  for (let number = 0; number < count; number++) {
    const offset = bytes.readUInt32LE(headerSize + number * 4);
    if (offset === NO_ENTRY) continue;
    if (offset % 4 !== 0 || offset / 4 > 0xffff) return undefined;
    index.push(Buffer.concat([u16(number), u16(offset / 4)]));
  }
  if (index.length === count) return undefined;
  const sparse = Buffer.concat([
    bytes.subarray(0, headerSize),
    ...index,
    bytes.subarray(entriesStart),
  ]);
  sparse.writeUInt32LE(sparse.length, SIZE_AT);
  sparse.writeUInt8(TYPE_FLAG.sparse, TYPE.flags);
  sparse.writeUInt32LE(index.length, TYPE.entryCount);
  sparse.writeUInt32LE(headerSize + index.length * 4, TYPE.entriesStart);
  return sparse;
}

/** How many chunks each edit changed. */
interface Tally {
  sparse: number;
  counts: number;
}

/** The chunks of the build's package, as Play would write them if it wrote `published`. */
function asPublished(built: Chunk[], published: Chunk[], tally: Tally): Buffer[] {
  const sparse = new Set(
    published
      .filter((chunk) => isType(chunk) && chunk.bytes[TYPE.flags] === TYPE_FLAG.sparse)
      .map(identityOf),
  );
  // An aapt2 counts the types of every type-spec, or writes 0 in all of them.
  const isCounted = published.some(
    (chunk) => isSpec(chunk) && chunk.bytes.readUInt16LE(SPEC.typeCount) > 0,
  );
  const typeCounts = new Uint16Array(256);
  for (const { bytes } of isCounted ? built.filter(isType) : []) {
    const id = bytes.readUInt8(TYPE.id);
    typeCounts[id] = (typeCounts[id] ?? 0) + 1;
  }
  return built.map((chunk) => {
    const changed = isType(chunk) && sparse.has(identityOf(chunk)) && asSparse(chunk);
    if (changed) tally.sparse++;
    if (changed || !isSpec(chunk)) return changed || chunk.bytes;
    const spec = Buffer.from(chunk.bytes);
    spec.writeUInt16LE(typeCounts[spec.readUInt8(SPEC.id)] ?? 0, SPEC.typeCount);
    if (!spec.equals(chunk.bytes)) tally.counts++;
    return spec;
  });
}

/** The build's table with those edits that the reference's has, and what they are. */
export function withTableEdits({ reference, build }: Sides<Buffer>): {
  table: Buffer;
  edits: string[];
} {
  const [[published], [built]] = [chunksIn(reference), chunksIn(build)];
  if (published?.type !== TABLE_CHUNK.table || built?.type !== TABLE_CHUNK.table)
    throw new Malformed('it is not a resource table');
  const publishedParts = childrenOf(published);
  const tally = { sparse: 0, counts: 0 };
  const table = withChildren(built, (parts) =>
    parts.map((part, index) => {
      const twin = publishedParts[index];
      return part.type === TABLE_CHUNK.package && twin?.type === TABLE_CHUNK.package
        ? withChildren(part, (chunks) => asPublished(chunks, childrenOf(twin), tally))
        : part.bytes;
    }),
  );
  const edits: string[] = [];
  if (tally.sparse > 0)
    edits.push(`a sparse index for ${plural(tally.sparse, 'group')} of resources`);
  if (tally.counts > 0)
    edits.push(
      `other counts of types in ${plural(tally.counts, 'header')}, as another aapt2 writes`,
    );
  return { table: Buffer.concat([table, build.subarray(built.bytes.length)]), edits };
}
