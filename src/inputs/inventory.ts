/**
 * The one list of published files. Each form of reference only adds to it. Digests, pins, the rules
 * of a split set and pairing see this list alone, and `unaccountedFor` proves that none was lost.
 */
import { resolve } from 'node:path';
import { ApkgraftError } from '../base/errors.js';
import { error, type Finding, warning } from '../base/findings.js';
import { isFolder } from '../base/io/paths.js';
import { readSmallFile } from '../base/io/small-file.js';
import type { App } from '../base/results.js';
import { listOf } from '../base/words.js';
import { keepApart, listBuilds, type Listing } from './builds.js';
import { type Fetcher, isRecipe } from './fetcher.js';
import {
  failureOf,
  fileNameOf,
  identify,
  type Input,
  pathsOf,
  type Remark,
  unavailable,
} from './input.js';
import { nothingAt, splitExclusions } from './local-paths.js';
import { isUrl, parseUrl, publicText } from './net/address.js';
import { checkTemplate, fillTemplate, isTemplate } from './placeholders.js';

export interface Inventory {
  /** Every published file, also one that is broken or could not be fetched. */
  items: Input[];
  builds: Input[];
  /** Why a path or a glob gave no build. */
  missingBuilds: Remark[];
  /** Every file and folder that was read, none of which may be overwritten. */
  paths: string[];
}

/** Finds a wrong reference before any download. */
function checkReferences(references: readonly string[]): void {
  for (const spec of references) {
    if (isTemplate(spec)) checkTemplate(spec);
    if (isUrl(spec)) parseUrl(spec.replace(/\{\w+\}/g, 'x'));
  }
}

/** A file that two lines name counts once. */
function filesOf(listings: Listing[]): Input[] {
  const files = new Map<string | Input, Input>();
  for (const file of listings.flatMap((listing) => listing.files)) {
    const key = file.fileId === undefined ? file : resolve(file.name);
    if (!files.has(key)) files.set(key, file);
  }
  return [...files.values()];
}

/** Throws if nothing at all could be reached, since there is then nothing to report on. */
function refuseNothing(files: Input[]): void {
  const causes = files.flatMap(({ failure }) => failure?.cause ?? []);
  if (causes.length < files.length) return;
  if (causes.length === 1 && causes[0]) throw causes[0];
  const message = causes.map((cause) => cause.message).join(' ');
  throw new ApkgraftError('unreadable-input', message || 'No APK was named, only exclusions.');
}

/** The APKs that a recipe names, with its pins. Without an app, those of its current build. */
async function filesOfRecipe(
  file: Input,
  app: App | undefined,
  fetcher: Fetcher,
): Promise<Input[]> {
  if (file.failure) return [file];
  const { parseFdroidRecipe, publishedAddress } = await import('./fdroid-recipe.js');
  try {
    const recipe = parseFdroidRecipe(file.name, readSmallFile(file.path, 'recipe'));
    return (await fetcher.fetch(publishedAddress(recipe, app))).map((apk) => ({
      ...apk,
      isNamedAlone: false,
      pins: recipe.pins,
      findings: [...(file.findings ?? []), ...(apk.findings ?? [])],
    }));
  } catch (thrown) {
    return [unavailable(file.name, thrown)];
  }
}

/** The files that templates and recipes name for particular builds. */
class FilesForBuilds {
  private readonly byOriginAndFile = new Map<string, Required<Pick<Input, 'namedFor'>> & Input>();
  readonly recipesRead = new Set<Input>();

  constructor(private readonly fetcher: Fetcher) {}

  get items(): Input[] {
    return [...this.byOriginAndFile.values()];
  }

  add(files: Input[], origin: string, build: Input): void {
    for (const file of files) {
      const key = JSON.stringify([origin, file.path, file.name, file.failure?.finding.message]);
      const item = this.byOriginAndFile.get(key) ?? {
        ...file,
        isNamedAlone: false,
        namedFor: { origin, builds: [] },
      };
      item.namedFor.builds.push(build);
      this.byOriginAndFile.set(key, item);
    }
  }

  /** A recipe is named after its package. One that stands alone may have any name. */
  async addRecipes(recipes: Input[], build: Input, builds: Input[]): Promise<void> {
    for (const recipe of recipes) {
      const name = fileNameOf(recipe).replace(/\.ya?ml$/i, '');
      const servesAny = recipes.length === 1 && !builds.some(({ app }) => app?.package === name);
      if (name !== build.app?.package && !servesAny) continue;
      this.recipesRead.add(recipe);
      this.add(await filesOfRecipe(recipe, build.app, this.fetcher), recipe.name, build);
    }
  }
}

function unreadRecipe(recipe: Input, builds: Input[]): Input {
  const packages = [...new Set(builds.flatMap(({ app }) => app?.package ?? []))];
  const finding = warning(
    'unused-reference',
    `The recipe ${recipe.name} is not named after the package of any build, so its APK and its allowed keys were not checked.`,
    {
      title: 'A recipe without a build',
      fix: `Leave it out, or name it after its package, as F-Droid does${packages.length > 0 ? `: ${listOf(packages.map((name) => `\`${name}.yml\``))}` : ''}.`,
    },
  );
  return { ...recipe, failure: recipe.failure ?? { finding } };
}

