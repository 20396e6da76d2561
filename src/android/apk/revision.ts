import { MIB } from '../../base/limits.js';
import { readContent } from '../zip/entry-data.js';
import type { Apk } from './apk.js';
import { orFinding } from './unsound.js';

export const VCS_INFO_ENTRY = 'META-INF/version-control-info.textproto';

export function revisionIn(vcsInfo: string): string | undefined {
  return /revision: *"([0-9a-f]{4,64})"/.exec(vcsInfo)?.[1];
}

/** The commit that the APK says it was built from. */
export async function revisionOf({ byKey, source }: Apk): Promise<string | undefined> {
  const entry = byKey.get(VCS_INFO_ENTRY);
  if (!entry || entry.size > MIB) return undefined;
  const read = await orFinding(() => readContent(source, entry, 'manifest').content);
  return revisionIn(String(read.value));
}
