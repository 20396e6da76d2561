/** Names and writes the signed APKs of the pairs that pass. */
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isApkName } from '../../android/apk/file-kind.js';
import type { Control } from '../../base/control.js';
import { ApkgraftError } from '../../base/errors.js';
import { refuseToOverwrite, writeBytes, writeSource } from '../../base/io/output.js';
import { isSameFile, makeFolder } from '../../base/io/paths.js';
import { Sha256Sink } from '../../base/io/scan.js';
import type { CheckResult } from '../../base/results.js';
import type { Plan } from '../../compare/graft/plan.js';
import { fileNameOf } from '../../inputs/input.js';
import type { Pairing } from '../../inputs/pairing.js';
import type { CheckSettings } from './check-settings.js';
import type { PairSources } from './pair-files.js';

/** The build with the published signature on it. */
export interface SignedApk extends Pick<PairSources, 'v4File'> {
  plan: Plan;
}

function stemFor({ build, reference }: Pairing): string {
  const published = reference ? fileNameOf(reference) : '';
  const name =
    isApkName(published) || !build ? published : fileNameOf(build).replace(/[-_.]unsigned/i, '');
  return name
    .replace(/\.apk$/i, '')
    .replace(/[^\p{L}\p{N}._+-]/gu, '_')
    .replace(/^[.-]/, '_')
    .slice(0, 60);
}

/**
 * Where each pair's signed APK goes. In a folder it is named like the published APK, as far as that
 * is safe, and never over an input or another output.
 */
export function outputsFor(
  pairings: Pairing[],
  inputs: string[],
  { output, outputDirectory, diffFile, reports = [] }: CheckSettings,
): Map<Pairing, string> {
  for (const path of [output ?? [], diffFile ?? [], reports].flat())
    refuseToOverwrite(path, inputs);
  if (output !== undefined && pairings.length > 1)
    throw new ApkgraftError(
      'invalid-option',
      `--output takes one APK, and there are ${pairings.length} pairs. Use --output-dir.`,
    );
  if (output !== undefined) return new Map(pairings.map((pairing) => [pairing, output]));
  if (outputDirectory === undefined) return new Map();

  makeFolder(outputDirectory);
  const taken = new Set<string>();
  const freePathFor = (pairing: Pairing): string => {
    for (let count = 1; ; count++) {
      const path = join(outputDirectory, `${stemFor(pairing)}${count > 1 ? `-${count}` : ''}.apk`);
      if (taken.has(path.toLowerCase()) || inputs.some((input) => isSameFile(path, input)))
        continue;
      taken.add(path.toLowerCase());
      return path;
    }
  };
  return new Map(pairings.map((pairing) => [pairing, freePathFor(pairing)]));
}

/** Also notes the path in the result. */
export async function writeSigned(
  { plan, v4File }: SignedApk,
  { graft, reference }: CheckResult,
  output: string,
  control: Control,
): Promise<void> {
  if (!graft) return;
  // The bytes are read a second time to be written, so they are hashed a second time too.
  const hash = new Sha256Sink();
  const approve = (): void => {
    if (hash.hex() !== graft.sha256)
      throw new ApkgraftError(
        'unreadable-input',
        `An input changed while ${output} was being written.`,
      );
  };
  await writeSource(output, plan.asSource(output), control, { sinks: [hash], approve });
  if (v4File && graft.sha256 === reference.sha256)
    await writeBytes(`${output}.idsig`, v4File.bytes);
  graft.path = output;
}

/** A signed APK that was written, with the v4 signature beside it if it has one. */
export function writtenFiles({ graft }: CheckResult): string[] {
  return graft?.path ? [graft.path, `${graft.path}.idsig`].filter((path) => existsSync(path)) : [];
}

/** Undoes `writeSigned`. */
export function removeSigned(result: CheckResult): void {
  for (const path of writtenFiles(result)) rmSync(path);
  delete result.graft?.path;
}
