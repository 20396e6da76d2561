import { basename, join } from 'node:path';
import { type Apk, readApk, withApk } from '../../android/apk/apk.js';
import { PAGE_SIZE } from '../../android/apk/signing-block.js';
import { asSigner } from '../../android/signature/certificate.js';
import { SDK, type SdkRange } from '../../android/signature/sdk.js';
import { checkSdkOptions, rangeOf, readSignatures } from '../../android/signature/signatures.js';
import { verifySignatures } from '../../android/signature/verification.js';
import { paddingTo } from '../../base/bytes.js';
import type { Control } from '../../base/control.js';
import { ApkgraftError } from '../../base/errors.js';
import { checkOutputs } from '../../base/io/destinations.js';
import { writeSource } from '../../base/io/output.js';
import { makeFolder } from '../../base/io/paths.js';
import { withFile } from '../../base/io/source.js';
import type { SignOptions } from '../../base/options.js';
import type { SignResult } from '../../base/results.js';
import { appendedEntries } from '../../compare/graft/appended-entries.js';
import { digestPlan } from '../../compare/graft/plan-digest.js';
import { planGraft } from '../../compare/graft/planner.js';
import { commentZerosOf, type Recipe, takenFromBuild } from '../../compare/graft/recipe.js';
import { APKSIGNER_FILES, latestDate } from '../../compare/graft/signer-files.js';
import {
  copierStyle,
  imitatePadding,
  leadingVirtualEntry,
} from '../../compare/graft/signer-padding.js';
import { type Credentials, loadCredentials } from './credentials.js';
import { algorithmFor, signingBlockFor } from './scheme-pairs.js';
import { jarSignatureFiles } from './v1-files.js';

const LARGE_PAGE_SIZE = 16384;

type Schemes = Record<'v1' | 'v2' | 'v3', boolean>;

function chooseSchemes({ min, max }: SdkRange, options: SignOptions): Schemes {
  const v2 = options.v2SigningEnabled ?? max >= SDK.v2;
  const v3 = options.v3SigningEnabled ?? max >= SDK.v3;
  const isCoveredWithoutV1 = v2 ? min >= SDK.v2 : v3 && min >= SDK.v3;
  const v1 = options.v1SigningEnabled ?? !isCoveredWithoutV1;
  if (!v1 && !v2 && !v3)
    throw new ApkgraftError(
      'invalid-option',
      'Every signature scheme is turned off. Leave at least one of v1, v2 and v3 on.',
    );
  return { v1, v2, v3 };
}

/**
 * The build's entries as they lie, laid out as F-Droid's copier will lay them out, and the v1
 * files.
 */
async function recipeWithoutBlock(
  build: Apk,
  credentials: Credentials,
  schemes: Schemes,
  minSdkVersion: number,
  signal?: AbortSignal,
): Promise<Recipe> {
  const kept = new Set<string>();
  const isTaken = takenFromBuild(build, { signatureEntries: [], kept });
  const newerSchemes = [schemes.v2 ? 2 : [], schemes.v3 ? 3 : []].flat();
  const files = schemes.v1
    ? await jarSignatureFiles(build, build.inFileOrder.filter(isTaken), {
        credentials,
        minSdkVersion,
        newerSchemes,
        signal,
      })
    : [];
  const [first, ...others] = appendedEntries(
    files,
    latestDate(build, isTaken),
    () => APKSIGNER_FILES,
  );

  const usesLargePages = build.entries.every(
    (entry) =>
      !entry.isStored || !entry.key.endsWith('.so') || entry.dataOffset % LARGE_PAGE_SIZE === 0,
  );
  const style = {
    ...copierStyle(leadingVirtualEntry(build)),
    pageSize: usesLargePages ? LARGE_PAGE_SIZE : PAGE_SIZE,
  };
  const { padding, trailing } = imitatePadding(build, isTaken, style);
  const signatureEntries = first ? [{ ...first, before: trailing }, ...others] : [];
  return {
    signatureEntries,
    padding,
    kept,
    afterEntries: first ? [] : trailing,
    commentZeros: commentZerosOf(build),
  };
}

