/** What the place of a built APK tells of its project. */
import { type Dirent, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ApkgraftError } from '../../base/errors.js';
import { readSmallFile } from '../../base/io/small-file.js';
import { capitalised } from '../../base/words.js';

/** `outputs/apk/<flavours>/<type>` lies this far below a module, with room to spare. */
const MOST_LEVELS_UP = 6;
const PROJECT_FILES = /^(settings\.gradle(\.kts)?|pubspec\.yaml)$/;
const MODULE_FILES = /^build\.gradle(\.kts)?$/;

/** Nothing for a folder that cannot be read. */
export function itemsIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

function has(folder: string, names: RegExp): boolean {
  return itemsIn(folder).some(({ name }) => names.test(name));
}

export function isProject(folder: string): boolean {
  return has(folder, PROJECT_FILES);
}

/** The Gradle or Flutter project that an APK lies in. */
export function projectOf(apk: string): string | undefined {
  return foldersAbove(apk).find(isProject);
}

/** Flutter builds its module `android/app` into `build/app`. */
export function moduleOf(apk: string): string | undefined {
  const folder = foldersAbove(apk).find((each) => has(each, MODULE_FILES) || isProject(each));
  return folder && has(folder, /^pubspec\.yaml$/) ? join(folder, 'android', 'app') : folder;
}

/** Such as `paidRelease`. */
export function variantOf(apk: string): string | undefined {
  try {
    const metadata = readSmallFile(join(dirname(apk), 'output-metadata.json'), 'sourceFile');
    const { variantName } = (JSON.parse(metadata.toString()) ?? {}) as { variantName?: unknown };
    if (typeof variantName === 'string') return variantName;
  } catch (thrown) {
    if (!(thrown instanceof ApkgraftError || thrown instanceof SyntaxError)) throw thrown;
  }
  const words =
    /[\\/]outputs[\\/]apk[\\/](.+)$/.exec(dirname(apk))?.[1]?.split(/[\\/]/) ??
    (basename(dirname(apk)) === 'flutter-apk'
      ? /^app-(?:(?:arm64-v8a|armeabi-v7a|x86_64|x86)-)?(.+)\.apk$/
          .exec(basename(apk))?.[1]
          ?.split('-')
      : undefined);
  return words?.map((word, at) => (at > 0 ? capitalised(word) : word)).join('');
}

/** Plugins write `mapping/<variant>/`, and old ones `mapping/<flavour>/<type>/`. */
function mappingsUnder(folder: string, levels: number): string[] {
  return itemsIn(folder).flatMap((item) => {
    const path = join(folder, item.name);
    if (item.isDirectory()) return levels > 0 ? mappingsUnder(path, levels - 1) : [];
    return item.isFile() && item.name === 'mapping.txt' ? path : [];
  });
}

export function mappingsOfModule(module: string): string[] {
  return ['outputs', 'build/outputs', 'build/app/outputs'].flatMap((outputs) =>
    mappingsUnder(join(module, outputs, 'mapping'), 2),
  );
}

/** The mappings of every variant near an APK. Only their IDs can tell which is its own. */
export function mappingsNear(apk: string): string[] {
  return [
    ...mappingsUnder(dirname(apk), 0),
    ...foldersAbove(apk).slice(0, MOST_LEVELS_UP).flatMap(mappingsOfModule),
  ];
}
