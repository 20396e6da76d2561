/** An entry's whole content in the form that people can read best, for the diff of everything. */
import { RESOURCES_ENTRY } from '../../android/apk/app.js';
import type { Leftovers } from '../../android/formats/resource-leftovers.js';
import type { SpelledValue } from '../../android/formats/resource-listing.js';
import { readXmlListing } from '../../android/formats/xml-listing.js';
import { isBinaryXml } from '../../android/formats/xml-reader.js';
import { NO_BYTES } from '../../base/bytes.js';
import { Malformed, unlessUnreadable } from '../../base/failures.js';
import type { Evidence } from '../../base/findings.js';
import { LIMITS } from '../../base/limits.js';
import {
  areEqual,
  areEqualBy,
  both,
  onBoth,
  type Side,
  SIDES,
  type Sides,
} from '../../base/sides.js';
import { hex } from '../../base/words.js';
import { ARCHIVE_FORMATS, DEEPEST_NESTING } from '../diagnose/archives/formats.js';
import type { Unpacked } from '../diagnose/archives/inner.js';
import type { Comparison } from '../diagnose/comparison.js';
import {
  leftoverLine,
  otherStorageIn,
  strayBytesIn,
  unusedStringsIn,
} from '../diagnose/resources/leftover-changes.js';
import {
  changedValues,
  labelOf,
  leftoversOfTables,
  shiftedIds,
} from '../diagnose/resources/resource-changes.js';
import { resourcesOf } from '../diagnose/resources/resource-names.js';
import { withNote } from '../diagnose/resources/xml-changes.js';
import { decodeLine, isText } from '../diagnose/text/text-parts.js';

const MOST_LINES = 2_000_000;

/** `name` is the entry's, or for a file in an archive such as `assets/help.zip!/index.html`. */
export type ReadablePart = { name: string } & (
  { lines: Sides<string[]> } | { bytes: Sides<Buffer> }
);

const asText = (lines: string[]): string => lines.join('\n');
const isOrIsMissing = (contents: Sides<Buffer>, is: (bytes: Buffer) => boolean): boolean =>
  onBoth(contents, (bytes) => bytes.length === 0 || is(bytes));

function linesOn(side: Side, evidence: Evidence[]): string[] {
  return evidence.flatMap((item) =>
    item[side] === undefined ? [] : leftoverLine(item, item[side]),
  );
}

/** @param isInStep whether the sides have the same elements or values, so that their storage compares */
function leftoverLines(leftovers: Sides<Leftovers>, isInStep: boolean): Sides<string[]> {
  const evidence = [
    ...strayBytesIn(leftovers),
    ...unusedStringsIn(leftovers),
    ...(isInStep ? otherStorageIn(leftovers, Infinity) : []),
  ];
  return both(leftovers, (_, side) => linesOn(side, evidence));
}

function xmlLines(contents: Sides<Buffer>, comparison: Comparison): Sides<string[]> {
  const tables = comparison.once(resourcesOf);
  const listings = both(contents, (bytes, side) =>
    bytes.length > 0 ? readXmlListing(bytes, tables[side]?.app) : undefined,
  );
  const lines = both(listings, (listing) => listing?.lines.map(withNote) ?? []);
  const { reference, build } = both(listings, (listing) => listing?.leftovers());
  if (!reference || !build) {
    const { strayBytes = [], unusedStrings = [] } = reference ?? build ?? {};
    const more = [...strayBytes, ...unusedStrings.map((text) => `unused string: ${text}`)];
    return both(lines, (own, side) => (listings[side] ? [...own, ...more] : own));
  }
  const more = leftoverLines(
    { reference, build },
    areEqualBy(lines, ({ length }) => length),
  );
  const ids = both(listings, (listing) => listing?.ids ?? []);
  const shifted = areEqualBy(lines, asText)
    ? [...ids.reference.keys()].filter((at) => ids.reference[at] !== ids.build[at])
    : [];
  return both(lines, (own, side) => {
    const idLines = shifted
      .map((at) => ids[side][at] ?? 0)
      .map((id) => `the ID of ${tables[side]?.names.get(id)}: ${hex(id)}`);
    return [...own, ...more[side], ...new Set(idLines)];
  });
}

