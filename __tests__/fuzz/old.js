// Feeds each parser mutations of a sound input. It may refuse them, and must not throw anything else.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { readApk } from '../../src/android/apk/apk.js';
import { decodeChannel } from '../../src/android/apk/channel.js';
import { findPair, PAIR_ID, parseSigningBlock } from '../../src/android/apk/signing-block.js';
import { idleBytesIn } from '../../src/android/formats/deflate-blocks.js';
import { readManifest } from '../../src/android/formats/manifest.js';
import { readBlockSchemes } from '../../src/android/signature/block-schemes.js';
import { ATTRIBUTE } from '../../src/android/signature/block-signer.js';
import { certificateDetails, readCertificate } from '../../src/android/signature/certificate.js';
import { Ledger } from '../../src/android/signature/ledger.js';
import { readLineage } from '../../src/android/signature/lineage.js';
import {
  asFingerprint,
  listedItems,
  printedFingerprints,
} from '../../src/android/signature/pin-text.js';
import { readSourceStamp } from '../../src/android/signature/source-stamp.js';
import { readJarManifest } from '../../src/android/signature/v1/jar-manifest.js';
import { verifyPkcs7 } from '../../src/android/signature/v1/pkcs7.js';
import { indexSections, readSignatureFile } from '../../src/android/signature/v1/signature-file.js';
import { V4Check } from '../../src/android/signature/v4.js';
import { readArchive } from '../../src/android/zip/archive.js';
import { ApkgraftError } from '../../src/base/errors.js';
import { Malformed } from '../../src/base/failures.js';
import { bufferSource } from '../../src/base/io/source.js';
import { MEND_CODES } from '../../src/base/mends.js';
import { both } from '../../src/base/sides.js';
import { readChannelFile } from '../../src/commands/channel/channel-file.js';
import { compareApks } from '../../src/commands/check/compare-apks.js';
import { checkReport, judge } from '../../src/commands/check/judge.js';
import { readJks } from '../../src/commands/sign/jks.js';
import { readPkcs12 } from '../../src/commands/sign/pkcs12.js';
import { CAUSES } from '../../src/compare/diagnose/cause-list.js';
import { Comparison, sharedBy } from '../../src/compare/diagnose/comparison.js';
import { pairEntries } from '../../src/compare/diagnose/entry-pairs.js';
import { explain } from '../../src/compare/diagnose/explain.js';
import { surveyApk } from '../../src/compare/diagnose/survey.js';
import { PLAY_EDITS } from '../../src/compare/play/play-edits.js';
import { parseDifferences } from '../../src/compare/signature-folder/differences-file.js';
import { parseJson } from '../../src/compare/signature-folder/json-fields.js';
import { parseLayout } from '../../src/compare/signature-folder/layout-file.js';
import { parseFdroidRecipe, publishedAddress } from '../../src/inputs/fdroid-recipe.js';
import { objectsIn } from '../../src/inputs/forges/forge.js';
import { forgejo } from '../../src/inputs/forges/forgejo.js';
import { github } from '../../src/inputs/forges/github.js';
import { gitlab } from '../../src/inputs/forges/gitlab.js';
import { reportHtml } from '../../src/report/html.js';
import { summaryMarkdown } from '../../src/report/markdown.js';
import { reportText } from '../../src/report/text.js';
import {
  BUILD,
  contentOf,
  ENTRIES,
  fingerprint,
  fixture,
  newPath,
  part,
  read,
  RELEASE,
  sha256,
} from '../support/files.js';
import { binaryXml, manifest, metaData, png, profile } from '../support/formats.js';
import { testKey } from '../support/keys.js';
import { asJava, changed, le, unzipped, writeZip } from '../support/zip.js';

const INPUTS = Number(process.env.FUZZ_INPUTS ?? 5000);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const RANGE = { min: 21, max: 0x7fffffff };
const EDGES = [
  0, 1, 0x7f, 0x80, 0xff, 0xffff, 0x10000, 0x7fffffff, 0x80000000, 0xfffffffe, 0xffffffff,
];

