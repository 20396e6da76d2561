/** A folder of the build machine, written into a library, a bundle or a text. */
import { readElf, SECTION_FLAG } from '../../../android/formats/elf.js';
import { readGoBuildInfo } from '../../../android/formats/go-build-info.js';
import { isGzip, readGzip } from '../../../android/formats/gzip.js';
import { JS_BUNDLE } from '../../../android/formats/hermes.js';
import { type Finding, notice, warning } from '../../../base/findings.js';
import { groupBy } from '../../../base/groups.js';
import { LIMITS } from '../../../base/limits.js';
import { both, onBoth, type Sides } from '../../../base/sides.js';
import type { Cause, Probe } from '../cause.js';
import { isOwnLibrary, LIBRARY, textsAround } from '../native/own-libraries.js';
import { statedFinding } from '../sentences.js';
import { type ChangedEntry, type Range, type Subtraction, withoutPlaces } from '../subtraction.js';
import {
  type FolderKind,
  isOneFile,
  knownFolderOf,
  movedFolders,
  PATH,
  SOURCE_FILE,
  UNDER_BUILD_ROOT,
} from '../text/build-folders.js';
import { byPattern } from '../text/lockstep.js';
import {
  isPythonBytecode,
  SOURCE_DATE,
  sourceDateIn,
  sourcePathIn,
} from '../text/python-bytecode.js';

const setting = (variable: string) => (folder: string) => `set \`${variable}=${folder}\``;
const installing = (tool: string) => (folder: string) => `install ${tool} in ${folder}`;

/** What each kind of folder is called, and the step that puts it in a given place. */
const KINDS: Record<FolderKind, { label: string; step: (folder: string) => string }> = {
  project: { label: 'project folder', step: (folder) => `build in ${folder}` },
  cargo: { label: "Cargo's home (CARGO_HOME)", step: setting('CARGO_HOME') },
  rustup: { label: 'Rust toolchain', step: installing('Rust') },
  'go-modules': { label: "Go's module cache (GOPATH)", step: setting('GOPATH') },
  go: { label: "Go's own folder (GOROOT)", step: installing('Go') },
  ndk: { label: 'NDK folder', step: installing('the same NDK') },
  pub: { label: 'pub cache (PUB_CACHE)', step: setting('PUB_CACHE') },
  gradle: { label: "Gradle's cache (GRADLE_USER_HOME)", step: setting('GRADLE_USER_HOME') },
};

interface Folder {
  kind: FolderKind;
  folder: string;
  /** A file in it. */
  path: string;
}

/** The flag that keeps a folder out of later releases, where there is one. */
function flagFor(entry: string, { kind, folder, path }: Folder): string {
  if (kind === 'cargo')
    return 'To keep it out of later releases, add `--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=/cargo` to RUSTFLAGS.';
  if (kind === 'rustup')
    return 'To keep it out of later releases, add `--remap-path-prefix=$(rustc --print sysroot)=/rust` to RUSTFLAGS.';
  if (entry.endsWith('/libapp.so') || path.includes('.dart_tool'))
    return 'Flutter writes this path into the app, and no flag removes it.';
  if (path === folder && entry.endsWith('.so'))
    return 'Go records the folder of a `replace` line, as gomobile writes one, even with `-trimpath`.';
  if (kind === 'go' || kind === 'go-modules' || path.endsWith('.go'))
    return 'To keep it out of later releases, run Go with `-trimpath`.';
  if (path.endsWith('.py'))
    return `To keep it out of later releases, compile the .pyc files with \`python -m compileall -s ${folder}\`.`;
  if (/\.(bundle|hbc)$/.test(entry))
    return "If the path is the bundle's own, it is Hermes's debug information, which `-output-source-map` in `hermesFlags` keeps out.";
  if (!entry.endsWith('.so'))
    return 'For later releases, make the task that writes this file use a relative path.';
  return path.endsWith('.rs')
    ? 'To keep it out of later releases, add `--remap-path-prefix=$PWD=.` to RUSTFLAGS.'
    : `To keep it out of later releases, compile with \`-ffile-prefix-map=${folder}=.\`, naming each machine's own folder.`;
}

