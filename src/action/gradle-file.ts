import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Finding } from '../base/findings.js';

const FILE_NAMES = ['build.gradle.kts', 'build.gradle'];
/** Where Android Studio, and Flutter and React Native, keep the app's module. */
const USUAL_MODULES = ['app', 'android/app'];
const ANDROID_BLOCK = /^\s*android\s*\{/m;
/** How a fix says that it belongs there. */
const IN_GRADLE_FILE = /module's Gradle file/;
const SETTINGS =
  /dependenciesInfo|isCrunchPngs|resValue|ndkVersion|toolchain|useLegacyPackaging|keepDebugSymbols/;

function gradleFileIn(folder: string): string | undefined {
  return FILE_NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
}

/** Gradle writes into `<module>/build/`. An APK that was moved has only the usual places to go by. */
function moduleFile(buildPath: string, workspace: string): string | undefined {
  for (
    let folder = dirname(resolve(buildPath));
    folder !== dirname(folder);
    folder = dirname(folder)
  ) {
    const file = folder.endsWith(`${sep}build`) ? gradleFileIn(dirname(folder)) : undefined;
    if (file) return file;
  }
  const usual = [...USUAL_MODULES, '.'].flatMap(
    (module) => gradleFileIn(join(workspace, module)) ?? [],
  );
  return usual.find((file) => ANDROID_BLOCK.test(readFileSync(file, 'utf8')));
}

/** Where to put the annotation of a finding whose fix belongs in the module's Gradle file. */
export function gradleLocation(
  { fix = '' }: Finding,
  buildPath: string,
): { file: string; startLine: number } | undefined {
  const workspace = resolve(process.env.GITHUB_WORKSPACE || '.');
  const path = IN_GRADLE_FILE.test(fix) ? moduleFile(buildPath, workspace) : undefined;
  const file = path && relative(workspace, path);
  if (!file || file.startsWith('..') || isAbsolute(file)) return undefined;

  const lines = readFileSync(path, 'utf8').split(/\r?\n/);
  const setting = SETTINGS.exec(fix)?.[0];
  const candidates = [
    lines.findIndex((line) => setting && line.includes(setting)),
    lines.findIndex((line) => ANDROID_BLOCK.test(line)),
  ];
  return {
    file: file.replaceAll(sep, '/'),
    startLine: (candidates.find((index) => index >= 0) ?? 0) + 1,
  };
}
