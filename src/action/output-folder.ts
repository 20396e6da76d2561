import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { isSameFile, makeFolder } from '../io/paths.js';
import type { Pairing } from './pairing.js';
import { fileNameOf } from './references.js';

export function runnerTemp(): string {
  const folder = process.env.RUNNER_TEMP || tmpdir();
  makeFolder(folder);
  return folder;
}

/** Where the signed APKs and the reports go. */
export class OutputFolder {
  readonly path: string;
  private readonly given = new Set<string>();

  constructor(path: string | undefined) {
    this.path =
      path === undefined ? mkdtempSync(join(runnerTemp(), 'apkgraft-output-')) : resolve(path);
    makeFolder(this.path);
  }

  /** Named like the reference, as far as that is safe, and never over an input or another output. */
  signedApkPath({ build, reference }: Pairing, inputs: string[]): string {
    const published = reference && fileNameOf(reference);
    const name = published?.toLowerCase().endsWith('.apk')
      ? published
      : basename(build.name).replace(/[-_.]unsigned/i, '');
    const stem = name
      .replace(/\.apk$/i, '')
      .replace(/[^\p{L}\p{N}._+-]/gu, '_')
      .replace(/^[.-]/, '_')
      .slice(0, 60);
    for (let count = 1; ; count++) {
      const path = join(this.path, `${stem}${count > 1 ? `-${count}` : ''}.apk`);
      if (this.given.has(path.toLowerCase()) || inputs.some((input) => isSameFile(path, input)))
        continue;
      this.given.add(path.toLowerCase());
      return path;
    }
  }

  /** A signed APK with the v4 signature beside it, if it has one. */
  static withSidecar(apk: string): string[] {
    return [apk, `${apk}.idsig`].filter((path) => existsSync(path));
  }
}
