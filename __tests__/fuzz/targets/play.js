// The files that Google Play edits or adds, and the proofs that a mend needs.
import assert from 'node:assert/strict';
import { readCodeTransparency } from '../../../src/android/formats/code-transparency.js';
import { unusedBuildIds, unusedMapIds } from '../../../src/compare/mend/unseen.js';
import { PLAY_EDITS } from '../../../src/compare/play/play-edits.js';
import { contentOf } from '../../support/files.js';
import { binaryXml, manifest, metaData } from '../../support/formats.js';
import {
  languages,
  resourceTable,
  transparencyKey,
  transparencyToken,
} from '../../support/play.js';

/** Mutates each side in turn. */
function edited(title, name, sides, isBase = true) {
  return Object.entries(sides).map(([side, sound]) => [
    `${title} from Play, in the ${side}`,
    [
      sound,
      (bytes) => PLAY_EDITS.get(name)({ ...sides, [side]: bytes }, { isBase, baseMinSdk: 24 }),
    ],
  ]);
}

const split = (...more) => binaryXml(['manifest', { split: 'a' }, ['application', {}], ...more]);
const table = (sparse) =>
  resourceTable('string', [
    { values: { a: 'one', b: 'two', c: 'three' } },
    { language: 'de', values: { b: 'zwei' }, sparse },
  ]);
const key = transparencyKey();
const payload = JSON.stringify({
  codeRelatedFile: [
    { path: 'base/dex/classes.dex', type: 'DEX', sha256: 'a'.repeat(64) },
    {
      path: 'base/lib/a/b.so',
      type: 'NATIVE_LIBRARY',
      apkPath: 'lib/a/b.so',
      sha256: 'b'.repeat(64),
    },
  ],
  version: 1,
});
const token = transparencyToken(key, payload);

export default {
  ...Object.fromEntries([
    ...edited('a manifest', 'AndroidManifest.xml', {
      reference: manifest({
        minSdk: 32,
        children: [metaData('com.android.vending.derived.apk.id', 3)],
      }),
      build: manifest(),
    }),
    ...edited(
      "a split's manifest",
      'AndroidManifest.xml',
      { reference: split(['uses-sdk', { 'android:minSdkVersion': 32 }]), build: split() },
      false,
    ),
    ...edited('languages', 'res/xml/splits0.xml', {
      reference: languages('he=config.he'),
      build: languages('iw=config.iw'),
    }),
    ...edited('a sparse table', 'resources.arsc', { reference: table(true), build: table(false) }),
  ]),
  'code transparency': [
    token,
    (bytes) => {
      readCodeTransparency(bytes);
      assert.ok(bytes.equals(token));
    },
  ],
  'code transparency, signed again': [
    Buffer.from(payload),
    (bytes) => readCodeTransparency(transparencyToken(key, bytes.toString('latin1'))),
  ],
  "code transparency's certificate": [
    Buffer.from(key.certificate, 'base64'),
    (bytes) =>
      readCodeTransparency(
        transparencyToken({ ...key, certificate: bytes.toString('base64') }, payload),
      ),
  ],
  'the proof for a map ID': [contentOf('classes.dex'), unusedMapIds],
  'the proof for a build ID': [contentOf('lib/x86_64/libhello.so'), unusedBuildIds],
};
