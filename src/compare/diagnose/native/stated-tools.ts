/** The compilers that a native library names. */
import { type Elf, sectionOf, toolsIn } from '../../../android/formats/elf.js';

const DART_PLATFORM = ') on "android_';
/** In the NDK's note: after the header, the owner and an API level come its name and its build number. */
const NDK_NOTE = { name: 24, build: 88, length: 64 };

/** The version of Dart that Flutter's engine names. */
export function dartVersionIn(library: Buffer): string | undefined {
  for (
    let at = library.indexOf(DART_PLATFORM);
    at >= 0;
    at = library.indexOf(DART_PLATFORM, at + 1)
  ) {
    const before = library.toString('latin1', Math.max(0, at - 120), at);
    const version = /(?<![\w.])(\d+\.\d+\.\d+[\w.+-]*) \(\w+\) \([^()]*$/.exec(before)?.[1];
    if (version) return version;
  }
  return undefined;
}

export const commentOf = (elf: Elf): string[] => toolsIn(sectionOf(elf, '.comment'));

export const clangVersionIn = (line: string): string | undefined =>
  /clang version (\d[\w.-]{0,30})/.exec(line)?.[1];

export const rustVersionIn = (line: string): string | undefined =>
  /^rustc version (\d[\w.-]{0,30})/.exec(line)?.[1];

/** The NDK's name, such as `r27b`, and what Gradle calls it, such as `27.1.12297006`. */
export function ndkOf(elf: Elf): { name: string; version?: string } | undefined {
  const note = sectionOf(elf, '.note.android.ident');
  const textAt = (at: number): string => note?.toString('latin1', at, at + NDK_NOTE.length) ?? '';
  const [name, major, letter] = /^r(\d+)([a-z]?)[\w.-]*/.exec(textAt(NDK_NOTE.name)) ?? [];
  if (!name) return undefined;
  const build = /^\d+(?=\0)/.exec(textAt(NDK_NOTE.build))?.[0];
  const minor = letter ? letter.charCodeAt(0) - 'a'.charCodeAt(0) : 0;
  return { name, ...(build && { version: `${major}.${minor}.${build}` }) };
}