function valueLines(label: string, value?: SpelledValue): string[] {
  if (typeof value !== 'object') return value === undefined ? [] : [`${label} = ${value}`];
  const [open, close] = value.isArray ? '[]' : '{}';
  return [`${label} = ${open}`, ...value.items.map((item) => `    ${item}`), `${close}`];
}

/** Only the resources that differ, since a table can have a million values. */
function tableLines(comparison: Comparison): Sides<string[]> | undefined {
  const { reference, build } = comparison.once(resourcesOf);
  const leftovers = comparison.once(leftoversOfTables);
  if (!reference || !build || !leftovers) return undefined;
  const changes = changedValues({ reference, build });
  const ids = shiftedIds({ reference, build });
  const isInStep =
    ids.length === 0 &&
    changes.every(
      (change) => typeof change.reference === 'string' && typeof change.build === 'string',
    );
  return both(leftoverLines(leftovers, isInStep), (more, side) => [
    ...changes.flatMap((change) => valueLines(labelOf(change), change[side])),
    ...more,
    ...(changes.length === 0 ? linesOn(side, ids) : []),
  ]);
}

/** A line keeps its CR. */
function textLines(text: Buffer): string[] {
  const lines: string[] = [];
  for (let start = 0; start < text.length;) {
    const end = text.indexOf(0x0a, start);
    if (lines.push(decodeLine(text.subarray(start, end < 0 ? undefined : end))) > MOST_LINES)
      throw new Malformed('it has too many lines');
    if (end < 0) return [...lines, '(no newline at the end)'];
    start = end + 1;
  }
  return lines;
}

function linesOf(
  name: string,
  contents: Sides<Buffer>,
  comparison: Comparison,
): Sides<string[]> | undefined {
  if (name === RESOURCES_ENTRY) return tableLines(comparison);
  if (isOrIsMissing(contents, isBinaryXml)) return xmlLines(contents, comparison);
  return onBoth(contents, isText) ? both(contents, textLines) : undefined;
}

function* partsOf(
  name: string,
  contents: Sides<Buffer>,
  comparison: Comparison,
  unpacking: { depth: number; room: Sides<{ bytes: number }> },
): Generator<ReadablePart> {
  const { depth, room } = unpacking;
  const format =
    depth < DEEPEST_NESTING &&
    ARCHIVE_FORMATS.find((item) => isOrIsMissing(contents, (bytes) => item.is(bytes)));
  const archives =
    format &&
    unlessUnreadable(() =>
      both(contents, (bytes, side): Unpacked => {
        const unpacked =
          bytes.length > 0
            ? format.unpack(name, bytes, room[side].bytes)
            : { index: [], files: new Map<string, Buffer>() };
        for (const { length } of unpacked.files.values()) room[side].bytes -= length;
        return unpacked;
      }),
    );
  const lines = archives
    ? both(archives, ({ index }) => index)
    : unlessUnreadable(() => linesOf(name, contents, comparison));
  let isShown = lines !== undefined && !areEqualBy(lines, asText);
  if (lines && isShown) yield { name, lines };
  const files = archives ? SIDES.flatMap((side) => [...archives[side].files.keys()]) : [];
  for (const file of new Set(files)) {
    const inner = both(archives as Sides<Unpacked>, (own) => own.files.get(file) ?? NO_BYTES);
    if (areEqual(inner)) continue;
    isShown = true;
    yield* partsOf(`${name}!/${file}`, inner, comparison.forInnerFile(), {
      depth: depth + 1,
      room,
    });
  }
  if (!isShown) yield { name, bytes: contents };
}

/**
 * At least one part whose sides differ: as lines for text, binary XML, the resource table and the
 * headers of an archive, and as bytes for all else. Each file of an archive that differs is a part too.
 *
 * @param contents they must differ; an entry that one side lacks is empty there
 */
export function readableParts(
  name: string,
  contents: Sides<Buffer>,
  comparison: Comparison,
): Generator<ReadablePart> {
  const room = both(contents, () => ({ bytes: LIMITS.explainedEntry.max }));
  return partsOf(name, contents, comparison, { depth: 0, room });
}
