/**
 * Finds the layout in which a stored signature holds on a build: the recorded one, or a signer's.
 */
import { createHash } from 'node:crypto';
import { type Apk, readApk } from '../../android/apk/apk.js';
import { PAGE_SIZE, type SigningBlock } from '../../android/apk/signing-block.js';
import { type BlockScheme, schemesIn } from '../../android/signature/block-schemes.js';
import { digestKindsOf, digestsHold } from '../../android/signature/digest-problems.js';
import { keyAsName } from '../../android/zip/entry.js';
import { VIRTUAL_ENTRY_SIZES } from '../../android/zip/gap.js';
import { paddingTo } from '../../base/bytes.js';
import type { Control } from '../../base/control.js';
import { ApkgraftError } from '../../base/errors.js';
import { readBytes } from '../../base/io/source.js';
import type { ImitationOptions } from '../../base/options.js';
import { listOf } from '../../base/words.js';
import type { Plan } from '../graft/plan.js';
import { digestPlan } from '../graft/plan-digest.js';
import { planGraft } from '../graft/planner.js';
import type { Recipe } from '../graft/recipe.js';
import { anySignatureEntries, type Extracted } from './extracted.js';
import { imitations } from './imitations.js';
import { LAYOUT_FILE } from './layout-file.js';

export interface Choice {
  recipe: Recipe;
  plan: Plan;
  /** Whether the signing block lies where it was signed to lie. */
  fits: boolean;
  /** Whether the block's digests hold on the plan. Missing if there are none. */
  digestHolds?: boolean;
}

/** The entries that a recipe brings and that turn out to be no part of a valid signature. */
export async function smuggledEntries(graft: Apk, recipe: Recipe): Promise<string[]> {
  const genuine = new Set([...(await anySignatureEntries(graft))].map(({ key }) => key));
  return recipe.signatureEntries
    .filter(({ key }) => !genuine.has(key))
    .map(({ key }) => keyAsName(key));
}

/** The recorded layout, if this build comes to the recorded size under it. */
async function recorded(
  { name, layout, block }: Extracted,
  build: Apk,
): Promise<Choice | undefined> {
  if (!layout) return undefined;
  const recipe = { ...layout.recipe, block: block?.bytes };
  const { plan, entriesEnd } = planGraft(build, recipe);
  if (plan.size !== layout.apk.size || entriesEnd !== (block?.offset ?? entriesEnd))
    return undefined;
  const smuggled = await smuggledEntries(readApk(plan.asSource(build.source.name)), recipe);
  if (smuggled.length > 0) {
    throw new ApkgraftError(
      'bad-signature-folder',
      `${LAYOUT_FILE} in ${name} cannot be used: it brings ${listOf(smuggled)}, which is no part of a valid signature.`,
    );
  }
  return { recipe, plan, fits: true };
}

/**
 * The ways to bring the block to its offset: zeros after the entries, or a hole before the v1
 * files.
 *
 * @param isLikeliest whether the recipe is the one to fall back on, and must give a choice in any
 * case
 */
function* placements(
  recipe: Recipe,
  build: Apk,
  block: SigningBlock,
  isLikeliest: boolean,
): Generator<Choice> {
  const { plan, entriesEnd } = planGraft(build, recipe);
  const slack = block.offset - entriesEnd;
  const planned = (changes: Partial<Recipe>): Choice => {
    const changed = { ...recipe, ...changes };
    return { recipe: changed, plan: planGraft(build, changed).plan, fits: true };
  };
  if (slack <= 0) {
    if (slack === 0 || isLikeliest) yield { recipe, plan, fits: slack === 0 };
  } else if (isLikeliest || slack === paddingTo(PAGE_SIZE, entriesEnd)) {
    yield planned({ afterEntries: [...recipe.afterEntries, { zeros: slack }] });
  }
  const [first, ...others] = recipe.signatureEntries;
  if (
    first &&
    slack >= VIRTUAL_ENTRY_SIZES.min &&
    slack < PAGE_SIZE &&
    block.offset % PAGE_SIZE !== 0
  ) {
    yield planned({
      signatureEntries: [
        { ...first, before: [...first.before, { virtualEntry: slack }] },
        ...others,
      ],
    });
  }
}

async function* candidates(
  extracted: Extracted,
  schemes: BlockScheme[],
  build: Apk,
  options: ImitationOptions,
): AsyncGenerator<Choice> {
  const exact = await recorded(extracted, build);
  if (exact) yield exact;
  let isLikeliest = true;
  for (const recipe of imitations(extracted, schemes, build, options)) {
    if (!extracted.block) {
      yield { recipe, plan: planGraft(build, recipe).plan, fits: true };
      return;
    }
    for (const choice of placements(recipe, build, extracted.block, isLikeliest)) {
      yield choice;
      // apksigner's --align-file-size pads the comment.
      const commentZeros = recipe.commentZeros + paddingTo(PAGE_SIZE, choice.plan.size);
      if (!isLikeliest || !choice.fits) continue;
      const padded = { ...choice.recipe, commentZeros };
      yield { ...choice, recipe: padded, plan: planGraft(build, padded).plan };
    }
    isLikeliest = false;
  }
}

/** Many imitations come to the same bytes, which need to be digested only once. */
function fingerprint(plan: Plan, { source, directory }: Apk): string {
  const hash = createHash('sha256');
  for (const { from, offset, length } of plan.segments) {
    hash.update(`${from ? '' : 'zeros '}${offset}+${length};`);
    if (from instanceof Uint8Array && from !== directory)
      hash.update(from.subarray(offset, offset + length));
    else if (from && !(from instanceof Uint8Array) && from !== source)
      hash.update(readBytes(from, offset, length));
  }
  return hash.digest('hex');
}

/** The graft whose digest holds, or else the likeliest one. */
export async function chooseGraft(
  extracted: Extracted,
  build: Apk,
  options: ImitationOptions & Control,
): Promise<Choice> {
  const { block } = extracted;
  const schemes = await schemesIn(block);
  const scheme = schemes.find(({ signers }) => signers.length > 0);
  const tried = new Set<string>();
  let likeliest: Choice | undefined;
  for await (const choice of candidates(extracted, schemes, build, options)) {
    if (!block || !scheme) return choice;
    likeliest ??= choice;
    if (!choice.fits) continue;
    const bytes = fingerprint(choice.plan, build);
    if (tried.has(bytes)) continue;
    tried.add(bytes);
    const planned = { plan: choice.plan, entriesEnd: block.offset };
    const digests = await digestPlan(planned, digestKindsOf([scheme]), build.source.name, options);
    if (digestsHold(scheme, digests)) return { ...choice, digestHolds: true };
  }
  if (!likeliest) throw new RangeError('There is always a first imitation.');
  return { ...likeliest, digestHolds: false };
}
