/** Decides what each item of the inventory is checked against, or why it is not. */
import { notice, warning } from '../base/findings.js';
import { isFolder } from '../base/io/paths.js';
import { areCopies, faultOf, identify, type Input, isUnopened, type Remark } from './input.js';
import type { Inventory } from './inventory.js';
import { identityOf, type Pairing, pairUp } from './pairing.js';
import { pairSplit } from './split-builds.js';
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
  for (const [index, item] of items.entries())
    for (const earlier of items.slice(0, index)) {
      const isRival = earlier.namedFor?.origin === item.namedFor?.origin;
      if (isRival && !originals.has(item) && (await areCopies(earlier, item)))
        originals.set(item, earlier);
    }
  return originals;
}

/** A build is checked once against the files that serve any build, and once for each template and recipe. */
function pairSingles(
  items: Input[],
  builds: Input[],
  isOfSet: (build: Input) => boolean,
  areSame: (a: Input, b: Input) => boolean,
): Pairing[] {
  // A device gets only some of the splits that were built, so those builds need no published file.
  const mayServe = (item: Input, build: Input): boolean =>
    !isOfSet(build) || item.app?.package === build.app?.package;
  const isNeeded = ({ build, reference, problem }: Pairing): boolean =>
    !build ||
    (reference ? mayServe(reference, build) : !isOfSet(build) || problem?.code !== 'no-reference');

  const shared = items.filter(({ namedFor }) => !namedFor);
  return pairUp(builds, shared, areSame)
    .flatMap((fromShared) => {
      const { build } = fromShared;
      const own = items.filter(({ namedFor }) => namedFor?.builds.includes(build));
      const origins = new Set(own.map(({ namedFor }) => namedFor?.origin));
      const fromOwn = [...origins].flatMap((origin) =>
        pairUp(
          [build],
          own.filter(({ namedFor }) => namedFor?.origin === origin),
          areSame,
        ),
      );
      const isCovered = own.length > 0 && fromShared.problem?.code === 'no-reference';
      return isCovered ? fromOwn : [...fromOwn, fromShared];
    })
    .filter(isNeeded);
}

/** A signature folder that holds an APK too is checked against that APK's build. */
function pairSignaturesBeside(pairings: Pairing[], items: Input[]): Pairing[] {
  const folders = items.filter((item) => !pairings.some(({ reference }) => reference === item));
  return folders.flatMap((folder) => {
    const beside = pairings.find(({ reference }) => reference?.container?.path === folder.path);
    return beside?.build ? [{ reference: folder, build: beside.build }] : [];
  });
}

function withoutBuild({ name, app, path }: Input): Remark {
  const what = isFolder(path) ? 'a signature folder' : identityOf(app);
  return {
    finding: warning('unused-reference', `No build was checked against ${name} (${what}).`, {
      fix: 'Build that variant too and add it to the builds, or it stays unchecked.',
    }),
  };
}

function copyOf(original: Input, { name }: Input): Remark {
  const message = `${name} is the same file as ${original.name}, byte for byte, so it was checked only once.`;
  return { finding: notice('unused-reference', message, { title: 'A second copy' }) };
}

export async function findPairs(inventory: Inventory): Promise<Pairs> {
  const { items, builds } = inventory;
  const isLonePair = isFileAgainstFile(inventory);
  if (!isLonePair) await identify([...builds, ...items]);

  const allSets = isLonePair || !builds.some(isIdentified) ? [] : splitSetsIn(items);
  const sets = allSets.filter((set) => !isOnTheSide(set, inventory));
  const members = new Set<Input>(allSets.flatMap((set) => set.members));
  const packages = new Set(sets.map((set) => set.members[0]?.app.package));
  const singles = items.filter((item) => !members.has(item) && !isUnopened(item));
  const originals = await copiesAmong(singles);
  const originalOf = (item: Input): Input => originals.get(item) ?? item;
  const pairings = pairSingles(
    singles,
    builds,
    ({ app }) => app !== undefined && packages.has(app.package),
    (a, b) => originalOf(a) === originalOf(b),
  );
  pairings.push(...pairSignaturesBeside(pairings, singles));

  const paired = pairings.flatMap(({ reference }) => reference ?? []);
  const placed = new Set([...paired, ...sets.flatMap((set) => set.members)]);
  const batches: Batch[] = [];
  for (const set of sets) {
    const batch: Batch = { pairings: [], flaws: flawsOf(set) };
    for (const member of set.members)
      batch.pairings.push(await pairSplit(member, builds.filter(isIdentified)));
    for (const file of set.neighbours) {
      if (placed.has(file) || members.has(file) || isFolder(file.path)) continue;
      placed.add(file);
      const fault = (await faultOf(file)) ?? { finding: strangerIn(set, file) };
      batch.flaws.push({ ...fault, about: file });
    }
    batches.push(batch);
  }

  const unpaired: Remark[] = [];
  for (const item of items.filter((file) => !placed.has(file))) {
    const twin = paired.find((other) => originalOf(other) === originalOf(item));
    const remark = (await faultOf(item)) ?? (twin ? copyOf(twin, item) : withoutBuild(item));
    unpaired.push({ ...remark, about: item });
  }
  return {
    batches: [...batches, ...pairings.map((pairing) => ({ pairings: [pairing], flaws: [] }))],
    unpaired,
  };
}
