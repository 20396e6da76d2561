/** One check, from two files to its result. */
import { revisionOf } from '../../android/apk/revision.js';
import { writeBytes } from '../../base/io/output.js';
import { isFolder } from '../../base/io/paths.js';
import { FileSource } from '../../base/io/source.js';
import type { ByteMap } from '../../base/regions.js';
import type { CheckResult } from '../../base/results.js';
import { byteMaps } from './byte-map.js';
import type { CheckSettings } from './check-settings.js';
import { compareApks } from './compare-apks.js';
import { judge, type Outcome } from './judge.js';
import { type LocalPair, remarksOn, v4FileOf, writeSigned } from './pair-files.js';

export interface Checked {
  result: CheckResult;
  maps: ByteMap[];
  /** The commit that the reference names. */
  revision?: string;
}

export async function checkPair(pair: LocalPair, given: CheckSettings): Promise<Checked> {
  const settings = {
    ...given,
    recipePins: pair.reference.pins,
    baseMinSdk: pair.reference.base?.minSdkVersion,
  };
  const build = new FileSource(pair.build.path, pair.build.name);
  let reference: FileSource | undefined;
  try {
    let outcome: Outcome;
    const v4File = v4FileOf(pair.reference);
    if (isFolder(pair.reference.path)) {
      const { checkAgainstFolder } = await import('./against-folder.js');
      outcome = await checkAgainstFolder(pair.reference.path, build, settings);
    } else {
      reference = new FileSource(pair.reference.path, pair.reference.name);
      outcome = await compareApks({ reference, build, v4File }, settings);
    }

    const result = judge(
      { ...outcome, findings: [...outcome.findings, ...remarksOn(pair)] },
      settings,
    );
    const { output } = pair;
    if (output !== undefined && result.passed && result.graft && outcome.signed) {
      await writeSigned(outcome.signed, result.graft.sha256, output, settings);
      if (v4File && result.graft.sha256 === result.reference.sha256)
        await writeBytes(`${output}.idsig`, v4File.bytes);
      result.graft.path = output;
    }
    const revision = outcome.apks?.reference && (await revisionOf(outcome.apks.reference));
    return { result, maps: settings.withMaps ? byteMaps(result, outcome) : [], revision };
  } finally {
    build.close();
    reference?.close();
  }
}
