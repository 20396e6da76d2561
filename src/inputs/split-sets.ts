/** The splits of one app as a device has them, and the builds that they are checked against. */
import { withApk } from '../android/apk/apk.js';
import { type SplitNeeds, splitNeedsOf } from '../android/apk/split-needs.js';
import { orFinding } from '../android/apk/unsound.js';
import { error, type Finding } from '../base/findings.js';
import type { App } from '../base/results.js';
import { exclusive } from '../base/sides.js';
import { listOf } from '../base/words.js';
import type { Input } from './input.js';
import type { Pairing } from './pairing.js';

type Member = Input & { app: App };

const PULL_ALL =
  'Pull every file that `adb shell pm path PACKAGE` lists, from one device, into a folder of their own.';

/** A store edits up to three entries, each of which counts on both sides. That can hide the right variant. */
const NEARLY = 6;

const isMember = (input: Input): input is Member => input.app !== undefined;
const isBase = ({ app }: Member): boolean => app.split === undefined;

export function splitSetError(message: string): Finding {
  return error('split-set', message, { fix: PULL_ALL });
}

/** A folder or an archive that has a split, or a base that needs one. Loose files must have both. */
async function isSet(members: Member[]): Promise<boolean> {
  if (!members[0]?.container) return members.some(isBase) && !members.every(isBase);
  if (!members.every(isBase)) return true;
  // An ordinary release has an APK for each ABI, and none of them needs another.
  const { needsAny, neededTypes } = await withApk(members[0], splitNeedsOf);
  return needsAny || neededTypes.length > 0;
}

async function flawsOf(members: Member[]): Promise<string[]> {
  const needs: SplitNeeds[] = [];
  for (const member of members) needs.push(await withApk(member, splitNeedsOf));
  const versions = new Set(members.map(({ app }) => `${app.package} ${app.versionCode}`));
  const missing = new Set([
    ...needs
      .flatMap(({ neededTypes }) => neededTypes)
      .filter((type) => !needs.some(({ ownTypes }) => ownTypes.includes(type)))
      .map((type) => `a split of the type ${type}`),
    ...needs
      .flatMap(({ neededSplits }) => neededSplits)
      .filter((name) => !members.some(({ app }) => app.split === name))
      .map((name) => `the split ${name}`),
  ]);
  if (missing.size === 0 && members.every(isBase)) missing.add('at least one split');
  return [
    ...(members.some(isBase) ? [] : ['has no base APK']),
    ...(versions.size > 1 ? [`holds more than one app or version: ${listOf([...versions])}`] : []),
    ...(missing.size > 0 ? [`lacks ${listOf([...missing])}, which it requires`] : []),
  ];
}

/** Each entry by its content, and by how it is packed. */
function traitsOf(input: Input): Promise<Set<string>[]> {
  return withApk(input, ({ entries }) => [
    new Set(entries.map(({ key, crc }) => `${key} ${crc}`)),
    new Set(entries.map(({ key, crc, compressedSize }) => `${key} ${crc} ${compressedSize}`)),
  ]);
}

/** bundletool writes several variants of a split. These are the closest; the check decides. */
async function closestBuilds(split: Member, builds: Member[]): Promise<Member[]> {
  const named = builds.filter(
    ({ app }) => app.package === split.app.package && app.split === split.app.split,
  );
  if (named.length < 2) return named;
  const own = await traitsOf(split);
  const ranked: { build: Member; content: number; packing: number }[] = [];
  for (const build of named) {
    const [content = 0, packing = 0] = (await traitsOf(build)).map((traits, kind) => {
      const { reference, build: others } = exclusive({ reference: own[kind] ?? [], build: traits });
      return reference.length + others.length;
    });
    ranked.push({ build, content, packing });
  }
  ranked.sort((a, b) => a.content - b.content || a.packing - b.packing);

  return ranked
    .filter(({ content }) => content <= (ranked[0]?.content ?? 0) + NEARLY)
    .map(({ build }) => build);
}

export function noBuildFor({ name, app }: Input): Finding {
  const fix =
    'Make every split, with `bundletool build-apks --bundle=app.aab --output=app.apks` and no device spec, from the commit that was published.';
  return error(
    'no-build',
    `There is no build of ${app?.split ? `the split ${app.split}` : 'the base'} of ${app?.package}, so ${name} cannot be checked.`,
    { fix },
  );
}

export interface SplitSet {
  members: Input[];
  pairings: Pairing[];
  findings: Finding[];
}

export async function splitSetsIn(references: Input[], allBuilds: Input[]): Promise<SplitSet[]> {
  const builds = allBuilds.filter(isMember);
  const sets: SplitSet[] = [];
  for (const place of builds.length > 0
    ? new Set(references.map(({ container }) => container?.path))
    : []) {
    const files = references.filter(({ container }) => container?.path === place);
    const members = files.filter(isMember);
    if (!(await isSet(members))) continue;
    const name = members[0]?.container?.name ?? 'The set of splits';
    const findings = (await flawsOf(members)).map((flaw) => splitSetError(`${name} ${flaw}.`));
    for (const file of place === undefined ? [] : files.filter((input) => !isMember(input))) {
      const unsound = file.failure ?? (await orFinding(() => withApk(file, () => undefined)));
      findings.push(
        unsound.finding ?? splitSetError(`The manifest of ${file.name} cannot be read.`),
      );
    }
    const base = members.find(isBase)?.app;
    const pairings: Pairing[] = [];
    for (const reference of members.toSorted((a, b) => Number(isBase(b)) - Number(isBase(a)))) {
      reference.base = base;
      const [build, ...variants] = await closestBuilds(reference, builds);
      pairings.push(
        build
          ? { reference, build, variants }
          : { reference, build: { path: '', name: '' }, problem: noBuildFor(reference) },
      );
    }
    sets.push({ members: place === undefined ? members : files, pairings, findings });
  }
  return sets;
}