const EDITS = {
  flip: (bytes, at, number) => void (bytes[at] ^= 1 << (number % 8)),
  byte: (bytes, at, number) => void (bytes[at] = number),
  nudge: (bytes, at, number) => void (bytes[at] += (number % 9) - 4),
  edge: (bytes, at, number) =>
    void le([4, EDGES[number % EDGES.length]]).copy(bytes, number % 2 ? at : at - (at % 4)),
  move: (bytes, at, number) =>
    void bytes.copy(bytes, at, number % bytes.length, (number % bytes.length) + 16),
  resize: (bytes, at, number) =>
    Buffer.concat([
      bytes.subarray(0, at + 1),
      bytes.subarray(Math.max(0, at + (number % 64) - 32)),
    ]),
};
const edits = fc.noBias(
  fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(), fc.nat()), {
    minLength: 1,
    maxLength: 3,
  }),
);

function mutated(original, list) {
  return list.reduce(
    (bytes, [name, place, number]) => EDITS[name](bytes, place % bytes.length, number) || bytes,
    Buffer.from(original),
  );
}

const source = (bytes) => bufferSource('fuzzed', bytes);
const open = (name) => readApk(source(read(fixture(name))));
const [rotated, stamped, v4] = ['rotated.apk', 'stamped.apk', 'v4.apk'].map(open);
const [v3] = readBlockSchemes(rotated.block, RANGE)[0].signers;
const v1 = Object.fromEntries(
  unzipped(read(fixture('jarsigner.apk'))).map(({ name, content }) => [
    name.split('.').at(-1),
    content,
  ]),
);

/** A pass is false if another ZIP reader sees two apps. */
const appOf = (apk) =>
  unzipped(apk)
    .filter(({ name }) => !/^(META-INF\/\w+\.(MF|SF|RSA)|stamp-cert-sha256)$/.test(name))
    .map(({ name, content }) => [name, sha256(content)]);
const SIGNERS = [fingerprint('release')];
const ledgerOf = (bytes) => new Ledger(bytes, { name: 'fuzzed', isSigned: false });

/** For readers that take a path. */
function fromFile(parse) {
  const file = newPath('fuzzed.txt');
  return (bytes) => (fs.writeFileSync(file, bytes), parse(file));
}

const ASSET = {
  id: 1,
  name: 'a.apk',
  size: 5,
  url: 'https://a.invalid/a.apk',
  browser_download_url: 'https://a.invalid/a.apk',
  digest: `sha256:${'a'.repeat(64)}`,
  state: 'uploaded',
};
const RELEASES = [
  { assets: [ASSET] },
  { assets: { links: [ASSET] } },
  { description: '[a](/uploads/0/a%20.apk) <a href="https://a.invalid/b.apk">' },
];

async function readAnswers(bytes) {
  const api = {
    repository: { origin: 'https://a.invalid', path: 'a/b' },
    releases: 'https://a.invalid/releases',
    list: async () => undefined,
  };
  // Text that is no JSON is refused before it reaches a forge's reader.
  const answers = await Promise.resolve(String(bytes))
    .then(JSON.parse)
    .catch(() => []);
  for (const release of objectsIn(answers))
    for (const forge of [github, forgejo, gitlab]) await forge.assetsOf(release, api);
}

async function checking(reference, build) {
  const result = judge(
    await compareApks(
      { reference: source(reference), build: source(build) },
      { pins: [], mends: MEND_CODES },
    ),
    {},
  );
  if (result.passed && !result.mend) expect(appOf(build)).toEqual(appOf(reference));
  if (result.passed) expect(SIGNERS).toContain(result.signature.signers[0].sha256);
  return [
    reportText(checkReport([result]), { color: true, width: 80 }),
    summaryMarkdown(checkReport([result])),
    reportHtml(checkReport([result]), []),
  ];
}

function readV1Files(manifest, signatureFile) {
  const { main, sections } = readJarManifest(manifest);
  readSignatureFile(
    signatureFile,
    { bytes: manifest, main, byKey: indexSections(sections) },
    RANGE,
  );
}

