import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { isApkName } from '../android/apk/file-kind.js';
import { ApkgraftError } from '../base/errors.js';
import { fileError } from '../base/failures.js';
import { isFolder } from '../base/io/paths.js';
import { listOf } from '../base/words.js';
import type { Input } from './input.js';

/** What a wide glob catches beside the APKs. */
const SIDECAR = /\.(idsig|json|txt|asc|sig|sha256|dm)$/i;

const matching = (): Promise<typeof import('./glob-matching.js')> => import('./glob-matching.js');

/** Splits off the lines that start with `!`. */
export function splitExclusions(lines: readonly string[]): {
  specs: string[];
  exclusions: string[];
} {
  const excludes = (line: string): boolean => line.startsWith('!') && !existsSync(line);
  return {
    specs: lines.filter((line) => !excludes(line)),
    exclusions: lines.filter(excludes).map((line) => line.slice(1)),
  };
}

export function isSignatureFolder(path: string): boolean {
  return isFolder(path) && namesIn(path).some((name) => /^APKSigningBlock$|\.SF$/.test(name));
}

function namesIn(folder: string, recursive = false): string[] {
  try {
    return readdirSync(folder, { recursive, encoding: 'utf8' }).sort();
  } catch (error) {
    throw fileError('unreadable-input', folder, error);
  }
}

/** A folder stands for its APKs, unless it is a signature. */
function filesOf(path: string): Input[] {
  if (!isFolder(path) || isSignatureFolder(path)) return [{ path, name: path }];
  const container = { path, name: path };
  return namesIn(path, true)
    .filter(isApkName)
    .map((name) => join(path, name).replaceAll(sep, '/'))
    .filter((file) => !isFolder(file))
    .map((file) => ({ path: file, name: file, container }));
}

/** Says that nothing is there, and what lies in the last folder of the pattern that exists. */
export function nothingAt(pattern: string, exclusions: string[] = []): ApkgraftError {
  const parts = pattern.split('/');
  const prefixes = parts.map(
    (_, count) => parts.slice(0, count).join('/') || (count === 0 ? '.' : '/'),
  );
  const folder = [...prefixes, pattern].findLast(isFolder) ?? '.';
  const names = namesIn(folder).filter((name) => !name.startsWith('.'));
  const found = `${folder === '.' ? 'The working directory' : `The folder ${folder}`} ${names.length > 0 ? `holds ${listOf(names, 12)}` : 'is empty'}.`;
  let lead = `"${pattern}" matches no file`;
  if (isFolder(pattern)) lead = `There is no APK in ${pattern}`;
  else if (exclusions.length === 0 && !/[*?[]/.test(pattern))
    lead = `Cannot read ${pattern}: no such file or folder`;
  return new ApkgraftError(
    'unreadable-input',
    `${lead}${exclusions.length > 0 ? ' that is not excluded' : ''}. ${found}`,
  );
}

/** The files that a path, a folder or a glob names. It throws if there are none. */
export async function localFiles(pattern: string, exclusions: string[]): Promise<Input[]> {
  let paths = existsSync(pattern) ? [pattern] : (await matching()).matchesOf(pattern);
  if (paths.length > 1) paths = paths.filter((path) => isFolder(path) || !SIDECAR.test(path));
  let files = paths.flatMap(filesOf);
  // It may be a damaged signature folder, which the check can say more about.
  if (files.length === 0 && isFolder(pattern)) files = [{ path: pattern, name: pattern }];
  if (exclusions.length > 0) {
    const kept = new Set(
      (await matching()).without(
        files.map(({ path }) => path),
        exclusions,
      ),
    );
    files = files.filter(({ path }) => kept.has(path));
  }
  if (files.length === 0) throw nothingAt(pattern, exclusions);
  return files;
}
