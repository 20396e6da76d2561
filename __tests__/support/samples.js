// Other people's APKs, and Debian's tools. CONTRIBUTING.md says what the folder must hold.
import fs from 'node:fs';
import path from 'node:path';
import { inProject, newPath, readText, textOf } from './files.js';
import { mustRun, run } from './process.js';

const root = process.env.APKGRAFT_SAMPLES ?? inProject('samples');

const isOnPath = (program) =>
  process.env.PATH.split(path.delimiter).some((folder) =>
    fs.existsSync(path.join(folder, program)),
  );
const isHere = (need) => fs.existsSync(path.resolve(root, need)) || isOnPath(need);

/**
 * Tests that need folders of the samples, or programs on the PATH. Without one of them, a skipped
 * test says what is missing, and `define` is not called. With APKGRAFT_SKIP_NOTHING, that test fails.
 */
export function describeWith(needs, title, define) {
  const missing = needs.filter((need) => !isHere(need));
  if (missing.length === 0) return describe(title, define);
  const skip = process.env.APKGRAFT_SKIP_NOTHING ? test : test.skip;
  return skip(`${title} (needs ${missing.join(', ')})`, () => expect(missing).toEqual([]));
}

export const inSamples = (...names) => path.resolve(root, ...names);
export const inCorpus = (name) => path.resolve(root, 'apksig-corpus', name);
export const inTools = (name) => path.resolve(root, 'tools', name);
export const inReal = (name) => path.resolve(root, 'real-apks', name);

/** No rows if the file is not there. */
function readTable(file) {
  if (!fs.existsSync(file)) return [];
  const [header, ...rows] = readText(file)
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index]])));
}

export const listIn = (cell) => (cell === '-' ? [] : cell.split(','));

/** What a row's `findings` and `mentions` ask for in vain. `!a` asks for no `a`, and `a|b` for either. */
export function unmet(row, findings, text = textOf({ findings })) {
  const codes = findings.flatMap(({ code, entry }) => [code, `${code}@${entry}`]);
  const failing = (cell = '-', within) =>
    listIn(cell).filter((item) => {
      const choices = item.replace(/^!/, '').split('|');
      return choices.some((choice) => within.includes(choice)) === item.startsWith('!');
    });
  return [...failing(row.findings, codes), ...failing(row.mentions, text)];
}

export const VERDICTS = readTable(inCorpus('verdicts.tsv'));
export const REAL = isHere('real-apks')
  ? fs.readdirSync(inReal('')).filter((name) => name.endsWith('.apk'))
  : [];

/** The rows of a folder's table, as they stand. */
export const casesIn = (folder) =>
  readTable(inSamples(folder, 'cases.tsv')).map((row) => ({ ...row, folder, name: row.case }));

/** The same, with whole paths for the reference and the build. */
export const pairsIn = (folder) =>
  casesIn(folder).map((row) => ({
    ...row,
    reference: path.resolve(root, folder, row.reference),
    build: path.resolve(root, folder, row.build),
  }));

export const CASES = pairsIn('cases');
export const PAIRS = ['release-builds', 'reported', 'misread'].flatMap(pairsIn);
export const CARRIED = pairsIn('carried-data');
export const SPLIT_SETS = pairsIn('split-sets');

export const GOLDEN = VERDICTS.flatMap(({ file: name }) => {
  const isOfOriginal = /^golden-(rsa-out|rsa-verity-out|file-size-aligned)\.apk$/.test(name);
  const kind = /^golden-(aligned|legacy-aligned|unaligned)-.*out\.apk$/.exec(name)?.[1];
  return isOfOriginal || kind
    ? [
        {
          name,
          reference: inCorpus(name),
          build: inCorpus(kind ? `golden-${kind}-in.apk` : 'original.apk'),
        },
      ]
    : [];
});

export const PASSWORD = 'pass word';

export async function keyStore({
  type = 'PKCS12',
  key = 'RSA -keysize 2048',
  alias = 'release',
  file = newPath('keys'),
  more = [],
} = {}) {
  const flags = [
    '-keystore',
    file,
    '-storetype',
    type,
    '-storepass',
    PASSWORD,
    '-alias',
    alias,
    '-dname',
    `CN=${alias}`,
  ];
  await mustRun('keytool', [
    '-genkeypair',
    flags,
    '-keyalg',
    key.split(' '),
    more.length > 0 ? more : ['-keypass', PASSWORD],
  ]);
  return file;
}

export async function apksignerSign(apk, store, flags = []) {
  const output = newPath();
  await mustRun('apksigner', [
    'sign',
    '--ks',
    store,
    '--ks-pass',
    `pass:${PASSWORD}`,
    '--v4-signing-enabled',
    'false',
    flags,
    '--out',
    output,
    apk,
  ]);
  return output;
}

/** Nothing if apksigner accepts the APK, and otherwise its words. */
export async function apksignerObjection(apk) {
  const { status, stderr } = await run('apksigner', ['verify', apk]);
  return status === 0 ? undefined : stderr;
}