function fixFor(entry: string, folders: Folder[], lead: string): string {
  const firsts = Array.from(groupBy(folders, ({ kind }) => kind).values(), ([first]) => first);
  const steps = firsts.map(({ kind, folder }) => KINDS[kind].step(folder));
  const flags = new Set(firsts.map((folder) => flagFor(entry, folder)));
  return [`${lead}, ${steps.join(', and ')}.`, ...flags].join(' ');
}

/** @param moved paths, from the reference's to the build's */
export function buildPathFinding(entry: string, moved: Map<string, string>): Finding {
  const folders = movedFolders(moved);
  const examples = folders
    .slice(0, 1)
    .filter(({ example, reference }) => example.reference !== reference);
  const items = [
    ...folders.map(({ kind, reference, build }) => ({
      label: KINDS[kind].label,
      reference,
      build,
    })),
    ...examples.map(({ example }) => ({ label: 'one of the paths', ...example })),
  ];
  const published = folders.map(({ kind, reference, example }) => ({
    kind,
    folder: reference,
    path: example.reference,
  }));
  const fix = fixFor(entry, published, 'To match this release');
  return statedFinding('build-path', 'It holds paths of the machine that built it.', items, {
    entry,
    fix,
  });
}

function inPythonBytecode(entry: ChangedEntry): Subtraction | undefined {
  if (!onBoth<Buffer>(entry, isPythonBytecode)) return undefined;
  const findings: Finding[] = [];
  const places: Sides<Range>[] = [];
  const dates = both<Buffer, string | undefined>(entry, sourceDateIn);
  if (dates.reference && dates.build && dates.reference !== dates.build) {
    const fix =
      'Compile with `python -m compileall --invalidation-mode checked-hash`, or set `SOURCE_DATE_EPOCH`, which does the same.';
    findings.push(
      statedFinding(
        'timestamp',
        'A .pyc file records when its source was last changed.',
        [{ label: 'date', reference: dates.reference, build: dates.build }],
        { entry: entry.name, fix },
      ),
    );
    places.push({ reference: SOURCE_DATE, build: SOURCE_DATE });
  }
  const { reference, build } = both<Buffer, ReturnType<typeof sourcePathIn>>(entry, sourcePathIn);
  if (
    reference &&
    build &&
    reference.path !== build.path &&
    isOneFile({ reference: reference.path, build: build.path })
  ) {
    findings.push(buildPathFinding(entry.name, new Map([[reference.path, build.path]])));
    places.push({ reference, build });
  }
  return { findings, rest: withoutPlaces(entry, places) };
}

/** The first absolute path that passes through one of these folders, and the folder before that one. */
function pathThrough(bytes: Buffer, innerFolders: string[]): Folder | undefined {
  for (const inner of innerFolders) {
    const inPath = new RegExp(
      `[/\\\\]+${inner.replaceAll('.', '\\.').replaceAll('/', '[/\\\\]+')}`,
    );
    const path = textsAround(bytes, inner)
      .flatMap((text) => text.match(PATH) ?? [])
      .find((text) => text.search(inPath) > 0);
    if (!path) continue;
    const {
      kind = 'project',
      folder = path.slice(0, path.search(inPath)).replace(/[/\\]+app$/, ''),
    } = knownFolderOf(path) ?? {};
    // That is where the usual flag puts Cargo's home.
    if (folder !== '/cargo') return { kind, folder, path };
  }
  return undefined;
}

