/** Where an APK names the tools that made it. `tool-version` compares them. */
import { dexFilesIn } from '../../android/formats/dex/dex-file.js';
import { APP_DEX, markersOf } from '../../android/formats/dex/markers.js';
import { readElf, sectionOf, toolsIn } from '../../android/formats/elf.js';
import { hermesVersion, isHermes, JS_BUNDLE } from '../../android/formats/hermes.js';
import { MIB } from '../../base/limits.js';
import type { BuiltWith } from '../../base/results.js';
import type { Probe, Sample } from './cause.js';
import { LIBRARY } from './own-libraries.js';

/** The version of Dart that Flutter's engine names. */
export function dartVersionIn(library: Buffer): string | undefined {
  for (
    let at = library.indexOf(') on "android_');
    at >= 0;
    at = library.indexOf(') on "android_', at + 1)
  ) {
    const version = /(?<![\w.])(\d+\.\d+\.\d+[\w.+-]*) \(\w+\) \([^()]*$/.exec(
      library.toString('latin1', Math.max(0, at - 120), at),
    )?.[1];
    if (version) return version;
  }
  return undefined;
}

function valueOf(key: string, { bytes }: Sample): string | undefined {
  return new RegExp(`\\b${key}"?\\s*[=:]\\s*"?(\\d[\\w.+-]{0,60})`).exec(String(bytes))?.[1];
}

/** `META-INF/<group>_<name>.version`. Some hold a Gradle task's name by mistake. */
function libraryIn({ name, bytes }: Sample): BuiltWith {
  const version = /^\d[\w.+-]{0,60}$/.exec(String(bytes).trim())?.[0];
  const library = name.replace(/^META-INF\/|\.version$/g, '').replace(/^([^_]*\.[^_]*)_/, '$1:');
  return version ? { libraries: { [library]: version } } : {};
}

/** The note's header and owner, and then an API level, come before the NDK's name. */
const NDK_NAME_AT = 24;

function nativeToolsIn({ name, bytes }: Sample): BuiltWith {
  const elf = readElf(bytes);
  const ident = sectionOf(elf, '.note.android.ident')?.toString(
    'latin1',
    NDK_NAME_AT,
    NDK_NAME_AT + 32,
  );
  return {
    clang: toolsIn(sectionOf(elf, '.comment')).flatMap(
      (tool) => /clang version (\d[\w.-]{0,30})/.exec(tool)?.[1] ?? [],
    ),
    ndk: /^r\d[\w.-]*/.exec(ident ?? '')?.slice(0, 1),
    dart: name.endsWith('/libflutter.so') ? dartVersionIn(bytes) : undefined,
  };
}

/** The desugared library is compiled apart, and its file has L8's marker. */
function compilerIn({ bytes }: Sample): BuiltWith {
  const markers = dexFilesIn(bytes).flatMap(markersOf);
  if (markers.some(({ tool }) => tool === 'L8')) return {};
  return { r8: (markers.find(({ tool }) => tool === 'R8') ?? markers[0])?.version };
}

export const TOOL_STATEMENTS: Probe[] = [
  {
    names: /^META-INF\/com\/android\/build\/gradle\/app-metadata\.properties$/,
    largest: MIB,
    states: (sample) => ({ androidGradlePlugin: valueOf('androidGradlePluginVersion', sample) }),
  },
  {
    names: /^kotlin-tooling-metadata\.json$/,
    largest: MIB,
    states: (sample) => ({
      gradle: valueOf('buildSystemVersion', sample),
      kotlin: valueOf('buildPluginVersion', sample),
    }),
  },
  { names: /^META-INF\/[^/]+\.version$/, largest: 1024, states: libraryIn },
  { names: APP_DEX, states: compilerIn },
  { names: LIBRARY, states: nativeToolsIn },
  {
    names: JS_BUNDLE,
    states: ({ bytes }) => (isHermes(bytes) ? { hermesBytecode: hermesVersion(bytes) } : {}),
  },
];
