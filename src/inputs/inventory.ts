/**
 * The one list of published files. Each form of reference only adds to it. Digests, pins, the rules
 * of a split set and pairing see this list alone, and `unaccountedFor` proves that none was lost.
 */
import { ApkgraftError } from '../base/errors.js';
import { error, type Finding } from '../base/findings.js';
import { isFolder } from '../base/io/paths.js';
import { keepApart, listBuilds } from './builds.js';
import type { Fetcher } from './fetcher.js';
import { filesOfRecipe, fillTemplates, itemsForBuilds } from './files-for-builds.js';
import {
  type Failure,
  failureOf,
  filesOf,
  identify,
  type Input,
  isRecipe,
  type Listing,
  pathsOf,
  type Remark,
  unavailable,
} from './input.js';
import { nothingAt, splitExclusions } from './local-paths.js';
import { isUrl, parseUrl, publicText } from './net/address.js';
import { checkTemplate, isTemplate } from './placeholders.js';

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

/** Throws if nothing at all could be reached, since there is then nothing to report on. */
function refuseNothing(files: Input[]): void {
  const causes = files.flatMap(({ failure }) => failure?.cause ?? []);
  if (causes.length < files.length) return;
  if (causes.length === 1 && causes[0]) throw causes[0];
  const message = causes.map((cause) => cause.message).join(' ');
  throw new ApkgraftError('unreadable-input', message || 'No APK was named, only exclusions.');
}

/** `reference-unavailable` would be the wrong code for a build, and in a preflight. */
function asActionFailure(failure: Failure): Failure {
  return failure.cause ? failureOf('action-failed', failure.cause) : failure;
}

/** For a check. It rejects for a wrong reference, and if there is no build at all. */
export async function takeInventory(
  references: readonly string[],
  buildLines: readonly string[],
  fetcher: Fetcher,
): Promise<Inventory> {
  checkReferences(references);
  const { specs, exclusions } = splitExclusions(references);
  const templates = specs.filter(isTemplate);
  const buildListings = await listBuilds(buildLines, fetcher);
  const buildsApartFrom = (listings: Listing[]): Input[] => {
    for (const published of listings) for (const own of buildListings) keepApart(published, own);
    refuseNothing(filesOf(buildListings));
    return filesOf(buildListings).filter(({ failure }) => !failure);
  };
  refuseNothing(filesOf(buildListings));

  const listings: Listing[] = [];
  for (const spec of specs.filter((line) => !templates.includes(line)))
    listings.push({ spec, files: await fetcher.fetch(spec, exclusions) });
  const candidates = buildsApartFrom(listings);
  const recipes = filesOf(listings).filter(isRecipe);

  if (templates.length + recipes.length > 0) await identify(candidates);
  const filled = await fillTemplates(templates, candidates, fetcher);
  const builds = buildsApartFrom(filled);

  const items = [
    ...filesOf(listings).filter((file) => !isRecipe(file)),
    ...(await itemsForBuilds(recipes, filled, builds, fetcher)),
  ];
  return {
    items,
    builds,
    missingBuilds: filesOf(buildListings).flatMap(({ failure }) =>
      failure ? asActionFailure(failure) : [],
    ),
    paths: pathsOf([...items, ...filesOf([...listings, ...filled, ...buildListings])]),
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
    file.failure ? { ...file, failure: asActionFailure(file.failure) } : file,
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
