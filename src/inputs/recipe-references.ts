/** The references that F-Droid recipes name for builds. */
import { readSmallFile } from '../base/io/small-file.js';
import type { App } from '../base/results.js';
import { parseFdroidRecipe, publishedAddress } from './fdroid-recipe.js';
import type { Fetcher } from './fetcher.js';
import { failureOf, fileNameOf, type Input } from './input.js';

function packageOf(file: Input): string {
  return fileNameOf(file).replace(/\.ya?ml$/i, '');
}

/** Without an app, it is that of the recipe's last build. */
export async function referenceFor(
  app: App | undefined,
  file: Input,
  fetcher: Fetcher,
): Promise<Input[]> {
  try {
    if (file.failure) return [file];
    const recipe = parseFdroidRecipe(file.name, readSmallFile(file.path, 'recipe'));
    const references = await fetcher.fetch(publishedAddress(recipe, app));
    return references.map((reference) => ({
      ...reference,
      pins: recipe.pins,
      findings: [...(file.findings ?? []), ...(reference.findings ?? [])],
    }));
  } catch (thrown) {
    return [{ path: '', name: file.name, failure: failureOf('reference-unavailable', thrown) }];
  }
}

/** A recipe is named after its package. One that stands alone may have any name. */
export async function fromRecipes(
  app: App,
  recipes: Input[],
  builds: Input[],
  fetcher: Fetcher,
): Promise<Input[][]> {
  const isUnnamed = (file: Input): boolean =>
    recipes.length === 1 && !builds.some((build) => build.app?.package === packageOf(file));
  const found: Input[][] = [];
  for (const file of recipes)
    if (packageOf(file) === app.package || isUnnamed(file))
      found.push(await referenceFor(app, file, fetcher));
  return found;
}
