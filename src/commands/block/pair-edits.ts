import { type Apk, withApk } from '../../android/apk/apk.js';
import { findPair, PAIR_ID } from '../../android/apk/signing-block.js';
import { summarizePairs } from '../../android/signature/block-warnings.js';
import { MAX_U32 } from '../../android/zip/records.js';
import { ApkgraftError } from '../../base/errors.js';
import { refuseToOverwrite } from '../../base/io/output.js';
import type { PairOptions } from '../../base/options.js';
import type { PairSummary } from '../../base/results.js';
import { hex, listOf } from '../../base/words.js';
import {
  blockOf,
  refuseSignaturePair,
  tailWithPair,
  verifyWithTail,
  writeWithTail,
} from './new-tail.js';

function checkId(id: number): void {
  if (!Number.isInteger(id) || id < 0 || id > MAX_U32) {
    throw new ApkgraftError(
      'invalid-option',
      `A pair's ID is a 32-bit number, such as 0x71777777; got ${id}.`,
    );
  }
}

function valueOf(apk: Apk, id: number): Buffer {
  const block = blockOf(apk);
  const value = findPair(block, id);
  if (value) return value;
  const present =
    listOf(
      block.pairs.map((pair) => hex(pair.id)),
      10,
    ) || 'none';
  throw new ApkgraftError(
    'pair-not-found',
    `${apk.source.name} has no pair ${hex(id)}. It has ${present}.`,
  );
}

async function rewrite(
  path: string,
  id: number,
  value: Buffer | undefined,
  { output, signal }: PairOptions,
): Promise<void> {
  checkId(id);
  refuseSignaturePair(id);
  refuseToOverwrite(output, [path]);
  await withApk(path, async (apk) => {
    if (!value) valueOf(apk, id);
    const tail = await tailWithPair(apk, id, value);
    await verifyWithTail(apk, tail, signal);
    await writeWithTail(apk, path, tail, output, signal);
  });
}

/** The pairs of an APK's signing block, in their order. */
export function listPairs(apk: string): Promise<PairSummary[]> {
  return withApk(apk, (opened) => summarizePairs(blockOf(opened)));
}

/** The value of the first pair with this ID. */
export async function getPair(apk: string, id: number): Promise<Uint8Array> {
  checkId(id);
  return withApk(apk, (opened) => valueOf(opened, id));
}

/** Writes a copy of the APK with the pair added or replaced. Its signature still verifies. */
export async function putPair(
  apk: string,
  id: number,
  value: string | Uint8Array,
  options: PairOptions,
): Promise<void> {
  if (id === PAIR_ID.padding)
    throw new ApkgraftError(
      'invalid-option',
      `${hex(id)} is the padding pair, whose size apkgraft sets. Choose another ID.`,
    );
  await rewrite(apk, id, Buffer.from(value), options);
}

/** Writes a copy of the APK without any pair of this ID. Its signature still verifies. */
export function removePair(apk: string, id: number, options: PairOptions): Promise<void> {
  return rewrite(apk, id, undefined, options);
}
