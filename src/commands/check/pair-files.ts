/** The two files of one check. */
import { existsSync } from 'node:fs';
import { readApk } from '../../android/apk/apk.js';
import { describeApp } from '../../android/apk/app.js';
import { orFinding } from '../../android/apk/unsound.js';
import type { Control } from '../../base/control.js';
import { type Finding, notice, warning } from '../../base/findings.js';
import { sha256Of } from '../../base/io/scan.js';
import { readSmallFile } from '../../base/io/small-file.js';
import { FileSource, type Source } from '../../base/io/source.js';
import type { FileIdentity } from '../../base/results.js';
import type { Input } from '../../inputs/input.js';
import { invalidOutcome, type Outcome } from './judge.js';

/** A reference and a build on this machine. */
export interface LocalPair {
  reference: Input;
  build: Input;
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

/** Files that stay open until all that reads from them is done. */
export class OpenFiles {
  private readonly sources: FileSource[] = [];

  open({ path, name }: Input): FileSource {
    const source = new FileSource(path, name);
    this.sources.push(source);
    return source;
  }

  closeAll(): void {
    for (const source of this.sources.splice(0)) source.close();
  }
}

/** A check of a file against itself, or against its own copy, cannot fail. */
export function sameFileFindings({ reference, build }: LocalPair, outcome: Outcome): Finding[] {
  const fix = 'Name the published APK first, and then the APK that you built from the source.';
  if (reference.fileId !== undefined && reference.fileId === build.fileId) {
    const message = `${build.name} was named both as the published APK and as your build. That a file equals itself proves nothing.`;
    return [warning('same-file', message, { fix })];
  }
  const { sha256 } = outcome.reference;
  if (!outcome.signature.verified || !sha256 || sha256 !== outcome.build.sha256) return [];
  const message = `${build.name} already has the published signature. That is right if you built it with the release key. If it is a copy of the download, this check proves nothing.`;
  return [notice('same-file', message, { title: 'Your build is the published file' })];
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
  firstFault: Finding,
  control: Control,
): Promise<Outcome> {
  const opened = [await orFinding(() => readApk(reference)), await orFinding(() => readApk(build))];
  const unsound = opened.flatMap(({ finding }) => finding ?? []);
  const findings = unsound.length > 0 ? unsound : [firstFault];
  const sound = opened.find(({ value }) => value)?.value;
  return invalidOutcome({
    reference: await fileIdentity(reference, findings, control),
    build: await fileIdentity(build, findings, control),
    app: sound && (await describeApp(sound)),
    findings,
  });
}
