import { orFinding } from '../../../android/apk/unsound.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { digestEntry } from '../../../android/zip/entry-data.js';
import { error, type Finding } from '../../../base/findings.js';
import { both, onBoth, type Side, type Sides } from '../../../base/sides.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { resourcesOf } from '../resource-names.js';

/** Entries that one side lacks by name, with the entry of the other side that is the same resource or has the same content. */
function counterparts(comparison: Comparison): Sides<ZipEntry>[] {
  const lone = both(comparison.entries.only, (own) =>
    own.filter((entry) => !comparison.isSettled(entry) && entry.size > 0),
  );
  if (!onBoth(lone, ({ length }) => length > 0)) return [];
  const resources = comparison.once(resourcesOf);
  const identities = both(lone, (entries, side) => {
    const byIdentity = new Map<string, ZipEntry | undefined>();
    for (const entry of entries) {
      const identity = resources[side]?.files.get(entry.name) ?? `${entry.crc} ${entry.size}`;
      byIdentity.set(identity, byIdentity.has(identity) ? undefined : entry);
    }
    return byIdentity;
  });
  return [...identities.reference].flatMap(([identity, reference]) => {
    const build = identities.build.get(identity);
    return reference && build ? [{ reference, build }] : [];
  });
}

async function renamed(comparison: Comparison): Promise<Finding[]> {
  const findings: Finding[] = [];
  const { archives, entries, shared } = comparison;
  for (const pair of counterparts(comparison)) {
    const { reference, build } = pair;
    const digestOn = (side: Side): Promise<string[]> =>
      digestEntry(archives[side].source, pair[side], ['sha256'], shared.control.signal);
    const { value: isSame } = await orFinding(
      async () => String(await digestOn('reference')) === String(await digestOn('build')),
    );
    const isResource = comparison.once(resourcesOf).reference?.files.has(reference.name);
    if (isSame === undefined || (!isSame && !isResource)) continue;
    comparison.settle(build.name);
    if (isSame) comparison.settle(reference.name);
    else {
      entries.only.reference = entries.only.reference.filter((entry) => entry !== reference);
      entries.changed.push(pair);
    }
    const fix = isResource
      ? "The Android Gradle plugin shortens a resource's path by a hash of it. Use one version of it on both sides, and set `android.enableResourceOptimizations` alike."
      : 'Find what names this file: a hash, a date or a counter in its name must be the same in every build. Names can also differ in case or Unicode form between operating systems.';
    findings.push(
      error(
        'entry-renamed',
        `The build has ${isSame ? 'the same content' : 'this resource'} as ${build.name}.`,
        { entry: reference.name, fix },
      ),
    );
  }
  return findings;
}

export const entryRenamed: Cause = {
  code: 'entry-renamed',
  inPair: renamed,
};
