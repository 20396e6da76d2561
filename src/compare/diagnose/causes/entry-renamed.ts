/** Pairs the entries that go by other names on the two sides. */
import { RESOURCES_ENTRY } from '../../../android/apk/app.js';
import { orFinding } from '../../../android/apk/unsound.js';
import { keyOf, type ZipEntry } from '../../../android/zip/entry.js';
import { digestEntry } from '../../../android/zip/entry-data.js';
import { causedBy, error, type Finding } from '../../../base/findings.js';
import { groupBy } from '../../../base/groups.js';
import {
  areEqualBy,
  both,
  onBoth,
  otherSide,
  type Side,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { fileLabels, RESOURCE_FILE, resourcesOf } from '../resources/resource-names.js';
import type { ChangedEntry, Range, Subtraction } from '../subtraction.js';
import { type Stretches, subtractStretches } from '../text/lockstep.js';

/** webpack and Angular write `main.<hex>.js`, Vite and esbuild `index-<8 of base64url>.js`. */
const HASH = /(?<=^|[./_-])[0-9a-f]{7,64}(?=[./_-]|$)|(?<=-)[\w-]{8}(?=\.\w+(?:\.\w+)?$)/g;
/** Eight letters may be a word, and in a file that is no script or style sheet, several. */
const ONE_WORD = /^[A-Za-z][a-z-]+$/;
const WORDS = /^(?:[_-]?(?:[A-Z]?[a-z]{2,}|\d+))+$/;
const NEIGHBOURS = 8;

const FIXES = {
  resource:
    "The Android Gradle plugin shortens a resource's path to a hash of it. Use the same version of the plugin as the release, and the same `android.enableResourceOptimizations`.",
  hash: 'The name holds a hash. Find what the tool that names the file puts into it, such as an absolute path or the order of its input.',
  content:
    'Find what names this file: a date or a counter in its name must be the same in every build. Names can also differ in case or Unicode form between operating systems.',
};

interface Renaming extends Sides<ZipEntry> {
  /** What shows that the two are one file. */
  by: keyof typeof FIXES;
}

function hashesIn({ key }: ZipEntry): string[] {
  const words = /\.(m?js|css)(\.\w+)?$/.test(key) ? ONE_WORD : WORDS;
  return (key.match(HASH) ?? []).filter((hash) => /^[0-9a-f]+$/.test(hash) || !words.test(hash));
}

function withoutHashes(entry: ZipEntry): string | undefined {
  const hashes = hashesIn(entry);
  return hashes.length > 0
    ? entry.key.replace(HASH, (hash) => (hashes.includes(hash) ? '*' : hash))
    : undefined;
}

/** Pairs entries of like sizes. Each is only tried with its neighbours in the order of size. */
function pairBySize(group: Sides<ZipEntry[]>): Sides<ZipEntry>[] {
  const inBuild = new Set(group.build);
  const all = [...group.reference, ...group.build].sort((a, b) => a.size - b.size || a.crc - b.crc);
  const candidates = all.flatMap((entry, index) =>
    all
      .slice(index + 1, index + 1 + NEIGHBOURS)
      .filter((other) => inBuild.has(other) !== inBuild.has(entry))
      .map((other) =>
        inBuild.has(other)
          ? { reference: entry, build: other }
          : { reference: other, build: entry },
      ),
  );
  const distance = ({ reference, build }: Sides<ZipEntry>): number =>
    Math.abs(reference.size - build.size) + (reference.crc === build.crc ? 0 : 0.5);
  const paired = new Set<ZipEntry>();
  return candidates
    .sort((a, b) => distance(a) - distance(b))
    .filter(
      ({ reference, build }) =>
        !paired.has(reference) && !paired.has(build) && paired.add(reference).add(build),
    );
}

/** Pairs the entries that have one key, and takes them out of `lone`. */
function pairBy(
  lone: Sides<Set<ZipEntry>>,
  by: Renaming['by'],
  keyOfEntry: (entry: ZipEntry) => string | undefined,
): Renaming[] {
  const groups = both(lone, (entries) => groupBy(entries, keyOfEntry));
  const pairs = [...groups.reference].flatMap(([key, reference]) => {
    const build = groups.build.get(key);
    if (key === undefined || !build) return [];
    // Many files can have one content, and then it says nothing of which is which.
    return by === 'hash' || reference.length + build.length === 2
      ? pairBySize({ reference, build })
      : [];
  });
  for (const side of SIDES) for (const pair of pairs) lone[side].delete(pair[side]);
  return pairs.map((pair) => ({ ...pair, by }));
}

/** A shortened path such as `res/m7.xml` can stand for another resource on each side. */
function pairResources(lone: Sides<Set<ZipEntry>>, comparison: Comparison): Renaming[] {
  const tables = comparison.once(resourcesOf);
  const paths = comparison.once(fileLabels);
  const pairs: Renaming[] = [];
  for (const side of SIDES)
    for (const entry of lone[side]) {
      const other = otherSide(side);
      const path = paths[other].get(tables[side]?.files.get(entry.name) ?? '');
      const partner = path && comparison.archives[other].byKey.get(keyOf(path));
      if (!partner || partner.key === entry.key) continue;
      lone[side].delete(entry);
      lone[other].delete(partner);
      const [reference, build] = side === 'reference' ? [entry, partner] : [partner, entry];
      pairs.push({ reference, build, by: 'resource' });
    }
  return pairs;
}

function isOneResource(pair: Sides<ZipEntry>, comparison: Comparison): boolean {
  if (!RESOURCE_FILE.test(pair.build.key)) return true;
  const labels = both(comparison.once(resourcesOf), (table, side) =>
    table?.files.get(pair[side].name),
  );
  if (labels.reference === undefined || labels.build === undefined) return true;
  return labels.reference === labels.build;
}

/** `undefined` if one of them cannot be read. */
async function haveSameContent(
  pair: Sides<ZipEntry>,
  { archives, shared }: Comparison,
): Promise<boolean | undefined> {
  const digestOn = async (side: Side): Promise<string> =>
    String(await digestEntry(archives[side].source, pair[side], ['sha256'], shared.control.signal));
  const { value } = await orFinding(
    async () => (await digestOn('reference')) === (await digestOn('build')),
  );
  return value;
}

function renamingFinding({ reference, build, by }: Renaming, isSame: boolean): Finding {
  const what = isSame ? 'the same content' : by === 'resource' ? 'this resource' : 'this file';
  return error('entry-renamed', `Your build has ${what} as ${build.name}.`, {
    entry: reference.name,
    summary: `The file has another name${isSame ? ', and the same content' : ''}.`,
    evidence: [{ label: 'name', reference: reference.name, build: build.name }],
    fix: FIXES[by],
  });
}

/** By the reference's hash in a file's name: the build's, and the file. `noteHashes` fills it. */
function hashesOfRenamed(): Map<string, { build: string; entry: string }> {
  return new Map();
}

function noteHashes(pair: Sides<ZipEntry>, comparison: Comparison): void {
  const hashes = both(pair, hashesIn);
  hashes.reference.forEach((hash, index) => {
    const build = hashes.build[index] ?? hash;
    if (build !== hash)
      comparison.once(hashesOfRenamed).set(hash, { build, entry: pair.reference.name });
  });
}

async function renamed(comparison: Comparison): Promise<Finding[]> {
  const { changed, only } = comparison.pending;
  const mispaired = new Set(changed.filter((pair) => !isOneResource(pair, comparison)));
  const unpaired = both(only, (own, side) => [...own, ...[...mispaired].map((pair) => pair[side])]);
  // What an earlier cause accounts for, such as a library's version file, is not paired.
  const takenOut = both(unpaired, (own) => own.filter((entry) => comparison.restOf(entry)));
  const lone = both(unpaired, (own) => new Set(own.filter((entry) => !comparison.restOf(entry))));
  if (mispaired.size === 0 && !onBoth(lone, ({ size }) => size > 0)) return [];

  const tables = comparison.once(resourcesOf);
  const isResource = ({ name }: ZipEntry): boolean =>
    SIDES.some((side) => tables[side]?.files.has(name));
  const renamings = [
    ...pairResources(lone, comparison),
    ...pairBy(lone, 'hash', (entry) => (isResource(entry) ? undefined : withoutHashes(entry))),
    ...pairBy(lone, 'content', (entry) =>
      entry.size > 0 && !isResource(entry) ? `${entry.crc} ${entry.size}` : undefined,
    ),
  ];
  const stillChanged = changed.filter((pair) => !mispaired.has(pair));
  const hasOtherResources = !areEqualBy(comparison.once(fileLabels), (labels) =>
    [...labels.keys()].sort().join(),
  );
  const findings: Finding[] = [];
  for (const pair of renamings) {
    const isSame = await haveSameContent(pair, comparison);
    if (isSame === undefined || (!isSame && pair.by === 'content')) {
      for (const side of SIDES) lone[side].add(pair[side]);
      continue;
    }
    if (!isSame) stillChanged.push(pair);
    const finding = renamingFinding(pair, isSame);
    if (pair.by === 'resource' && hasOtherResources)
      Object.assign(
        finding,
        causedBy({ code: 'resources', entry: RESOURCES_ENTRY }, 'shortened paths changed'),
      );
    if (pair.by === 'hash' && !isSame)
      Object.assign(
        finding,
        causedBy({ code: 'content', entry: pair.reference.name }, 'the hash in the name changed'),
      );
    if (pair.by === 'hash') noteHashes(pair, comparison);
    findings.push(finding);
  }
  comparison.pending = {
    changed: stillChanged,
    only: both(lone, (own, side) => [...own, ...takenOut[side]]),
  };
  return findings;
}

function lengthsOfHashes(comparison: Comparison): Set<number> {
  return new Set(Array.from(comparison.once(hashesOfRenamed).keys(), ({ length }) => length));
}

/** The two hashes of a renamed file, if a difference lies within them. */
function hashesAround(
  texts: Sides<Buffer>,
  places: Sides<number>,
  comparison: Comparison,
): Sides<Range> | undefined {
  const hashes = comparison.once(hashesOfRenamed);
  const nearestStart = Math.min(places.reference, places.build);
  for (const length of comparison.once(lengthsOfHashes))
    for (let back = 0; back < length && back <= nearestStart; back++) {
      const [from, to] = [places.reference - back, places.build - back];
      const hash = hashes.get(texts.reference.toString('latin1', from, from + length))?.build;
      if (hash && hash === texts.build.toString('latin1', to, to + hash.length))
        return {
          reference: { start: from, end: from + length },
          build: { start: to, end: to + hash.length },
        };
    }
  return undefined;
}

/** A page or a script that names such files only follows them. */
function withoutOtherHashes(entry: ChangedEntry, comparison: Comparison): Subtraction | undefined {
  const hashes = comparison.once(hashesOfRenamed);
  if (hashes.size === 0) return undefined;
  const inNames: Stretches = { at: (texts, places) => hashesAround(texts, places, comparison) };
  const { samples, rest } = subtractStretches(entry, [inNames]);
  const files = (samples.get(inNames) ?? []).map(({ reference }) => hashes.get(reference)?.entry);
  const file = files.find((name) => name !== entry.name) ?? files[0];
  if (!file) return undefined;
  const finding = error('content', `It names ${file}, whose name holds a hash of its content.`, {
    entry: entry.name,
    ...causedBy({ code: 'entry-renamed', entry: file }, 'the names of files changed'),
    fix: `This part matches again once ${file} does.`,
  });
  return { findings: [finding], rest };
}

export const entryRenamed: Cause = {
  code: 'entry-renamed',
  inPair: renamed,
  subtract: withoutOtherHashes,
};
