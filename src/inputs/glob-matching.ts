import { lstatSync, type PathLike, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { globSync } from 'glob/raw';
import { Minimatch } from 'minimatch';
import { systemCodeOf } from '../base/failures.js';

/** Braces and parentheses are plain characters, as in a workflow's other globs. */
const SYNTAX = { dot: true, nobrace: true, noext: true };

/** The working directory's own name is no pattern, whatever it holds. */
function absolute(pattern: string): string {
  const home = pattern.replace(/^~(?=\/)/, homedir());
  const cwd = process.cwd().replace(/[*?[]/g, '[$&]');
  return resolve(isAbsolute(home) ? home : join(cwd, home)).replaceAll(sep, '/');
}

/** A path as a workflow's author would write it. */
function displayPath(path: string): string {
  const inside = relative(process.cwd(), path);
  return inside === '' || inside.startsWith('..') || isAbsolute(inside)
    ? path
    : inside.replaceAll(sep, '/');
}

/** A name that is not UTF-8 is listed with U+FFFD in it, and then cannot be found under that name. */
function isAbsent(path: string, error: unknown): boolean {
  const code = systemCodeOf(error);
  return code === 'ENOENT' ? !path.includes('\ufffd') : code === 'ENOTDIR' || code === 'ELOOP';
}

/** The library passes over what it cannot read, so its calls are watched for such paths. */
export function matchesOf(pattern: string): { paths: string[]; unreadable: Map<string, unknown> } {
  const unreadable = new Map<string, unknown>();
  const watched =
    <T>(read: (path: PathLike) => T) =>
    (path: PathLike): T => {
      try {
        return read(path);
      } catch (error) {
        if (!isAbsent(String(path), error)) unreadable.set(displayPath(String(path)), error);
        throw error;
      }
    };
  const fs = {
    lstatSync: watched((path) => lstatSync(path)),
    readdirSync: watched((path) => readdirSync(path, { withFileTypes: true })),
  };
  const paths = globSync(absolute(pattern), { ...SYNTAX, follow: true, fs });
  return { paths: paths.sort().map(displayPath), unreadable };
}

/** A pattern that names a folder excludes all that is in it. */
export function without(paths: string[], exclusions: string[]): string[] {
  const patterns = exclusions.map(absolute).flatMap((pattern) => [pattern, `${pattern}/**`]);
  const matchers = patterns.map((pattern) => new Minimatch(pattern, SYNTAX));
  return paths.filter((path) => !matchers.some((matcher) => matcher.match(resolve(path))));
}
