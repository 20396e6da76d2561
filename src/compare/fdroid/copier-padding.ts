/** A build can be reproducible and still be refused by F-Droid, whose copier imitates one signer's padding. */
import type { Apk } from '../../android/apk/apk.js';
import { findPair, PAIR_ID } from '../../android/apk/signing-block.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { statedAlignment } from '../../android/zip/extra-field.js';
import { unlessUnsound } from '../../base/failures.js';
import { type Finding, notice, warning } from '../../base/findings.js';
import type { BuiltWith } from '../../base/results.js';
import { both, contrast, SIDE_NAMES } from '../../base/sides.js';
import { describePadding, isRepadded, pageSizeOf } from '../graft/padding-description.js';
import { type ExtraShape, type Recipe, takenFromBuild } from '../graft/recipe.js';
import { copierStyle, imitatePadding, leadingVirtualEntry } from '../graft/signer-padding.js';
import { aligned, type Alignment, repaddingLines } from './zipalign-script.js';

const PAGE_SIZES = [16384, 4096];
const COPIER = "F-Droid's tool for copying signatures, apksigcopier 1.1.1,";
const REFUSED = `Your build is reproducible, but ${COPIER} cannot imitate that, so F-Droid would refuse the release.`;
const PRESERVE_ALIGNMENT =
  'Sign the unsigned build with `apksigner sign --alignment-preserved`, or with apksigner 34 or older.';

function alignmentsIn(shape: ExtraShape = []): string {
  return shape.flatMap((part) => (part === 'field' ? [] : (part.alignment ?? []))).join();
}

/** The first entry of the build that the copier would place or pad otherwise than the reference has it. */
function firstMisplaced(reference: Apk, build: Apk, recipe: Recipe): ZipEntry | undefined {
  const isUntouched = build.entries.every(({ key, offset, localExtra }) => {
    const signed = reference.byKey.get(key);
    return (
      signed?.offset === offset &&
      signed.localExtra.length === localExtra.length &&
      statedAlignment(signed.localExtra) === statedAlignment(localExtra)
    );
  });
  if (isUntouched) return undefined;
  const isTaken = takenFromBuild(build, recipe);
  const copier = imitatePadding(build, isTaken, copierStyle(leadingVirtualEntry(reference)));
  return build.inFileOrder.find((entry) => {
    if (!isTaken(entry)) return false;
    const dataOffset = copier.dataOffsets.get(entry) ?? entry.dataOffset;
    if (dataOffset !== reference.byKey.get(entry.key)?.dataOffset) return true;
    const [signed, copied] = [recipe, copier].map(({ padding }) =>
      alignmentsIn(padding.get(entry.key)?.localExtra),
    );
    return signed !== copied;
  });
}

/** How F-Droid's scripts must align the build for the copier to give the reference, if they can. */
export function alignmentForCopier(
  reference: Apk,
  build: Apk,
  recipe: Recipe,
  { isRewritten = false } = {},
): Alignment | undefined {
  const withField = isRepadded(reference);
  return unlessUnsound(() =>
    PAGE_SIZES.map((pageSize) => ({ pageSize, withField })).find(
      (alignment) => !firstMisplaced(reference, aligned(build, alignment, isRewritten), recipe),
    ),
  );
}

function otherPageSize(reference: Apk, build: Apk, library: ZipEntry): Finding | undefined {
  const pages = both({ reference, build }, (apk) => (pageSizeOf(apk, PAGE_SIZES) ?? 0) / 1024);
  if (pages.reference === pages.build || pages.reference === 0) return undefined;
  if (isRepadded(reference) || leadingVirtualEntry(reference)) return undefined;
  const sizes = both(pages, (size) => (size ? `${size} KiB pages` : 'no page boundary'));
  return warning(
    'padding-rewritten',
    `Libraries such as ${library.name} are aligned to ${contrast(sizes)}. ${REFUSED}`,
    {
      fix: `Use the same Android Gradle plugin in every build: from 8.3 on it aligns to 16 KiB. For this release, align the unsigned build with \`zipalign -P ${pages.reference} 4 app.apk aligned.apk\`.`,
    },
  );
}

function recipeAdvice(reference: Apk, build: Apk, recipe: Recipe): string {
  const alignment = isRepadded(reference) && alignmentForCopier(reference, build, recipe);
  if (!alignment) return '';
  const lines = repaddingLines(alignment).map((line) => `\`${line}\``);
  return ` For this release, list \`reproducible-apk-tools@v0.3.0\` under \`srclibs\` in F-Droid's recipe, and add two lines to \`postbuild\`: ${lines.join(' and ')}.`;
}

export function paddingWarnings(reference: Apk, build: Apk, recipe: Recipe): Finding[] {
  const first = firstMisplaced(reference, build, recipe);
  if (!first) return [];
  const ofPages = first.key.endsWith('.so') && otherPageSize(reference, build, first);
  if (ofPages) return [ofPages];
  const message = `Signing changed the padding between the files, from ${first.name} on. The padding of ${SIDE_NAMES.reference}: ${describePadding(reference)}. ${REFUSED}`;
  const fix = PRESERVE_ALIGNMENT + recipeAdvice(reference, build, recipe);
  return [warning('padding-rewritten', message, { fix })];
}

/** The same hazard, as the signed APK alone shows it. */
export function paddingHazards(apk: Apk, builtWith: BuiltWith): Finding[] {
  if (!apk.block || !isRepadded(apk)) return [];
  const message = `Every uncompressed file is padded with an alignment field, as apksigner 35 and later do. ${COPIER} cannot imitate that`;
  const details = { fix: PRESERVE_ALIGNMENT };
  // Up to 4.0, Gradle wrote such fields itself. It did not name its version then, or sign with v3.
  const isBySigner = builtWith.androidGradlePlugin ?? findPair(apk.block, PAIR_ID.v3);
  return [
    isBySigner
      ? warning('padding-rewritten', `${message}, so F-Droid would refuse the release.`, details)
      : notice(
          'padding-rewritten',
          `${message}. That matters only if the unsigned build has no such fields.`,
          details,
        ),
  ];
}
