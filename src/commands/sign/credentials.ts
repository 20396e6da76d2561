/** The key and the certificate to sign with, from two files or from a key store. */
import { createPrivateKey, createPublicKey, type KeyObject } from 'node:crypto';
import { basename } from 'node:path';
import { Asn1, TAG } from '../../android/signature/asn1.js';
import {
  type Certificate,
  pemCertificates,
  readCertificate,
} from '../../android/signature/certificate.js';
import { isSameKey } from '../../android/signature/public-key.js';
import { ApkgraftError } from '../../base/errors.js';
import { attempt, Malformed, systemCodeOf, unlessMalformed } from '../../base/failures.js';
import { decodeText, readSmallFile } from '../../base/io/small-file.js';
import type { KeyOptions } from '../../base/options.js';
import { listOf } from '../../base/words.js';
import { isJks, readJks } from './jks.js';
import { type StoredKey, WrongPassword } from './key-store.js';
import { readPkcs12 } from './pkcs12.js';

export interface Credentials {
  /** What the v1 files are named after. */
  name: string;
  key: KeyObject;
  certificate: Certificate;
  /** The certificate and its issuers, encoded. */
  chain: Buffer[];
}

function badKey(message: string): ApkgraftError {
  return new ApkgraftError('bad-key', message);
}

function credentialsOf(
  name: string,
  key: KeyObject,
  chain: Buffer[],
  where: { key: string; certificate: string },
): Credentials {
  const [certificate, ...issuers] = chain.map((encoded) =>
    unlessMalformed(() => readCertificate(encoded)),
  );
  if (!certificate || issuers.includes(undefined)) {
    throw badKey(`${where.certificate} holds no X.509 certificate that can be read.`);
  }
  if (key.asymmetricKeyType !== 'rsa' && key.asymmetricKeyType !== 'ec') {
    throw badKey(
      `${where.key} holds a key of type ${key.asymmetricKeyType?.toUpperCase()}. apkgraft signs only with RSA and EC keys: use apksigner for others.`,
    );
  }
  if (!isSameKey(certificate.key, createPublicKey(key))) {
    throw badKey(
      `The key in ${where.key} does not match the certificate in ${where.certificate} (${certificate.subject.text}).`,
    );
  }
  return { name, key, certificate, chain };
}

function readKeyFile(path: string, passphrase: string | undefined): KeyObject {
  const bytes = readSmallFile(path);
  const text = decodeText(bytes);
  const pem = text?.includes('PRIVATE KEY-----') ? text : undefined;
  // An encrypted key starts with its algorithm, and a plain one with its version.
  const isEncrypted = pem
    ? pem.includes('ENCRYPTED')
    : attempt(() => Asn1.parse(bytes).fields().next().tag) === TAG.sequence;
  if (isEncrypted && passphrase === undefined)
    throw badKey(`${path} is encrypted. Give its password with --key-pass.`);
  try {
    return createPrivateKey(
      pem ? { key: pem, passphrase } : { key: bytes, format: 'der', type: 'pkcs8', passphrase },
    );
  } catch (error) {
    if (!isEncrypted) throw badKey(`${path} is not a PKCS#8 private key.`);
    const isOldCipher = systemCodeOf(error)?.endsWith('_UNSUPPORTED') && !pem;
    throw badKey(
      `Wrong password for the key in ${path}${isOldCipher ? ', or it is encrypted with DES or RC2: convert it with `openssl pkcs8 -topk8 -v2 aes256`' : ''}.`,
    );
  }
}

function fromKeyFile(keyPath: string, certificatePath: string, password?: string): Credentials {
  const key = readKeyFile(keyPath, password);
  const bytes = readSmallFile(certificatePath);
  const pem = pemCertificates(decodeText(bytes) ?? '');
  const name = basename(keyPath).split('.')[0] ?? '';
  return credentialsOf(name, key, pem.length > 0 ? pem : [bytes], {
    key: keyPath,
    certificate: certificatePath,
  });
}

function chooseKey(keys: StoredKey[], path: string, alias: string | undefined): StoredKey {
  const [chosen, ...others] = keys.filter(
    (key) => alias === undefined || key.alias.toLowerCase() === alias.toLowerCase(),
  );
  if (chosen && others.length === 0) return chosen;
  if (keys.length === 0) throw badKey(`${path} holds no private key.`);
  const aliases = listOf(
    keys.map((key) => `"${key.alias}"`),
    20,
  );
  throw badKey(
    alias === undefined
      ? `${path} holds several keys: ${aliases}. Choose one with --ks-key-alias.`
      : `${path} has no key with the alias "${alias}". It has ${aliases}.`,
  );
}

function fromKeyStore(
  path: string,
  { keyStorePassword, keyAlias, keyPassword }: KeyOptions,
): Credentials {
  if (keyStorePassword === undefined)
    throw new ApkgraftError(
      'invalid-option',
      `${path} needs its password: give it with --ks-pass.`,
    );
  const bytes = readSmallFile(path);
  const keys = attempt(() => (isJks(bytes) ? readJks : readPkcs12)(bytes, keyStorePassword));
  if (keys instanceof WrongPassword)
    throw badKey(`Wrong password for the key store ${path}, or the file is damaged.`);
  if (keys instanceof Malformed)
    throw badKey(`${path} is not a PKCS#12 or JKS key store that can be read: ${keys.message}.`);
  const { alias, unlock, chainOf } = chooseKey(keys, path, keyAlias);
  const key = attempt(() => unlock(keyPassword ?? keyStorePassword));
  if (key instanceof WrongPassword) {
    throw badKey(
      `Wrong password for the key "${alias}" in ${path}.${keyPassword === undefined ? ' If it has one of its own, give it with --key-pass.' : ''}`,
    );
  }
  if (key instanceof Malformed)
    throw badKey(`The key "${alias}" in ${path} cannot be read: ${key.message}.`);
  return credentialsOf(alias, key, chainOf(key), { key: path, certificate: path });
}

export function loadCredentials(options: KeyOptions): Credentials {
  const { key, certificate, keyStore } = options;
  if (keyStore !== undefined && key === undefined && certificate === undefined)
    return fromKeyStore(keyStore, options);
  if (keyStore === undefined && key !== undefined && certificate !== undefined)
    return fromKeyFile(key, certificate, options.keyPassword);
  throw new ApkgraftError(
    'invalid-option',
    'Give either a key store (--ks), or a key with its certificate (--key and --cert).',
  );
}
