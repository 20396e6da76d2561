/**
 * The source files of the build's project. Names from an APK or a mapping are only ever compared
 * with this list, which holds regular files and follows no link, so nothing outside it is read.
 */
import { realpathSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { ApkgraftError } from '../../base/errors.js';
import type { Location } from '../../base/findings.js';
import { readSmallFile } from '../../base/io/small-file.js';
import { LIMITS } from '../../base/limits.js';
import { hideSecrets } from '../../base/secrets.js';
import { shorten } from '../../base/words.js';
import { isProject, itemsIn, moduleOf, projectOf, variantOf } from './gradle-layout.js';

const EXCERPT = { linesAround: 2, longestLine: 200 };
const MOST_FILES_CACHED = 200;
/** What builds write or fetch. Below `src`, these are names of packages. */
const NOT_SOURCE = /^(build|node_modules|Pods|target)$/;
const SOURCE_SET = /^(?:(.*?)\/)??src\/([^/]+)\//;
const TEST_SET = /^(test|androidTest|screenshotTest)|Test$/;
/** Kotlin Multiplatform has its own names for `main`. */
const MAIN_SET = /^(main|commonMain|androidMain)$/;

function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

function inside(root: string, path: string): string | undefined {
  const below = relative(root, path);
  return below.split(sep)[0] === '..' || isAbsolute(below) ? undefined : below.replaceAll(sep, '/');
}

/** `paidRelease` as `-paid-release-`. */
function asWords(name: string): string {
  return `-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}-`;
}

export class SourceTree {
  /** The folders that hold a Gradle file. */
  readonly modules: string[] = [];
  readonly variant?: string;
  private readonly root: string;
  private readonly appModule?: string;
  private readonly byName = new Map<string, string[]>();
  private readonly texts = new Map<string, string[] | undefined>();
  private filesLeft: number = LIMITS.sourceFiles.max;

  /** @param namedRoot the source root, if the user named one */
  constructor(apk: string, namedRoot?: string) {
    const [root, build] = [realPath(namedRoot ?? '.'), realPath(apk)];
    const [project, module] = [projectOf(build), moduleOf(build)];
    this.root = root;
    this.variant = variantOf(build);
    this.appModule = module && inside(root, module);
    const below = project && inside(root, project);
    // An APK of another project says nothing about the folder that the check happens to run in.
    const isRootMeant =
      namedRoot !== undefined ||
      (project
        ? inside(project, root) !== undefined
        : [root, join(root, 'android')].some(isProject));
    if (below !== undefined || isRootMeant) this.addFolder(below ?? '');
    // In a part of the list, a file could seem to be the only one of its name.
    if (this.filesLeft < 0) this.byName.clear();
  }

  filesNamed(name: string): string[] {
    return this.byName.get(name) ?? [];
  }

  filesMatching(pattern: RegExp): string[] {
    return [...this.byName.values()].flat().filter((file) => pattern.test(file));
  }

  /** Leaves out the source sets of other variants. A library module may have other flavours than the app. */
  ofVariant(files: string[]): string[] {
    return files.filter((file) => {
      const set = SOURCE_SET.exec(file)?.[2];
      if (set === undefined || MAIN_SET.test(set)) return true;
      return this.variant === undefined || asWords(this.variant).includes(asWords(set));
    });
  }

  /** Of files that define one resource, those that win when Gradle merges them. */
  strongest(files: string[]): string[] {
    const strength = (file: string): number => {
      const [, module = '', set = 'main'] = SOURCE_SET.exec(file) ?? [];
      const overridesMain = this.variant !== undefined && !MAIN_SET.test(set);
      return module === this.appModule ? 1 + Number(overridesMain) : 0;
    };
    const candidates = this.ofVariant(files);
    if (this.variant === undefined) return candidates;
    const most = Math.max(...candidates.map(strength));
    return candidates.filter((file) => strength(file) === most);
  }

  bytesOf(file: string): Buffer | undefined {
    try {
      return readSmallFile(join(this.root, file), 'sourceFile');
    } catch (thrown) {
      if (thrown instanceof ApkgraftError) return undefined;
      throw thrown;
    }
  }

  linesOf(file: string): string[] | undefined {
    if (!this.texts.has(file)) {
      if (this.texts.size >= MOST_FILES_CACHED) this.texts.clear();
      const text = this.bytesOf(file)?.toString();
      this.texts.set(file, text?.replace(/^\ufeff|\r?\n$/g, '').split(/\r?\n/));
    }
    return this.texts.get(file);
  }

  locationIn(file: string, line?: number): Location {
    const all = line === undefined ? undefined : this.linesOf(file);
    if (!all || line === undefined || line > all.length) return { file };
    const firstLine = Math.max(1, line - EXCERPT.linesAround);
    const lines = all
      .slice(firstLine - 1, line + EXCERPT.linesAround)
      .map((text) => shorten(hideSecrets(text), EXCERPT.longestLine));
    return { line, file, excerpt: { firstLine, lines } };
  }

  private addFolder(folder: string): void {
    const isInSource = /(^|\/)src(\/|$)/.test(folder);
    for (const item of itemsIn(join(this.root, folder))) {
      if (--this.filesLeft < 0) return;
      const { name } = item;
      const path = folder ? `${folder}/${name}` : name;
      if (item.isFile()) {
        if (!this.byName.get(name)?.push(path)) this.byName.set(name, [path]);
        if (/^(build\.gradle(\.kts)?|pubspec\.yaml)$/.test(name))
          this.modules.push(join(this.root, folder));
      } else if (item.isDirectory() && !name.startsWith('.')) {
        const isTests = /(^|\/)src$/.test(folder) && TEST_SET.test(name);
        if (!isTests && (isInSource || !NOT_SOURCE.test(name))) this.addFolder(path);
      }
    }
  }
}
