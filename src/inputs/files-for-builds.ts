/** The two forms of reference that name files for a particular build: templates and recipes. */
import { warning } from '../base/findings.js';
import { readSmallFile } from '../base/io/small-file.js';
import type { App } from '../base/results.js';
import { listOf } from '../base/words.js';
import type { Fetcher } from './fetcher.js';
import { fileNameOf, filesOf, type Input, isRecipe, type Listing, unavailable } from './input.js';
import { fillTemplate } from './placeholders.js';

/** What a template or a recipe gave for one build. */
interface BuildListing extends Listing {
  build: Input;
}

export async function fillTemplates(
  templates: string[],
  builds: Input[],
  fetcher: Fetcher,
): Promise<BuildListing[]> {
  const listings: BuildListing[] = [];
  for (const build of builds) {
    if (!build.app) continue;
    for (const spec of templates) {
      const files = await fetcher.fetch(fillTemplate(spec, build.name, build.app));
      listings.push({
        spec,
        build,
        files: files.map((file) => ({ ...file, isNamedAlone: false })),
      });
    }
  }
  return listings;
}

/** The APKs that a recipe names, with its pins. Without an app, those of its current build. */
export async function filesOfRecipe(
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

/** A recipe is named after its package. One that stands alone may have any name. */
function recipesFor(build: Input, recipes: Input[], builds: Input[]): Input[] {
  return recipes.filter((recipe) => {
    const name = fileNameOf(recipe).replace(/\.ya?ml$/i, '');
    const servesAny = recipes.length === 1 && !builds.some(({ app }) => app?.package === name);
    return servesAny || name === build.app?.package;
  });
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

/** One item for each file of each listing's origin, with all the builds that it was named for. */
function itemsOf(listings: BuildListing[]): Input[] {
  const items = new Map<string, Input & Required<Pick<Input, 'namedFor'>>>();
  for (const { spec: origin, files, build } of listings)
    for (const file of files) {
      const key = JSON.stringify([origin, file.path, file.failure?.finding.message]);
      const item = items.get(key) ?? { ...file, namedFor: { origin, builds: [] } };
      item.namedFor.builds.push(build);
      items.set(key, item);
    }
  return [...items.values()];
}

/** Follows the recipes among the files. One that serves no build stays, as an item with a warning. */
export async function itemsForBuilds(
  recipes: Input[],
  filled: BuildListing[],
  builds: Input[],
  fetcher: Fetcher,
): Promise<Input[]> {
  const followed: BuildListing[] = [];
  for (const build of builds.filter(({ app }) => app)) {
    const own = filesOf(filled.filter((listing) => listing.build === build)).filter(isRecipe);
    for (const recipe of recipesFor(build, [...recipes, ...own], builds)) {
      const files = await filesOfRecipe(recipe, build.app, fetcher);
      followed.push({ spec: recipe.name, build, files });
    }
  }
  const unread = [...recipes, ...filesOf(filled).filter(isRecipe)].filter(
    ({ name }) => !followed.some(({ spec }) => spec === name),
  );
  return [
    ...itemsOf(filled).filter((item) => !isRecipe(item)),
    ...itemsOf(followed),
    ...unread.map((recipe) => unreadRecipe(recipe, builds)),
  ];
}
