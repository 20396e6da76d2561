import { homedir } from 'node:os';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { globSync } from 'glob/raw';
import { Minimatch } from 'minimatch';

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

export function matchesOf(pattern: string): string[] {
  return globSync(absolute(pattern), { ...SYNTAX, follow: true })
    .sort()
    .map(displayPath);
}

/** A pattern that names a folder excludes all that is in it. */
export function without(paths: string[], exclusions: string[]): string[] {
  const patterns = exclusions.map(absolute).flatMap((pattern) => [pattern, `${pattern}/**`]);
  const matchers = patterns.map((pattern) => new Minimatch(pattern, SYNTAX));
  return paths.filter((path) => !matchers.some((matcher) => matcher.match(resolve(path))));
}
