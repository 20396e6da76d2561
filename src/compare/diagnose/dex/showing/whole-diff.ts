/** All the code that differs, uncut, for the diff file. */
import { areEqualBy, both, type Sides } from '../../../../base/sides.js';
import type { Comparison } from '../../comparison.js';
import { appCodeOf } from '../app-code.js';
import { type Change, nodeOf, type ProgramChanges } from '../changes.js';
import { headingOf } from './code-diff.js';
import { Names, namesOf } from './names.js';
import { restDiffsOf } from './rest-diff.js';
import { exactLines, listChange } from './spelling.js';

/** A class's header or a member. A side that lacks it has no lines. */
export interface MemberDiff {
  entry: string;
  heading: string;
  lines: Sides<string[]>;
}

function memberDiff(change: Change, code: ProgramChanges, names: Names): MemberDiff {
  const listings = listChange(change, code);
  const readable = both(
    listings,
    (listing) => listing?.lines.map((_, at) => listing.text(at, names)) ?? [],
  );
  // Two members can have one original name, as when R8 made two copies of it.
  const lines = areEqualBy(readable, (own) => own.join('\n'))
    ? both(listings, (listing) => exactLines(listing, new Names(code.programs)))
    : readable;
  return { entry: nodeOf(change).file.entry, heading: headingOf(change, names), lines };
}

/** The app's members that differ, one at a time. Nothing if its code could not be read. */
export function* codeDiffsOf(comparison: Comparison): Generator<MemberDiff> {
  const code = comparison.once(appCodeOf);
  if (!code) return;
  let names: Names | undefined;
  for (const change of code.allChanges)
    yield memberDiff(change, code, (names ??= namesOf(code, comparison)));
  yield* restDiffsOf(code);
}
