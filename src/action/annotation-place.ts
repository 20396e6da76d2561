/** The file and line in the workspace on which an annotation goes. */
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Finding } from '../base/findings.js';
import { workspace } from './runner-folders.js';

const GRADLE_FILE_NAMES = ['build.gradle.kts', 'build.gradle'];
/** Where Android Studio, and Flutter and React Native, keep the app's module. */
const USUAL_MODULES = ['app', 'android/app', '.'];
const ANDROID_BLOCK = /^\s*android\s*\{/;

export interface Place {
  file: string;
  startLine?: number;
}

/** GitHub knows a file by its path in the repository, which is checked out into the workspace. */
function inWorkspace(path: string, startLine?: number): Place | undefined {
  const inside = (file: string): string | undefined =>
    file.split(sep)[0] === '..' || isAbsolute(file) ? undefined : file;
  const file =
    inside(relative(workspace(), path)) ??
    inside(relative(realpathSync(workspace()), realpathSync(path)));
  return file ? { file: file.replaceAll(sep, '/'), startLine } : undefined;
}

function linesOf(path: string): string[] {
  return readFileSync(path, 'utf8').split(/\r?\n/);
}

function gradleFileIn(folder: string): string | undefined {
  return GRADLE_FILE_NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
}

/** Gradle writes into `<module>/build/`. An APK that was moved has only the usual places to go by. */
function moduleGradleFile(apkPath: string, sourceRoot: string): string | undefined {
  for (
    let folder = dirname(resolve(apkPath));
    folder !== dirname(folder);
    folder = dirname(folder)
  ) {
    const file = folder.endsWith(`${sep}build`) ? gradleFileIn(dirname(folder)) : undefined;
    if (file) return file;
  }
  return USUAL_MODULES.flatMap((module) => gradleFileIn(join(sourceRoot, module)) ?? []).find(
    (file) => linesOf(file).some((line) => ANDROID_BLOCK.test(line)),
  );
}

function inGradleFile(setting: string, apkPath: string, sourceRoot: string): Place | undefined {
  const path = moduleGradleFile(apkPath, sourceRoot);
  if (!path) return undefined;
  const lines = linesOf(path);
  const candidates = [
    setting === 'android' ? -1 : lines.findIndex((line) => line.includes(setting)),
    lines.findIndex((line) => ANDROID_BLOCK.test(line)),
  ];
  return inWorkspace(path, (candidates.find((index) => index >= 0) ?? 0) + 1);
}

/** The likeliest place in the source, or else the line of the Gradle file where the fix belongs. */
export function placeOf(finding: Finding, apkPath: string, sourceRoot: string): Place | undefined {
  const { locations = [], gradleSetting } = finding;
  const { file, line } = locations.find((location) => location.file !== undefined) ?? {};
  try {
    if (file !== undefined) return inWorkspace(join(sourceRoot, file), line);
    return gradleSetting ? inGradleFile(gradleSetting, apkPath, sourceRoot) : undefined;
  } catch {
    // A file that cannot be read costs the annotation only its place.
    return undefined;
  }
}
