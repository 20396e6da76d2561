/**
 * A `.RSA`, `.DSA` or `.EC` file: PKCS#7 signed data (RFC 5652, section 5) over a `.SF` file. Where
 * Android differs from the RFC, this follows apksig's V1SchemeVerifier.
 */
import { digestOf } from '../../../base/bytes.js';
import { attempt, Malformed } from '../../../base/failures.js';
import { Asn1, TAG } from '../asn1.js';
import type { Certificate } from '../certificate.js';
import { allowChain, type HeldCertificate, holdCertificate } from '../certificate-chain.js';
import { readName } from '../distinguished-name.js';
import { type Account, Ledger } from '../ledger.js';
import type { SignatureChecker, SignatureMethod } from '../public-key.js';
import { describeRange, SDK, type SdkRange } from '../sdk.js';
import { type JarAlgorithm, jarAlgorithm } from './platform-support.js';

export const OID = {
  data: '1.2.840.113549.1.7.1',
  signedData: '1.2.840.113549.1.7.2',
  contentType: '1.2.840.113549.1.9.3',
  messageDigest: '1.2.840.113549.1.9.4',
  keyUsage: '2.5.29.15',
};

const TIMESTAMP_TOKEN = '1.2.840.113549.1.9.16.2.14';
/**
 * What jarsigner and OpenSSL sign beside the digest: its time, its algorithms, its capabilities.
 */
const ROUTINE_ATTRIBUTE = /^1\.2\.840\.113549\.1\.9\.(3|4|5|15|52)$/;
const LARGEST_ATTRIBUTE = 160;
/**
 * A serial number, and a name that is spelled with other kinds of string, can take a little more.
 */
const SIGNER_ID_SLACK = 40;

interface SignerInfo {
  node: Asn1;
  version: Asn1;
  signerId: Asn1;
  digestAlgorithm: Asn1;
  signedAttributes?: Asn1;
  signatureAlgorithm: Asn1;
  signature: Asn1;
  unsignedAttributes?: Asn1;
}

interface SignedData {
  /** The values that only hold others. */
  containers: Asn1[];
  type: Asn1;
  version: Asn1;
  digestAlgorithms: Asn1[];
  content: Asn1;
  certificates: HeldCertificate[];
  signerInfos: SignerInfo[];
}

/** The identifier that an algorithm, an attribute or a content starts with. */
function oidOf(value: Asn1): string {
  return value.fields().next().oid();
}

function checked(value: Asn1, check: (value: Asn1) => unknown): Asn1 {
  check(value);
  return value;
}

function checkVersion(version: Asn1): void {
  if (BigInt.asIntN(32, version.integer()) !== version.integer())
    throw new Malformed('its version is out of range');
}

function readSignerInfo(node: Asn1): SignerInfo {
  const fields = node.fields();
  return {
    node,
    version: checked(fields.next(), checkVersion),
    signerId: fields.next(),
    digestAlgorithm: checked(fields.next(), oidOf),
    signedAttributes: fields.optional(TAG.context0),
    signatureAlgorithm: checked(fields.next(), oidOf),
    signature: fields.next().expect(TAG.octetString),
    unsignedAttributes: fields.optional(TAG.context1),
  };
}

function readSignedData(block: Buffer): SignedData {
  const outer = Asn1.parse(block);
  const contentInfo = outer.fields();
  const [type, wrapper] = [contentInfo.next(), contentInfo.next()];
  if (type.oid() !== OID.signedData) throw new Malformed('it is not PKCS#7 signed data');
  const body = wrapper.fields(TAG.context0).next();
  const fields = body.fields();
  const [version, algorithms, content] = [fields.next(), fields.next(), fields.next()];
  const bag = fields.optional(TAG.context0);
  fields.optional(TAG.context1);
  const signers = fields.next();
  return {
    containers: [outer, wrapper, body, algorithms, content, ...(bag ? [bag] : []), signers],
    type,
    version: checked(version, checkVersion),
    digestAlgorithms: algorithms.items(TAG.set).map((item) => checked(item, oidOf)),
    content: checked(content, oidOf),
    certificates:
      bag
        ?.items(TAG.context0)
        .map(({ raw }) => holdCertificate(raw, { before: 0, isSigned: false })) ?? [],
    signerInfos: signers.items(TAG.set).map(readSignerInfo),
  };
}

interface VerifiedSigner {
  info: SignerInfo;
  method: SignatureMethod;
  own: HeldCertificate;
}

