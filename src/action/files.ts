import { existsSync, readdirSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { withApk } from '../apk/apk.js';
import { describeApp } from '../apk/app.js';
import { isUnsoundInput } from '../base/failures.js';
import type { App } from '../base/results.js';
import { listOf } from '../base/words.js';
import { isFolder } from '../io/paths.js';

/** A path as the workflow's author would write it. */
function displayPath(path: string): string {
  const inside = relative(process.cwd(), path);
  return inside === '' || inside.startsWith('..') || isAbsolute(inside)
    ? path
    : inside.replaceAll('\\', '/');
}

function isSignatureFolder(path: string): boolean {
  return (
    isFolder(path) &&
    readdirSync(path).some((name) => name === 'APKSigningBlock' || name.endsWith('.SF'))
  );
}

function apksIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => /\.apk$/i.test(name))
    .map((name) => join(folder, name))
    .sort();
}

/** What a path or glob names, less what the `!` lines exclude. A folder stands for its APKs, unless it is a signature. */
export async function expand(pattern: string, exclusions: string[]): Promise<string[]> {
  let paths = [pattern];
  if (!existsSync(pattern)) {
    const glob = await import('@actions/glob');
    // It refuses `..` in a pattern, which resolving takes out.
    const resolved = [pattern, ...exclusions].map((line) =>
      line.includes('../')
        ? line.replace(/[^!].*/, (path) => join(isAbsolute(path) ? '' : process.cwd(), path))
        : line,
    );
    paths = await (await glob.create(resolved.join('\n'), { implicitDescendants: false })).glob();
    // An .idsig or output-metadata.json that a wide glob catches is no APK of its own.
    if (paths.length > 1)
      paths = paths.filter(
        (path) => isFolder(path) || !/\.(idsig|json|txt|asc|sig|sha256|dm)$/i.test(path),
      );
  }
  return paths
    .flatMap((path) => (isFolder(path) && !isSignatureFolder(path) ? apksIn(path) : [path]))
    .map(displayPath);
}

/** Says that a pattern matches nothing, and what lies in the last folder of it that exists. */
export function describeMiss(input: string, pattern: string): string {
  const parts = pattern.split('/');
  const prefixes = parts.map(
    (_, count) => parts.slice(0, count).join('/') || (count === 0 ? '.' : '/'),
  );
  const folder = [...prefixes, pattern].findLast(isFolder) ?? '.';
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  const found = `${folder === '.' ? 'The working directory' : `The folder ${folder}`} ${names.length > 0 ? `holds ${listOf(names, 12)}` : 'is empty'}.`;
  return `The input \`${input}\` matches no file with "${pattern}". ${found}`;
}

/** What an APK says that it is, or `undefined` if it is not sound. */
export async function appOf(path: string): Promise<App | undefined> {
  try {
    return isFolder(path) ? undefined : await withApk(path, describeApp);
  } catch (error) {
    if (isUnsoundInput(error)) return undefined;
    throw error;
  }
}