/** What each template gives for each build. */
async function fillTemplates(
  templates: string[],
  builds: Input[],
  fetcher: Fetcher,
): Promise<(Listing & { build: Input })[]> {
  const listings = [];
  for (const build of builds)
    for (const spec of templates) {
      if (!build.app) continue;
      const files = await fetcher.fetch(fillTemplate(spec, build.name, build.app));
      listings.push({
        spec,
        build,
        files: files.map((file) => ({ ...file, isNamedAlone: false })),
      });
    }
  return listings;
}

/** For a check. It rejects for a wrong reference, and if there is no build at all. */
export async function takeInventory(
  references: readonly string[],
  buildLines: readonly string[],
  fetcher: Fetcher,
): Promise<Inventory> {
  checkReferences(references);
  const buildListings = await listBuilds(buildLines, fetcher);
  const currentBuilds = (): Input[] => filesOf(buildListings).filter(({ failure }) => !failure);
  const separate = (listings: Listing[]): void => {
    for (const published of listings) for (const own of buildListings) keepApart(published, own);
    refuseNothing(filesOf(buildListings));
  };
  refuseNothing(filesOf(buildListings));

  const { specs, exclusions } = splitExclusions(references);
  const listings: Listing[] = [];
  for (const spec of specs.filter((line) => !isTemplate(line)))
    listings.push({ spec, files: await fetcher.fetch(spec, exclusions) });
  separate(listings);
  const named = filesOf(listings);

  const templates = specs.filter(isTemplate);
  if (templates.length > 0 || named.some(isRecipe)) await identify(currentBuilds());
  const filled = await fillTemplates(templates, currentBuilds(), fetcher);
  separate(filled);

  const builds = currentBuilds();
  const forBuilds = new FilesForBuilds(fetcher);
  for (const build of builds.filter(({ app }) => app)) {
    const own = filled.filter((listing) => listing.build === build);
    for (const { spec, files } of own)
      forBuilds.add(
        files.filter((file) => !isRecipe(file)),
        spec,
        build,
      );
    const recipes = filesOf([...listings, ...own]).filter(isRecipe);
    await forBuilds.addRecipes(recipes, build, builds);
  }

  const namesRead = new Set([...forBuilds.recipesRead].map(({ name }) => name));
  const recipes = filesOf([...listings, ...filled]).filter(isRecipe);
  // A template gives a published file itself if that was taken for a build at first.
  const orphans = filesOf(filled.filter(({ build }) => !builds.includes(build))).filter(
    (file) => !isRecipe(file) && !forBuilds.items.some(({ name }) => name === file.name),
  );
  const items = [
    ...named.filter((file) => !isRecipe(file)),
    ...forBuilds.items,
    ...orphans,
    ...recipes.filter(({ name }) => !namesRead.has(name)).map((file) => unreadRecipe(file, builds)),
  ];
  return {
    items,
    builds,
    missingBuilds: filesOf(buildListings).flatMap(({ failure }) =>
      failure?.cause ? failureOf('action-failed', failure.cause) : (failure ?? []),
    ),
    paths: pathsOf([...items, ...recipes, ...filesOf(buildListings)]),
  };
}

/** For a preflight, which has no builds. It rejects if there is no APK at all. */
export async function takeInventoryAlone(
  lines: readonly string[],
  fetcher: Fetcher,
): Promise<Pick<Inventory, 'items' | 'paths'>> {
  checkReferences(lines);
  const template = lines.find(isTemplate);
  if (template !== undefined)
    throw new ApkgraftError(
      'invalid-option',
      `There is no build to fill the placeholders of ${isUrl(template) ? publicText(template) : template} from. Write the values out.`,
    );
  const { specs, exclusions } = splitExclusions(lines);
  const listings: Listing[] = [];
  for (const spec of specs) {
    // A signature folder has no APK to look at.
    const all = await fetcher.fetch(spec, exclusions);
    const files = all.filter(({ path, failure }) => failure ?? !isFolder(path));
    listings.push({ spec, files: files.length > 0 ? files : [unavailable(spec, nothingAt(spec))] });
  }
  const named = filesOf(listings).map((file) =>
    file.failure?.cause
      ? { ...file, failure: failureOf('action-failed', file.failure.cause) }
      : file,
  );
  refuseNothing(named);
  const items: Input[] = [];
  for (const file of named) {
    if (!isRecipe(file)) items.push(file);
    else
      for (const apk of await filesOfRecipe(file, undefined, fetcher))
        items.push({ ...apk, namedFor: { origin: file.name, builds: [] } });
  }
  return { items, paths: pathsOf([...named, ...items]) };
}

/** The last step of a run: an error for each item that was neither checked nor named in a finding. */
export function unaccountedFor(items: Input[], checked: Input[], remarks: Remark[]): Finding[] {
  const accounted = new Set([...checked, ...remarks.map(({ about }) => about)]);
  return items
    .filter((item) => !accounted.has(item))
    .map(({ name }) =>
      error('action-failed', `${name} was found, but it was not checked.`, {
        fix: 'This is a bug in apkgraft: please report it. Until then, check that file by itself.',
      }),
    );
}
