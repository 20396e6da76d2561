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
  /** A bit for each of the first lines, set once a verifier has needed it. */
  needed: number;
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
      sections.push((open = { start: at, end: next, lines: [], needed: 0 }));
    if (open) {
      open.end = next;
      if (line === '') open = undefined;
      else if (line.startsWith(' ') && open.lines.length > 0)
        open.lines.push(`${open.lines.pop()}${line.slice(1)}`);
      else open.lines.push(line);
    }
    at = next;
  }
  return { main: sections.shift() ?? { start: 0, end: 0, lines: [], needed: 0 }, sections };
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
  hash: string;
  base64: string;
}

const MODERN_DIGESTS = ['sha-512', 'sha-384', 'sha-256', 'sha1'];
/** Digests that the oldest platforms know, with the API level from which they do. */
const LEGACY_DIGESTS = new Map([
  ['md5', 0],
  ['sha', 0],
  ['sha1', 0],
  ['sha-1', 0],
  ['sha-256', 0],
  ['sha-384', 9],
  ['sha-512', 9],
]);

function firstStated(section: Section, names: string[], suffix: string): StatedDigest | undefined {
  for (const name of names) {
    const base64 = attributeOf(section, name + suffix);
    if (base64 !== undefined)
      return { hash: name === 'sha' ? 'sha1' : name.replace('-', ''), base64 };
  }
  return undefined;
}

/**
 * The digests of a section that platforms in the range check: before Android 4.3 the first that
 * `Digest-Algorithms` lists, and since then the strongest. Empty if the oldest would find none.
 */
export function digestsToCheck(section: Section, suffix: string, range: SdkRange): StatedDigest[] {
  const modern =
    range.max >= SDK.strongJarDigests ? firstStated(section, MODERN_DIGESTS, suffix) : undefined;
  if (range.min >= SDK.strongJarDigests) return modern ? [modern] : [];

  const listed = new Set(
    (attributeOf(section, 'digest-algorithms') ?? 'SHA SHA1').toLowerCase().split(/\s+/),
  );
  const known = [...listed].filter((name) => (LEGACY_DIGESTS.get(name) ?? Infinity) <= range.min);
  const legacy = firstStated(section, known, suffix);
  if (!legacy) return [];
  return modern && (modern.hash !== legacy.hash || modern.base64 !== legacy.base64)
    ? [legacy, modern]
    : [legacy];
}

/** Node skips characters that are not base64; Android does not, so the text itself is compared. */
export function isStatedDigest({ base64 }: StatedDigest, actualBase64: string): boolean {
  return base64 === actualBase64 || base64 === actualBase64.replace(/=+$/, '');
}

const DIGEST_LINE = /^(md5|sha-?1?|sha-(?:256|384|512))(-digest[a-z-]{0,25}): /i;
/** A section has a name and a digest or two. Later lines are never needed. */
export const MOST_NEEDED_LINES = 16;

/** Every digest of a known kind that a section states, whether or not a platform reads it. */
export function statedDigests(
  { lines }: Section,
  suffix: string,
): (StatedDigest & { line: number })[] {
  const stated = [];
  for (let line = 0; line < Math.min(lines.length, MOST_NEEDED_LINES); line++) {
    const match = DIGEST_LINE.exec(lines[line] as string);
    if (match?.[2]?.toLowerCase() !== suffix) continue;
    const name = (match[1] as string).toLowerCase().replace('-', '');
    stated.push({
      hash: name === 'sha' ? 'sha1' : name,
      base64: match.input.slice(match[0].length),
      line,
    });
  }
  return stated;
}

/** Needs each line whose digest is that of `signed`, and with it the line that names the section. */
export function needDigestsOf(section: Section, suffix: string, signed: Buffer): void {
  for (const stated of statedDigests(section, suffix))
    if (isStatedDigest(stated, hash(stated.hash, signed, 'base64'))) needLine(section, stated.line);
}

export function needLine(section: Section, line: number): void {
  section.needed |= (1 << line) | (entryKeyOf(section) === undefined ? 0 : 1);
}

/** Signers wrap lines at 70 or 72 bytes, and each break takes three more. */
const SHORTEST_WRAP = 69;

function sizeOf(line: string): number {
  return line.length + 2 + 3 * Math.floor(line.length / SHORTEST_WRAP);
}

/** The account of MANIFEST.MF or a `.SF` file, once its digests have been verified. */
export function accountForManifest(
  { name, size }: ZipEntry,
  main: Section,
  sections: Iterable<Section>,
): Account {
  // Its lines end in a blank one, and apksigner may add another.
  let framing = size - 2;
  const unneeded = (list: Iterable<Section>): { length: number; sample: Buffer } => {
    let [length, longest] = [0, ''];
    for (const { lines, needed } of list) {
      framing -= 2;
      lines.forEach((line, index) => {
        framing -= sizeOf(line);
        if (index < MOST_NEEDED_LINES && needed & (1 << index)) return;
        length += line.length;
        if (line.length > longest.length) longest = line;
      });
    }
    return { length, sample: Buffer.from(longest.slice(0, 100), 'latin1') };
  };
  const [inMain, inSections] = [unneeded([main]), unneeded(sections)];
  const isAllowed = inMain.length <= ALLOWANCE.mainAttributes;
  const carried = [
    ...(isAllowed ? [] : [{ name: `the main section of ${name}`, ...inMain }]),
    { name: `lines of ${name} that are no verified digest`, ...inSections },
    { name: `needless line breaks of ${name}`, length: framing, sample: NO_BYTES },
  ];
  return {
    entry: name,
    carried: carried
      .filter(({ length }) => length > 0)
      .map((item) => ({ ...item, isSigned: true })),
    chosen: isAllowed ? [[inMain.length]] : [],
  };
}
