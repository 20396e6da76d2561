/** A file that only one side has, and that no other cause accounts for. */
import type { ZipEntry } from '../../../android/zip/entry.js';
import { error, type Finding } from '../../../base/findings.js';
import { type Side, SIDE_NAMES, type Sides } from '../../../base/sides.js';
import { formatBytes } from '../../../base/words.js';
import { isDroppedBySigners } from '../../graft/recipe.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { LIBRARY } from '../native/own-libraries.js';

const FIXES: Sides<string> = {
  reference:
    'If git does not track the file, or a script added it to the release, commit it. Otherwise build the commit and the variant that were released.',
  build:
    'Files that git does not track end up in the APK too: `git status --ignored` lists them. Otherwise build the commit and the variant that were released.',
};
const NATIVE_FIXES: Sides<string> = {
  reference:
    'Add the dependency that brings this library, or the step that compiles it. A library that is compiled here is left out if its submodule or toolchain is missing.',
  build:
    'Remove the dependency that brings this library, or delete it from `src/main/jniLibs` if an earlier build left it there.',
};

const SERVICES_FIX =
  'It lists the classes that provide a service. Such a list comes from `src/main/resources` or from a dependency, and R8 renames or removes it along with those classes. Give both builds the same code and dependencies first.';

function fixFor(side: Side, { name }: ZipEntry, isNative: boolean): string {
  if (name.startsWith('META-INF/services/')) return SERVICES_FIX;
  return (isNative ? NATIVE_FIXES : FIXES)[side];
}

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

function loneEntry(side: Side, entry: ZipEntry, { apks }: Comparison): Finding {
  const isNative = apks !== undefined && LIBRARY.test(entry.name);
  const lead = `Only ${SIDE_NAMES[side]} has this ${isNative ? 'native library' : 'file'}`;
  const note = apks ? noteOn(side, entry) : '';
  return error(`entry-only-in-${side}`, `${lead} (${formatBytes(entry.size)}).${note}`, {
    entry: entry.name,
    ...(isNative && { title: `A native library is only in ${SIDE_NAMES[side]}` }),
    summary: `${lead}.${note}`,
    fix: fixFor(side, entry, isNative),
  });
}

function onlyIn(own: Side): Cause {
  return {
    code: `entry-only-in-${own}`,
    inLoneEntry: (side, entry, comparison) =>
      side === own ? loneEntry(side, entry, comparison) : undefined,
  };
}

export const entryOnlyInReference: Cause = onlyIn('reference');
export const entryOnlyInBuild: Cause = onlyIn('build');
