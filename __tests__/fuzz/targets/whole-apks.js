import assert from 'node:assert/strict';
import { readApk } from '../../../src/android/apk/apk.js';
import { bufferSource } from '../../../src/base/io/source.js';
import { MEND_CODES } from '../../../src/base/mends.js';
import { compareApks } from '../../../src/commands/check/compare-apks.js';
import { checkReport, judge } from '../../../src/commands/check/judge.js';
import { surveyApk } from '../../../src/compare/diagnose/survey.js';
import { reportHtml } from '../../../src/report/html.js';
import { summaryMarkdown } from '../../../src/report/markdown.js';
import { reportText } from '../../../src/report/text.js';
import { viewOf } from '../../../src/report/view.js';
import {
  BUILD,
  ENTRIES,
  fingerprint,
  fixture,
  part,
  read,
  RELEASE,
  sha256,
} from '../../support/files.js';
import { changed, unzipped, writeZip } from '../../support/zip.js';

const source = (bytes) => bufferSource('fuzzed', bytes);

/** A pass is false if another ZIP reader sees two apps. */
const appOf = (apk) =>
  unzipped(apk)
    .filter(({ name }) => !/^(META-INF\/\w+\.(MF|SF|RSA)|stamp-cert-sha256)$/.test(name))
    .map(({ name, content }) => [name, sha256(content)]);

async function checkAndReport(reference, build) {
  const files = { reference: source(reference), build: source(build) };
  const result = judge(await compareApks(files, { pins: [], mends: MEND_CODES }), {});
  if (result.passed && !result.mend) assert.deepEqual(appOf(build), appOf(reference));
  if (result.passed) assert.equal(result.signature.signers[0].sha256, fingerprint('release'));
  const view = viewOf(checkReport([result]));
  reportText(view, { color: true, width: 80 });
  summaryMarkdown(view);
  reportHtml(view, []);
}

const WITH_MORE_KINDS = changed(ENTRIES, {
  'classes2.dex': part('time.dex'),
  'assets/a.bundle': part('base.hbc'),
});

export default {
  'a reference': [read(fixture('stamped.apk')), (bytes) => checkAndReport(bytes, read(BUILD))],
  'a v1-only reference': [
    read(fixture('jarsigner.apk')),
    (bytes) => checkAndReport(bytes, read(BUILD)),
  ],
  'a build': [read(BUILD), (bytes) => checkAndReport(read(RELEASE), bytes)],
  'an APK in a preflight': [
    writeZip(WITH_MORE_KINDS.map((entry) => ({ ...entry, stored: true }))),
    (bytes) => surveyApk({ apk: readApk(source(bytes)), signature: new Set() }, {}),
  ],
};
