// Signatures, and the files that hold keys, pins, channels and extracted signatures.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { readApk } from '../../../src/android/apk/apk.js';
import { decodeChannel } from '../../../src/android/apk/channel.js';
import { findPair, PAIR_ID, parseSigningBlock } from '../../../src/android/apk/signing-block.js';
import { idleBytesIn } from '../../../src/android/formats/deflate-blocks.js';
import { readManifest } from '../../../src/android/formats/manifest.js';
import { schemesIn } from '../../../src/android/signature/block-schemes.js';
import { certificateDetails, readCertificate } from '../../../src/android/signature/certificate.js';
import { Ledger } from '../../../src/android/signature/ledger.js';
import { readLineage } from '../../../src/android/signature/lineage.js';
import {
  asFingerprint,
  listedItems,
  printedFingerprints,
} from '../../../src/android/signature/pin-text.js';
import { SignatureChecker } from '../../../src/android/signature/public-key.js';
import { readSignatures } from '../../../src/android/signature/signatures.js';
import { readSourceStamp } from '../../../src/android/signature/source-stamp.js';
import { verifyPkcs7 } from '../../../src/android/signature/v1/pkcs7.js';
import {
  readIndexedManifest,
  readSignatureFile,
} from '../../../src/android/signature/v1/signature-file.js';
import { V4Check } from '../../../src/android/signature/v4.js';
import { verifySignatures } from '../../../src/android/signature/verification.js';
import { bufferSource } from '../../../src/base/io/source.js';
import { readChannelFile } from '../../../src/commands/channel/channel-file.js';
import { readJks } from '../../../src/commands/sign/jks.js';
import { readPkcs12 } from '../../../src/commands/sign/pkcs12.js';
import { parseDifferences } from '../../../src/compare/signature-folder/differences-file.js';
import { parseJson } from '../../../src/compare/signature-folder/json-fields.js';
import { parseLayout } from '../../../src/compare/signature-folder/layout-file.js';
import { appBytes, contentOf, fixture, newPath, read } from '../../support/files.js';
import { testKey } from '../../support/keys.js';
import { ATTRIBUTE, ecKey, lineage, mlDsaKey, withSchemes } from '../../support/schemes.js';
import { asJava, unzipped, withPairs } from '../../support/zip.js';

const RANGE = { min: 21, max: 0x7fffffff };
const open = (bytes) => readApk(bufferSource('fuzzed', bytes));
const [rotated, stamped, v4] = ['rotated', 'stamped', 'v4'].map((name) =>
  open(read(fixture(`${name}.apk`))),
);
const [
  {
    signers: [v3],
  },
] = await schemesIn(rotated.block);
const stampedSchemes = await schemesIn(stamped.block);
const v1 = Object.fromEntries(
  unzipped(read(fixture('jarsigner.apk'))).map(({ name, content }) => [
    name.split('.').at(-1),
    content,
  ]),
);
const newChecker = () => SignatureChecker.forKeysIn();

const [original, classical, mlDsa] = [ecKey('Original'), ecKey('Classical'), mlDsaKey('ML-DSA')];
const hybrid = withSchemes(appBytes(), {
  v3: [{ key: original, attributes: [[ATTRIBUTE.hybridMin, 37]] }],
  'v3.2': [classical, mlDsa].map((key) => ({ key, attributes: [lineage([original, key])] })),
});
const HYBRID_PAIR = findPair(open(hybrid).block, PAIR_ID['v3.2']);

/** Every byte of the pair is signed or needed, so no change of it may pass without a word. */
async function verifyHybrid(pair) {
  const apk = open(withPairs(hybrid, ([ofV3]) => [ofV3, [PAIR_ID['v3.2'], pair]]));
  const signatures = await readSignatures(apk, { minSdkVersion: 28 });
  const { findings } = await verifySignatures(apk, signatures, {});
  assert.equal(findings.length === 0, pair.equals(HYBRID_PAIR));
}

