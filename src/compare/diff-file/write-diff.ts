/**
 * Every difference between two APKs, uncut, as a unified diff. It goes by the files and not by the
 * findings, so it also shows what they count as harmless or as a symptom.
 */
import { APP_DEX } from '../../android/formats/dex/markers.js';
import { readElf } from '../../android/formats/elf.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { withContent } from '../../android/zip/entry-data.js';
import { digestOf, NO_BYTES } from '../../base/bytes.js';
import { isUnsoundInput, throwIfAborted, unlessMalformed } from '../../base/failures.js';
import type { GrowingFile } from '../../base/io/growing-file.js';
import { yieldToEventLoop } from '../../base/io/scan.js';
import { LIMITS } from '../../base/limits.js';
import type { Secrets } from '../../base/secrets.js';
import { areEqual, both, onBoth, type Side, SIDES, type Sides } from '../../base/sides.js';
import { formatBytes, plural } from '../../base/words.js';
import type { Comparison } from '../diagnose/comparison.js';
import { codeDiffsOf } from '../diagnose/dex/showing/whole-diff.js';
import { withContents } from '../diagnose/entry-pairs.js';
import { DiffWriter } from './diff-writer.js';
import { hexLines } from './hex-rows.js';
import { packagingLines } from './packaging.js';
import { readableParts } from './readable-forms.js';
import { unifiedLines } from './unified.js';

const { max: LARGEST_OPENED } = LIMITS.explainedEntry;

/** A whole file in hex would tell nobody anything. */
function summaryLines(contents: Sides<Buffer>, only?: Side): Iterable<string> {
  return unifiedLines(
    both(contents, (bytes, side) =>
      bytes.length > 0 || side === only
        ? [
            `${plural(bytes.length, 'byte')} with the SHA-256 ${digestOf('sha256', bytes).toString('hex')}`,
          ]
        : [],
    ),
  );
}

/** A native library is compared section by section, since one that grows moves all after it. */
function changedSections(contents: Sides<Buffer>): [name: string, bytes: Sides<Buffer>][] {
  const sections = both(
    contents,
    (bytes) => new Map(readElf(bytes).stretches.map((part) => [part.name, part.bytes])),
  );
  return [...new Set([...sections.reference.keys(), ...sections.build.keys()])].flatMap((name) => {
    const bytes = both(sections, (own) => own.get(name) ?? NO_BYTES);
    return areEqual(bytes) ? [] : [[name, bytes]];
  });
}

function* byteLines(contents: Sides<Buffer>): Generator<string> {
  const sections = unlessMalformed(() => changedSections(contents));
  if (!sections?.length) yield* hexLines(contents);
  else for (const [name, bytes] of sections) yield* hexLines(bytes, name);
}

/** @param pair without the side that lacks the entry */
async function writeEntry(
  pair: Partial<Sides<ZipEntry>>,
  comparison: Comparison,
  writer: DiffWriter,
): Promise<void> {
  const { archives, shared } = comparison;
  const { reference, build } = pair;
  const entry = (reference ?? build) as ZipEntry;
  const only = SIDES.find((side) => pair[side] && !(reference && build));
  if (Object.values(pair).some(({ size }) => size > LARGEST_OPENED))
    return writer.comment(
      `${entry.name} differs. Files over ${formatBytes(LARGEST_OPENED)} are not opened.`,
    );

  const write = (contents: Sides<Buffer>): void => {
    for (const part of readableParts(entry.name, contents, comparison)) {
      const lines =
        'lines' in part
          ? unifiedLines(part.lines)
          : onBoth(part.bytes, ({ length }) => length > 0)
            ? byteLines(part.bytes)
            : summaryLines(part.bytes, only);
      writer.section(part.name, lines, only);
    }
  };
  const { signal } = shared.control;
  try {
    if (!only) return await withContents(archives, pair as Sides<ZipEntry>, write, signal);
    const writeAlone = (content: Buffer): void =>
      write({ reference: NO_BYTES, build: NO_BYTES, [only]: content });
    await withContent(archives[only].source, entry, writeAlone, signal);
  } catch (thrown) {
    if (!isUnsoundInput(thrown)) throw thrown;
    writer.comment(`${entry.name} differs, and cannot be read: ${thrown.message}`);
  }
}

function* codeLines(comparison: Comparison): Generator<string> {
  for (const { heading, lines } of codeDiffsOf(comparison)) yield* unifiedLines(lines, heading);
}

/** The entries that differ, as the causes paired them, and then those that only got another name. */
function entriesToShow({ entries, pending }: Comparison): Partial<Sides<ZipEntry>>[] {
  const paired = new Set(pending.changed.flatMap(({ reference, build }) => [reference, build]));
  const alone = SIDES.flatMap((side) =>
    [...entries.changed.map((pair) => pair[side]), ...entries.only[side]]
      .filter((entry) => !paired.has(entry))
      .map((entry) => ({ [side]: entry })),
  );
  return [...pending.changed, ...alone];
}

export async function writeDiff(
  comparison: Comparison,
  file: GrowingFile,
  secrets: Secrets,
): Promise<void> {
  const writer = new DiffWriter(file, secrets);
  const { reference, build } = both(comparison.archives, ({ source }) => source.name);
  writer.comment(`Lines with - are from ${reference}, and lines with + from ${build}.`);

  // The DEX files are one program, and a changed member moves nearly all of their bytes.
  const hasCode =
    unlessMalformed(() => writer.section('classes*.dex', codeLines(comparison))) === true;
  const isShownAsCode = ({ key, name }: ZipEntry): boolean =>
    hasCode &&
    APP_DEX.test(key) &&
    !comparison.findings.some(
      ({ code, entry }) => entry === name && (code === 'content' || code === 'unexplained-bytes'),
    );

  for (const pair of entriesToShow(comparison)) {
    await yieldToEventLoop();
    throwIfAborted(comparison.shared.control.signal);
    if (writer.isFull) return;
    if (!Object.values(pair).some(isShownAsCode)) await writeEntry(pair, comparison, writer);
  }
  writer.section('(ZIP headers)', packagingLines(comparison.entries));
}
