/** Which source file a class was written in, and so whether it is the app's or a library's. */
import { groupBy } from '../../base/groups.js';
import type { SourceTree } from './source-tree.js';

export type Author = 'app' | 'library';

/** What R8 and D8 put in place of a file's name does not end so. */
const FILE_NAME = /^[^/\\]{1,200}\.(java|kt)$/;
const PACKAGE_LINE = /^[ \t\ufeff]*package[ \t]+([^\s;/]+)/m;
/** The `package` line comes first, after at most a licence. */
const LONGEST_HEAD = 16 * 1024;
/** Only at the start of a line, since an indented class is inside another. */
const DECLARATION = /^(?:[@\w]+ ){0,8}?(?:class|interface|object|enum|record) (?!class )(\w+)/;
const JVM_NAME = /^@file:JvmName\("(\w+)"\)/;
/** For a check that has no source to go by. */
const WELL_KNOWN_LIBRARY =
  /^(androidx?|kotlinx?|javax?|j\$|okhttp3|okio|retrofit2|dagger|coil3?|io\.(flutter|ktor|reactivex)|com\.(facebook|squareup|bumptech|google\.(android\.(gms|material)|common|firebase|gson|protobuf))|org\.(apache|bouncycastle|jetbrains|koin))\./;

export function packageOf(className: string): string {
  return className.slice(0, Math.max(0, className.lastIndexOf('.')));
}

export function isFileName(name: string | undefined): name is string {
  return name !== undefined && FILE_NAME.test(name);
}

function outermostOf(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1).replace(/\$.*/s, '');
}

/** The names that javac and kotlinc take a class's file to have, if nothing says otherwise. */
function usualFileNames(className: string): string[] {
  const outermost = outermostOf(className);
  const names = [`${outermost}.java`, `${outermost}.kt`];
  return outermost.endsWith('Kt') ? [`${outermost.slice(0, -2)}.kt`, ...names] : names;
}

/** The classes that a file declares, and those that kotlinc makes of its top-level functions. */
function classesDeclaredIn(lines: string[]): Set<string> {
  const matches = lines.map((line) => DECLARATION.exec(line) ?? JVM_NAME.exec(line));
  return new Set(matches.flatMap((match) => match?.[1] ?? []));
}

export class ClassFiles {
  private readonly known = new Map<string, string[]>();
  private readonly declared = new Map<string, Set<string>>();
  private byPackage?: Map<string | undefined, string[]>;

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
    const name = packageOf(className).replace(/\.(databinding|generated\.\w+)$/, '');
    if (name === '' || this.packages.size === 0) return undefined;
    return this.packages.has(name) ? 'app' : 'library';
  }

  /** It reads every file, so it is asked only about a class that its name does not lead to. */
  private get packages(): Map<string | undefined, string[]> {
    const files = (): string[] => this.tree?.filesMatching(/\.(java|kt)$/) ?? [];
    return (this.byPackage ??= groupBy(files(), (file) => this.packageIn(file)));
  }

  /** Folders need not match packages, and names repeat, so a file's `package` line decides. */
  private candidatesFor(className: string, sourceFile?: string): string[] {
    const own = packageOf(className);
    const names = isFileName(sourceFile) ? [sourceFile] : usualFileNames(className);
    const key = `${own} ${names.join()}`;
    let files = this.known.get(key);
    if (!files) {
      files = names
        .flatMap((name) => this.tree?.filesNamed(name) ?? [])
        .filter((file) => this.packageIn(file) === own);
      // Some versions of R8 name no file for a class that they inlined or merged away.
      if (files.length === 0 && !isFileName(sourceFile) && !WELL_KNOWN_LIBRARY.test(className))
        files = (this.packages.get(own) ?? []).filter((file) =>
          this.declares(file, outermostOf(className)),
        );
      this.known.set(key, files);
    }
    return files;
  }

  private declares(file: string, name: string): boolean {
    if (!this.declared.has(file))
      this.declared.set(file, classesDeclaredIn(this.tree?.linesOf(file) ?? []));
    return this.declared.get(file)?.has(name) ?? false;
  }

  private packageIn(file: string): string | undefined {
    const head = this.tree?.bytesOf(file)?.toString('utf8', 0, LONGEST_HEAD);
    return head === undefined
      ? undefined
      : (PACKAGE_LINE.exec(head)?.[1] ?? '').replaceAll('`', '');
  }
}