async function withBlock(
  build: Apk,
  recipe: Recipe,
  credentials: Credentials,
  schemes: Schemes,
  control: Control,
): Promise<Recipe> {
  const zeros = paddingTo(PAGE_SIZE, planGraft(build, recipe).entriesEnd);
  const aligned = { ...recipe, afterEntries: [...recipe.afterEntries, { zeros }] };
  const kind = algorithmFor(credentials.key).digest;
  const digest =
    (await digestPlan(planGraft(build, aligned), [kind], build.source.name, control)).get(kind) ??
    Buffer.alloc(0);
  return { ...aligned, block: signingBlockFor(credentials, digest, schemes) };
}

async function signOne(
  build: Apk,
  output: string,
  credentials: Credentials,
  options: SignOptions,
): Promise<SignResult> {
  const range = rangeOf(build, options);
  const schemes = chooseSchemes(range, options);
  let recipe = await recipeWithoutBlock(build, credentials, schemes, range.min, options.signal);
  if (schemes.v2 || schemes.v3)
    recipe = await withBlock(build, recipe, credentials, schemes, options);

  // Schemes that were turned off on purpose leave some platforms out.
  const minSdkVersion = Math.max(range.min, schemes.v1 ? 0 : schemes.v2 ? SDK.v2 : SDK.v3);
  const approve = (draft: string): Promise<void> =>
    withFile({ path: draft, name: output }, async (source) => {
      const signed = readApk(source);
      const signatures = await readSignatures(signed, {
        minSdkVersion,
        maxSdkVersion: Math.max(minSdkVersion, range.max),
      });
      const { verified, findings } = await verifySignatures(signed, signatures, {
        signal: options.signal,
      });
      if (!verified)
        throw new ApkgraftError(
          'bad-signature',
          `${output} was not written, as it would not verify. ${findings[0]?.message}`,
        );
    });
  await writeSource(output, planGraft(build, recipe).plan.asSource(output), options, { approve });
  const written = (['v1', 'v2', 'v3'] as const).filter((scheme) => schemes[scheme]);
  return {
    apk: build.source.name,
    path: output,
    schemes: written,
    signer: asSigner(credentials.certificate),
  };
}

function outputsFor(
  inputs: string[],
  { output, outputDirectory }: SignOptions,
): { apk: string; path: string; place: string }[] {
  if ((output === undefined) === (outputDirectory === undefined)) {
    throw new ApkgraftError(
      'invalid-option',
      'Give either --out or --output-dir: an input is never signed in place.',
    );
  }
  if (output !== undefined && inputs.length !== 1)
    throw new ApkgraftError(
      'invalid-option',
      '--out takes one APK. For several, use --output-dir.',
    );
  return inputs.map((apk) => ({
    apk,
    path: output ?? join(outputDirectory ?? '', basename(apk)),
    place: apk,
  }));
}

/** Signs APKs with one key. Each output is verified before it appears. */
export async function sign(
  apks: string | readonly string[],
  options: SignOptions,
): Promise<SignResult[]> {
  checkSdkOptions(options);
  const inputs = [apks].flat();
  const outputs = outputsFor(inputs, options);
  checkOutputs(outputs, [
    ...inputs,
    ...[options.key, options.certificate, options.keyStore].filter((path) => path !== undefined),
  ]);
  const loaded = loadCredentials(options);
  const credentials = { ...loaded, name: options.v1SignerName ?? loaded.name };
  for (const apk of inputs) await withApk(apk, (build) => rangeOf(build, options));

  if (options.outputDirectory !== undefined) makeFolder(options.outputDirectory);
  const results: SignResult[] = [];
  for (const { apk, path } of outputs)
    results.push(await withApk(apk, (build) => signOne(build, path, credentials, options)));
  return results;
}
