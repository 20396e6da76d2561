/**
 * The text format of MANIFEST.MF and of `.SF` files (JAR File Specification, "JAR Manifest"), and
 * which of their lines a signature needs.
 */
import { hash } from 'node:crypto';
import { NO_BYTES } from '../../../base/bytes.js';
import { enforceLimit } from '../../../base/limits.js';
import type { ZipEntry } from '../../zip/entry.js';
import { type Account, ALLOWANCE } from '../ledger.js';
import { SDK, type SdkRange } from '../sdk.js';

/** A section of MANIFEST.MF or of a `.SF` file. */
export interface Section {
  /** Its bytes in the file, with the blank line that ends it. */
  start: number;
  end: number;
  /** Whole `Key: value` lines, with their continuations joined, as Latin-1. */
  lines: string[];
  /** The indexes of the lines that the signature needs. Its verification fills this in. */
  neededLines: number[];
}

export interface JarManifest {
  main: Section;
  sections: Section[];
}

export function readJarManifest(bytes: Buffer): JarManifest {
  const text = bytes.toString('latin1');
  const sections: Section[] = [];
  const lineEnd = /\r\n?|\n|$/g;
  let open: Section | undefined;
  for (let at = 0, count = 1; at < text.length; count++) {
    enforceLimit('jarLines', count);
    lineEnd.lastIndex = at;
    const line = text.slice(at, lineEnd.exec(text)?.index);
    const next = lineEnd.lastIndex;
    if (!open && line !== '')
      sections.push((open = { start: at, end: next, lines: [], neededLines: [] }));
    if (open) {
      open.end = next;
      if (line === '') open = undefined;
      else if (line.startsWith(' ') && open.lines.length > 0)
        open.lines.push(`${open.lines.pop()}${line.slice(1)}`);
      else open.lines.push(line);
    }
    at = next;
  }
  return { main: sections.shift() ?? { start: 0, end: 0, lines: [], neededLines: [] }, sections };
}

function valueIn(line: string, lowerCaseKey: string): string | undefined {
  const { length } = lowerCaseKey;
  const isKey =
    (line.startsWith(': ', length) || line.length === length) &&
    line.slice(0, length).toLowerCase() === lowerCaseKey;
  return isKey ? line.slice(length + 2) : undefined;
}