/** A format's reader is fuzzed through its explainer, which must find something in every difference. */
function explaining(name, reference, wrap = (bytes) => bytes, beside = {}) {
  const archiveOf = (bytes) => {
    const files = { 'resources.arsc': contentOf('resources.arsc'), ...beside, [name]: wrap(bytes) };
    return readArchive(
      source(
        writeZip(
          Object.entries(files).map(([key, content]) => ({ name: key, content, stored: true })),
        ),
      ),
    );
  };
  const original = archiveOf(reference);
  const explainChange = async (bytes) => {
    const archives = { reference: original, build: archiveOf(bytes) };
    const entries = await pairEntries(
      archives,
      both(archives, ({ inFileOrder }) => inFileOrder),
      {},
    );
    const findings = await explain(new Comparison(archives, entries, sharedBy(CAUSES, {})));
    expect(findings.length > 0).toBe(!bytes.equals(reference));
  };
  return [reference, explainChange];
}

function profileBody() {
  let body;
  profile({ 'classes.dex': 'x' }, { damage: (bytes) => (body = bytes) });
  return body;
}

/** The checksum is made after the mutation, or nothing behind it would be reached. */
function readSealedJks(body) {
  const seal = createHash('sha1')
    .update(Buffer.from('p', 'utf16le').swap16())
    .update('Mighty Aphrodite')
    .update(body)
    .digest();
  for (const key of readJks(Buffer.concat([body, seal]), 'p')) key.unlock('p');
}
const JKS_BODY = Buffer.from(
  `feedfeed000000020000000100000001000161${'00'.repeat(8)}00000036303430000430${'11'.repeat(48)}00000001000158000000023000`,
  'hex',
);

const languages = (key) => binaryXml(['language', {}, ['entry', { key, split: `config.${key}` }]]);
const FROM_PLAY = {
  'AndroidManifest.xml': [
    manifest({ children: [metaData('com.android.vending.derived.apk.id', 3)] }),
    manifest(),
  ],
  'res/xml/splits0.xml': [languages('he'), languages('iw')],
  'resources.arsc': [contentOf('resources.arsc'), contentOf('resources.arsc')],
};

