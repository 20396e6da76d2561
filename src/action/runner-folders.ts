import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { makeFolder } from '../base/io/paths.js';

export function runnerTemp(): string {
  const folder = process.env.RUNNER_TEMP || tmpdir();
  makeFolder(folder);
  return folder;
}

/** Where the signed APKs and the reports go. */
export function outputFolder(given?: string): string {
  if (given === undefined) return mkdtempSync(join(runnerTemp(), 'apkgraft-output-'));
  makeFolder(given);
  return given;
}
