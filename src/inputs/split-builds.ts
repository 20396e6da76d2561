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

/**
 * A backup of the published split, or the signed APK of an earlier run, would always fit best. So a
 * copy counts as a build only if no other folder has a build of that split.
 */
async function withoutCopies(split: Member, builds: Member[]): Promise<Member[]> {
  const copies: Member[] = [];
  for (const build of builds) if (await areCopies(split, build)) copies.push(build);
  const folders = new Set(copies.map(({ name }) => dirname(name)));
  const others = builds.filter((build) => !copies.includes(build));
  const isBuiltElsewhere = others.some(
    (build) => !folders.has(dirname(build.name)) && needsCompany(build) === needsCompany(split),
  );
  return isBuiltElsewhere ? others : builds;
}

/** bundletool writes several variants of a split. These are the closest; the check decides. */
async function closestBuilds(split: Member, builds: Member[]): Promise<Member[]> {
  const namesakes = builds.filter(
    ({ app }) => app.package === split.app.package && app.split === split.app.split,
  );
  if (namesakes.length < 2) return namesakes;
  const published = await traitsOf(split);
  const ranked: { build: Member; content: number; packing: number }[] = [];
  for (const build of await withoutCopies(split, namesakes)) {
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

export async function pairSplit(reference: Member, builds: Member[]): Promise<Pairing> {
  reference.builtSplits = builds.filter(
    ({ app }) =>
      app.package === reference.app.package && app.versionCode === reference.app.versionCode,
  );
  const [build, ...variants] = await closestBuilds(reference, builds);
  return build ? { reference, build, variants } : { reference, problem: noBuildFor(reference) };
}
