/** The splits of one app as a device has them, and the rules that Android installs them by. */
import { error, type Finding } from '../base/findings.js';
import { groupBy } from '../base/groups.js';
import type { App, Signer } from '../base/results.js';
import { listOf } from '../base/words.js';
import { type Input, isUnopened, type Remark } from './input.js';

export type Member = Input & { app: App };

export interface SplitSet {
  /** The base first. */
  members: Member[];
  /** What else lies in the same place: broken files, and APKs of other apps. */
  neighbours: Input[];
  /** The folder or the archive that holds it. */
  container?: Input;
}

const PULL_ALL =
  'Pull every file that `adb shell pm path` lists for the app, from one device, into a folder of their own.';

export const isIdentified = (input: Input): input is Member => input.app !== undefined;
const isBase = ({ app }: Member): boolean => app.split === undefined;

/** Whether an APK cannot be installed alone: a split, or a base that needs one. */
export function needsCompany({ app, needs }: Input): boolean {
  return app?.split !== undefined || (!!needs && (needs.needsAny || needs.neededTypes.length > 0));
}

function splitSetError(message: string): Finding {
  return error('split-set', message, { fix: PULL_ALL });
}

/** Splits that are named one by one, and without their base, are checked file by file. */
function isSet(members: Member[]): boolean {
  const hasBaseAndSplit = members.some(isBase) && !members.every(isBase);
  return hasBaseAndSplit || members.some((member) => needsCompany(member) && !member.isNamedAlone);
}

/** One set for each app that has splits in a place: a folder, an archive, or the loose files. */
export function splitSetsIn(items: Input[]): SplitSet[] {
  const placeOf = ({ container, namedFor }: Input): string =>
    JSON.stringify([container?.path, namedFor?.origin]);
  const places = [
    ...groupBy(
      items.filter((item) => !isUnopened(item)),
      placeOf,
    ).values(),
  ];
  return places.flatMap((files) =>
    [...groupBy(files.filter(isIdentified), ({ app }) => app.package).values()]
      .filter(isSet)
      .map((apks) => {
        const members = apks.toSorted((a, b) => Number(isBase(b)) - Number(isBase(a)));
        for (const member of members) member.base = members.find(isBase)?.app;
        const neighbours = files.filter((file) => !members.some((member) => member === file));
        return { members, neighbours, container: apks[0].container };
      }),
  );
}

function nameOf({ container, members }: SplitSet): string {
  return container
    ? `The set of splits in ${container.name}`
    : `The set of ${listOf(
        members.map(({ name }) => name),
        3,
      )}`;
}

/** What Android's package installer refuses: no base, several versions, or a missing split. */
export function flawsOf(set: SplitSet): Remark[] {
  const { members } = set;
  const needs = members.flatMap((member) => member.needs ?? []);
  const versions = new Set(members.map(({ app }) => `${app.package} ${app.versionCode}`));
  const presentTypes = new Set(needs.flatMap(({ ownTypes }) => ownTypes));
  const presentSplits = new Set(members.map(({ app }) => app.split));
  const missing = new Set([
    ...needs
      .flatMap(({ neededTypes }) => neededTypes)
      .filter((type) => !presentTypes.has(type))
      .map((type) => `a split of the type ${type}`),
    ...needs
      .flatMap(({ neededSplits }) => neededSplits)
      .filter((name) => !presentSplits.has(name))
      .map((name) => `the split ${name}`),
  ]);
  if (missing.size === 0 && members.every(isBase)) missing.add('at least one split');
  return [
    ...(members.some(isBase) ? [] : ['has no base APK']),
    ...(versions.size > 1 ? [`holds more than one app or version: ${listOf([...versions])}`] : []),
    ...(missing.size > 0 ? [`lacks ${listOf([...missing])}, which it requires`] : []),
  ].map((flaw) => ({ finding: splitSetError(`${nameOf(set)} ${flaw}.`) }));
}

/** For a sound ZIP archive that lies among the splits, and that no build is for. */
export function strangerIn(set: SplitSet, { name, app }: Input): Finding {
  return splitSetError(
    app
      ? `${nameOf(set)} holds more than one app or version: ${name} is ${app.package} ${app.versionCode}.`
      : `The manifest of ${name} cannot be read.`,
  );
}

/** Android installs a set only if the same keys signed all of it. */
export function mixedSigners(splits: { path: string; signers: Signer[] }[]): Remark[] {
  const keysOf = ({ signers }: (typeof splits)[number]): string =>
    signers
      .map(({ sha256 }) => sha256)
      .sort()
      .join(' and ') || 'nobody';
  const examples = Array.from(
    groupBy(splits, keysOf),
    ([keys, [{ path }]]) => `${path} by ${keys}`,
  );
  const message = `The splits have more than one signer: ${listOf(examples)}.`;
  return examples.length > 1 ? [{ finding: splitSetError(message) }] : [];
}
