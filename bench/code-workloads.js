// Failing checks of large apps, made from the code of two published ones.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { edited, sealed } from '../__tests__/support/dex.js';
import { deflated } from './apk-maker.js';

const SAMPLES = process.env.APKGRAFT_SAMPLES;

/** An APK's DEX files, in the order of their numbers. */
function codeOf(apk) {
  const files = unzipSync(fs.readFileSync(path.join(SAMPLES, 'real-apks', apk)), {
    filter: ({ name }) => /^classes\d*\.dex$/.test(name),
  });
  return Object.keys(files)
    .sort((a, b) => a.length - b.length || a.localeCompare(b))
    .map((name) => Buffer.from(files[name]));
}

const nameOf = (index) => `classes${index > 0 ? index + 1 : ''}.dex`;
const asEntries = (files) => files.map((bytes, index) => [nameOf(index), deflated(bytes)]);
const app = () => codeOf('native-16k-pages.apk');

let merged;

/** The same classes, after D8 has merged them into as few files as it can. */
function mergedAgain() {
  if (merged) return merged;
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'merged-'));
  const inputs = app().map((bytes, index) => {
    fs.writeFileSync(path.join(cwd, `in-${nameOf(index)}`), bytes);
    return `in-${nameOf(index)}`;
  });
  const d8 = ['-cp', path.resolve(SAMPLES, 'tools/bundletool.jar'), 'com.android.tools.r8.D8'];
  execFileSync('java', [...d8, '--min-api', '26', ...inputs], { cwd, stdio: 'ignore' });
  const count = fs.readdirSync(cwd).length - inputs.length;
  merged = Array.from({ length: count }, (_, index) =>
    fs.readFileSync(path.join(cwd, nameOf(index))),
  );
  fs.rmSync(cwd, { recursive: true });
  return merged;
}

/**
 * A copy in which the app's packages start with another letter, so that its classes are new ones.
 * Its strings are then out of order, which Android would refuse and a reader does not mind.
 */
export function inOtherPackages(files, letter) {
  const packages = /L(?=[a-z_][\w$/-]*[;<])(?!android\/|java\/|javax\/|dalvik\/)[a-z_]/;
  return files.map((dex) => {
    const bytes = Buffer.from(dex);
    for (let index = 0; index < dex.readUInt32LE(56); index++) {
      let start = dex.readUInt32LE(dex.readUInt32LE(60) + index * 4);
      while (dex[start++] > 0x7f);
      const text = dex.toString('latin1', start, dex.indexOf(0, start));
      if (/^[[(L]/.test(text))
        bytes.write(text.replace(new RegExp(packages, 'g'), `L${letter}`), start, 'latin1');
    }
    return sealed(bytes);
  });
}

const fourTimes = (files) => [...'pqvw'].flatMap((letter) => inOtherPackages(files, letter));

/** Each with the code that its first finding must have. */
export const FAILING_CODE = SAMPLES
  ? [
      {
        id: 'code-letter',
        title: '24 MB of code, with one letter of one string changed',
        code: 'dex-code',
        released: () => asEntries(app()),
        rebuilt: () =>
          asEntries(
            app().map((dex, index) =>
              index === 0 ? edited(dex, 'Activity name must not', 'Activity name must nod') : dex,
            ),
          ),
      },
      {
        id: 'code-merged',
        title: '24 MB of code, merged again by D8',
        code: 'dex-code',
        released: () => asEntries(app()),
        rebuilt: () => asEntries(mergedAgain()),
      },
      {
        id: 'code-other-app',
        title: "24 MB of code, against another app's 15 MB",
        code: 'tool-version',
        released: () => asEntries(app()),
        rebuilt: () => asEntries(codeOf('repadded-release-a.apk')),
      },
      {
        id: 'code-100mb',
        heap: 1024,
        title: '100 MB of code: four copies of the second row',
        code: 'dex-code',
        released: () => asEntries(fourTimes(app())),
        rebuilt: () => asEntries(fourTimes(mergedAgain())),
      },
    ]
  : [];
