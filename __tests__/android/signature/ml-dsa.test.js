// The library that verifies ML-DSA, against Node's own, which is there from version 24 on.
import {
  createPublicKey,
  generateKeyPairSync,
  randomBytes,
  sign,
  verify as verifyWithNode,
  X509Certificate,
} from 'node:crypto';
import { readPublicKey, SignatureChecker } from '../../../src/android/signature/public-key.js';
import { verify } from '../../../src/index.js';
import { appBytes, save } from '../../support/files.js';
import {
  ecKey,
  mlDsaAlgorithm,
  mlDsaKey,
  withCertificate,
  withSchemes,
} from '../../support/schemes.js';
import { flipped } from '../../support/zip.js';

const describeWithNode = parseInt(process.versions.node) >= 24 ? describe : describe.skip;

describeWithNode.each([65, 87])('ML-DSA-%i (needs Node 24)', (size) => {
  function keyOfNode() {
    const { publicKey, privateKey } = generateKeyPairSync(`ml-dsa-${size}`);
    const spki = publicKey.export({ type: 'spki', format: 'der' });
    const signWith = (data) => sign(null, data, privateKey);
    return { id: 0x501, algorithm: mlDsaAlgorithm(size), spki, signWith, privateKey };
  }

  test("gives Node's answer on sound and on damaged input", async () => {
    const { spki, signWith, privateKey } = keyOfNode();
    const checker = await SignatureChecker.forKeysIn(spki);
    for (const data of [0, 1, 136, 5000].map((length) => randomBytes(length))) {
      const signature = signWith(data);
      const inputs = [
        [spki, data, signature],
        [spki, Buffer.concat([data, Buffer.of(0)]), signature],
        [spki, data, Buffer.concat([signature, Buffer.of(0)])],
        [spki, data, sign(null, data, { key: privateKey, context: Buffer.of(1) })],
        [flipped(spki, 100), data, signature],
        // The hints at a signature's end have an encoding of their own, which must be strict.
        ...[0, 1000, -1, -7, -12, -60].map((at) => [
          spki,
          data,
          flipped(signature, (at + signature.length) % signature.length),
        ]),
      ];
      const ours = inputs.map(([key, ...rest]) =>
        checker.holds({ key: 'ml-dsa' }, readPublicKey(key), ...rest),
      );
      const nodes = inputs.map(([key, signed, bytes]) =>
        verifyWithNode(null, signed, createPublicKey({ key, format: 'der', type: 'spki' }), bytes),
      );
      expect(ours).toEqual(nodes);
      expect(ours.filter(Boolean)).toHaveLength(1);
    }
  });

  test("verifies an APK that Node's key signed", async () => {
    const key = withCertificate('Node', keyOfNode());
    const apk = withSchemes(appBytes(), { 'v3.2': [{ key: ecKey('Classical') }, { key }] });
    expect(await verify(save(apk), { minSdkVersion: 37 })).toMatchObject({
      verified: true,
      signers: [{ sha256: key.fingerprint }],
      findings: [],
    });
  });

  test("accepts, in Node, the certificates of the other tests' keys", () => {
    const certificate = new X509Certificate(mlDsaKey('Test', size).certificate);
    expect(certificate.verify(certificate.publicKey)).toBe(true);
  });
});