const TARGETS = {
  'a reference': [read(fixture('stamped.apk')), (bytes) => checking(bytes, read(BUILD))],
  'a v1-only reference': [read(fixture('jarsigner.apk')), (bytes) => checking(bytes, read(BUILD))],
  'a build': [read(BUILD), (bytes) => checking(read(RELEASE), bytes)],
  'the signing block': [
    rotated.block.bytes,
    (bytes) => readBlockSchemes(parseSigningBlock(bytes, 0), RANGE),
  ],
  'a lineage': [
    v3.attributes.find(({ id }) => id === ATTRIBUTE.lineage).value,
    (bytes) => readLineage(bytes, v3.certificate, ledgerOf(bytes)),
  ],
  'a certificate': [v3.certificate.raw, (bytes) => certificateDetails(readCertificate(bytes))],
  'a source stamp': [
    findPair(stamped.block, PAIR_ID.stampV2),
    (value) =>
      readSourceStamp(
        { ...stamped, block: { pairs: [{ id: PAIR_ID.stampV2, value }] } },
        { schemes: readBlockSchemes(stamped.block, RANGE) },
      ),
  ],
  'PKCS#7': [v1.RSA, (bytes) => verifyPkcs7('a.RSA', bytes, v1.SF, RANGE)],
  'MANIFEST.MF': [v1.MF, (bytes) => readV1Files(bytes, v1.SF)],
  'a .SF file': [v1.SF, (bytes) => readV1Files(v1.MF, bytes)],
  'a v4 file': [
    read(fixture('v4.apk.idsig')).subarray(0, -4100),
    (bytes) => new V4Check({ name: 'x', bytes }, v4.source.size).finish([]),
  ],
  'a channel': [
    Buffer.from('Packer Ng Sig V2\x0e\0\0\0CHANNEL∘a∙{"channel":[1]}'),
    (value) =>
      [PAIR_ID.packerNg, PAIR_ID.walle].map((id, at) =>
        decodeChannel({ id, value: value.subarray(at * 34) }),
      ),
  ],
  'the manifest': [contentOf('AndroidManifest.xml'), readManifest],
  'binary XML': explaining('AndroidManifest.xml', contentOf('AndroidManifest.xml')),
  'resources.arsc': explaining('resources.arsc', contentOf('resources.arsc')),
  DEX: explaining('assets/a.dex', read(fixture('parts/jdk.dex'))),
  'minified code': explaining('classes.dex', part('logging.r8.dex')),
  'a Hermes bundle': explaining('a.bundle', part('base.hbc')),
  'a nested archive': explaining(
    'a.zip',
    writeZip([
      { name: 'a.txt', content: 'a\r\n2026-01-05 /home/a/b.c' },
      { name: 'b.gz', content: gzipSync('b') },
    ]),
  ),
  'a gzip file': explaining('a.gz', gzipSync('one\ntwo\n')),
  'a database': explaining('a.db', Buffer.concat([Buffer.from('SQLite format 3\0')], 120)),
  text: explaining(
    'a.txt',
    Buffer.from('id=1eb75b0e-8b09-4075-a9ee-9db6df15c24f\r\ntime=1767605400 größe\n/home/a/b.c\n'),
  ),
  ELF: explaining('a.so', contentOf('lib/x86_64/libhello.so')),
  PNG: explaining('a.png', png()),
  'a profile': explaining(
    'a.prof',
    profileBody(),
    (body) => profile({ 'classes.dex': 'x' }, { damage: () => body }),
    { 'classes.dex': contentOf('classes.dex') },
  ),
  'apkgraft.json': [
    read(fixture('../stored/folder-1/apkgraft.json')),
    (bytes) => parseLayout(parseJson(String(bytes))),
  ],
  'differences.json': [
    Buffer.from('{"files":{"a":{"flag_bits":0}},"zipflinger_virtual_entry":132}'),
    (bytes) => parseDifferences(parseJson(String(bytes))),
  ],
  'PKCS#12': [
    testKey().pkcs12('p'),
    (bytes) => readPkcs12(bytes, 'p').map((key) => key.chainOf(key.unlock('p'))),
  ],
  JKS: [JKS_BODY, readSealedJks],
  'an APK in a preflight': [
    writeZip(
      changed(ENTRIES, {
        'classes2.dex': part('time.dex'),
        'assets/a.bundle': part('base.hbc'),
      }).map((entry) => ({ ...entry, stored: true })),
    ),
    (bytes) => surveyApk({ apk: readApk(source(bytes)), signature: new Set() }, {}),
  ],
  ...Object.fromEntries(
    Object.entries(FROM_PLAY).map(([name, [reference, build]]) => [
      `${name} from Play`,
      [reference, (bytes) => PLAY_EDITS.get(name)({ reference: bytes, build }, true)],
    ]),
  ),
  'a deflate stream': [
    asJava(contentOf('classes.dex')),
    (bytes) => idleBytesIn(bytes, contentOf('classes.dex').length),
  ],
  'a channel file': [
    Buffer.from('\ufeff# stores\r\n华为|huawei\n\n play # bare\n'),
    fromFile(readChannelFile),
  ],
  'pin text': [
    Buffer.from(
      `Signer #1 certificate SHA-256 digest: ${'ab'.repeat(32)}\nCertificate[2]:\n SHA256: ${'AB:'.repeat(31)}AB\n# a, b`,
    ),
    (bytes) => [printedFingerprints(String(bytes)), listedItems(String(bytes)).map(asFingerprint)],
  ],
  'an F-Droid recipe': [
    Buffer.from(
      `Binaries: &b https://a.invalid/%v-%c.apk\nBuilds:\n  - versionName: '1.10'\n    versionCode: 7\n    binary: *b\nAllowedAPKSigningKeys:\n  - ${'0'.repeat(64)}\n`,
    ),
    (bytes) =>
      publishedAddress(parseFdroidRecipe('a.yml', bytes), { versionCode: 7, versionName: '1' }),
  ],
  "a forge's answer": [Buffer.from(JSON.stringify(RELEASES)), readAnswers],
};

test.each(Object.entries(TARGETS))('%s', async (_, [original, parse]) => {
  const survives = async (list) => {
    try {
      await parse(mutated(original, list));
    } catch (error) {
      if (!(error instanceof Malformed || error instanceof ApkgraftError)) throw error;
    }
  };
  await fc.assert(fc.asyncProperty(edits, survives), {
    seed: SEED,
    numRuns: Math.ceil(INPUTS / Object.keys(TARGETS).length),
  });
});
