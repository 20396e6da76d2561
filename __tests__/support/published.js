// Small apps and a set of splits, as built and as published.
import { manifest } from './formats.js';
import { withSigningBlock } from './signer.js';
import { writeZip } from './zip.js';

/** An unsigned APK. `root` has the attributes of its manifest. */
export const tinyApk = (root, { text = 'hello', application } = {}) =>
  writeZip([
    { name: 'AndroidManifest.xml', content: manifest({ root, application }) },
    { name: 'assets/text', content: text },
  ]);

const NEEDS_SPLITS = { 'android:isSplitRequired': true };

/** How to build each APK, by its file's name. */
export const SET = {
  'base.apk': (text) => tinyApk({}, { text, application: NEEDS_SPLITS }),
  'de.apk': (text) => tinyApk({ split: 'config.de' }, { text }),
  'fr.apk': (text) => tinyApk({ split: 'config.fr' }, { text }),
};
export const APPS = Object.fromEntries(
  ['one', 'two', 'three'].map((name) => [
    `${name}.apk`,
    (text) => tinyApk({ package: `org.example.${name}` }, { text }),
  ]),
);

const mapValues = (object, convert) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, convert(value)]));

export const built = (apks, text) => mapValues(apks, (build) => build(text));
export const published = (apks) => mapValues(built(apks), (apk) => withSigningBlock(apk));

export const zipOf = (files, options) =>
  writeZip(Object.entries(files).map(([name, content]) => ({ name, content, ...options })));
export const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`${folder}/${name}`, bytes]));