export function attributeOf(section: Section, lowerCaseKey: string): string | undefined {
  for (const line of section.lines) {
    const value = valueIn(line, lowerCaseKey);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** The entry that a section is about, as an entry's `key`. Only a first line can name it. */
export function entryKeyOf(section: Section): string | undefined {
  return valueIn(section.lines[0] ?? '', 'name');
}

export interface StatedDigest {
  /** As the manifest calls it, in lower case. */
  name: string;
  /** As Node calls it. */
  hash: string;
  base64: string;
  line: number;
}

/** Strongest first. Which digests each platform reads is from apksig's V1SchemeVerifier. */
const MODERN_DIGESTS = ['sha-512', 'sha-384', 'sha-256', 'sha1'];
/** Every digest that some platform knows, with the API level from which it does. */
const KNOWN_DIGESTS = new Map([
  ['md5', { hash: 'md5', since: 0 }],
  ['sha', { hash: 'sha1', since: 0 }],
  ['sha1', { hash: 'sha1', since: 0 }],
  ['sha-1', { hash: 'sha1', since: 0 }],
  ['sha-256', { hash: 'sha256', since: 0 }],
  ['sha-384', { hash: 'sha384', since: 9 }],
  ['sha-512', { hash: 'sha512', since: 9 }],
]);
const DIGEST_KEY = /^([\w-]{3,7}?)(-digest[a-z-]{0,25})(?:: |$)/i;

/**
 * The first digest of each known name that a section states, whether or not a platform reads it.
 */
export function statedDigests({ lines }: Section, suffix: string): StatedDigest[] {
  const digests: StatedDigest[] = [];
  for (let line = 0; line < lines.length; line++) {
    const key = DIGEST_KEY.exec(lines[line] as string);
    if (key?.[2]?.toLowerCase() !== suffix) continue;
    const name = (key[1] as string).toLowerCase();
    const hash = KNOWN_DIGESTS.get(name)?.hash;
    if (hash && !digests.some((digest) => digest.name === name))
      digests.push({ name, hash, base64: key.input.slice(key[0].length), line });
  }
  return digests;
}

function firstOf(names: Iterable<string>, stated: StatedDigest[]): StatedDigest | undefined {
  for (const name of names) for (const digest of stated) if (digest.name === name) return digest;
  return undefined;
}

/**
 * Those of a section's digests that platforms in the range check: before Android 4.3 the first that
 * `Digest-Algorithms` lists, and since then the strongest. Empty if the oldest would find none.
 */
export function digestsToCheck(
  section: Section,
  stated: StatedDigest[],
  range: SdkRange,
): StatedDigest[] {
  const modern = range.max >= SDK.strongJarDigests ? firstOf(MODERN_DIGESTS, stated) : undefined;
  if (range.min >= SDK.strongJarDigests) return modern ? [modern] : [];

  const listed = (attributeOf(section, 'digest-algorithms') ?? 'SHA SHA1')
    .toLowerCase()
    .split(/\s+/);
  const legacy = firstOf(
    listed.filter((name) => (KNOWN_DIGESTS.get(name)?.since ?? Infinity) <= range.min),
    stated,
  );
  if (!legacy) return [];
  return modern && modern !== legacy ? [legacy, modern] : [legacy];
}

/** Node skips characters that are not base64; Android does not, so the text itself is compared. */
export function isStatedDigest({ base64 }: StatedDigest, actualBase64: string): boolean {
  return base64 === actualBase64 || base64 === actualBase64.replace(/=+$/, '');
}

/** For a digest that holds. The line that names the section is then needed too. */
export function needDigestLine(section: Section, { line }: StatedDigest): void {
  section.neededLines.push(line);
  if (entryKeyOf(section) !== undefined) section.neededLines.push(0);
}

/** Needs each of the section's digests that is the digest of `signed`. */
export function needDigestsOf(section: Section, suffix: string, signed: Buffer): void {
  for (const digest of statedDigests(section, suffix)) {
    if (isStatedDigest(digest, hash(digest.hash, signed, 'base64')))
      needDigestLine(section, digest);
  }
}

/** The oldest JAR signers name a section's digests in one more line, which says nothing new. */
function namesItsDigests({ lines, neededLines }: Section, line: string): boolean {
  if (!line.startsWith('Digest-Algorithms: ')) return false;
  const names = neededLines.flatMap((index) => DIGEST_KEY.exec(lines[index] ?? '')?.[1] ?? []);
  return (
    line === `Digest-Algorithms: ${names.join(' ')}` ||
    line === `Digest-Algorithms: ${names.join(' ')} `
  );
}

/** Signers wrap lines at 70 or 72 bytes, of which the first of a continuation is a space. */
const SHORTEST_WRAP = 69;
const LINE_END = '\r\n'.length;
const LINE_BREAK = '\r\n '.length;

/** The lines that the signature does not need: their total length, and the longest. */
function unneededLines(sections: Section[]): { length: number; sample: Buffer } {
  let [length, longest] = [0, ''];
  for (const section of sections) {
    const listOfDigests = section.lines.findIndex((line) => namesItsDigests(section, line));
    section.lines.forEach((line, index) => {
      if (section.neededLines.includes(index) || index === listOfDigests) return;
      length += line.length;
      if (line.length > longest.length) longest = line;
    });
  }
  return { length, sample: Buffer.from(longest.slice(0, 100), 'latin1') };
}

/** The most bytes that a signer takes to write these sections. */
function largestSizeOf(sections: Section[]): number {
  // Each section ends in a blank line, and apksigner may add one more to the file.
  let size = LINE_END * (sections.length + 1);
  for (const { lines } of sections) {
    for (const { length } of lines)
      size += length + LINE_END + LINE_BREAK * Math.floor(length / SHORTEST_WRAP);
  }
  return size;
}

/** The account of MANIFEST.MF or a `.SF` file, once its digests have been verified. */
export function accountForManifest(
  { name, size }: ZipEntry,
  { main, sections }: JarManifest,
): Account {
  const freeText = unneededLines([main]);
  const isAllowed = freeText.length <= ALLOWANCE.mainAttributes;
  const surplus = size - largestSizeOf([main, ...sections]);
  const carried = [
    ...(isAllowed ? [] : [{ name: `the main section of ${name}`, ...freeText }]),
    { name: `lines of ${name} that are no verified digest`, ...unneededLines(sections) },
    { name: `needless line breaks of ${name}`, length: surplus, sample: NO_BYTES },
  ];
  return {
    entry: name,
    carried: carried
      .filter(({ length }) => length > 0)
      .map((item) => ({ ...item, isSigned: true })),
    chosen: isAllowed ? [{ size: freeText.length }] : [],
  };
}
