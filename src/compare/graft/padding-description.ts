import type { Apk } from '../../android/apk/apk.js';
import { statedAlignment } from '../../android/zip/extra-field.js';
import { plural } from '../../base/words.js';
import { leadingVirtualEntry } from './signer-padding.js';

/** The largest page size that all stored libraries are aligned to. */
export function pageSizeOf({ entries }: Apk, sizes = [65536, 16384, 4096]): number | undefined {
  const libraries = entries.filter(({ isStored, key }) => isStored && key.endsWith('.so'));
  return sizes.find((size) => libraries.every(({ dataOffset }) => dataOffset % size === 0));
}

/** apksigner does so from 35 on, unless it is told to preserve the alignment. */
export function isRepadded({ entries }: Apk): boolean {
  const stored = entries.filter((entry) => entry.isStored && !entry.isDirectory);
  return (
    stored.length > 0 && stored.every(({ localExtra }) => statedAlignment(localExtra) !== undefined)
  );
}

/** How the APK's entries are padded, in words. */
export function describePadding(apk: Apk): string {
  const stored = apk.entries.filter((entry) => entry.isStored && !entry.isDirectory);
  const withField = stored.filter(
    ({ localExtra }) => statedAlignment(localExtra) !== undefined,
  ).length;
  const libraries = stored.filter(({ key }) => key.endsWith('.so'));
  const pageSize = pageSizeOf(apk);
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
