/**
 * PKCS#12 key stores (RFC 7292). node-forge decrypts; the structure is walked here, because
 * node-forge re-encodes certificates, and a changed byte would make the APK another signer's.
 */
import { createPublicKey, type KeyObject } from 'node:crypto';
import forge from 'node-forge';
import { Asn1, TAG } from '../../android/signature/asn1.js';
import { type Certificate, readCertificate } from '../../android/signature/certificate.js';
import { isSameKey } from '../../android/signature/public-key.js';
import { OID } from '../../android/signature/v1/pkcs7.js';
import { attempt, Malformed, messageOf } from '../../base/failures.js';
import { readPkcs8, type StoredKey, WrongPassword } from './key-store.js';

const BAG = {
  key: '1.2.840.113549.1.12.10.1.1',
  encryptedKey: '1.2.840.113549.1.12.10.1.2',
  certificate: '1.2.840.113549.1.12.10.1.3',
};
const FRIENDLY_NAME = '1.2.840.113549.1.9.20';
const LOCAL_KEY_ID = '1.2.840.113549.1.9.21';
const PBES2 = '1.2.840.113549.1.5.13';
const CONSTRUCTED = 0x20;
const MOST_ITERATIONS = 2_000_000n;

/** A part of node-forge that its type declarations leave out. */
const { pbe } = forge.pki as unknown as {
  pbe: {
    getCipher(oid: string, parameters: forge.asn1.Asn1, password: string): forge.cipher.BlockCipher;
  };
};

/** BER may split an octet string into pieces. */
function octetsOf(value: Asn1): Buffer {
  return value.tag & CONSTRUCTED
    ? Buffer.concat(value.items(value.tag).map(octetsOf))
    : value.content;
}

/**
 * A password is hashed as often as the store says (RFC 8018, appendix A). Tools ask for up to
 * 600,000.
 */
function checkIterations(oid: string, parameters: Asn1): void {
  const derivation = oid === PBES2 ? parameters.fields().next().items()[1] : parameters;
  const iterations = derivation?.items()[1]?.integer() ?? 0n;
  if (iterations > MOST_ITERATIONS || iterations < 0n)
    throw new Malformed(`it asks for its password to be hashed ${iterations} times`);
}

function decrypt(algorithm: Asn1, data: Asn1, password: string): Buffer {
  const fields = algorithm.fields();
  const [oid, parameters] = [fields.next().oid(), fields.next()];
  checkIterations(oid, parameters);
  let cipher: forge.cipher.BlockCipher;
  try {
    cipher = pbe.getCipher(
      oid,
      forge.asn1.fromDer(parameters.raw.toString('latin1')),
      oid === PBES2 ? forge.util.encodeUtf8(password) : password,
    );
  } catch (error) {
    throw new Malformed(`its encryption is not supported (${messageOf(error)})`);
  }
  cipher.update(forge.util.createBuffer(octetsOf(data).toString('latin1')));
  const plain = cipher.finish() ? Buffer.from(cipher.output.getBytes(), 'latin1') : undefined;
  // Now and then a wrong password gives valid padding, but not valid ASN.1 too.
  if (!plain || attempt(() => Asn1.parse(plain).expect(TAG.sequence).raw.length) !== plain.length)
    throw new WrongPassword();
  return plain;
}

function contentOf(contentInfo: Asn1, password: string): Asn1[] {
  const fields = contentInfo.fields();
  const [type, content] = [fields.next().oid(), fields.next().fields(TAG.context0).next()];
  if (type === OID.data) return Asn1.parse(octetsOf(content)).items();
  const encryptedData = content.fields();
  encryptedData.next();
  const info = encryptedData.next().fields();
  info.next();
  return Asn1.parse(decrypt(info.next(), info.next(), password)).items();
}

/** What ties a key's bag to its certificate's. */
interface Label {
  alias?: string;
  keyId?: string;
}

function labelIn(attributes: Asn1 | undefined): Label {
  const valueOf = (oid: string): Buffer | undefined =>
    attributes
      ?.items(TAG.set)
      .map((item) => item.fields())
      .find((item) => item.next().oid() === oid)
      ?.next()
      .fields(TAG.set)
      .next().content;
  const name = valueOf(FRIENDLY_NAME);
  return {
    alias:
      name && name.length % 2 === 0 ? Buffer.from(name).swap16().toString('utf16le') : undefined,
    keyId: valueOf(LOCAL_KEY_ID)?.toString('hex'),
  };
}

/** One key can have a certificate under each of several aliases. The store orders none of them. */
function chainOf(key: KeyObject, { alias, keyId }: Label, bags: (Label & Certificate)[]): Buffer[] {
  const chain: Certificate[] = [];
  const ofKey = bags.filter((bag) => isSameKey(bag.key, createPublicKey(key)));
  const agreement = (bag: Label): number =>
    Number(keyId !== undefined && bag.keyId === keyId) * 2 +
    Number(alias !== undefined && bag.alias?.toLowerCase() === alias.toLowerCase());
  let next: Certificate | undefined =
    ofKey.toSorted((a, b) => agreement(b) - agreement(a))[0] ?? bags[0];
  while (next && !chain.includes(next)) {
    chain.push(next);
    const { issuer, subject }: Certificate = next;
    next =
      issuer.canonical === subject.canonical
        ? undefined
        : bags.find((other) => other.subject.canonical === issuer.canonical);
  }
  return chain.map(({ raw }) => raw);
}

export function readPkcs12(bytes: Buffer, password: string): StoredKey[] {
  const store = Asn1.parse(bytes).fields();
  store.next().integer();
  const certificates: (Label & Certificate)[] = [];
  const keys: StoredKey[] = [];
  for (const bag of contentOf(store.next(), password).flatMap((safe) =>
    contentOf(safe, password),
  )) {
    const fields = bag.fields();
    const [type, value] = [fields.next().oid(), fields.next().fields(TAG.context0).next()];
    const label = labelIn(fields.optional(TAG.set));
    if (type === BAG.certificate) {
      const [, wrapped] = value.items();
      if (wrapped)
        certificates.push({
          ...label,
          ...readCertificate(octetsOf(wrapped.fields(TAG.context0).next())),
        });
    } else if (type === BAG.key || type === BAG.encryptedKey) {
      const unlock = (secret: string): KeyObject => {
        const parts = value.fields();
        return readPkcs8(
          type === BAG.key ? value.raw : decrypt(parts.next(), parts.next(), secret),
        );
      };
      keys.push({
        alias: label.alias ?? String(keys.length + 1),
        unlock,
        chainOf: (key) => chainOf(key, label, certificates),
      });
    }
  }
  return keys;
}
