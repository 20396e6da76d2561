import type { Apk } from '../apk/apk.js';
import { type Finding, warning } from '../base/findings.js';
import { plural } from '../base/words.js';
import { isData, splitExtra } from '../zip/extra-field.js';
import type { ZipEntry } from '../zip/entry.js';
import { type ExtraShape, type Recipe, takenFromBuild } from './recipe.js';
import { copierStyle, imitatePadding, leadingVirtualEntry } from './signer-padding.js';

function hasAlignmentField(entry: ZipEntry): boolean {
  return splitExtra(entry.localExtra).some((part) => !isData(part) && part.alignment !== undefined);
}

/** How the APK's entries are padded, in words. */
export function describePadding(apk: Apk): string {
  const stored = apk.entries.filter((entry) => entry.isStored && !entry.isDirectory);
  const withField = stored.filter(hasAlignmentField).length;
  const libraries = stored.filter(({ key }) => key.endsWith('.so'));
  const pageSize = [65536, 16384, 4096].find((size) =>
    libraries.every(({ dataOffset }) => dataOffset % size === 0),
  );
  const unaligned = stored.filter(({ dataOffset }) => dataOffset % 4 !== 0).length;
  const virtualEntry = leadingVirtualEntry(apk);

  let style = 'plain zeros, as Gradle and zipalign pad';
  if (stored.length === 0) style = 'none needed: no entry is stored';
  else if (withField === stored.length)
    style = 'an alignment field on every stored entry, as apksigner 35 and later pad';
  else if (withField > 0)
    style = `alignment fields on ${withField} of ${plural(stored.length, 'stored entry', 'stored entries')}`;
  else if (stored.every(({ localExtra }) => localExtra.length === 0)) style = 'none';
  return [
    style,
    unaligned > 0 && `${plural(unaligned, 'stored entry is', 'stored entries are')} not aligned`,
    libraries.length > 0 &&
      (pageSize ? `libraries on ${pageSize / 1024} KiB pages` : 'libraries not on page boundaries'),
    virtualEntry !== undefined && `a virtual entry of ${virtualEntry} bytes first`,
  ]
    .filter(Boolean)
    .join('; ');
}

function alignmentsIn(shape: ExtraShape = []): string {
  return shape.flatMap((part) => (part === 'field' ? [] : (part.alignment ?? []))).join();
}

/** A build can be reproducible and still be refused by F-Droid, whose copier imitates one signer. */
export function copierWarnings(reference: Apk, build: Apk, recipe: Recipe): Finding[] {
  const isTaken = takenFromBuild(build, recipe);
  const copier = imitatePadding(build, isTaken, copierStyle(leadingVirtualEntry(reference)));
  const first = build.inFileOrder.find((entry) => {
    if (!isTaken(entry)) return false;
    const dataOffset = copier.dataOffsets.get(entry) ?? entry.dataOffset;
    if (dataOffset !== reference.byKey.get(entry.key)?.dataOffset) return true;
    const [ours, theirs] = [recipe, copier].map(
      ({ padding }) => padding.get(entry.key)?.localExtra,
    );
    return ours !== theirs && alignmentsIn(ours) !== alignmentsIn(theirs);
  });
  if (!first) return [];
  return [
    warning(
      'padding-rewritten',
      `The signer laid out the entries differently from this build, starting at ${first.name} (the reference's padding: ${describePadding(reference)}). ` +
        "The build is reproducible, but F-Droid's copier, apksigcopier 1.1.1, cannot imitate that and would refuse it.",
      {
        fix: 'Sign the unsigned build with `apksigner sign --alignment-preserved`, or with apksigner 34 or older.',
      },
    ),
  ];
}
