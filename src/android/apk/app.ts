import { Malformed, unlessUnreadable } from '../../base/failures.js';
import type { App } from '../../base/results.js';
import { hex } from '../../base/words.js';
import { readContent } from '../zip/entry-data.js';
import type { Apk } from './apk.js';

export const RESOURCES_ENTRY = 'resources.arsc';

async function resourceString(apk: Apk, id: number): Promise<string | undefined> {
  const entry = apk.byKey.get(RESOURCES_ENTRY);
  if (!entry) return undefined;
  const { ResourceTable } = await import('../formats/resource-table.js');
  return unlessUnreadable(() =>
    new ResourceTable(readContent(apk.source, entry, 'explainedEntry').content).stringOf(id),
  );
}

function abisOf(apk: Apk): string[] {
  const abis = new Set<string>();
  for (const entry of apk.entries) {
    if (!entry.key.startsWith('lib/')) continue;
    const abi = /^lib\/([^/]+)\/[^/]+\.so$/.exec(entry.name)?.[1];
    if (abi) abis.add(abi);
  }
  return [...abis].sort();
}

/** What the APK says that it is, or `undefined` if its manifest cannot be read. */
export async function describeApp(apk: Apk): Promise<App | undefined> {
  const { manifest } = apk;
  if (manifest instanceof Malformed) return undefined;
  const { versionName } = manifest;
  return {
    package: manifest.package ?? '',
    versionCode: manifest.versionCode ?? 0,
    versionName:
      typeof versionName === 'number'
        ? ((await resourceString(apk, versionName)) ?? `@${hex(versionName)}`)
        : (versionName ?? ''),
    ...(manifest.split !== undefined && { split: manifest.split }),
    minSdkVersion: manifest.minSdkVersion,
    targetSdkVersion: manifest.targetSdkVersion,
    abis: abisOf(apk),
  };
}
