import { unlessUnsound } from '../../base/failures.js';
import { MIB } from '../../base/limits.js';
import type { ZipArchive } from '../zip/archive.js';
import { readContent } from '../zip/entry-data.js';

export const VCS_INFO_ENTRY = 'META-INF/version-control-info.textproto';

export function revisionIn(vcsInfo: string): string | undefined {
  return /revision: *"([0-9a-f]{4,64})"/.exec(vcsInfo)?.[1];
}

/** The commit that the APK says it was built from. */
export function revisionOf({ byKey, source }: ZipArchive): string | undefined {
  const entry = byKey.get(VCS_INFO_ENTRY);
  if (!entry || entry.size > MIB) return undefined;
  return unlessUnsound(() => revisionIn(String(readContent(source, entry, 'manifest').content)));
}
