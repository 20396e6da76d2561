import { readElf, sectionOf } from '../../../android/formats/elf.js';
import { JS_BUNDLE } from '../../../android/formats/hermes.js';
import { attempt, Malformed } from '../../../base/failures.js';
import { error, type Finding, notice, warning } from '../../../base/findings.js';
import { areEqualBy, both, contrast, exclusive, onBoth, type Sides } from '../../../base/sides.js';
import { plural } from '../../../base/words.js';
import type { Cause, Probe } from '../cause.js';
import { byPattern } from '../lockstep.js';
import { isOwnLibrary, LIBRARY, textsAround } from '../own-libraries.js';

const BUILD_ROOTS =
  'home|Users|builds?|tmp|root|opt|var|work|workspace|mnt|usr|private|__w|github|Volumes';
const PART = String.raw`[\w.@+~-]{1,128}`;
/** Rust and Dart do not end their strings, so a well-known root starts a path anywhere. */
const PATH = new RegExp(
  String.raw`(?:(?<![\w:/.-])(?=/)|(?<=file://)(?=/)|(?<!/${PART}|/)(?=/(?:${BUILD_ROOTS})/)|(?<!\w)[A-Za-z]:)(?:(?:/|\\{1,2})${PART}){2,40}`,
  'g',
);
const IN_BUILD_ROOT = new RegExp(String.raw`^(/(${BUILD_ROOTS})/|[A-Za-z]:)`);
const SOURCE_FILE = /\.(c|cc|cpp|cxx|h|hpp|S|rs|go|dart|java|kt|proto|zig|bundle)$/;
const MOST_CANDIDATES = 64;

function partsOf(path: string): string[] {
  return path.split(/[/\\]+/);
}

