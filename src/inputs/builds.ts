/** Finds the builds, and keeps them apart from the published files. */
import { resolve } from 'node:path';
import { isApkName } from '../android/apk/file-kind.js';
import { ApkgraftError } from '../base/errors.js';
import { isFolder } from '../base/io/paths.js';
import { listOf } from '../base/words.js';
import type { Fetcher } from './fetcher.js';
import { type Input, isRecipeName, isUnopened, type Listing, unavailable } from './input.js';
import { isSignatureFolder, nothingAt, splitExclusions } from './local-paths.js';
import { isUrl, publicText } from './net/address.js';

function refuseSwapped(lines: readonly string[]): void {
  const spec = lines.find((line) => isUrl(line) || isRecipeName(line) || isSignatureFolder(line));
  if (spec === undefined) return;
  throw new ApkgraftError(
    'unreadable-input',
    `${isUrl(spec) ? publicText(spec) : spec} was given as your build, but it can only stand for a published APK. The two look swapped: what was published is the reference, and comes first.`,
  );
}

/** A build folder is full of half-made archives, so in it only a file called `.apk` counts. */
function mayBeBuild({ name, path, container }: Input): boolean {
  return !isFolder(path) && (container ? isApkName(name) : !isRecipeName(name));
}

export async function listBuilds(lines: readonly string[], fetcher: Fetcher): Promise<Listing[]> {
  const { specs, exclusions } = splitExclusions(lines);
  refuseSwapped(specs);
  const listings: Listing[] = [];
  for (const spec of specs) {
    const all = await fetcher.fetch(spec, exclusions, mayBeBuild);
    const named = all.filter(mayBeBuild);
    const files = named.filter((file) => !isUnopened(file));
    // The check will say why an archive could not be opened.
    if (files.length === 0) files.push(...named.map((file) => ({ ...file, failure: undefined })));
    if (files.length === 0) files.push(unavailable(spec, nothingAt(spec)));
    listings.push({ spec, files });
  }
  return listings;
}

const idsOf = ({ files }: Listing): Set<string> =>
  new Set(files.flatMap(({ fileId }) => fileId ?? []));

/** Whether the user wrote the path of this file, or of the archive that holds it. */
function isSingledOut({ isNamedAlone, container }: Input): boolean {
  return container ? !isFolder(container.path) && isSingledOut(container) : isNamedAlone === true;
}

/**
 * A wide folder or glob on one side may take in the other side's files, and a file compared with
 * itself proves nothing. So such a file stays only on the side that names it more closely, and in
 * doubt it is a published file. Only if the user named it twice is it both.
 */
export function keepApart(published: Listing, builds: Listing): void {
  if (resolve(published.spec) === resolve(builds.spec)) return;
  const publishedIds = idsOf(published);
  const buildIds = idsOf(builds);
  const areBuildsNarrower =
    buildIds.size < publishedIds.size && [...buildIds].every((id) => publishedIds.has(id));
  const buildsById = new Map(builds.files.map((build) => [build.fileId, build]));
  const dropped = new Set<Input>();
  for (const file of published.files) {
    const build = file.fileId === undefined ? undefined : buildsById.get(file.fileId);
    if (!build || (isSingledOut(file) && isSingledOut(build))) continue;
    const isBuild = isSingledOut(build) || (areBuildsNarrower && !isSingledOut(file));
    if (isBuild) dropped.add(file);
    else for (const same of builds.files) if (same.fileId === build.fileId) dropped.add(same);
  }
  for (const [listing, role] of [
    [published, 'your build'],
    [builds, 'what was published'],
  ] as const) {
    const kept = listing.files.filter((file) => !dropped.has(file));
    listing.files = kept.length > 0 ? kept : [nothingElseAt(listing, role)];
  }
}

function nothingElseAt({ spec, files }: Listing, role: string): Input {
  const names = listOf(files.map(({ name }) => name));
  const message = `"${spec}" gives no APK but ${names}, which you named as ${role}. Keep the published APKs and your builds in folders of their own.`;
  return unavailable(spec, new ApkgraftError('unreadable-input', message));
}
