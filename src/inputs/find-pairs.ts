/** Works out what is to be checked against what. */
import { ApkgraftError } from '../base/errors.js';
import { warning } from '../base/findings.js';
import { isFolder } from '../base/io/paths.js';
import type { Fetcher } from './fetcher.js';
import { type Failure, failureOf, identify, type Input } from './input.js';
import { isSignatureFolder, nothingAt, splitExclusions } from './local-paths.js';
import { isUrl, parseUrl, publicText } from './net/address.js';
import { identityOf, type Pairing, pairUp } from './pairing.js';
import { checkTemplate, fillTemplate, isTemplate } from './placeholders.js';
import { noBuildFor, splitSetsIn } from './split-sets.js';

export interface Found {
  pairings: Pairing[];
  /** What belongs to no pair. */
  leftovers: Failure[];
  /** Every file that was named, none of which may be overwritten. */
  files: Input[];
  /** The pairings of each split set. */
  sets: Pairing[][];
}

function isRecipe({ name }: { name: string }): boolean {
  return /\.ya?ml$/i.test(isUrl(name) ? publicText(name) : name);
}

/** Finds a wrong reference before any download. */
export function checkReferences(references: readonly string[]): void {
  for (const spec of references) {
    if (isTemplate(spec)) checkTemplate(spec);
    if (isUrl(spec)) parseUrl(spec.replace(/\{\w+\}/g, 'x'));
  }
}

async function fetchAll(lines: readonly string[], fetcher: Fetcher): Promise<Input[]> {
  const { specs, exclusions } = splitExclusions(lines);
  const inputs = new Set<Input>();
  for (const spec of specs)
    for (const input of await fetcher.fetch(spec, exclusions)) inputs.add(input);
  return [...inputs];
}

function refuseSwapped(builds: readonly string[]): void {
  const spec = builds.find((name) => isUrl(name) || isRecipe({ name }) || isSignatureFolder(name));
  if (spec === undefined) return;
  throw new ApkgraftError(
    'unreadable-input',
    `${isUrl(spec) ? publicText(spec) : spec} can only be a reference, and was given as a build. The two look swapped: the reference is what was published, and the build is your own.`,
  );
}

/** The files that can be had, and why the others cannot. It throws if there are none. */
async function findFiles(
  lines: readonly string[],
  fetcher: Fetcher,
): Promise<{ files: Input[]; misses: Failure[] }> {
  const all = (await fetchAll(lines, fetcher)).map((input) =>
    isFolder(input.path)
      ? { ...input, failure: failureOf('action-failed', nothingAt(input.path)) }
      : input,
  );
  const files = all.filter(({ failure }) => !failure);
  const misses = all
    .flatMap(({ failure }) => failure ?? [])
    .map((miss) => (miss.cause ? failureOf('action-failed', miss.cause) : miss));
  if (files.length > 0 || misses.some(({ cause }) => !cause)) return { files, misses };
  if (misses.length === 1 && misses[0]?.cause) throw misses[0].cause;
  const message = misses.map(({ finding }) => finding.message).join(' ');
  throw new ApkgraftError('unreadable-input', message || 'No APK was named, only exclusions.');
}

/** APKs that stand alone, in any form. A recipe stands for its newest build. */
export async function findApks(
  lines: readonly string[],
  fetcher: Fetcher,
): ReturnType<typeof findFiles> {
  checkReferences(lines);
  const template = lines.find(isTemplate);
  if (template !== undefined)
    throw new ApkgraftError(
      'invalid-option',
      `There is no build to fill the placeholders of ${isUrl(template) ? publicText(template) : template} from. Write the values out.`,
    );
  const { files, misses } = await findFiles(lines, fetcher);
  const apks: Input[] = [];
  for (const file of files) {
    if (isRecipe(file))
      apks.push(
        ...(await (await import('./recipe-references.js')).referenceFor(undefined, file, fetcher)),
      );
    else apks.push(file);
  }
  return {
    files: apks.filter(({ failure }) => !failure),
    misses: [...misses, ...apks.flatMap(({ failure }) => failure ?? [])],
  };
}

/** The references that belong to one build: a list for each template, and for each recipe. */
async function ownReferences(
  build: Input,
  templates: string[],
  recipes: Input[],
  builds: Input[],
  fetcher: Fetcher,
): Promise<Input[][]> {
  const { app } = build;
  if (!app) return [];
  const lists: Input[][] = [];
  const own = [...recipes];
  for (const template of templates) {
    const inputs = await fetcher.fetch(fillTemplate(template, build.name, app));
    if (isRecipe({ name: template })) own.push(...inputs);
    else lists.push(inputs);
  }
  if (own.length === 0) return lists;
  const { fromRecipes } = await import('./recipe-references.js');
  return [...lists, ...(await fromRecipes(app, own, builds, fetcher))];
}

function leftover(input: Input): Failure {
  const { name, app, failure } = input;
  const fix = 'Build that variant too and add it to the builds, or it stays unchecked.';
  const message = `No build was checked against ${name} (${identityOf(app)}).`;
  if (app?.split !== undefined && input.container) return { finding: noBuildFor(input) };
  return failure ?? { finding: warning('unused-reference', message, { fix }) };
}

export async function findPairs(
  references: readonly string[],
  buildLines: readonly string[],
  fetcher: Fetcher,
): Promise<Found> {
  refuseSwapped(buildLines);
  const { files: builds, misses } = await findFiles(buildLines, fetcher);
  const templates = references.filter(isTemplate);
  const named = await fetchAll(
    references.filter((line) => !templates.includes(line)),
    fetcher,
  );
  const [recipes, shared] = [named.filter(isRecipe), named.filter((input) => !isRecipe(input))];
  if (
    builds.length + named.length > 2 ||
    shared.length !== 1 ||
    templates.length > 0 ||
    shared[0]?.container
  )
    await identify([...builds, ...shared]);
  const sets = shared.some(({ app }) => app) ? await splitSetsIn(shared, builds) : [];
  const others = shared.filter((input) => !sets.some(({ members }) => members.includes(input)));
  const pairings = sets.flatMap((set) => set.pairings);
  // A device gets only some of the splits that were built.
  const isOfSet = ({ app }: Input): boolean =>
    app !== undefined &&
    sets.some(({ members }) => members.some((member) => member.app?.package === app.package));
  const offered = new Set([...others, ...recipes.filter(({ failure }) => failure)]);
  for (const fromShared of pairUp(builds, others)) {
    const lists = await ownReferences(fromShared.build, templates, recipes, builds, fetcher);
    for (const list of lists) {
      if (list.length > 1) await identify(list);
      for (const reference of list) offered.add(reference);
      pairings.push(...pairUp([fromShared.build], list));
    }
    if (
      (lists.length === 0 && !isOfSet(fromShared.build)) ||
      fromShared.problem?.code !== 'no-reference'
    )
      pairings.push(fromShared);
  }
  const used = new Set(pairings.map(({ reference }) => reference));
  return {
    pairings,
    sets: sets.map((set) => set.pairings),
    leftovers: [
      ...misses,
      ...sets.flatMap(({ findings }) => findings.map((finding) => ({ finding }))),
      ...[...offered].filter((input) => !used.has(input)).map(leftover),
    ],
    files: [...builds, ...recipes, ...shared, ...offered],
  };
}
