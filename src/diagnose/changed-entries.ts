import type { Apk } from '../apk/apk.js';
import { RESOURCES_ENTRY } from '../apk/app.js';
import { attempt, isUnsoundInput, Malformed, throwIfAborted } from '../base/failures.js';
import { error, type Finding } from '../base/findings.js';
import { LIMITS } from '../base/limits.js';
import { both, onBoth, type Sides } from '../base/sides.js';
import { formatBytes } from '../base/words.js';
import { ResourceTable } from '../formats/resource-table.js';
import { yieldToEventLoop } from '../io/scan.js';
import { readContent } from '../zip/content.js';
import type { ZipEntry } from '../zip/entry.js';
import { REBUILD_CLEAN, sizesOf } from './causes/content.js';
import type { EntryPairs } from './entry-pairs.js';
import { APP_DEX, explainDex } from './explain-dex.js';
import { explainEntry } from './explain-entry.js';
import type { Context } from './sides.js';

const { max: LARGEST_EXPLAINED } = LIMITS.explainedEntry;

function contentOf({ source }: Apk, entry: ZipEntry): Buffer {
  return readContent(source, entry, 'explainedEntry').content;
}

function resourcesOf(apk: Apk): ResourceTable | undefined {
  const entry = apk.byKey.get(RESOURCES_ENTRY);
  try {
    return entry && new ResourceTable(contentOf(apk, entry));
  } catch (failure) {
    if (failure instanceof Malformed || isUnsoundInput(failure)) return undefined;
    throw failure;
  }
}

/** No findings if the files are too large or cannot be read; each is then explained by itself. */
function dexFindingsOf(apks: Sides<Apk>, { changed, only }: EntryPairs): Finding[] {
  const entries = both(only, (own, side) =>
    [...changed.map((pair) => pair[side]), ...own].filter(({ key }) => APP_DEX.test(key)),
  );
  if (
    !onBoth(entries, (list) => list.reduce((sum, { size }) => sum + size, 0) <= LARGEST_EXPLAINED)
  )
    return [];
  const findings = attempt(() =>
    explainDex(
      both(
        entries,
        (list, side) => new Map(list.map((entry) => [entry.name, contentOf(apks[side], entry)])),
      ),
    ),
  );
  return findings instanceof Malformed ? [] : findings;
}

export async function explainChangedEntries(
  apks: Sides<Apk>,
  pairs: EntryPairs,
  isOtherVersion: boolean,
  signal?: AbortSignal,
): Promise<Finding[]> {
  let tables: ReturnType<Context['resources']> | undefined;
  const dexFindings = dexFindingsOf(apks, pairs);
  const context: Context = {
    apks,
    dexFindings,
    isOtherVersion,
    resources: () => (tables ??= both(apks, resourcesOf)),
  };
  const findings = [...dexFindings];
  for (const pair of pairs.changed) {
    const { name } = pair.build;
    if (dexFindings.some(({ entry }) => entry === name)) continue;
    await yieldToEventLoop();
    throwIfAborted(signal);
    if (onBoth(pair, ({ size }) => size <= LARGEST_EXPLAINED)) {
      findings.push(
        ...explainEntry(
          { name, ...both(pair, (entry, side) => contentOf(apks[side], entry)) },
          context,
        ),
      );
    } else {
      const message = `The content differs (${sizesOf(both(pair, ({ size }) => size))}). Entries over ${formatBytes(LARGEST_EXPLAINED)} are not looked into.`;
      findings.push(error('content', message, { entry: name, fix: REBUILD_CLEAN }));
    }
  }
  return findings;
}