function pathInHome(bytes: Buffer): Folder | undefined {
  const path = ['/home/', '/Users/', '/builds/']
    .flatMap((root) => textsAround(bytes, root))
    .flatMap((text) => text.match(PATH) ?? [])
    .find((text) => SOURCE_FILE.test(text) && UNDER_BUILD_ROOT.test(text));
  if (path === undefined) return undefined;
  return {
    kind: 'project',
    folder: path.replace(/[/\\]+(src[/\\].*|[^/\\]*)$/, ''),
    ...knownFolderOf(path),
    path,
  };
}

function pathHazard(entry: string, folder: Folder, isCompiledHere: boolean): Finding {
  const details = { entry, fix: fixFor(entry, [folder], 'For a rebuild to match') };
  const holds = `It holds the path ${folder.path}`;
  return isCompiledHere
    ? warning(
        'build-path',
        `${holds}, so a rebuild on a machine with other folders will differ.`,
        details,
      )
    : notice(
        'build-path',
        `${holds}. That matters only if your build compiles this library.`,
        details,
      );
}

const INNER_FOLDERS = [
  '.dart_tool',
  'src/main/',
  '.cxx/',
  'node_modules',
  '.pub-cache',
  'registry/src/',
  'git/checkouts/',
  'pkg/mod/',
  'src/runtime/proc.go',
];

const inLibrary: Probe = {
  names: LIBRARY,
  hazards(sample, subject) {
    const elf = readElf(sample.bytes);
    const isOwn = isOwnLibrary(sample, subject);
    const replaced = [...(readGoBuildInfo(elf)?.replacements.values() ?? [])].find(
      (path) => path.match(PATH)?.[0] === path,
    );
    if (replaced)
      return [
        pathHazard(sample.name, { kind: 'project', folder: replaced, path: replaced }, isOwn),
      ];
    // Machine code is most of a library, and holds no text.
    const data = elf.stretches.filter(
      ({ section }) => !((section?.flags ?? 0) & SECTION_FLAG.executable),
    );
    for (const { bytes } of data) {
      // In the app's own library, any folder that a user has will do.
      const folder = pathThrough(bytes, INNER_FOLDERS) ?? (isOwn ? pathInHome(bytes) : undefined);
      if (folder) return [pathHazard(sample.name, folder, isOwn)];
    }
    return [];
  },
};

/** Packages bring paths of their own, but only this build's lead to the bundle or into node_modules. */
const inBundle: Probe = {
  names: JS_BUNDLE,
  hazards({ name, bytes }) {
    const fileName = name.slice(name.lastIndexOf('/') + 1).replace(/[^\w.-]/g, '.');
    const folder = pathThrough(bytes, [fileName, 'node_modules']);
    return folder && UNDER_BUILD_ROOT.test(folder.path) ? [pathHazard(name, folder, true)] : [];
  },
};

/** python-for-android packs the app's own modules into `private.tar`, which is gzipped. */
const inPythonApp: Probe = {
  names: /^assets\/(private\.(tar|mp3)|(.*\/)?main\.pyc)$/,
  hazards({ name, bytes }) {
    const content = isGzip(bytes) ? readGzip(bytes, LIMITS.explainedEntry.max).content : bytes;
    const path = textsAround(content, 'main.py')
      .flatMap((text) => text.match(PATH) ?? [])
      .map((text) => /^.*[/\\]main\.py/.exec(text)?.[0] ?? '')
      .find((text) => UNDER_BUILD_ROOT.test(text));
    if (!path) return [];
    const folder = path.replace(/[/\\]+(\.buildozer[/\\].*|main\.py)$/, '');
    return [pathHazard(name, { kind: 'project', folder, path }, true)];
  },
};

export const buildPath: Cause = {
  code: 'build-path',
  subtract: inPythonBytecode,
  probes: [inLibrary, inBundle, inPythonApp],
  inText: {
    ...byPattern(new RegExp(PATH), 400, (matches) => isOneFile(both(matches, ({ text }) => text))),
    finding: (entry, paths) =>
      buildPathFinding(entry, new Map(paths.map(({ reference, build }) => [reference, build]))),
  },
};
