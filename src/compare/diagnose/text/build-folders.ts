/** Finds the build machine's paths in text, and tells whose folder each lies in. */
import { groupBy } from '../../../base/groups.js';
import { both, exclusive, onBoth, type Sides } from '../../../base/sides.js';

const ROOTS =
  'home|Users|builds?|tmp|root|opt|var|work|workspace|mnt|usr|private|__w|github|Volumes|cargo|srv|nix';
const PART = String.raw`[\w.@+~!-]{1,128}`;
const SLASH = String.raw`(?:/|\\{1,2})`;
/** A user's name may have a space in it. */
const STEP = String.raw`${SLASH}(?:(?<=Users${SLASH})${PART} ${PART}(?=${SLASH})|${PART})`;
/** Rust and Dart do not end their strings, so a well-known root starts a path anywhere. */
const START = String.raw`(?=/|[A-Za-z]:)(?:(?<![\w:/.-])(?=/)|(?<=file://|\.rs)(?=/)|(?<!/${PART}|/)(?=/(?:${ROOTS})/)|(?<![A-Z])[A-Z]:|(?<!\w)[a-z]:)`;
export const PATH = new RegExp(
  String.raw`${START}(?:(?:${STEP}){1,40}?${SLASH}[\w-]{1,128}\.rs|(?:${STEP}){2,40})`,
  'g',
);
export const UNDER_BUILD_ROOT = new RegExp(String.raw`^(/(${ROOTS})/|[A-Za-z]:)`);
export const SOURCE_FILE = /\.(c|cc|cpp|cxx|h|hpp|[Ss]|rs|go|dart|java|kt|proto|zig|py|bundle)$/;
/** No phone has these, so the app cannot mean to open them. */
const ON_BUILD_MACHINE = /^(\/(home|Users|builds|__w|github)\/[^/]+\/|[A-Za-z]:)/;
/** Android's own folders. `/rustc/` and a commit stands for Rust's library, wherever that was. */
const NOT_A_BUILD_FOLDER =
  /^\/(data\/(data|local|user|app)|sdcard|storage|system|vendor|apex|proc|dev|rustc|rust\/deps)\//;
const PROJECT_PART = /^(app|android|src|lib|jni|cpp|build|node_modules|\.[\w-]+)$/;
/** The largest libraries name a few thousand source files. What is past these counts is reported as it is. */
const MOST_PATHS = 50_000;
const MOST_MOVED = 10_000;
const MOST_CANDIDATES = 64;

export type FolderKind =
  'project' | 'cargo' | 'rustup' | 'go-modules' | 'go' | 'ndk' | 'pub' | 'gradle';