/** The extensions that Java understands, which alone may be critical (RFC 5280, section 4.2). */
const UNDERSTOOD_EXTENSIONS =
  /^(2\.5\.29\.(1[4-9]|2[01789]|3[0-35-7]|46|54)|1\.3\.6\.1\.5\.5\.7\.(1\.1|1\.11|48\.1\.5)|2\.16\.840\.1\.113730\.1\.1)$/;
const DIGITAL_SIGNATURE_OR_NON_REPUDIATION = 0xc0;

/** The bag is unordered and unsigned: only the issuer and serial say which certificate signed. */
function signingCertificate(
  { certificates }: SignedData,
  { signerId }: SignerInfo,
): HeldCertificate {
  const fields = signerId.fields();
  const [issuer, serial] = [readName(fields.next()), fields.next().integer()];
  const own = certificates.find(
    ({ certificate }) =>
      certificate.serial === serial && certificate.issuer.canonical === issuer.canonical,
  );
  if (!own) throw new Malformed("it does not hold its signer's certificate");
  for (const { oid, critical, value } of own.certificate.extensions) {
    if (critical && !UNDERSTOOD_EXTENSIONS.test(oid)) {
      throw new Malformed(`its certificate has the unknown critical extension ${oid}`);
    }
    if (
      oid === OID.keyUsage &&
      !((Asn1.parse(value).content[1] ?? 0) & DIGITAL_SIGNATURE_OR_NON_REPUDIATION)
    ) {
      throw new Malformed("its certificate's key usage does not allow signing");
    }
  }
  return own;
}

function supportedAlgorithm(info: SignerInfo, range: SdkRange): JarAlgorithm {
  const [digestOid, signatureOid] = [oidOf(info.digestAlgorithm), oidOf(info.signatureAlgorithm)];
  const algorithm = jarAlgorithm(digestOid, signatureOid, range);
  if (!algorithm)
    throw new Malformed(
      `its algorithm is not one that Android knows (${signatureOid} with ${digestOid})`,
    );
  if (algorithm.isSupported) return algorithm;
  const name = `${algorithm.digest} with ${algorithm.key}`.toUpperCase().replace('WITH', 'with');
  const since =
    algorithm.supportedSince === undefined
      ? ''
      : ` (it needs API ${algorithm.supportedSince} or later)`;
  throw new Malformed(
    `its algorithm, ${name}, does not work on all of ${describeRange(range)}${since}`,
  );
}

function readSignedAttributes(attributes: Asn1): (oid: string, name: string) => Asn1 {
  const values = new Map<string, Asn1[]>();
  for (const attribute of attributes.items(TAG.context0)) {
    const fields = attribute.fields();
    const oid = fields.next().oid();
    if (values.has(oid)) throw new Malformed(`it repeats the signed attribute ${oid}`);
    values.set(oid, fields.next().items(TAG.set));
  }
  return (oid, name) => {
    const [value, ...others] = values.get(oid) ?? [];
    if (!value || others.length > 0)
      throw new Malformed(`its signed attributes do not hold exactly one ${name}`);
    return value;
  };
}

/**
 * Gives `undefined` for a signer that merely does not match, after which Android tries the next.
 */
function verifySigner(
  data: SignedData,
  info: SignerInfo,
  content: Buffer,
  range: SdkRange,
  checker: SignatureChecker,
): VerifiedSigner | undefined {
  const algorithm = supportedAlgorithm(info, range);
  const own = signingCertificate(data, info);
  let signed = content;
  if (info.signedAttributes) {
    if (range.min < SDK.signedAttributes) {
      throw new Malformed(
        `it has signed attributes, which Android checks only from API ${SDK.signedAttributes} on`,
      );
    }
    const attribute = readSignedAttributes(info.signedAttributes);
    if (
      range.max >= SDK.v2 &&
      attribute(OID.contentType, 'content type').oid() !== oidOf(data.content)
    )
      return undefined;
    const stated = attribute(OID.messageDigest, 'digest').expect(TAG.octetString).content;
    if (!stated.equals(digestOf(algorithm.digest, content))) return undefined;
    // Section 5.4 has the attributes signed as a SET. Android only changes their tag, and does not
    // sort them.
    signed = Buffer.concat([Buffer.of(TAG.set), info.signedAttributes.raw.subarray(1)]);
  }
  return checker.holds(algorithm, own.certificate.key, signed, info.signature.content)
    ? { info, method: algorithm, own }
    : undefined;
}

