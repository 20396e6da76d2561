/** Which source file a class was written in, and so whether it is the app's or a library's. */
import type { SourceTree } from './source-tree.js';

export type Author = 'app' | 'library';

/** What R8 and D8 put in place of a file's name does not end so. */
const FILE_NAME = /^[^/\\]{1,200}\.(java|kt)$/;
const PACKAGE_LINE = /^\s*package\s+([^\s;/]+)/;
/** For a check that has no source to go by. */
const WELL_KNOWN_LIBRARY =
  /^(androidx?|kotlinx?|javax?|j\$|okhttp3|okio|retrofit2|dagger|coil3?|io\.(flutter|ktor|reactivex)|com\.(facebook|squareup|bumptech|google\.(android\.(gms|material)|common|firebase|gson|protobuf))|org\.(apache|bouncycastle|jetbrains|koin))\./;

export function packageOf(className: string): string {
  return className.slice(0, Math.max(0, className.lastIndexOf('.')));
}

export function isFileName(name: string | undefined): name is string {
  return name !== undefined && FILE_NAME.test(name);
}

/** The names that javac and kotlinc take a class's file to have, if nothing says otherwise. */
function usualFileNames(className: string): string[] {
  const [outermost = ''] = className.slice(className.lastIndexOf('.') + 1).split('$');
  const names = [`${outermost}.java`, `${outermost}.kt`];
  return outermost.endsWith('Kt') ? [`${outermost.slice(0, -2)}.kt`, ...names] : names;
}

export class ClassFiles {
  private readonly known = new Map<string, string[]>();
  private folders?: Set<string>;

  /** @param appPackage the one in the manifest */
  constructor(
    readonly tree: SourceTree | undefined,
    private readonly appPackage: string | undefined,
  ) {}

  /** Nothing unless exactly one file can be meant. */
  fileOf(className: string, sourceFile?: string): string | undefined {
    const files = this.candidatesFor(className, sourceFile);
    const own = files.length > 1 ? (this.tree?.ofVariant(files) ?? []) : files;
    return own.length === 1 ? own[0] : undefined;
  }

  authorOf(className: string, sourceFile?: string): Author | undefined {
    if (this.appPackage && className.startsWith(`${this.appPackage}.`)) return 'app';
    if (this.candidatesFor(className, sourceFile).length > 0) return 'app';
    if (WELL_KNOWN_LIBRARY.test(className)) return 'library';
    // Generated classes have no file here, but they lie in or just below a package that has some.
    const folders = this.sourceFolders();
    const name = packageOf(className).replace(/\.(databinding|generated\.\w+)$/, '');
    if (folders.has(name.replaceAll('.', '/'))) return 'app';
    return folders.size > 0 && name !== '' ? 'library' : undefined;
  }

  /** The folders that hold code, each with every ending of its path. */
  private sourceFolders(): Set<string> {
    return (this.folders ??= new Set(
      (this.tree?.filesMatching(/\.(java|kt)$/) ?? []).flatMap((file) => {
        const parts = file.split('/').slice(0, -1);
        return parts.map((_, at) => parts.slice(at).join('/'));
      }),
    ));
  }

  /** Folders need not match packages, and names repeat, so a file's `package` line decides. */
  private candidatesFor(className: string, sourceFile?: string): string[] {
    const names = isFileName(sourceFile) ? [sourceFile] : usualFileNames(className);
    const key = `${packageOf(className)} ${names[0]}`;
    let files = this.known.get(key);
    if (!files) {
      files = names
        .flatMap((name) => this.tree?.filesNamed(name) ?? [])
        .filter((file) => this.packageIn(file) === packageOf(className));
      this.known.set(key, files);
    }
    return files;
  }

  private packageIn(file: string): string | undefined {
    const lines = this.tree?.linesOf(file);
    const line = lines?.find((text) => PACKAGE_LINE.test(text)) ?? '';
    return lines && (PACKAGE_LINE.exec(line)?.[1] ?? '').replaceAll('`', '');
  }
}