function sharedTail(a: string[], b: string[]): number {
  let count = 0;
  while (count < Math.min(a.length, b.length) - 1 && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count;
}

/** Other things look like paths, such as an API's routes. */
function isOneFile(paths: Sides<string>): boolean {
  return (
    areEqualBy(paths, (path) => partsOf(path).at(-1)) &&
    (SOURCE_FILE.test(paths.reference) || onBoth(paths, (path) => IN_BUILD_ROOT.test(path)))
  );
}

/** Absolute paths that name the same file under another folder, from the reference's to the build's. */
export function movedPaths(texts: Sides<string>): Map<string, string> {
  const own = exclusive(both(texts, (text) => text.match(PATH) ?? []));
  const byFileName = new Map<string | undefined, string[]>();
  for (const path of own.build) {
    const name = partsOf(path).at(-1);
    byFileName.set(name, [...(byFileName.get(name) ?? []), path].slice(0, MOST_CANDIDATES));
  }
  const moved = new Map<string, string>();
  for (const reference of own.reference) {
    const parts = partsOf(reference);
    const [build] =
      byFileName
        .get(parts.at(-1))
        ?.toSorted((a, b) => sharedTail(parts, partsOf(b)) - sharedTail(parts, partsOf(a))) ?? [];
    if (build && isOneFile({ reference, build })) moved.set(reference, build);
  }
  return moved;
}

export function withMovedPaths(text: string, moved: Map<string, string>): string {
  return moved.size === 0 ? text : text.replace(PATH, (path) => moved.get(path) ?? path);
}

/** The folder that a path's project lies in, as far as the two paths show it. */
function folderOf(paths: Sides<string>): string {
  const [own, other] = [partsOf(paths.reference), partsOf(paths.build)];
  return paths.reference.replace(new RegExp(`([/\\\\]+[^/\\\\]+){${sharedTail(own, other)}}$`), '');
}

function fixFor(entry: string, path: string, folder: string): string {
  if (entry.endsWith('/libapp.so') || path.includes('.dart_tool'))
    return `Flutter builds this path in, and no flag removes it. Build in ${path.replace(/[/\\]+\.dart_tool.*/, '') || folder} on both sides, and keep the pub cache in one place too (\`PUB_CACHE\`).`;
  if (/\.(bundle|hbc)$/.test(entry))
    return `Build in ${folder} on both sides. If the path is the bundle's own, it is Hermes's debug information, which \`-output-source-map\` in \`hermesFlags\` keeps out.`;
  if (!entry.endsWith('.so'))
    return `Make the task that writes this use a relative path, or build in ${folder} on both sides.`;
  return `Build in ${folder} on both sides, or take the folder out: \`-ffile-prefix-map=$PWD=.\` for C and C++, \`--remap-path-prefix=$PWD=.\` for Rust, \`-trimpath\` for Go.`;
}

export function buildPathFinding(entry: string, moved: Map<string, string>): Finding {
  const [[reference = '', build = ''] = []] = moved;
  const others = moved.size > 1 ? ` (and ${plural(moved.size - 1, 'more path')})` : '';
  return error(
    'build-path',
    `The build folder is built in: ${contrast({ reference, build })}${others}.`,
    {
      entry,
      fix: fixFor(entry, reference, folderOf({ reference, build }) || 'one folder'),
    },
  );
}

/** The first absolute path that holds one of the marks, and the folder before that mark. */
function markedPath(bytes: Buffer, marks: string[]): { path: string; folder: string } | undefined {
  for (const mark of marks) {
    const inPath = new RegExp(`[/\\\\]+${mark.replaceAll('.', '\\.').replaceAll('/', '[/\\\\]+')}`);
    const path = textsAround(bytes, mark)
      .flatMap((text) => text.match(PATH) ?? [])
      .find((text) => text.search(inPath) > 0);
    if (path) return { path, folder: path.slice(0, path.search(inPath)) };
  }
  return undefined;
}

function pathHazard(
  entry: string,
  { path, folder }: { path: string; folder: string },
  isOwn: boolean,
): Finding {
  const details = {
    entry,
    fix: fixFor(entry, path, folder).replace(' on both sides', ' every time'),
  };
  return isOwn
    ? warning(
        'build-path',
        `It holds the path ${path}, so a rebuild in another folder differs.`,
        details,
      )
    : notice(
        'build-path',
        `It holds the path ${path}. That matters only if your build compiles this library.`,
        details,
      );
}

const NATIVE_MARKS = [
  '.dart_tool',
  'src/main/',
  '.cxx/',
  'node_modules',
  '.pub-cache',
  '.cargo/',
  'go/pkg/mod',
];

/** Machine code is most of a library, and holds no text to search. */
function besideCode(library: Buffer): Buffer[] {
  const elf = attempt(() => readElf(library));
  const code = elf instanceof Malformed ? undefined : sectionOf(elf, '.text');
  if (!code) return [library];
  const start = code.byteOffset - library.byteOffset;
  return [library.subarray(0, start), library.subarray(start + code.length)];
}

const inLibrary: Probe = {
  names: LIBRARY,
  hazards(sample, subject) {
    const isOwn = isOwnLibrary(sample, subject);
    // In the app's own library, any folder that a user has will do.
    const found = besideCode(sample.bytes)
      .map((part) => markedPath(part, NATIVE_MARKS) ?? (isOwn ? homePath(part) : undefined))
      .find(Boolean);
    return found ? [pathHazard(sample.name, found, isOwn)] : [];
  },
};

function homePath(bytes: Buffer): ReturnType<typeof markedPath> {
  const path = ['/home/', '/Users/', '/builds/']
    .flatMap((root) => textsAround(bytes, root))
    .flatMap((text) => text.match(PATH) ?? [])
    .find((text) => SOURCE_FILE.test(text) && IN_BUILD_ROOT.test(text));
  return path === undefined ? undefined : { path, folder: 'one folder' };
}

/** Packages bring paths of their own, but only this build's lead to the bundle or into node_modules. */
const inBundle: Probe = {
  names: JS_BUNDLE,
  hazards({ name, bytes }) {
    const found = markedPath(bytes, [
      name.slice(name.lastIndexOf('/') + 1).replace(/[^\w.-]/g, '.'),
      'node_modules',
    ]);
    return found && IN_BUILD_ROOT.test(found.path) ? [pathHazard(name, found, true)] : [];
  },
};

export const buildPath: Cause = {
  code: 'build-path',
  probes: [inLibrary, inBundle],
  inText: {
    ...byPattern(new RegExp(PATH), 400, (matches) => isOneFile(both(matches, ({ text }) => text))),
    finding: (entry, found) =>
      buildPathFinding(entry, new Map(found.map(({ reference, build }) => [reference, build]))),
  },
};
