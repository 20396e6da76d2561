import type { Sides } from '../../../base/sides.js';
import { areEqualBy, both } from '../../../base/sides.js';
import { type Change, entryOf, type ProgramChanges } from './changes.js';
import { headingOf } from './code-diff.js';
import { Names } from './names.js';
import type { Node } from './program.js';
import { exactLines, listChange } from './spelling.js';

export interface MemberDiff {
  entry: string;
  heading: string;
  lines: Sides<string[]>;
}

/** Every class header and member that differs, whole, one at a time. */
export function* memberDiffs(
  code: ProgramChanges,
  changes: Iterable<Change>,
  names: Names,
): Generator<MemberDiff> {
  for (const change of changes) {
    const listings = listChange(change, code);
    const readable = both(
      listings,
      (listing) => listing?.lines.map((_, at) => listing.text(at, names)) ?? [],
    );
    // Two members can have one original name, as when R8 made two copies of it.
    const lines = areEqualBy(readable, (own) => own.join('\n'))
      ? both(listings, (listing) => exactLines(listing, new Names(code.programs)))
      : readable;
    const side = change.reference ? 'reference' : 'build';
    const entry = entryOf(code.programs[side], change[side] as Node);
    yield { entry, heading: headingOf(change, names), lines };
  }
}
