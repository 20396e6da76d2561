/**
 * Writes a v1 signature (JAR File Specification, "Signed JAR File"), to the bytes that apksigner
 * gives.
 */
import { sign } from 'node:crypto';
import forge from 'node-forge';
import type { Apk } from '../../android/apk/apk.js';
import { Asn1, TAG } from '../../android/signature/asn1.js';
import { SDK } from '../../android/signature/sdk.js';
import { isUnsafeName, JAR_MANIFEST, META_INF } from '../../android/signature/v1/file-names.js';
import { OID } from '../../android/signature/v1/pkcs7.js';
import { DIGEST_OIDS, SIGNATURE_OIDS } from '../../android/signature/v1/platform-support.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { digestEntry } from '../../android/zip/entry-data.js';
import { digestOf } from '../../base/bytes.js';
import { ApkgraftError } from '../../base/errors.js';
import { forEachAtOnce } from '../../base/io/concurrency.js';
import { printable } from '../../base/words.js';
import type { AddedFile } from '../../compare/graft/signer-files.js';
import type { Credentials } from './credentials.js';

const LINE_LENGTH = 70;
const DER_NULL = Buffer.of(0x05, 0x00);

/** A section of a JAR manifest, from lines whose characters are bytes. */
function section(...lines: string[]): Buffer {
  const wrapped = lines.map((line) => {
    const parts = [line.slice(0, LINE_LENGTH)];
    for (let at = LINE_LENGTH; at < line.length; at += LINE_LENGTH - 1)
      parts.push(line.slice(at, at + LINE_LENGTH - 1));
    return `${parts.join('\r\n ')}\r\n`;
  });
  return Buffer.from(`${wrapped.join('')}\r\n`, 'latin1');
}

function der(tag: number, ...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  const digits = content.length.toString(16);
  const length = Buffer.from(digits.length % 2 ? `0${digits}` : digits, 'hex');
  return Buffer.concat([
    content.length < 0x80 ? Buffer.of(tag) : Buffer.of(tag, 0x80 | length.length),
    length,
    content,
  ]);
}

function derOid(oid = ''): Buffer {
  return der(TAG.oid, Buffer.from(forge.asn1.oidToDer(oid).getBytes(), 'latin1'));
}

/** PKCS#7 signed data with no signed attributes, which Android before 4.4 cannot check. */
function signatureBlock(
  { key, certificate, chain }: Credentials,
  hash: string,
  content: Buffer,
): Buffer {
  const body = Asn1.parse(certificate.raw).fields().next().fields();
  body.optional(TAG.context0);
  const [serial, , issuer] = [body.next(), body.next(), body.next()];
  const digestOid = Object.keys(DIGEST_OIDS).find((oid) => DIGEST_OIDS[oid] === hash);
  // Naming only the key's type works on more platforms than naming the hash too.
  const keyOid = Object.entries(SIGNATURE_OIDS).find(
    ([, named]) => named.key === key.asymmetricKeyType && !named.hash,
  )?.[0];
  const digestAlgorithm = der(TAG.sequence, derOid(digestOid), DER_NULL);
  const version = der(TAG.integer, Buffer.of(1));
  const signerInfo = der(
    TAG.sequence,
    version,
    der(TAG.sequence, issuer.raw, serial.raw),
    digestAlgorithm,
    der(TAG.sequence, derOid(keyOid), DER_NULL),
    der(TAG.octetString, sign(hash, content, key)),
  );
  const certificates = der(TAG.context0, ...chain.toSorted((a, b) => a.compare(b)));
  const signedData = der(
    TAG.sequence,
    version,
    der(TAG.set, digestAlgorithm),
    der(TAG.sequence, derOid(OID.data)),
    certificates,
    der(TAG.set, signerInfo),
  );
  return der(TAG.sequence, derOid(OID.signedData), der(TAG.context0, signedData));
}

interface JarSigning {
  credentials: Credentials;
  minSdkVersion: number;
  /** The numbers of the newer schemes, so that they cannot be stripped. */
  newerSchemes: number[];
  signal?: AbortSignal;
}

/** The three files of a v1 signature over `entries`, in the order that apksigner writes them. */
export async function jarSignatureFiles(
  { source }: Apk,
  entries: ZipEntry[],
  signing: JarSigning,
): Promise<AddedFile[]> {
  const { credentials, minSdkVersion, newerSchemes, signal } = signing;
  const isRsa = credentials.key.asymmetricKeyType === 'rsa';
  const isOld = minSdkVersion < SDK.strongJarDigests;
  if (isOld && !isRsa) {
    throw new ApkgraftError(
      'bad-key',
      `${source.name} is for API ${minSdkVersion} and up, and Android reads EC signatures only from API ${SDK.strongJarDigests}. Use an RSA key, or raise \`minSdk\`.`,
    );
  }
  const unlistable = entries.find(({ key }) => isUnsafeName(key));
  if (unlistable) {
    throw new ApkgraftError(
      'malformed-zip',
      `${source.name} cannot get a v1 signature: the name ${printable(unlistable.name)} has a line break or a NUL in it. Rename that file.`,
    );
  }

  const [hash, label] = isOld ? ['sha1', 'SHA1-Digest'] : ['sha256', 'SHA-256-Digest'];
  const digest = (bytes: Buffer): string => digestOf(hash, bytes).toString('base64');
  const digests = new Map<ZipEntry, string[]>();
  await forEachAtOnce(
    entries,
    signal,
    async (entry) => void digests.set(entry, await digestEntry(source, entry, [hash], signal)),
  );
  const listed = entries
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map((entry) => ({
      name: `Name: ${entry.key}`,
      bytes: section(`Name: ${entry.key}`, `${label}: ${digests.get(entry)?.join()}`),
    }));

  const manifest = Buffer.concat([
    section('Manifest-Version: 1.0'),
    ...listed.map(({ bytes }) => bytes),
  ]);
  const protection =
    newerSchemes.length > 0 ? [`X-Android-APK-Signed: ${newerSchemes.join(', ')}`] : [];
  const signatureFile = Buffer.concat([
    section(
      'Signature-Version: 1.0',
      'Created-By: 1.0 (Android)',
      `${label}-Manifest: ${digest(manifest)}`,
      ...protection,
    ),
    ...listed.map(({ name, bytes }) => section(name, `${label}: ${digest(bytes)}`)),
  ]);
  // The oldest Android versions fail on a .SF file whose size is a multiple of 1024.
  const padded =
    signatureFile.length % 1024 === 0 ? Buffer.concat([signatureFile, section()]) : signatureFile;
  const stem =
    META_INF +
    (credentials.name
      .toUpperCase()
      .replace(/[^A-Z0-9_-]/g, '_')
      .slice(0, 8) || 'CERT');
  return [
    { name: `${stem}.SF`, content: padded },
    { name: `${stem}.${isRsa ? 'RSA' : 'EC'}`, content: signatureBlock(credentials, hash, padded) },
    { name: JAR_MANIFEST, content: manifest },
  ];
}
