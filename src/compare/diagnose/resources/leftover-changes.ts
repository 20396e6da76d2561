/** Compares what two binary XML files or resource tables hold beside their elements and values. */
import type { Leftovers, StoredPiece } from '../../../android/formats/resource-leftovers.js';
import { error, type Evidence, type Finding, type FindingCode } from '../../../base/findings.js';
import { areEqual, both, contrast, SIDE_NAMES, SIDES, type Sides } from '../../../base/sides.js';
import { capitalised, formatCount } from '../../../base/words.js';
import { asEvidence, bounded, cutToDifference, firstDifference, MARKS } from '../text/diff.js';

/** The label of a value that says by itself what and where it is. */
const DATA = 'data';
const MOST_PIECES = 20;
const SHOWN_BYTES = 12;

/** Each line that one side has more often than the other. */
function surplus(lines: Sides<string[]>): Sides<string[]> {
  const balance = new Map<string, number>();
  for (const side of SIDES)
    for (const line of lines[side])
      balance.set(line, (balance.get(line) ?? 0) + (side === 'reference' ? 1 : -1));
  const linesWith = (sign: number): string[] =>
    [...balance].filter(([, count]) => Math.sign(count) === sign).map(([line]) => line);
  return { reference: linesWith(1), build: linesWith(-1) };
}

function loneLines(label: string, lines: Sides<string[]>): Evidence[] {
  const own = surplus(lines);
  return SIDES.flatMap((side) => own[side].map((line) => ({ label, [side]: line })));
}

/** @param lines each describes a run of bytes */
export function loneData(lines: Sides<string[]>): Evidence[] {
  return loneLines(DATA, lines);
}

export function strayBytesIn(leftovers: Sides<Leftovers>): Evidence[] {
  return loneData(both(leftovers, ({ strayBytes }) => strayBytes));
}

export function unusedStringsIn(leftovers: Sides<Leftovers>): Evidence[] {
  return loneLines(
    'unused string',
    both(leftovers, ({ unusedStrings }) => unusedStrings),
  );
}

function pieceEvidence(pieces: Sides<StoredPiece | undefined>): Evidence | undefined {
  const { reference, build } = pieces;
  if (!reference || !build || reference.place !== build.place)
    return { label: 'the next part', ...both(pieces, (piece) => piece?.place ?? 'the end') };
  const values = both({ reference, build }, ({ value }) => Buffer.from(value));
  if (areEqual(values)) return undefined;
  if (typeof reference.value === 'string')
    return { label: reference.place, ...both(values, String) };
  const at = firstDifference(values) & ~3;
  return {
    label: `${reference.place}, from byte ${formatCount(at)}`,
    ...both(
      values,
      (bytes) => bytes.toString('hex', at, at + SHOWN_BYTES).replace(/..\B/g, '$& ') || 'nothing',
    ),
  };
}

function otherStringOrder(leftovers: Sides<Leftovers>): Evidence[] {
  const strings = both(leftovers, (own) => own.strings());
  const unshared = surplus(strings);
  const skipped = new Set([...unshared.reference, ...unshared.build]);
  const shared = both(strings, (list) => list.filter((text) => !skipped.has(text)));
  const index = shared.reference.findIndex((text, at) => text !== shared.build[at]);
  if (index < 0) return [];
  const values = cutToDifference(both(shared, (list) => JSON.stringify(list[index])));
  return [{ label: `number ${formatCount(index + 1)} of the strings that both have`, ...values }];
}

/** Line numbers, flags and the like. An added element or value changes these by itself. */
export function otherStorageIn(leftovers: Sides<Leftovers>, most = MOST_PIECES): Evidence[] {
  const pieces = both(leftovers, (own) => own.storage()[Symbol.iterator]());
  const evidence: Evidence[] = [];
  while (evidence.length < most) {
    const next = both(pieces, (iterator) => iterator.next().value as StoredPiece | undefined);
    if (!next.reference && !next.build) break;
    const item = pieceEvidence(next);
    if (item) evidence.push(item);
    if (next.reference?.place !== next.build?.place) break;
  }
  return [...evidence, ...otherStringOrder(leftovers)];
}

export function leftoverLine({ label }: Evidence, value: string): string {
  return label === DATA ? value : `${label}: ${value}`;
}

export function leftoverDiff(evidence: Evidence[]): string[] {
  return evidence
    .slice(0, 100)
    .flatMap((item) =>
      SIDES.flatMap((side) =>
        item[side] === undefined ? [] : MARKS[side] + leftoverLine(item, item[side]),
      ),
    );
}

function sentenceOf(item: Evidence): string {
  const { label, reference, build } = item;
  if (reference !== undefined && build !== undefined)
    return `${capitalised(label)} is ${contrast({ reference, build })}.`;
  const side = reference === undefined ? 'build' : 'reference';
  return `Only ${SIDE_NAMES[side]} has ${label === DATA ? '' : `the ${label} `}${item[side]?.slice(0, 200)}.`;
}

/** One error if there is any evidence. Its message is the summary, and then the first items. */
export function leftoverFindings(
  code: FindingCode,
  summary: string,
  evidence: Evidence[],
  details: Partial<Finding>,
): Finding[] {
  if (evidence.length === 0) return [];
  const shown = evidence.slice(0, 100).map((item) => ({ ...item, ...cutToDifference(item) }));
  return [
    error(code, [summary, ...shown.slice(0, 2).map(sentenceOf)].join(' '), {
      summary,
      ...asEvidence(shown, evidence.length),
      diff: bounded(leftoverDiff(shown)),
      ...details,
    }),
  ];
}

export const STRAY_FIX =
  'aapt2 writes no such data. Find the step after Gradle that edits this file, and publish an APK that has not been through it.';
