import type { ZipEntry } from '../../../android/zip/entry.js';
import { error } from '../../../base/findings.js';
import type { Side } from '../../../base/sides.js';
import { formatBytes } from '../../../base/words.js';
import { isDroppedBySigners } from '../../graft/recipe.js';
import type { Cause } from '../cause.js';

const FIXES: Record<Side, string> = {
  reference:
    'Build the released commit and variant. If the file was added to the release by hand or by a script, put it into the source.',
  build:
    'Build the released commit and variant from a fresh clone: files that git does not track end up in the APK too.',
};

function noteOn(side: Side, entry: ZipEntry): string {
  if (side !== 'reference') return '';
  if (entry.key === 'pinlist.meta')
    return ' apksigner generates it from assets/com.android.hints.pins.txt, and it is no part of a signature.';
  if (!isDroppedBySigners(entry)) return '';
  const what = entry.isDirectory
    ? 'a directory entry'
    : 'named like a signature file, but no part of a valid signature';
  return ` It is ${what}. Signers drop such entries, so a build that was signed again has lost it.`;
}

function onlyIn(own: Side): Cause {
  return {
    code: `entry-only-in-${own}`,
    inLoneEntry(side, entry, { apks }) {
      if (side !== own) return undefined;
      const message = `Only the ${side} has this entry (${formatBytes(entry.size)}).${apks ? noteOn(side, entry) : ''}`;
      return error(`entry-only-in-${side}`, message, { entry: entry.name, fix: FIXES[side] });
    },
  };
}

export const entryOnlyInReference: Cause = onlyIn('reference');
export const entryOnlyInBuild: Cause = onlyIn('build');
