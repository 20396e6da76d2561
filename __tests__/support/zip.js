// A ZIP writer that can write what no careful tool would. It shares no code with src/.
import { crc32, deflateRawSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { deflateRaw } from 'pako';

const GRADLE_DATE = 0x02210821;
const NONE = Buffer.alloc(0);

export function le(...fields) {
  return Buffer.concat(
    fields.map(([size, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, size);
    }),
  );
}

/** Each Node deflates in its own way, so a content that came from a fixture keeps the fixture's bytes. */
const KNOWN_STREAMS = new WeakMap();

function keepStreams(bytes, entries) {
  const end = bytes.lastIndexOf('PK\x05\x06');
  const byName = new Map(entries.map(({ name, content }) => [name, content]));
  for (let at = bytes.readUInt32LE(end + 16); bytes.readUInt32LE(at) === 0x02014b50;) {
    const [nameEnd, header] = [at + 46 + bytes.readUInt16LE(at + 28), bytes.readUInt32LE(at + 42)];
    const content = byName.get(bytes.toString('utf8', at + 46, nameEnd));
    const start = header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28);
    if (content && bytes.readUInt16LE(at + 10) === 8)
      KNOWN_STREAMS.set(content, bytes.subarray(start, start + bytes.readUInt32LE(at + 20)));
    at = nameEnd + bytes.readUInt16LE(at + 30) + bytes.readUInt16LE(at + 32);
  }
  return entries;
}

export const extraField = (id, data) =>
  Buffer.concat([le([2, id], [2, data.length]), Buffer.from(data)]);

export const virtualEntry = (size) =>
  Buffer.concat(
    [le([4, 0x04034b50], [6, 0], [4, GRADLE_DATE], [8, 0], [6, 0], [2, size - 30])],
    size,
  );

/** The bytes that the standard zlib gives, which Node's own does not. */
export const asJava = (content, level = 6) =>
  Buffer.from(deflateRaw(Buffer.from(content), { level, legacyHash: true }));

export const isStoredByGradle = (name) => /\.(so|arsc|png|prof)$/.test(name);

/**
 * An entry is { name, content }, and may set: stored, level, date, flags, before, extra,
 * centralExtra, comment, descriptor ('signed' or 'bare'), data, size, crc, localName,
 * localMethod, attributes, java (to deflate as the standard zlib does).
 * Without `extra`, a stored entry is aligned with zeros.
 */
export function writeZip(
  entries,
  { comment = NONE, afterEntries = NONE, afterDirectory = NONE, order } = {},
) {
  const parts = [];
  const records = [];
  let offset = 0;
  for (const entry of entries) {
    const {
      stored = isStoredByGradle(String(entry.name)),
      level = 6,
      date = GRADLE_DATE,
      before = NONE,
      centralExtra = NONE,
      descriptor,
    } = entry;
    const [name, content, note] = [entry.name, entry.content ?? '', entry.comment ?? ''].map(
      (value) => Buffer.from(value),
    );
    const data =
      entry.data ??
      (stored
        ? content
        : entry.java
          ? asJava(content, level)
          : (entry.level === undefined && KNOWN_STREAMS.get(entry.content)) ||
            deflateRawSync(content, { level }));
    offset += before.length;
    const alignment = !stored ? 1 : String(entry.name).endsWith('.so') ? 4096 : 4;
    const extra =
      entry.extra ??
      Buffer.alloc((alignment - ((offset + 30 + name.length) % alignment)) % alignment);
    const start = le(
      [2, 0],
      [2, (entry.flags ?? 0) | (descriptor ? 8 : 0)],
      [2, stored ? 0 : 8],
      [4, date],
    );
    const sums = le(
      [4, entry.crc ?? crc32(content)],
      [4, data.length],
      [4, entry.size ?? content.length],
    );
    const trailer = descriptor ? [descriptor === 'signed' ? le([4, 0x08074b50]) : NONE, sums] : [];
    const header = [
      le([4, 0x04034b50]),
      entry.localMethod === undefined ? start : Buffer.from(start).fill(entry.localMethod, 4, 5),
      descriptor ? Buffer.alloc(12) : sums,
      le([2, name.length], [2, extra.length]),
    ];
    const local = Buffer.concat([
      ...header,
      Buffer.from(entry.localName ?? name),
      extra,
      data,
      ...trailer,
    ]);
    const lengths = le(
      [2, name.length],
      [2, centralExtra.length],
      [2, note.length],
      [4, 0],
      [4, entry.attributes ?? 0],
      [4, entry.offset ?? offset],
    );
    records.push(
      Buffer.concat([le([4, 0x02014b50], [2, 0]), start, sums, lengths, name, centralExtra, note]),
    );
    parts.push(before, local);
    offset += local.length;
  }
  const directory = Buffer.concat(order ? order(records) : records);
  const end = le(
    [4, 0x06054b50],
    [4, 0],
    [2, records.length],
    [2, records.length],
    [4, directory.length],
    [4, offset + afterEntries.length],
    [2, comment.length],
  );
  return Buffer.concat([
    ...parts,
    afterEntries,
    directory,
    afterDirectory,
    end,
    Buffer.from(comment),
  ]);
}

export function unzipped(bytes) {
  return Object.entries(unzipSync(new Uint8Array(bytes))).map(([name, content]) => ({
    name,
    content: Buffer.from(content),
  }));
}

/** For a sound archive. */
export const readEntries = (bytes) => keepStreams(bytes, unzipped(bytes));

/** Entries with some changed: content or fields for a name, or null to leave it out. New names go last. */
export function changed(entries, changes) {
  const fieldsOf = (change) =>
    typeof change === 'string' || change instanceof Uint8Array ? { content: change } : change;
  const added = Object.keys(changes).filter(
    (name) => !entries.some((entry) => entry.name === name),
  );
  return [...entries, ...added.map((name) => ({ name }))]
    .filter(({ name }) => changes[name] !== null)
    .map((entry) =>
      Object.hasOwn(changes, entry.name) ? { ...entry, ...fieldsOf(changes[entry.name]) } : entry,
    );
}

/** Rewrites the pairs of an APK's signing block, given as [id, value]. */
export function withPairs(apk, change) {
  const endAt = apk.lastIndexOf('PK\x05\x06');
  const directoryAt = apk.readUInt32LE(endAt + 16);
  const blockAt = directoryAt - apk.readUInt32LE(directoryAt - 24) - 8;
  const pairs = [];
  for (let at = blockAt + 8; at < directoryAt - 24; at += 8 + apk.readUInt32LE(at)) {
    pairs.push([apk.readUInt32LE(at + 8), apk.subarray(at + 12, at + 8 + apk.readUInt32LE(at))]);
  }
  const body = Buffer.concat(
    change(pairs).flatMap(([id, value]) => [
      le([8, Buffer.from(value).length + 4], [4, id]),
      Buffer.from(value),
    ]),
  );
  const size = le([8, body.length + 24]);
  const tail = Buffer.from(apk.subarray(directoryAt));
  tail.writeUInt32LE(blockAt + body.length + 32, endAt - directoryAt + 16);
  return Buffer.concat([
    apk.subarray(0, blockAt),
    size,
    body,
    size,
    Buffer.from('APK Sig Block 42'),
    tail,
  ]);
}

export function withComment(apk, comment) {
  return Buffer.concat([apk.subarray(0, -2), le([2, comment.length]), Buffer.from(comment)]);
}

export function flipped(bytes, at) {
  const copy = Buffer.from(bytes);
  copy[at] ^= 1;
  return copy;
}
