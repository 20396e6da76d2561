/** Where one APK names the tools and libraries that made it, for `builtWith`. */
import { dexFilesIn } from '../../../android/formats/dex/dex-file.js';
import { APP_DEX, markersOf } from '../../../android/formats/dex/markers.js';
import { readElf } from '../../../android/formats/elf.js';
import { readGoBuildInfo } from '../../../android/formats/go-build-info.js';
import { hermesVersion, isHermes, JS_BUNDLE } from '../../../android/formats/hermes.js';
import type { BuiltWith } from '../../../base/results.js';
import type { Probe, Sample } from '../cause.js';
import { LIBRARY } from '../native/own-libraries.js';
import {
  clangVersionIn,
  commentOf,
  dartVersionIn,
  ndkOf,
  rustVersionIn,
} from '../native/stated-tools.js';
import { GRADLE_TOOLS } from './gradle-tools.js';
import { appCompilerIn } from './stated-facts.js';
import { LARGEST_VERSION_FILE, libraryIn, versionAt } from './version-files.js';

function libraryVersionIn({ name, bytes }: Sample): BuiltWith {
  const library = libraryIn(name, bytes);
  const version = library?.statements[0]?.version;
  return library && version ? { libraries: { [library.name]: version } } : {};
}

function nativeToolsIn({ name, bytes }: Sample): BuiltWith {
  const elf = readElf(bytes);
  const comment = commentOf(elf);
  return {
    clang: comment.flatMap((line) => clangVersionIn(line) ?? []),
    rustc: comment.flatMap((line) => rustVersionIn(line) ?? []),
    ndk: [ndkOf(elf)?.name ?? []].flat(),
    go: [readGoBuildInfo(elf)?.version ?? []].flat(),
    dart: name.endsWith('/libflutter.so') ? dartVersionIn(bytes) : undefined,
  };
}

export const TOOL_STATEMENTS: Probe[] = [
  ...GRADLE_TOOLS.map(({ entry, key, field }): Probe => ({
    names: entry,
    largest: LARGEST_VERSION_FILE,
    states: ({ bytes }) => ({ [field]: versionAt(key, bytes)?.version }),
  })),
  { names: /^META-INF\/[^/]+\.version$/, largest: LARGEST_VERSION_FILE, states: libraryVersionIn },
  {
    names: APP_DEX,
    states: ({ bytes }) => ({ r8: appCompilerIn(dexFilesIn(bytes).flatMap(markersOf))?.version }),
  },
  { names: LIBRARY, states: nativeToolsIn },
  {
    names: JS_BUNDLE,
    states: ({ bytes }) => (isHermes(bytes) ? { hermesBytecode: hermesVersion(bytes) } : {}),
  },
];
