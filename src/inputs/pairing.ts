/** Pairs builds with published APKs that stand alone. */
import { error, type Finding } from '../base/findings.js';
import { isFolder } from '../base/io/paths.js';
import type { App } from '../base/results.js';
import { listOf } from '../base/words.js';
import { fileNameOf, type Input, withContainers } from './input.js';

export type Pairing =
  | {
      build: Input;
      reference: Input;
      problem?: never;
      /** Other builds of the same split, to try if that one does not pass. */
      variants?: Input[];
    }
  | { build?: Input; reference?: Input; problem: Finding };

/** Whether two inputs are one file, or copies of one. */
export type AreSame = (a: Input, b: Input) => boolean;

export const SETTLE_THE_TIE =
  'Name each build like its published APK, narrow the globs, or use one step for each APK.';

/** Words that say nothing about which APK a file is. */
const NOISE = new Set(['apk', 'unsigned', 'signed', 'aligned']);

/** What tells one APK of a release from another. */
export function identityOf(app: App | undefined): string {
  if (!app) return 'its manifest cannot be read';
  return [
    app.package,
    `versionCode ${app.versionCode}`,
    app.abis.join('+') || 'no native code',
    app.split && `split ${app.split}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function describeInput({ name, path, app, failure }: Input): string {
  if (failure) return `${name} (could not be read)`;
  return `${name} (${isFolder(path) ? 'a signature folder' : identityOf(app)})`;
}

function wordsOf(...texts: (string | number)[]): Set<string> {
  return new Set(
    texts
      .flatMap((text) =>
        String(text)
          .toLowerCase()
          .split(/[^\p{L}\p{N}]+/u),
      )
      .filter((word) => word !== '' && !NOISE.has(word)),
  );
}

/** More words in common count first, then fewer that are not, and last fewer archives around it. */
function likeness(build: Input, reference: Input): number {
  // A signature folder says nothing of its app, and F-Droid names it after the versionCode.
  const own = wordsOf(
    fileNameOf(build),
    ...(build.app && !reference.app ? [build.app.versionCode] : []),
  );
  const theirs = wordsOf(fileNameOf(reference));
  const shared = [...own].filter((word) => theirs.has(word)).length;
  const unshared = own.size + theirs.size - 2 * shared;
  const archives = withContainers(reference)
    .slice(1)
    .filter(({ path }) => !isFolder(path));
  return shared * 10_000 - unshared * 10 - archives.length;
}

/** Copies of one file do not make a tie. */
function uniqueBest(
  items: Input[],
  score: (item: Input) => number,
  areSame: AreSame,
): Input | undefined {
  const best = Math.max(...items.map(score));
  const [first, ...tied] = items.filter((item) => score(item) === best);
  return first && tied.every((item) => areSame(first, item)) ? first : undefined;
}

/** Pairs a build and a reference only if each is the other's one best match by name. */
function breakTies(
  builds: Input[],
  references: Input[],
  pairs: Map<Input, Input>,
  areSame: AreSame,
): void {
  // Each new pair may settle another tie.
  for (let before = -1; before < pairs.size;) {
    before = pairs.size;
    for (const build of builds) {
      if (pairs.has(build)) continue;
      const taken = new Set(pairs.values());
      const open = builds.filter((item) => !pairs.has(item));
      const free = references.filter((item) => !taken.has(item));
      const reference = uniqueBest(free, (item) => likeness(build, item), areSame);
      if (reference && uniqueBest(open, (item) => likeness(item, reference), areSame) === build)
        pairs.set(build, reference);
    }
  }
}

function problemOf(build: Input, references: Input[], free: Input[]): Finding {
  const identity = identityOf(build.app);
  const rivals = free.filter(({ app }) => app && identityOf(app) === identity);
  if (rivals.length > 0) {
    const message = `It is not clear which published APK ${build.name} belongs to. More than one file is ${identity}, and their names do not settle it. The choice is ${listOf(rivals.map(({ name }) => name))}.`;
    return error('ambiguous-pairing', message, { fix: SETTLE_THE_TIE });
  }
  const offered = references.map(describeInput);
  return error(
    'no-reference',
    `No published APK fits ${describeInput(build)}.${offered.length > 0 ? ` The published files are ${listOf(offered, 10)}.` : ''}`,
    {
      fix: 'Build the version and variants that were published, or narrow the builds to those.',
    },
  );
}

/** Pairs by what is inside, and by file name only to break a tie. One build and one reference always pair. */
export function pairUp(
  builds: Input[],
  references: Input[],
  areSame: AreSame,
): (Pairing & { build: Input })[] {
  const [only] = references;
  if (only && builds.length === 1 && references.length === 1)
    return builds.map((build) => ({ build, reference: only }));
  const pairs = new Map<Input, Input>();
  for (const identity of new Set(builds.flatMap(({ app }) => (app ? [identityOf(app)] : [])))) {
    const isIt = ({ app }: Input): boolean => identityOf(app) === identity;
    breakTies(builds.filter(isIt), references.filter(isIt), pairs, areSame);
  }
  // Folders, and files that are broken or missing, can go only by their names.
  const isAmbiguous = (build: Input): boolean =>
    references.some(
      (item) =>
        item.app &&
        identityOf(item.app) === identityOf(build.app) &&
        ![...pairs.values()].includes(item),
    );
  breakTies(
    builds.filter((build) => !isAmbiguous(build)),
    references.filter(({ app }) => !app),
    pairs,
    areSame,
  );

  const free = references.filter((item) => ![...pairs.values()].includes(item));
  return builds.map((build) => {
    const reference = pairs.get(build);
    return reference
      ? { build, reference }
      : { build, problem: problemOf(build, references, free) };
  });
}