/** What follows the folder of a toolchain or of a package cache in a path, with forward slashes. */
const INSIDE: [FolderKind, RegExp][] = [
  ['cargo', /\/(registry\/src|git\/checkouts)\//],
  ['rustup', /\/lib\/rustlib\/src\//],
  ['go-modules', /\/pkg\/mod\/[^@]+@/],
  ['go', /\/src\/(runtime|internal\/(abi|bytealg|cpu))\/[\w/]+\.(go|s)$/],
  ['ndk', /\/(toolchains\/llvm\/prebuilt|sources\/cxx-stl)\//],
  ['pub', /\/hosted\/pub\.(dev|dartlang\.org)\//],
  ['gradle', /\/caches\/([\d.]+\/)?(transforms|modules-2)/],
];

const partsOf = (path: string): string[] => path.split(/[/\\]+/);

function withoutLastParts(path: string, count: number): string {
  return path.replace(new RegExp(`([/\\\\]+[^/\\\\]+){${count}}$`), '');
}

/** The toolchain's or the cache's folder that a path lies in, and the rest of the path. */
export function knownFolderOf(
  path: string,
): { kind: FolderKind; folder: string; rest: string } | undefined {
  const plain = partsOf(path).join('/');
  for (const [kind, pattern] of INSIDE) {
    const at = plain.search(pattern);
    if (at < 0) continue;
    const rest = plain.slice(at);
    return { kind, folder: withoutLastParts(path, partsOf(rest).length - 1), rest };
  }
  return undefined;
}

/** How many parts at their ends two paths share. */
function sharedTail(paths: Sides<string>): number {
  const { reference, build } = both(paths, partsOf);
  let count = 0;
  while (
    count < Math.min(reference.length, build.length) - 1 &&
    reference.at(-1 - count) === build.at(-1 - count)
  )
    count++;
  return count;
}

/** Whether two paths are one file of the build, in two folders. An app's own paths and routes are not. */
export function isOneFile(paths: Sides<string>): boolean {
  const shared = sharedTail(paths);
  if (shared === 0 || !onBoth(paths, (path) => !NOT_A_BUILD_FOLDER.test(path))) return false;
  const { reference, build } = both(paths, knownFolderOf);
  // Another version of a package is not the same file elsewhere. The registry's own name may change.
  const inCache = (known: typeof build): string | undefined =>
    known?.rest.replace(/^\/registry\/src\/[^/]+/, '');
  if (/^(cargo|go-modules|pub)$/.test(reference?.kind ?? ''))
    return inCache(reference) === inCache(build) && reference?.folder !== build?.folder;
  if (SOURCE_FILE.test(paths.reference) || onBoth(paths, (path) => ON_BUILD_MACHINE.test(path)))
    return true;
  const sharedFolders = partsOf(paths.reference).slice(-shared, -1);
  return (
    onBoth(paths, (path) => UNDER_BUILD_ROOT.test(path)) &&
    sharedFolders.some((part) => /^(src|build|node_modules|\.dart_tool|\.gradle|\.cxx)$/.test(part))
  );
}

function pathsIn(text: string): string[] {
  const paths: string[] = [];
  for (const [path] of text.matchAll(PATH)) if (paths.push(path) === MOST_PATHS) break;
  return paths;
}

/** Absolute paths that name the same file under another folder, from the reference's to the build's. */
export function movedPaths(texts: Sides<string>): Map<string, string> {
  const own = both(exclusive(both(texts, pathsIn)), (paths) => paths.slice(0, MOST_MOVED));
  const byFileName = groupBy(own.build, (path) => partsOf(path).at(-1));
  const moved = new Map<string, string>();
  const ownInBuild = new Set(own.build);
  const folders: Sides<string>[] = [];
  const underMovedFolder = (path: string): string | undefined =>
    folders
      .filter(
        ({ reference }) =>
          path.startsWith(reference) && !/^[^/\\]/.test(path.slice(reference.length)),
      )
      .map(({ reference, build }) => build + path.slice(reference.length))
      .find((other) => ownInBuild.has(other));
  for (const reference of own.reference) {
    const likeness = (build: string): number => sharedTail({ reference, build });
    const build =
      underMovedFolder(reference) ??
      byFileName
        .get(partsOf(reference).at(-1))
        ?.slice(0, MOST_CANDIDATES)
        .reduce((best, path) => (likeness(path) > likeness(best) ? path : best));
    if (!build || !isOneFile({ reference, build })) continue;
    moved.set(reference, build);
    const folder = both({ reference, build }, (path) => withoutLastParts(path, likeness(build)));
    if (
      folders.length < MOST_CANDIDATES &&
      !folders.some((known) => known.reference === folder.reference)
    )
      folders.push(folder);
  }
  // Whatever else lies in a folder that moved, such as that folder itself, moved with it.
  for (const reference of own.reference.filter((path) => !moved.has(path))) {
    const build = underMovedFolder(reference);
    if (build) moved.set(reference, build);
  }
  return moved;
}

interface MovedFolder extends Sides<string> {
  kind: FolderKind;
  /** One of the files in it. */
  example: Sides<string>;
}

/** The folders that differ, and with them the shared ones up to the first that a project has inside. */
function projectFolder(paths: Sides<string>): Sides<string> {
  const parts = partsOf(paths.reference);
  const shared = sharedTail(paths);
  const isInHome = (index: number): boolean => /^(home|Users)$/.test(parts[index - 2] ?? '');
  const inside = parts.findIndex(
    (part, index) => index >= parts.length - shared && PROJECT_PART.test(part) && !isInHome(index),
  );
  const isFile = /\.\w+$/.test(paths.reference);
  const count = inside >= 0 ? parts.length - inside : Math.min(shared, Number(isFile));
  return both(paths, (path) => withoutLastParts(path, count) || '/');
}

/** Each folder that moved, once. The project's comes first. */
export function movedFolders(moved: Map<string, string>): MovedFolder[] {
  const byMove = new Map<string, MovedFolder>();
  const known: MovedFolder[] = [];
  const others: Sides<string>[] = [];
  for (const [reference, build] of moved) {
    const example = { reference, build };
    const folders = both(example, knownFolderOf);
    if (!folders.reference || !folders.build || folders.reference.folder === folders.build.folder) {
      others.push(example);
      continue;
    }
    const folder = {
      kind: folders.reference.kind,
      reference: folders.reference.folder,
      build: folders.build.folder,
      example,
    };
    if (
      known.length < MOST_CANDIDATES &&
      !known.some((item) => item.reference === folder.reference && item.build === folder.build)
    )
      known.push(folder);
  }
  for (const example of others) {
    const isInKnown = known.some(
      ({ kind, reference, build }) =>
        kind === 'go' &&
        example.reference.startsWith(reference) &&
        build + example.reference.slice(reference.length) === example.build,
    );
    if (isInKnown) continue;
    const move = Object.values(
      both(example, (path) => withoutLastParts(path, sharedTail(example))),
    ).join('\n');
    const folder = { kind: 'project' as const, ...projectFolder(example), example };
    if (folder.reference.length < (byMove.get(move)?.reference.length ?? Infinity))
      byMove.set(move, folder);
  }
  return [...byMove.values(), ...known];
}
