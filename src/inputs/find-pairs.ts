/** Decides what each item of the inventory is checked against, or why it is not. */
import { notice, warning } from '../base/findings.js';
import { groupBy } from '../base/groups.js';
import { isFolder, sizeOfFile } from '../base/io/paths.js';
import { areCopies, faultOf, identify, type Input, isUnopened, type Remark } from './input.js';
import type { Inventory } from './inventory.js';
import {
  type AreSame,
  describeInput,
  identityOf,
  type Pairing,
  pairUp,
  SETTLE_THE_TIE,
} from './pairing.js';
import { pairSplits } from './split-builds.js';
import {
  flawsOf,
  isIdentified,
  needsCompany,
  type SplitSet,
  splitSetsIn,
  strangerIn,
} from './split-sets.js';

/** Pairs that pass or fail together: a set of splits, or one pair. */
export interface Batch {
  pairings: Pairing[];
  /** What is wrong with it as a set. */
  flaws: Remark[];
}

export interface Pairs {
  batches: Batch[];
  /** Why each of the other items is not checked. */
  unpaired: Remark[];
}

/** One file against one file needs no manifest to be paired, and is no set. */
function isFileAgainstFile({
  items: [item, ...items],
  builds: [build, ...builds],
}: Inventory): boolean {
  if (!item || !build || items.length + builds.length > 0) return false;
  return !item.container && !isUnopened(item) && [item, build].some((file) => file.isNamedAlone);
}

/** A release may offer an archive of splits beside its APK. A job that builds no splits leaves that to another. */
function isOnTheSide({ members, container }: SplitSet, { items, builds }: Inventory): boolean {
  if (!container || container.isNamedAlone === true || isFolder(container.path)) return false;
  const hasSplitBuilds = builds.some(
    (build) => needsCompany(build) && build.app?.package === members[0]?.app.package,
  );
  return (
    !hasSplitBuilds && items.some((item) => item.app && item.container?.path !== container.path)
  );
}

/** For each file that repeats an earlier one byte for byte, that earlier one. */
async function copiesAmong(items: Input[]): Promise<Map<Input, Input>> {
  const originals = new Map<Input, Input>();
  const keyOf = ({ path, namedFor }: Input): string => `${sizeOfFile(path)} ${namedFor?.origin}`;
  for (const alike of groupBy(items, keyOf).values())
    for (const [index, item] of alike.entries())
      for (const earlier of alike.slice(0, index))
        if (!originals.has(item) && (await areCopies(earlier, item))) originals.set(item, earlier);
  return originals;
}

/** A build is checked once against the files that serve any build, and once for each template and recipe. */
function pairSingles(
  items: Input[],
  builds: Input[],
  sets: SplitSet[],
  areSame: AreSame,
): Pairing[] {
  const shared = items.filter(({ namedFor }) => !namedFor);
  const pairings = pairUp(builds, shared, areSame).flatMap((fromShared) => {
    const { build, problem } = fromShared;
    const own = items.filter(({ namedFor }) => namedFor?.builds.includes(build));
    const fromOwn = [...groupBy(own, ({ namedFor }) => namedFor?.origin).values()].flatMap(
      (rivals) => pairUp([build], rivals, areSame),
    );
    return own.length > 0 && problem?.code === 'no-reference' ? fromOwn : [...fromOwn, fromShared];
  });

  // A device gets only some of the splits that were built, so those builds need no published file.
  const packagesOfSets = new Set(sets.map(({ members }) => members[0]?.app.package));
  return pairings.filter(({ build: { app }, reference, problem }) => {
    if (!app || !packagesOfSets.has(app.package)) return true;
    return reference ? reference.app?.package === app.package : problem?.code !== 'no-reference';
  });
}

/** A signature folder that holds an APK too is checked against that APK's build. */
function pairSignaturesBeside(pairings: Pairing[], items: Input[]): Pairing[] {
  const folders = items.filter((item) => !pairings.some(({ reference }) => reference === item));
  return folders.flatMap((folder) => {
    const beside = pairings.find(({ reference }) => reference?.container?.path === folder.path);
    return beside?.build ? [{ reference: folder, build: beside.build }] : [];
  });
}

function withoutBuild(item: Input, pairings: Pairing[]): Remark {
  const isInTie = pairings.some(
    ({ build, problem }) =>
      problem?.code === 'ambiguous-pairing' && identityOf(build?.app) === identityOf(item.app),
  );
  const message = `No build was checked against ${describeInput(item)}.`;
  const fix = isInTie
    ? SETTLE_THE_TIE
    : 'Build that variant too and add it to the builds, or it stays unchecked.';
  return { finding: warning('unused-reference', message, { fix }) };
}

function copyOf(original: Input, { name }: Input): Remark {
  const message = `${name} is the same file as ${original.name}, byte for byte, so it was checked only once.`;
  return { finding: notice('unused-reference', message, { title: 'A second copy' }) };
}

/** Takes for its own each file in its place that nothing else has a use for, and fails for it. */
async function batchOf(set: SplitSet, builds: Input[], placed: Set<Input>): Promise<Batch> {
  const flaws = flawsOf(set);
  for (const file of set.neighbours) {
    if (placed.has(file) || needsCompany(file) || isFolder(file.path)) continue;
    placed.add(file);
    const fault = (await faultOf(file)) ?? { finding: strangerIn(set, file) };
    flaws.push({ ...fault, about: file });
  }
  return { pairings: await pairSplits(set.members, builds.filter(isIdentified)), flaws };
}

export async function findPairs(inventory: Inventory): Promise<Pairs> {
  const { items, builds } = inventory;
  const isLonePair = isFileAgainstFile(inventory);
  if (!isLonePair) await identify([...builds, ...items]);

  const allSets = isLonePair || !builds.some(isIdentified) ? [] : splitSetsIn(items);
  const sets = allSets.filter((set) => !isOnTheSide(set, inventory));
  const inSets = new Set<Input>(allSets.flatMap(({ members }) => members));

  const singles = items.filter((item) => !inSets.has(item) && !isUnopened(item));
  const originals = await copiesAmong(singles);
  const areSame: AreSame = (a, b) => (originals.get(a) ?? a) === (originals.get(b) ?? b);
  const pairings = pairSingles(singles, builds, sets, areSame);
  pairings.push(...pairSignaturesBeside(pairings, singles));

  const paired = pairings.flatMap(({ reference }) => reference ?? []);
  const placed = new Set([...paired, ...sets.flatMap(({ members }) => members)]);
  const batches: Batch[] = [];
  for (const set of sets) batches.push(await batchOf(set, builds, placed));
  for (const pairing of pairings) batches.push({ pairings: [pairing], flaws: [] });

  const unpaired: Remark[] = [];
  for (const item of items.filter((file) => !placed.has(file))) {
    const twin = paired.find((other) => areSame(other, item));
    const remark =
      (await faultOf(item)) ?? (twin ? copyOf(twin, item) : withoutBuild(item, pairings));
    unpaired.push({ ...remark, about: item });
  }
  return { batches, unpaired };
}
