/** Tells the native libraries that an app's build compiles from those that it only copies. */
import { both, otherSide, type Sides } from '../../base/sides.js';
import type { Difference } from './attribution.js';
import type { Sample, Subject } from './cause.js';
import type { Comparison } from './comparison.js';

export const LIBRARY = /^lib\/[^/]+\/[^/]+\.so$/;

/** Flutter, React Native and their plugins come as source. */
const FROM_SOURCE =
  /^(app|dartjni|appmodules|react_codegen_\w+|reanimated|worklets|rnscreens|expo-modules-core)$/;
/** Android Studio's template. */
const TEMPLATE = 'native-lib';
const MODULE_SOURCES = /[/\\]app[/\\]+(src[/\\]+main|\.cxx)[/\\]/;
const MOST_PLACES = 64;

/** The text around each of the first places where a piece of a path stands, with either slash. */
export function textsAround(bytes: Buffer, mark: string, reach = 400): string[] {
  const texts: string[] = [];
  for (const spelling of new Set([mark, mark.replaceAll('/', '\\')]))
    for (
      let at = bytes.indexOf(spelling);
      at >= 0 && texts.length < MOST_PLACES;
      at = bytes.indexOf(spelling, at + mark.length)
    )
      texts.push(bytes.toString('latin1', Math.max(0, at - reach), at + reach));
  return texts;
}

/** By its name, or by a path into the app's own module. */
export function isOwnLibrary({ name, bytes }: Sample, { app }: Subject): boolean {
  const stem = name.replace(/^.*\/(lib)?|\.so$/g, '').toLowerCase();
  const words = stem.split(/[-_]/);
  const appWords = (app?.package ?? '').toLowerCase().split('.').slice(1);
  return (
    FROM_SOURCE.test(stem) ||
    stem === TEMPLATE ||
    appWords.some((word) => word.length > 3 && word !== 'android' && words.includes(word)) ||
    ['src/main/', '.cxx/'].some((mark) =>
      textsAround(bytes, mark, 20).some((text) => MODULE_SOURCES.test(text)),
    )
  );
}

function nativeLibrariesOf({
  archives,
}: Comparison): Sides<{ abis: Set<string>; files: Set<string> }> {
  return both(archives, ({ entries }) => {
    const paths = entries
      .filter(({ name }) => LIBRARY.test(name))
      .map(({ name }) => name.split('/'));
    return {
      abis: new Set(paths.map(([, abi = '']) => abi)),
      files: new Set(paths.map(([, , file = '']) => file)),
    };
  });
}

/** Whether it is a library that both sides have, for an ABI that the other side lacks. */
export function isOfAnotherAbi(difference: Difference, comparison: Comparison): boolean {
  if (difference.kind !== 'entry' || !difference.only || !LIBRARY.test(difference.name))
    return false;
  const [, abi = '', file = ''] = difference.name.split('/');
  const other = comparison.once(nativeLibrariesOf)[otherSide(difference.only)];
  return !other.abis.has(abi) && other.files.has(file);
}