function needFrame(ledger: Ledger, { raw, content }: Asn1): void {
  const start = content.byteOffset - raw.byteOffset;
  ledger.need(raw.subarray(0, start));
  ledger.need(raw.subarray(start + content.length));
}

function needAlgorithm(ledger: Ledger, algorithm: Asn1): void {
  const [oid, parameters] = algorithm.items();
  needFrame(ledger, algorithm);
  if (oid) ledger.need(oid.raw);
  if (parameters?.tag === TAG.null) needFrame(ledger, parameters);
}

function needSigner(ledger: Ledger, { info, method, own }: VerifiedSigner, file: string): void {
  const { signerId, signedAttributes, signature, unsignedAttributes } = info;
  for (const node of [info.node, signature]) needFrame(ledger, node);
  for (const node of [info.digestAlgorithm, info.signatureAlgorithm]) needAlgorithm(ledger, node);
  if (info.version.content.length === 1) ledger.need(info.version.raw);
  if (signerId.raw.length <= own.certificate.issuer.size + SIGNER_ID_SLACK)
    ledger.allow(signerId.raw);
  ledger.signature(method, signature.content);
  if (unsignedAttributes) {
    const isTimestamp =
      attempt(() => unsignedAttributes.items(TAG.context1).map(oidOf).join()) === TIMESTAMP_TOKEN;
    const place = isTimestamp
      ? {
          name: `a timestamp token of ${file}`,
          fix: 'Sign without `-tsa`: Android reads no timestamp.',
        }
      : { name: `the unsigned attributes of ${file}` };
    ledger.label(unsignedAttributes.raw, { ...place, isSigned: false });
  }
  if (!signedAttributes) return;
  needFrame(ledger, signedAttributes);
  ledger.label(signedAttributes.raw, { name: `the signed attributes of ${file}`, isSigned: true });
  for (const attribute of signedAttributes.items(TAG.context0)) {
    if (ROUTINE_ATTRIBUTE.test(oidOf(attribute)) && attribute.raw.length <= LARGEST_ATTRIBUTE)
      ledger.allow(attribute.raw);
  }
}

/** @param signed the `.SF` file, of which jarsigner can put a copy into the block */
function needSignedData(
  ledger: Ledger,
  file: string,
  data: SignedData,
  signer: VerifiedSigner,
  signed: Buffer,
): void {
  for (const node of data.containers) needFrame(ledger, node);
  ledger.need(data.type.raw);
  if (data.version.content.length === 1) ledger.need(data.version.raw);
  const listed = data.digestAlgorithms.find(
    (item) => oidOf(item) === oidOf(signer.info.digestAlgorithm),
  );
  if (listed) needAlgorithm(ledger, listed);

  const [type, embedded] = data.content.items();
  if (type?.oid() === OID.data) ledger.need(type.raw);
  const copy = embedded && attempt(() => Asn1.parse(embedded.content));
  if (embedded && copy instanceof Asn1 && copy.content.equals(signed)) {
    needFrame(ledger, embedded);
    ledger.need(copy.raw);
  }
  for (const { node } of data.signerInfos.filter((info) => info !== signer.info))
    ledger.label(node.raw, {
      name: `a further signer of ${file}, which nothing verifies`,
      isSigned: false,
    });
  needSigner(ledger, signer, file);
}

/** Returns the certificate whose key signed `content`. */
export function verifyPkcs7(
  { name, bytes }: { name: string; bytes: Buffer },
  content: Buffer,
  range: SdkRange,
  checker: SignatureChecker,
): { certificate: Certificate; account: Account } {
  const data = readSignedData(bytes);
  if (data.signerInfos.length === 0) throw new Malformed('it has no signer');
  // Before Android 7 only the first signer is tried.
  const tried = range.min < SDK.v2 ? data.signerInfos.slice(0, 1) : data.signerInfos;
  const signer = tried
    .map((info) => verifySigner(data, info, content, range, checker))
    .find(Boolean);
  if (!signer) throw new Malformed('its signature does not match the .SF file');

  const ledger = new Ledger(bytes, { name, isSigned: false });
  allowChain(ledger, checker, signer.own, data.certificates);
  needSignedData(ledger, name, data, signer, content);
  return { certificate: signer.own.certificate, account: ledger.close() };
}
