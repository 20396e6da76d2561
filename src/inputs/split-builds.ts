/** Picks the build of a delivered split, among all that bundletool wrote. */
import { dirname } from 'node:path';
import { withApk } from '../android/apk/apk.js';
import { error, type Finding } from '../base/findings.js';
import { exclusive } from '../base/sides.js';
import { areCopies, type Input } from './input.js';
import type { Pairing } from './pairing.js';
import { type Member, needsCompany } from './split-sets.js';

/** A store edits a few entries, each of which counts on both sides. That can hide the right variant. */
const STORE_EDITS = 4;

/** Each entry by its content, and by how it is packed. */
function traitsOf(input: Input): Promise<{ contents: string[]; packings: string[] }> {
  return withApk(input, ({ entries }) => ({
    contents: entries.map(({ key, crc }) => `${key} ${crc}`),
    packings: entries.map(({ key, crc, compressedSize }) => `${key} ${crc} ${compressedSize}`),
  }));
}

function distance(reference: string[], build: string[]): number {
  const unshared = exclusive({ reference, build });
  return unshared.reference.length + unshared.build.length;
}

function namesakesOf({ app: split }: Member, builds: Member[]): Member[] {
  return builds.filter(({ app }) => app.package === split.package && app.split === split.split);
}

/**
 * A backup of the published set, or the signed APKs of an earlier run, would always fit best. So
 * copies are no builds if, for any split that their folder has a copy of, another folder has a build.
 */
async function withoutBackups(splits: Member[], builds: Member[]): Promise<Member[]> {
  const folderOf = ({ name }: Member): string => dirname(name);
  const copies = new Set<Member>();
  const backupFolders = new Set<string>();
  for (const split of splits) {
    // bundletool's standalone APKs have the base's name, and a folder of their own.
    const rivals = namesakesOf(split, builds).filter(
      (build) => needsCompany(build) === needsCompany(split),
    );
    for (const build of rivals) if (await areCopies(split, build)) copies.add(build);
    const copyFolders = rivals.filter((build) => copies.has(build)).map(folderOf);
    if (rivals.some((build) => !copyFolders.includes(folderOf(build))))
      for (const folder of copyFolders) backupFolders.add(folder);
  }
  return builds.filter((build) => !(copies.has(build) && backupFolders.has(folderOf(build))));
}

/** bundletool writes several variants of a split. These are the closest; the check decides. */
async function closestBuilds(split: Member, builds: Member[]): Promise<Member[]> {
  const namesakes = namesakesOf(split, builds);
  if (namesakes.length < 2) return namesakes;
  const published = await traitsOf(split);
  const ranked: { build: Member; content: number; packing: number }[] = [];
  for (const build of namesakes) {
    const { contents, packings } = await traitsOf(build);
    ranked.push({
      build,
      content: distance(published.contents, contents),
      packing: distance(published.packings, packings),
    });
  }
  ranked.sort((a, b) => a.content - b.content || a.packing - b.packing);
  return ranked
    .filter(({ content }) => content <= (ranked[0]?.content ?? 0) + 2 * STORE_EDITS)
    .map(({ build }) => build);
}

function noBuildFor({ name, app }: Member): Finding {
  return error(
    'no-build',
    `There is no build of ${app.split ? `the split ${app.split}` : 'the base'} of ${app.package}, so ${name} cannot be checked.`,
    {
      fix: 'Make every split from the commit that was published: `bundletool build-apks --bundle=app.aab --output=app.apks`, with no device spec.',
    },
  );
}

export async function pairSplits(splits: Member[], allBuilds: Member[]): Promise<Pairing[]> {
  const builds = await withoutBackups(splits, allBuilds);
  const pairings: Pairing[] = [];
  for (const reference of splits) {
    reference.builtSplits = builds.filter(
      ({ app }) =>
        app.package === reference.app.package && app.versionCode === reference.app.versionCode,
    );
    const [build, ...variants] = await closestBuilds(reference, builds);
    pairings.push(
      build ? { reference, build, variants } : { reference, problem: noBuildFor(reference) },
    );
  }
  return pairings;
}
