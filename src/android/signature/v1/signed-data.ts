import { attempt, Malformed } from '../../../base/failures.js';
import { Asn1, TAG } from '../asn1.js';
import { allowChain, type HeldCertificate, holdCertificate } from '../certificate-chain.js';
import { type Account, Ledger } from '../ledger.js';
import type { SignatureMethod } from '../public-key.js';

/** The structure of a `.RSA`, `.DSA` or `.EC` file, and which of its bytes a signature needs. */

export const OID = {
  data: '1.2.840.113549.1.7.1',
  signedData: '1.2.840.113549.1.7.2',
  contentType: '1.2.840.113549.1.9.3',
  messageDigest: '1.2.840.113549.1.9.4',
  keyUsage: '2.5.29.15',
};

const TIMESTAMP_TOKEN = '1.2.840.113549.1.9.16.2.14';
/** What jarsigner and OpenSSL sign beside the digest: its time, its algorithms, its capabilities. */
const ROUTINE_ATTRIBUTE = /^1\.2\.840\.113549\.1\.9\.(3|4|5|15|52)$/;
const LARGEST_ATTRIBUTE = 160;
/** A serial number, and a name that is spelled with other kinds of string, can take a little more. */
const SIGNER_ID_SLACK = 40;

export interface SignerInfo {
  node: Asn1;
  version: Asn1;
  signerId: Asn1;
  digestAlgorithm: Asn1;
  signedAttributes?: Asn1;
  signatureAlgorithm: Asn1;
  signature: Asn1;
  unsignedAttributes?: Asn1;
}

export interface SignedData {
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
export function oidOf(value: Asn1): string {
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

export function readSignedData(block: Buffer): SignedData {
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
    certificates: bag?.items(TAG.context0).map(({ raw }) => holdCertificate(raw)) ?? [],
    signerInfos: signers.items(TAG.set).map(readSignerInfo),
  };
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

export interface VerifiedSigner {
  info: SignerInfo;
  method: SignatureMethod;
  own: HeldCertificate;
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
    ledger.name(
      unsignedAttributes.raw,
      `${isTimestamp ? 'a timestamp token' : 'the unsigned attributes'} of ${file}`,
      false,
    );
  }
  if (!signedAttributes) return;
  needFrame(ledger, signedAttributes);
  ledger.name(signedAttributes.raw, `the signed attributes of ${file}`, true);
  for (const attribute of signedAttributes.items(TAG.context0)) {
    if (ROUTINE_ATTRIBUTE.test(oidOf(attribute)) && attribute.raw.length <= LARGEST_ATTRIBUTE)
      ledger.allow(attribute.raw);
  }
}

/** @param signed the `.SF` file, of which jarsigner can put a copy into the block */
export function accountForSignedData(
  block: Buffer,
  file: string,
  data: SignedData,
  signer: VerifiedSigner,
  signed: Buffer,
): Account {
  const ledger = new Ledger(block, { name: file, isSigned: false });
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
    ledger.name(node.raw, `a further signer of ${file}, which nothing verifies`, false);
  allowChain(ledger, signer.own, data.certificates, false);
  needSigner(ledger, signer, file);
  return ledger.close();
}
