import type { Apk } from '../../android/apk/apk.js';
import { findPair, PAIR_ID } from '../../android/apk/signing-block.js';
import { namesakeIn } from '../../android/zip/archive.js';
import { statedAlignment } from '../../android/zip/extra-field.js';
import { type Finding, notice, warning } from '../../base/findings.js';
import type { BuiltWith } from '../../base/results.js';
import { both, contrast } from '../../base/sides.js';
import { describePadding, isRepadded, pageSizeOf } from '../graft/padding-description.js';
import { type ExtraShape, type Recipe, takenFromBuild } from '../graft/recipe.js';
import { copierStyle, imitatePadding, leadingVirtualEntry } from '../graft/signer-padding.js';

const PRESERVE_ALIGNMENT =
  'Sign the unsigned build with `apksigner sign --alignment-preserved`, or with apksigner 34 or older.';

export const FDROID_TOOLS = '$$reproducible-apk-tools$$';

export function pageSizeFlag(apk: Apk): string {
  return `--page-size ${(pageSizeOf(apk, [16384, 4096]) ?? 16384) / 1024}`;
}

/** The `postbuild` lines that pad a build as apksigner 35 padded this APK. */
export function repaddingLines(apk: Apk): string[] {
  return [
    'mv $$OUT$$ unpadded.apk',
    `${FDROID_TOOLS}/zipalign.py ${pageSizeFlag(apk)} --pad-like-apksigner --replace unpadded.apk $$OUT$$`,
  ];
}

function alignmentsIn(shape: ExtraShape = []): string {
  return shape.flatMap((part) => (part === 'field' ? [] : (part.alignment ?? []))).join();
}

/** A build can be reproducible and still be refused by F-Droid, whose copier imitates one signer. */
export function paddingWarnings(reference: Apk, build: Apk, recipe: Recipe): Finding[] {
  const isUntouched =
    build.entries === reference.entries ||
    build.entries.every((entry) => {
      const { offset, localExtra } = entry;
      const signed = namesakeIn(reference, entry);
      return (
        signed?.offset === offset &&
        signed.localExtra.length === localExtra.length &&
        statedAlignment(signed.localExtra) === statedAlignment(localExtra)
      );
    });
  if (isUntouched) return [];
  const isTaken = takenFromBuild(build, recipe);
  const copier = imitatePadding(build, isTaken, copierStyle(leadingVirtualEntry(reference)));
  const first = build.inFileOrder.find((entry) => {
    if (!isTaken(entry)) return false;
    const dataOffset = copier.dataOffsets.get(entry) ?? entry.dataOffset;
    if (dataOffset !== namesakeIn(reference, entry)?.dataOffset) return true;
    const [ours, theirs] = [recipe, copier].map(
      ({ padding }) => padding.get(entry.key)?.localExtra,
    );
    return ours !== theirs && alignmentsIn(ours) !== alignmentsIn(theirs);
  });
  if (!first) return [];

  const refused =
    "The build is reproducible, but F-Droid's copier, apksigcopier 1.1.1, cannot imitate that and would refuse it.";
  const pages = both({ reference, build }, (apk) => (pageSizeOf(apk, [16384, 4096]) ?? 0) / 1024);
  if (
    first.key.endsWith('.so') &&
    pages.reference !== pages.build &&
    pages.reference > 0 &&
    !isRepadded(reference) &&
    !leadingVirtualEntry(reference)
  ) {
    const sizes = contrast(
      both(pages, (size) => (size ? `${size} KiB pages` : 'no page boundary')),
    );
    return [
      warning(
        'padding-rewritten',
        `Libraries such as ${first.name} are aligned to ${sizes}. ${refused}`,
        {
          fix: `Align the build as the release was: \`zipalign -P ${pages.reference} 4 IN OUT\`. The Android Gradle plugin aligns to 16 KiB from 8.3 on, so use one version of it on both sides.`,
        },
      ),
    ];
  }
  const message = `The signer laid out the entries differently from this build, starting at ${first.name} (the reference's padding: ${describePadding(reference)}). ${refused}`;
  const inRecipe = ` For this release, list \`reproducible-apk-tools@v0.3.0\` under \`srclibs\` in F-Droid's recipe, and add to \`postbuild\`: ${repaddingLines(
    reference,
  )
    .map((line) => `\`${line}\``)
    .join(' and ')}.`;
  return [
    warning('padding-rewritten', message, {
      fix: PRESERVE_ALIGNMENT + (isRepadded(reference) ? inRecipe : ''),
    }),
  ];
}

/** The same hazard, as the signed APK alone shows it. */
export function paddingHazards(apk: Apk, builtWith: BuiltWith): Finding[] {
  if (!apk.block || !isRepadded(apk)) return [];
  const message =
    "Every stored entry has an alignment field, as apksigner 35 and later write. F-Droid's copier, apksigcopier 1.1.1, cannot imitate that";
  // Up to 4.0, Gradle wrote such fields itself. It did not name its version then, or sign with v3.
  return (builtWith.androidGradlePlugin ?? findPair(apk.block, PAIR_ID.v3))
    ? [
        warning('padding-rewritten', `${message} and would refuse a rebuild.`, {
          fix: PRESERVE_ALIGNMENT,
        }),
      ]
    : [
        notice(
          'padding-rewritten',
          `${message}. That matters only if the unsigned build has no such fields.`,
          { fix: PRESERVE_ALIGNMENT },
        ),
      ];
}
