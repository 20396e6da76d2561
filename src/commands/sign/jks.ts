/**
 * Java's older key store. It has no specification: this follows OpenJDK's JavaKeyStore and
 * KeyProtector.
 */
import type { KeyObject } from 'node:crypto';
import { Asn1, TAG } from '../../android/signature/asn1.js';
import { ByteReader } from '../../base/byte-reader.js';
import { digestOf } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';
import { enforceLimit } from '../../base/limits.js';
import { readPkcs8, type StoredKey, WrongPassword } from './key-store.js';

const MAGIC = { jks: 'feedfeed', jceks: 'cececece' };
const PRIVATE_KEY_ENTRY = 1;
const SHA1_SIZE = 20;
const INTEGRITY_SALT = Buffer.from('Mighty Aphrodite');

export function isJks(bytes: Buffer): boolean {
  return Object.values(MAGIC).includes(bytes.toString('hex', 0, 4));
}

function passwordBytes(password: string): Buffer {
  return Buffer.from(password, 'utf16le').swap16();
}

/** A key is a salt, the key XORed with a chain of SHA-1 hashes, and a checksum. */
function unlock(encrypted: Buffer, password: string): KeyObject {
  const fields = Asn1.parse(encrypted).fields();
  fields.next();
  const data = fields.next().expect(TAG.octetString).content;
  const secret = passwordBytes(password);
  const key = Buffer.from(data.subarray(SHA1_SIZE, -SHA1_SIZE));
  let stream = data.subarray(0, SHA1_SIZE);
  key.forEach((byte, at) => {
    if (at % SHA1_SIZE === 0) stream = digestOf('sha1', secret, stream);
    key[at] = byte ^ stream.readUInt8(at % SHA1_SIZE);
  });
  if (!digestOf('sha1', secret, key).equals(data.subarray(-SHA1_SIZE))) throw new WrongPassword();
  return readPkcs8(key);
}

export function readJks(bytes: Buffer, password: string): StoredKey[] {
  if (bytes.toString('hex', 0, 4) === MAGIC.jceks) {
    throw new Malformed(
      'it is a JCEKS store; convert it with `keytool -importkeystore -deststoretype pkcs12`',
    );
  }
  const body = bytes.subarray(0, -SHA1_SIZE);
  if (
    !digestOf('sha1', passwordBytes(password), INTEGRITY_SALT, body).equals(
      bytes.subarray(-SHA1_SIZE),
    )
  )
    throw new WrongPassword();

  const reader = new ByteReader(body, 4);
  const number = (): number => reader.take(4).readUInt32BE();
  const text = (): string => reader.take(reader.take(2).readUInt16BE()).toString();
  const hasCertificateTypes = number() === 2;
  const certificate = (): Buffer => {
    if (hasCertificateTypes) text();
    return reader.take(number());
  };
  const keys: StoredKey[] = [];
  for (let left = number(); left > 0; left--) {
    const [kind, alias] = [number(), text()];
    reader.skip(8); // when it was made
    if (kind !== PRIVATE_KEY_ENTRY) {
      certificate();
      continue;
    }
    const [encrypted, length] = [reader.take(number()), number()];
    enforceLimit('listItems', length);
    const chain = Array.from({ length }, certificate);
    keys.push({ alias, unlock: (secret) => unlock(encrypted, secret), chainOf: () => chain });
  }
  return keys;
}
