import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { makeFolder } from '../base/io/paths.js';

export function workspace(): string {
  return resolve(process.env.GITHUB_WORKSPACE || '.');
}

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
