import { existsSync } from 'node:fs';
import { readApk } from '../../android/apk/apk.js';
import { describeApp } from '../../android/apk/app.js';
import { orFinding } from '../../android/apk/unsound.js';
import type { Control } from '../../base/control.js';
import { ApkgraftError } from '../../base/errors.js';
import { type Finding, warning } from '../../base/findings.js';
import { writeSource } from '../../base/io/output.js';
import { isSameFile } from '../../base/io/paths.js';
import { sha256Of, Sha256Sink } from '../../base/io/scan.js';
import { readSmallFile } from '../../base/io/small-file.js';
import type { Source } from '../../base/io/source.js';
import type { CheckResult, FileIdentity } from '../../base/results.js';
import type { Plan } from '../../compare/graft/plan.js';
import type { Input } from '../../inputs/input.js';
import { invalidOutcome, type Outcome } from './judge.js';

/** A reference and a build on this machine. */
export interface LocalPair {
  reference: Input;
  build: Input;
  /** Where the signed APK goes, if the check passes. */
  output?: string;
}

/** The two files of a check, as sources. */
export interface PairSources {
  reference: Source;
  build: Source;
  /** The `.idsig` file that lies beside the reference. */
  v4File?: { name: string; bytes: Buffer };
}

export function v4FileOf({ path }: Input): PairSources['v4File'] {
  const name = `${path}.idsig`;
  return existsSync(name) ? { name, bytes: readSmallFile(name, 'v4File') } : undefined;
}

/** What there is to say of the two files, whatever they hold. */
export function remarksOn({ reference, build }: LocalPair): Finding[] {
  const message = 'The reference and the build are one file, so their being equal proves nothing.';
  const fix = 'Give the published APK as the reference, and your own build as the build.';
  // What comes out of one archive is unpacked only once, and so is one file too.
  const isSame = isSameFile(reference.path, build.path);
  return [
    ...(reference.findings ?? []),
    ...(isSame ? [warning('same-file', message, { fix })] : []),
  ];
}

/** A file that is refused for its size is not read to its end either. */
export async function fileIdentity(
  source: Source,
  findings: Finding[],
  control: Control,
): Promise<FileIdentity> {
  const isTooLarge = findings.some(({ code }) => code === 'limit-exceeded');
  return {
    path: source.name,
    size: source.size,
    ...(!isTooLarge && { sha256: await sha256Of(source, control) }),
  };
}

/** Says all that is known: one unsound file must not hide that the other is unsound too. */
export async function unsoundOutcome(
  { reference, build }: PairSources,
  met: Finding,
  control: Control,
): Promise<Outcome> {
  const opened = [await orFinding(() => readApk(reference)), await orFinding(() => readApk(build))];
  const unsound = opened.flatMap(({ finding }) => finding ?? []);
  const findings = unsound.length > 0 ? unsound : [met];
  const sound = opened.find(({ value }) => value)?.value;
  return invalidOutcome({
    reference: await fileIdentity(reference, findings, control),
    build: await fileIdentity(build, findings, control),
    app: sound && (await describeApp(sound)),
    findings,
  });
}

/** The bytes are read a second time to be written, so they are hashed a second time too. */
export async function writeSigned(
  signed: Plan,
  sha256: string,
  output: string,
  control: Control,
): Promise<void> {
  const hash = new Sha256Sink();
  const approve = (): void => {
    if (hash.hex() !== sha256)
      throw new ApkgraftError(
        'unreadable-input',
        `An input changed while ${output} was being written.`,
      );
  };
  await writeSource(output, signed.asSource(output), control, { sinks: [hash], approve });
}

/** A signed APK that was written, with the v4 signature beside it if it has one. */
export function writtenFiles({ graft }: CheckResult): string[] {
  return graft?.path ? [graft.path, `${graft.path}.idsig`].filter((path) => existsSync(path)) : [];
}
