// Other people's APKs, and Debian's tools. CONTRIBUTING.md says what the folder must hold.
import fs from 'node:fs';
import path from 'node:path';
import { newPath, readText } from './files.js';
import { mustRun, run } from './process.js';

const root = process.env.APKGRAFT_SAMPLES;
if (!root)
  throw new Error('Set APKGRAFT_SAMPLES to the folder of sample APKs. See CONTRIBUTING.md.');

export const inCorpus = (name) => path.resolve(root, 'apksig-corpus', name);
export const inTools = (name) => path.resolve(root, 'tools', name);
export const inReal = (name) => path.resolve(root, 'real-apks', name);

function readTable(file) {
  const [header, ...rows] = readText(file)
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index]])));
}

export const listIn = (cell) => (cell === '-' ? [] : cell.split(','));
export const VERDICTS = readTable(inCorpus('verdicts.tsv'));
export const REAL = fs.readdirSync(inReal('')).filter((name) => name.endsWith('.apk'));

const pairsIn = (folder) =>
  readTable(path.resolve(root, folder, 'cases.tsv')).map((row) => ({
    ...row,
    folder,
    name: row.case,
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
