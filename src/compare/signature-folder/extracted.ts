import type { Apk } from '../../android/apk/apk.js';
import type { SigningBlock } from '../../android/apk/signing-block.js';
import { SDK } from '../../android/signature/sdk.js';
import { readSignatures, signatureEntries } from '../../android/signature/signatures.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { readContent } from '../../android/zip/entry-data.js';
import type { Control } from '../../base/control.js';
import { ApkgraftError } from '../../base/errors.js';
import { sha256Of } from '../../base/io/scan.js';
import { enforceLimit } from '../../base/limits.js';
import type { V1Only } from '../../base/options.js';
import { recipeOf } from '../graft/recipe.js';
import type { AddedFile } from '../graft/signer-files.js';
import { findStrays, inSignatureEntry } from '../graft/stray-bytes.js';
import { type Differences, findDifferences } from './differences-file.js';
import type { Layout } from './layout-file.js';

/**
 * v1 files whose names are safe as file names everywhere. Others travel in the layout file alone.
 */
export const PLAIN_V1_FILE =
  /^(?:MANIFEST\.MF|(?!(?:CON|PRN|AUX|NUL|COM\d|LPT\d)\.)[\w-]{1,200}\.(?:SF|RSA|DSA|EC))$/;

/** A signature apart from its APK: what a signature folder holds. */
export interface Extracted {
  /** What messages call it. */
  name: string;
  files: AddedFile[];
  block?: SigningBlock;
  differences?: Differences;
  layout?: Layout;
}

const V1_ONLY_VALUES: readonly V1Only[] = ['no', 'auto', 'yes'];

export function applyV1Only(extracted: Extracted, v1Only: V1Only = 'no'): Extracted {
  const { name, files, block, layout } = extracted;
  if (!V1_ONLY_VALUES.includes(v1Only)) {
    throw new ApkgraftError(
      'invalid-option',
      `v1-only must be one of ${V1_ONLY_VALUES.join(', ')}; got "${v1Only}".`,
    );
  }
  const hasV1 =
    files.some((file) => file.name.endsWith('.SF')) ||
    Boolean(layout?.recipe.signatureEntries.some(({ key }) => key.endsWith('.SF')));
  if (!hasV1 && (v1Only === 'yes' || !block)) {
    throw new ApkgraftError(
      'unsigned',
      `${name} has no ${block ? 'v1 signature, which --v1-only yes asks for' : 'signature'}.`,
    );
  }
  if (v1Only === 'no' && !block) {
    throw new ApkgraftError(
      'no-signing-block',
      `${name} has no APK Signing Block, so no v2 or v3 signature. If it is signed with v1 alone, pass --v1-only auto.`,
    );
  }
  return v1Only === 'yes' && block
    ? { ...extracted, block: undefined, layout: undefined }
    : extracted;
}

/** The entries that are a signature on some platform, whatever the manifest asks for. */
export async function anySignatureEntries(apk: Apk): Promise<Set<ZipEntry>> {
  return signatureEntries(await readSignatures(apk, { minSdkVersion: SDK.v2 }));
}

async function layoutOf(apk: Apk, control: Control): Promise<Layout | undefined> {
  const signature = await anySignatureEntries(apk);
  if ([...signature].some((entry) => inSignatureEntry(apk.source, entry).length > 0))
    return undefined;
  const others = apk.inFileOrder.filter((entry) => !signature.has(entry));
  return {
    recipe: { ...recipeOf(apk, signature), block: undefined },
    apk: {
      size: apk.source.size,
      sha256: await sha256Of(apk.source, control),
      unexplainedBytes: findStrays(apk).length > 0,
    },
    entries: new Map(others.map(({ key, crc, size }) => [key, { crc32: crc, size }])),
  };
}

export async function extractFrom(apk: Apk, control: Control): Promise<Extracted> {
  const entries = apk.inFileOrder.filter(
    ({ key }) => key.startsWith('META-INF/') && PLAIN_V1_FILE.test(key.slice('META-INF/'.length)),
  );
  enforceLimit('listItems', entries.length, `The v1 files of ${apk.source.name}`);
  enforceLimit(
    'jarManifests',
    entries.reduce((sum, { size }) => sum + size, 0),
    apk.source.name,
  );
  const files = entries.map((entry) => ({
    entry,
    name: entry.name,
    content: readContent(apk.source, entry, 'jarManifest').content,
  }));
  return {
    name: apk.source.name,
    files,
    block: apk.block,
    differences: findDifferences(apk, files),
    layout: await layoutOf(apk, control),
  };
}