const readV1Files = (manifest, signatureFile) =>
  readSignatureFile(signatureFile, readIndexedManifest(manifest), RANGE);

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

const channelFile = newPath('channels.txt');
const TEXT = Buffer.from(Array.from({ length: 12_000 }, (_, index) => index * 7919).join(' '));

export default {
  'a signing block': [rotated.block.bytes, (bytes) => schemesIn(parseSigningBlock(bytes, 0))],
  'a v3.2 signature': [HYBRID_PAIR, verifyHybrid],
  'a lineage': [
    v3.attributes.find(({ id }) => id === ATTRIBUTE.lineage).value,
    async (bytes) => {
      const ledger = new Ledger(bytes, { name: 'fuzzed', isSigned: false });
      readLineage(bytes, v3.certificate, ledger, await newChecker());
      ledger.close();
    },
  ],
  'a certificate': [v3.certificate.raw, (bytes) => certificateDetails(readCertificate(bytes))],
  'an ML-DSA certificate': [
    mlDsa.certificate,
    (bytes) => certificateDetails(readCertificate(bytes)),
  ],
  'a source stamp': [
    findPair(stamped.block, PAIR_ID.stampV2),
    async (value) =>
      readSourceStamp(
        { ...stamped, block: { pairs: [{ id: PAIR_ID.stampV2, value }] } },
        { schemes: stampedSchemes },
        await newChecker(),
      ),
  ],
  'a v1 signature block': [
    v1.RSA,
    async (bytes) => verifyPkcs7({ name: 'a.RSA', bytes }, v1.SF, RANGE, await newChecker()),
  ],
  'a v1 manifest': [v1.MF, (bytes) => readV1Files(bytes, v1.SF)],
  'a v1 .SF file': [v1.SF, (bytes) => readV1Files(v1.MF, bytes)],
  'a v4 signature': [
    read(fixture('v4.apk.idsig')).subarray(0, -4100),
    async (bytes) => (await V4Check.of({ name: 'x', bytes }, v4.source.size)).finish([]),
  ],
  "the manifest's facts": [contentOf('AndroidManifest.xml'), readManifest],
  // Of several blocks: a stream of one is not walked.
  'a deflate stream': [asJava(TEXT, 1), (bytes) => idleBytesIn(bytes, TEXT.length)],
  'a channel': [
    Buffer.from('Packer Ng Sig V2\x0e\0\0\0CHANNEL∘a∙{"channel":[1]}'),
    (value) =>
      [PAIR_ID.packerNg, PAIR_ID.walle].map((id, at) =>
        decodeChannel({ id, value: value.subarray(at * 34) }),
      ),
  ],
  'a channel file': [
    Buffer.from('\ufeff# stores\r\n华为|huawei\n\n play # bare\n'),
    (bytes) => {
      fs.writeFileSync(channelFile, bytes);
      readChannelFile(channelFile);
    },
  ],
  'pinned fingerprints': [
    Buffer.from(
      `V3.2 Hybrid PQC Signer: (minSdkVersion=37) certificate SHA-256 digest: ${'ab'.repeat(32)}\nCertificate[2]:\n SHA256: ${'AB:'.repeat(31)}AB\n# a, b`,
    ),
    (bytes) => [printedFingerprints(String(bytes)), listedItems(String(bytes)).map(asFingerprint)],
  ],
  'apkgraft.json': [
    read(fixture('../stored/folder-1/apkgraft.json')),
    (bytes) => parseLayout(parseJson(String(bytes))),
  ],
  'differences.json': [
    Buffer.from('{"files":{"a":{"flag_bits":0}},"zipflinger_virtual_entry":132}'),
    (bytes) => parseDifferences(parseJson(String(bytes))),
  ],
  'a PKCS#12 key store': [
    testKey().pkcs12('p'),
    (bytes) => readPkcs12(bytes, 'p').map((key) => key.chainOf(key.unlock('p'))),
  ],
  'a JKS key store': [JKS_BODY, readSealedJks],
};
