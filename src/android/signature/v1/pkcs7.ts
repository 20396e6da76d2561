import { digestOf } from '../../../base/bytes.js';
import { Malformed } from '../../../base/failures.js';
import { Asn1, TAG } from '../asn1.js';
import type { Certificate } from '../certificate.js';
import type { HeldCertificate } from '../certificate-chain.js';
import { readName } from '../distinguished-name.js';
import type { Account } from '../ledger.js';
import { signatureHolds } from '../public-key.js';
import { describeRange, SDK, type SdkRange } from '../sdk.js';
import { type JarAlgorithm, jarAlgorithm } from './platform-support.js';
import {
  accountForSignedData,
  OID,
  oidOf,
  readSignedData,
  type SignedData,
  type SignerInfo,
  type VerifiedSigner,
} from './signed-data.js';

/** The extensions that Java understands, which alone may be marked critical. */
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
  const found = certificates.find(
    ({ certificate }) =>
      certificate.serial === serial && certificate.issuer.canonical === issuer.canonical,
  );
  if (!found) throw new Malformed("it does not hold its signer's certificate");
  for (const { oid, critical, value } of found.certificate.extensions) {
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
  return found;
}

function supportedAlgorithm(info: SignerInfo, range: SdkRange): JarAlgorithm {
  const [digestOid, signatureOid] = [oidOf(info.digestAlgorithm), oidOf(info.signatureAlgorithm)];
  const algorithm = jarAlgorithm(digestOid, signatureOid, range);
  if (!algorithm)
    throw new Malformed(`Android knows no signature ${signatureOid} over the digest ${digestOid}`);
  if (algorithm.isSupported) return algorithm;
  const name = `${algorithm.digest} with ${algorithm.key}`.toUpperCase().replace('WITH', 'with');
  const since =
    algorithm.supportedSince === undefined
      ? ''
      : ` (it needs a min-sdk-version of ${algorithm.supportedSince})`;
  throw new Malformed(`${name} does not work on all of ${describeRange(range)}${since}`);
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

/** Gives `undefined` for a signer that merely does not match, after which Android tries the next. */
function verifySigner(
  data: SignedData,
  info: SignerInfo,
  content: Buffer,
  range: SdkRange,
): VerifiedSigner | undefined {
  const algorithm = supportedAlgorithm(info, range);
  const own = signingCertificate(data, info);
  let signed = content;
  if (info.signedAttributes) {
    if (range.min < SDK.signedAttributes) {
      throw new Malformed(`signed attributes protect nothing before API ${SDK.signedAttributes}`);
    }
    const attribute = readSignedAttributes(info.signedAttributes);
    if (
      range.max >= SDK.v2 &&
      attribute(OID.contentType, 'content type').oid() !== oidOf(data.content)
    )
      return undefined;
    const stated = attribute(OID.messageDigest, 'digest').expect(TAG.octetString).content;
    if (!stated.equals(digestOf(algorithm.digest, content))) return undefined;
    // Android changes the tag alone, and does not sort the set as DER would.
    signed = Buffer.concat([Buffer.of(TAG.set), info.signedAttributes.raw.subarray(1)]);
  }
  return signatureHolds(algorithm, own.certificate.key, signed, info.signature.content)
    ? { info, method: algorithm, own }
    : undefined;
}

/** Returns the certificate whose key signed `content`. */
export function verifyPkcs7(
  file: string,
  block: Buffer,
  content: Buffer,
  range: SdkRange,
): { certificate: Certificate; account: Account } {
  const data = readSignedData(block);
  if (data.signerInfos.length === 0) throw new Malformed('it has no signer');
  // Before Android 7 only the first signer is tried.
  const tried = range.min < SDK.v2 ? data.signerInfos.slice(0, 1) : data.signerInfos;
  const signer = tried.map((info) => verifySigner(data, info, content, range)).find(Boolean);
  if (!signer) throw new Malformed('its signature does not match the .SF file');
  return {
    certificate: signer.own.certificate,
    account: accountForSignedData(block, file, data, signer, content),
  };
}
