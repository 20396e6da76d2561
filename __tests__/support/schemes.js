// Signing blocks put together signer by signer, with keys made for each run. It shares no code with
// src/.
import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';
import { ml_dsa44, ml_dsa65, ml_dsa87 } from '@noble/post-quantum/ml-dsa.js';
import { contentDigest, der, sectionsOf, withBlock } from './signer.js';
import { le } from './zip.js';

export const NEWEST = 0x7fffffff;
export const PAIR = { v2: 0x7109871a, v3: 0xf05368c0, 'v3.1': 0x1b93ad61, 'v3.2': 0x70e1c89f };
export const ATTRIBUTE = {
  newerScheme: 0xbeeff00d,
  lineage: 0x3ba06f8c,
  rotationMin: 0x559f8b02,
  preview: 0xc2a6b3ba,
  hybridMin: 0xbf940529,
  hybridMax: 0x9f06b79c,
};

export const u32 = (value) => le([4, value]);
export function sized(...parts) {
  const body = Buffer.concat(parts);
  return Buffer.concat([u32(body.length), body]);
}

const oid = (hex) => der(6, Buffer.from(hex, 'hex'));
const bits = (bytes) => der(3, Buffer.of(0), bytes);
const nameOf = (name) => der(0x30, der(0x31, der(0x30, oid('550403'), der(12, Buffer.from(name)))));

/**
 * @param key has `spki`, `signWith`, the `algorithm` of its signatures in X.509, and their `id` in
 * an APK
 */
export function withCertificate(name, key, issuer = { ...key, name }) {
  const time = der(0x17, Buffer.from('260101000000Z'));
  const body = der(
    0x30,
    der(2, Buffer.of(1)),
    issuer.algorithm,
    nameOf(issuer.name),
    der(0x30, time, time),
    nameOf(name),
    key.spki,
  );
  const certificate = der(0x30, body, issuer.algorithm, bits(issuer.signWith(body)));
  const fingerprint = createHash('sha256').update(certificate).digest('hex');
  return { ...key, name, certificate, fingerprint };
}

export function ecKey(name, issuer) {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const key = {
    id: 0x201,
    algorithm: der(0x30, oid('2a8648ce3d040302')),
    spki: publicKey.export({ type: 'spki', format: 'der' }),
    signWith: (data) => sign('sha256', data, privateKey),
  };
  return withCertificate(name, key, issuer);
}

const ML_DSA = { 44: [ml_dsa44, '11'], 65: [ml_dsa65, '12'], 87: [ml_dsa87, '13'] };
export const mlDsaAlgorithm = (size) => der(0x30, oid(`6086480165030403${ML_DSA[size][1]}`));

export function mlDsaKey(name, size = 65) {
  const [library] = ML_DSA[size];
  const { publicKey, secretKey } = library.keygen(Uint8Array.from(randomBytes(32)));
  // Signing is slow, and many APKs of a test file have the same signed data.
  const made = new Map();
  const signWith = (data) => {
    const hex = data.toString('hex');
    if (!made.has(hex)) made.set(hex, Buffer.from(library.sign(data, secretKey)));
    return made.get(hex);
  };
  const algorithm = mlDsaAlgorithm(size);
  const spki = der(0x30, algorithm, bits(publicKey));
  return withCertificate(name, { id: 0x501, algorithm, spki, signWith });
}

/** The attribute that leads from the first key to the last. */
export function lineage(keys, { capabilities = 0x17, version = 1, forger } = {}) {
  const levels = keys.map((key, index) => {
    const parent = keys[index - 1];
    const signed = Buffer.concat([sized(key.certificate), u32(parent?.id ?? 0)]);
    const signature = parent ? (forger ?? parent).signWith(signed) : Buffer.alloc(0);
    return sized(sized(signed), u32(capabilities), u32(key.id), sized(signature));
  });
  return [ATTRIBUTE.lineage, Buffer.concat([u32(version), ...levels])];
}

/**
 * A signer is { key }, and may set: range, statedRange (its unsigned copy), attributes (as [id,
 * bytes or a number]), certificates, spki, ids (of its algorithms), digestIds, zip (what it signs),
 * signature (a function of the true one) and after (bytes at its end).
 */
function encodeSigner(signer, scheme, zip) {
  const { key, attributes = [], certificates = [key.certificate], ids = [key.id] } = signer;
  const { range = [{ v3: 24, 'v3.1': 33, 'v3.2': 37 }[scheme], NEWEST] } = signer;
  const { statedRange = range, digestIds = ids, signature = (bytes) => bytes } = signer;
  const levels = (both) => (scheme === 'v2' ? [] : both.map(u32));
  const tagged = (list, valueOf) => sized(...list.map((id) => sized(u32(id), sized(valueOf(id)))));
  const signed = Buffer.concat([
    tagged(digestIds, (id) =>
      contentDigest(sectionsOf(signer.zip ?? zip), id === 0x501 ? 'sha512' : 'sha256'),
    ),
    sized(...certificates.map((certificate) => sized(certificate))),
    ...levels(range),
    sized(
      ...attributes.map(([id, value = Buffer.alloc(0)]) =>
        sized(u32(id), typeof value === 'number' ? u32(value) : value),
      ),
    ),
  ]);
  return sized(
    sized(signed),
    ...levels(statedRange),
    tagged(ids, () => signature(key.signWith(signed))),
    sized(signer.spki ?? key.spki),
    Buffer.from(signer.after ?? ''),
  );
}

/**
 * Signs a ZIP file. `schemes` has the signers of each scheme by its name; `more` are other pairs.
 */
export function withSchemes(zip, schemes, more = []) {
  const pairs = Object.entries(schemes)
    .filter(([, signers]) => signers)
    .map(([name, signers]) => [
      PAIR[name],
      sized(...signers.map((signer) => encodeSigner(signer, name, zip))),
    ]);
  return withBlock(zip, [...pairs, ...more]);
}
