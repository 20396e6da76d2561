/** Lists what a path, a folder or a glob names on this machine. */
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { ApkgraftError } from '../base/errors.js';
import { fileError } from '../base/failures.js';
import { isFolder, statsOf } from '../base/io/paths.js';
import { listOf } from '../base/words.js';
import { type Input, isRecipe, unopened } from './input.js';

const matching = (): Promise<typeof import('./glob-matching.js')> => import('./glob-matching.js');

/** Splits off the lines that start with `!`. */
export function splitExclusions(lines: readonly string[]): {
  specs: string[];
  exclusions: string[];
} {
  // As a pattern, it would be the whole working directory.
  if (lines.some((line) => line.trim() === ''))
    throw new ApkgraftError('invalid-option', 'A path is empty. Is a variable not set?');
  const excludes = (line: string): boolean => line.startsWith('!') && !existsSync(line);
  return {
    specs: lines.filter((line) => !excludes(line)),
    exclusions: lines.filter(excludes).map((line) => line.slice(1)),
  };
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw fileError('unreadable-input', folder, error);
  }
}

export function isSignatureFolder(path: string): boolean {
  return isFolder(path) && namesIn(path).some((name) => /^APKSigningBlock$|\.SF$/.test(name));
}

function localFile(path: string): Input {
  const stats = statsOf(path);
  // Some file systems give every file the number 0.
  const fileId = stats && (stats.ino ? `${stats.dev}:${stats.ino}` : realpathSync(path));
  return { path, name: path, fileId };
}

function notSearched(folder: Input, { message }: ApkgraftError): Input {
  const fix = 'Make the folder readable, or name the APKs themselves.';
  return unopened(folder, `${message} Any APK in it was not checked.`, fix);
}

/** Every file and signature folder below a folder. Links are followed, to each folder once. */
function filesBelow(folder: string, container: Input, visited: Set<string | undefined>): Input[] {
  return namesIn(folder).flatMap((name) => {
    const path = join(folder, name).replaceAll(sep, '/');
    const [file, stats] = [{ ...localFile(path), container }, statsOf(path)];
    // Opening a pipe would wait for ever.
    if (!stats?.isDirectory()) return !stats || stats.isFile() ? [file] : [];
    if (visited.has(file.fileId)) return [];
    visited.add(file.fileId);
    try {
      // The .SF files of an unpacked APK are no extracted signature.
      const isSignature = basename(path) !== 'META-INF' && isSignatureFolder(path);
      return [...(isSignature ? [file] : []), ...filesBelow(path, container, visited)];
    } catch (error) {
      if (!(error instanceof ApkgraftError)) throw error;
      return [notSearched(file, error)];
    }
  });
}

/** A folder stands for what is in it, and for itself too if it holds a signature. */
function filesAt(file: Input): Input[] {
  if (file.failure ?? !isFolder(file.path)) return [file];
  const below = filesBelow(file.path, file, new Set([file.fileId]));
  return isSignatureFolder(file.path) ? [file, ...below] : below;
}

/** Says that nothing is there, and what lies in the last folder of the pattern that exists. */
export function nothingAt(pattern: string, exclusions: string[] = []): ApkgraftError {
  const parts = pattern.split('/');
  const prefixes = parts.map(
    (_, count) => parts.slice(0, count).join('/') || (count === 0 ? '.' : '/'),
  );
  const folder = [...prefixes, pattern].findLast(isFolder) ?? '.';
  const names = namesIn(folder).filter((name) => !name.startsWith('.'));
  const contents = `${folder === '.' ? 'The working directory' : `The folder ${folder}`} ${names.length > 0 ? `holds ${listOf(names, 12)}` : 'is empty'}.`;
  let lead = `"${pattern}" matches no file`;
  if (existsSync(pattern)) lead = `There is no APK in ${pattern}`;
  else if (exclusions.length === 0 && !/[*?[]/.test(pattern))
    lead = `Cannot read ${pattern}: no such file or folder`;
  return new ApkgraftError(
    'unreadable-input',
    `${lead}${exclusions.length > 0 ? ' that is not excluded' : ''}. ${contents}`,
  );
}

async function globbed(pattern: string): Promise<Input[]> {
  const { paths, unreadable } = (await matching()).matchesOf(pattern);
  return [
    ...paths.filter((path) => !statsOf(path)?.isFIFO()).map(localFile),
    ...Array.from(unreadable, ([path, error]) =>
      notSearched(localFile(path), fileError('unreadable-input', path, error)),
    ),
  ];
}

/** Every file that a path, a folder or a glob takes in, of whatever kind. */
export async function localFiles(pattern: string, exclusions: string[]): Promise<Input[]> {
  const matches = existsSync(pattern)
    ? [{ ...localFile(pattern), isNamedAlone: true }]
    : await globbed(pattern);
  // `dl/**` matches a folder, its subfolders and their files. Each file counts once: in the first
  // folder, unless it is a recipe, which is followed only if it is matched itself.
  const byPath = new Map<string, Input>();
  for (const file of matches.flatMap(filesAt))
    if (!byPath.has(file.path) || isRecipe(file)) byPath.set(file.path, file);
  const paths = [...byPath.keys()];
  const kept = exclusions.length > 0 ? (await matching()).without(paths, exclusions) : paths;
  return kept.flatMap((path) => byPath.get(path) ?? []);
}
