/** Tells the native libraries that an app's build compiles from those that it only copies. */
import type { Sample, Subject } from '../cause.js';

export const LIBRARY = /^lib\/[^/]+\/[^/]+\.so$/;

/** The libraries that Flutter, React Native, their plugins and gomobile compile for each app. */
const FROM_SOURCE =
  /^(app|gojni|dartjni|appmodules|react_codegen_\w+|reanimated|worklets|rnscreens|expo-modules-core)$/;
/** What Android Studio's template for C++ names its library. */
const TEMPLATE = 'native-lib';
const MODULE_SOURCES = /[/\\]app[/\\]+(src[/\\]+main|\.cxx)[/\\]/;
const MOST_PLACES = 64;

/** The text around each of the first places where a piece of a path stands, with either slash. */
export function textsAround(bytes: Buffer, piece: string, reach = 400): string[] {
  const texts: string[] = [];
  for (const spelling of new Set([piece, piece.replaceAll('/', '\\')]))
    for (
      let at = bytes.indexOf(spelling);
      at >= 0 && texts.length < MOST_PLACES;
      at = bytes.indexOf(spelling, at + piece.length)
    )
      texts.push(bytes.toString('latin1', Math.max(0, at - reach), at + reach));
  return texts;
}

/** It is the app's own if its name says so, or if it holds a path into the app's module. */
export function isOwnLibrary({ name, bytes }: Sample, { app }: Subject): boolean {
  const stem = name.replace(/^.*\/(lib)?|\.so$/g, '').toLowerCase();
  const words = stem.split(/[-_]/);
  const appWords = (app?.package ?? '').toLowerCase().split('.').slice(1);
  return (
    FROM_SOURCE.test(stem) ||
    stem === TEMPLATE ||
    appWords.some((word) => word.length > 3 && word !== 'android' && words.includes(word)) ||
    ['src/main/', '.cxx/'].some((piece) =>
      textsAround(bytes, piece, 20).some((text) => MODULE_SOURCES.test(text)),
    )
  );
}
