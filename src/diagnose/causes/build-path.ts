import { error, type Finding } from '../../base/findings.js';
import { both, contrast, exclusive, onBoth, type Sides } from '../../base/sides.js';
import { plural } from '../../base/words.js';
import type { TextCause } from '../text-causes.js';

const BUILD_ROOTS =
  'home|Users|builds?|tmp|root|opt|var|work|workspace|mnt|usr|private|__w|github|Volumes';
const PART = String.raw`[\w.@+~-]{1,128}`;
/** Rust and Dart do not end their strings, so a well-known root starts a path anywhere. */
const PATH = new RegExp(
  String.raw`(?:(?<![\w:/.-])(?=/)|(?<=file://)(?=/)|(?<!/${PART}|/)(?=/(?:${BUILD_ROOTS})/)|(?<!\w)[A-Za-z]:)(?:(?:/|\\{1,2})${PART}){2,40}`,
  'g',
);
const IN_BUILD_ROOT = new RegExp(String.raw`^(/(${BUILD_ROOTS})/|[A-Za-z]:)`);
const SOURCE_FILE = /\.(c|cc|cpp|cxx|h|hpp|S|rs|go|dart|java|kt|proto|zig)$/;
const MOST_CANDIDATES = 64;

function partsOf(path: string): string[] {
  return path.split(/[/\\]+/);
}

function sharedTail(a: string[], b: string[]): number {
  let count = 0;
  while (count < Math.min(a.length, b.length) - 1 && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count;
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
    // Other things look like paths, such as an API's routes.
    if (
      build &&
      (SOURCE_FILE.test(reference) ||
        onBoth({ reference, build }, (path) => IN_BUILD_ROOT.test(path)))
    )
      moved.set(reference, build);
  }
  return moved;
}

export function withMovedPaths(text: string, moved: Map<string, string>): string {
  return moved.size === 0 ? text : text.replace(PATH, (path) => moved.get(path) ?? path);
}

export function buildPathFinding(entry: string, moved: Map<string, string>): Finding {
  const pairs = [...moved].slice(0, 10);
  const [reference = '', build = ''] = pairs[0] ?? [];
  const others = moved.size > 1 ? ` (and ${plural(moved.size - 1, 'more path')})` : '';
  return error(
    'build-path',
    `The build folder is built in: ${contrast({ reference, build })}${others}.`,
    {
      entry,
      fix: 'Build in the same folder on both sides, or take the folder out: `-ffile-prefix-map=$PWD=.` for C and C++, `--remap-path-prefix=$PWD=.` for Rust, `-trimpath` for Go.',
      diff: pairs.flatMap(([from, to]) => [`-${from}`, `+${to}`]),
    },
  );
}

export const buildPath: TextCause = {
  remove: (texts) => ({ ...texts, reference: withMovedPaths(texts.reference, movedPaths(texts)) }),
  finding: (entry, texts) => buildPathFinding(entry, movedPaths(texts)),
};
