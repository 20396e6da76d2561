/**
 * Changes the pairs of a signing block. No signature covers them, so only the APK's tail is written
 * anew.
 */
import { constants } from 'node:fs';
import { chmod, copyFile, open, stat } from 'node:fs/promises';
import { type Apk, readApk } from '../../android/apk/apk.js';
import {
  encodeSigningBlock,
  fillsWholePages,
  paddingPairFor,
  PAGE_SIZE,
  type Pair,
  PAIR_ID,
  pairName,
  SCHEME_PAIR_IDS,
  type SigningBlock,
  STAMP_PAIR_IDS,
} from '../../android/apk/signing-block.js';
import { schemesIn } from '../../android/signature/block-schemes.js';
import { digestKindsOf } from '../../android/signature/digest-problems.js';
import { SDK } from '../../android/signature/sdk.js';
import { readSignatures } from '../../android/signature/signatures.js';
import { signatureFileOf } from '../../android/signature/v1/file-names.js';
import { verifySignatures } from '../../android/signature/verification.js';
import { withDirectoryOffset } from '../../android/zip/end-record.js';
import { isZero, NO_BYTES } from '../../base/bytes.js';
import { ApkgraftError } from '../../base/errors.js';
import { Malformed, throwIfAborted } from '../../base/failures.js';
import { publishFile, writeAll } from '../../base/io/output.js';
import { enforceLimit } from '../../base/limits.js';
import { hex } from '../../base/words.js';
import { Plan } from '../../compare/graft/plan.js';

export function blockOf({ block, entries, source }: Apk): SigningBlock {
  if (block) return block;
  const reason = entries.some(({ key }) => signatureFileOf(key))
    ? 'it is signed with v1 only, which keeps its signature in META-INF. Sign it with v2 or later first'
    : 'it is not signed. Sign it with v2 or later first';
  throw new ApkgraftError(
    'no-signing-block',
    `${source.name} has no APK Signing Block: ${reason}.`,
  );
}

export function refuseSignaturePair(id: number): void {
  if (!SCHEME_PAIR_IDS.includes(id) && !STAMP_PAIR_IDS.includes(id)) return;
  throw new ApkgraftError(
    'invalid-option',
    `${hex(id)} is the pair of the ${pairName(id)}, which only a signer may change.`,
  );
}

function isEmptyPadding({ id, value }: Pair): boolean {
  return id === PAIR_ID.padding && isZero(value);
}

/** The pairs with one ID set to a value, or without that ID. */
function withPair(pairs: Pair[], id: number, value: Buffer | undefined): Pair[] {
  const others = pairs.filter((pair) => pair.id !== id);
  if (!value) return others;
  // ApkPacker's reader stops at the padding pair, so a new pair goes before it.
  const places = [id, PAIR_ID.padding].map((wanted) =>
    pairs.findIndex((pair) => pair.id === wanted),
  );
  return others.toSpliced(places.find((place) => place >= 0) ?? others.length, 0, { id, value });
}

/**
 * For a block that is not padded to 4096. If a new pair happened to make it a multiple of that, it
 * would be taken for a padded one, and removing the pair would not give the original back. So it
 * then gets an empty padding pair, which the next removal takes out.
 */
function offPageBoundary(pairs: Pair[], original: SigningBlock, isRemoval: boolean): Pair[] {
  const spacer = { id: PAIR_ID.padding, value: NO_BYTES };
  if (!isRemoval) return fillsWholePages(pairs) ? [...pairs, spacer] : pairs;
  const last = pairs.at(-1);
  const hasSpacer =
    last?.id === spacer.id &&
    last.value.length === 0 &&
    fillsWholePages(original.pairs.slice(0, -1));
  return hasSpacer ? pairs.slice(0, -1) : pairs;
}

/**
 * A block that was a multiple of 4096 stays one, as verity needs. The padding follows from the
 * other pairs' sizes alone, which is why removing a pair undoes putting it.
 */
function repadded(pairs: Pair[], isRemoval: boolean): Pair[] {
  const place = pairs.findLastIndex(isEmptyPadding);
  const rest = place < 0 ? pairs : pairs.toSpliced(place, 1);
  const sparePages = Math.floor((pairs[place]?.value.length ?? 0) / PAGE_SIZE);
  if (fillsWholePages(rest) && sparePages === 0 && (isRemoval || place < 0)) return rest;
  return rest.toSpliced(place < 0 ? rest.length : place, 0, paddingPairFor(rest, sparePages));
}

async function hasVerityDigest(block: SigningBlock): Promise<boolean> {
  return digestKindsOf(await schemesIn(block)).has('verity');
}

/**
 * Throws unless the APK verifies with this tail. It then does with any that `tailWithPair` makes.
 */
export async function verifyWithTail(apk: Apk, tail: Buffer, signal?: AbortSignal): Promise<void> {
  const plan = new Plan();
  plan.add('build', apk.source, 0, apk.entriesEnd);
  plan.addBytes('signature', tail);
  const changed = readApk(plan.asSource(apk.source.name));
  const range = changed.manifest instanceof Malformed ? { minSdkVersion: SDK.v2 } : {};
  const { findings } = await verifySignatures(changed, await readSignatures(changed, range), {
    signal,
  });
  // Leaving out the oldest devices is the signer's choice.
  const fault = findings.find(
    ({ severity, code }) => severity === 'error' && code !== 'missing-scheme',
  );
  if (fault)
    throw new ApkgraftError(
      'bad-signature',
      `${apk.source.name} does not verify, so neither would its copy. ${fault.message}`,
    );
}

/**
 * All that follows the entries once the pair is set or removed: the block, the directory and the
 * end record.
 */
export async function tailWithPair(
  apk: Apk,
  id: number,
  value: Buffer | undefined,
): Promise<Buffer> {
  const block = blockOf(apk);
  if (block.unparsed.length > 0) {
    throw new ApkgraftError(
      'bad-signature',
      `The signing block of ${apk.source.name} is damaged: it has bytes outside any pair.`,
    );
  }
  const changed = withPair(block.pairs, id, value);
  const pairs =
    fillsWholePages(block.pairs) || (await hasVerityDigest(block))
      ? repadded(changed, !value)
      : offPageBoundary(changed, block, !value);
  enforceLimit('pairs', pairs.length, apk.source.name);
  const bytes = encodeSigningBlock(pairs);
  enforceLimit('signingBlock', bytes.length, apk.source.name);
  enforceLimit('fileSize', apk.source.size - block.bytes.length + bytes.length, apk.source.name);
  return Buffer.concat([
    bytes,
    apk.directory,
    withDirectoryOffset(apk.end.bytes, block.offset + bytes.length),
  ]);
}

const OWNER_MAY_WRITE = 0o200;

/**
 * Writes the APK with another tail. The system copies the file, or clones it where it can, so the
 * entries never pass through this process.
 */
export function writeWithTail(
  apk: Apk,
  path: string,
  tail: Buffer,
  output: string,
  signal?: AbortSignal,
): Promise<void> {
  return publishFile(output, async (draft) => {
    throwIfAborted(signal);
    await copyFile(path, draft, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
    await chmod(draft, (await stat(draft)).mode | OWNER_MAY_WRITE);
    const file = await open(draft, 'r+');
    try {
      writeAll(file.fd, tail, apk.entriesEnd);
      await file.truncate(apk.entriesEnd + tail.length);
    } finally {
      await file.close();
    }
    throwIfAborted(signal);
  });
}
