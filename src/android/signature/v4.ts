/** Scheme v4: an `.idsig` file beside the APK (APK Signature Scheme v4, "File format"). */
import { ByteReader } from '../../base/byte-reader.js';
import { sized, u32, u64 } from '../../base/bytes.js';
import { attempt, Malformed } from '../../base/failures.js';
import { error, type Finding } from '../../base/findings.js';
import type { Sink } from '../../base/io/scan.js';
import { enforceLimit } from '../../base/limits.js';
import { PAIR_ID } from '../apk/signing-block.js';
import { algorithmById, strongest } from './algorithms.js';
import type { BlockScheme } from './block-schemes.js';
import { type Certificate, holdsKey, readCertificate } from './certificate.js';
import { MerkleTree } from './merkle-tree.js';
import { readPublicKey, SignatureChecker } from './public-key.js';

const FORMAT = { version: 2, sha256: 1, log2PageSize: 12 };

interface V4Signer {
  certificate: Certificate;
  apkDigest: Buffer;
  /** The pair whose signer it stands for. The first signer names none. */
  pairId?: number;
}

interface V4Signature {
  salt: Buffer;
  root: Buffer;
  /** The tree may be left out of the file. */
  tree?: Buffer;
  signers: V4Signer[];
}

function readSigner(
  reader: ByteReader,
  hashing: Buffer,
  apkSize: number,
  checker: SignatureChecker,
): V4Signer {
  const [apkDigest, encoded, additionalData] = [reader.sized(), reader.sized(), reader.sized()];
  const encodedKey = reader.sized();
  const key = readPublicKey(encodedKey);
  const [algorithm, signature] = [algorithmById(reader.u32()), reader.sized()];
  const body = Buffer.concat([
    u64(apkSize),
    hashing,
    sized(apkDigest),
    sized(encoded),
    sized(additionalData),
  ]);
  if (
    !algorithm ||
    !checker.holds(algorithm, key, Buffer.concat([u32(4 + body.length), body]), signature)
  ) {
    throw new Malformed('its signature does not hold for an APK of this size');
  }
  const certificate = readCertificate(encoded);
  if (!holdsKey(certificate, encodedKey))
    throw new Malformed('its certificate is not for the key that signed');
  return { certificate, apkDigest };
}

function readV4Signature(bytes: Buffer, apkSize: number, checker: SignatureChecker): V4Signature {
  const file = new ByteReader(bytes);
  if (file.u32() !== FORMAT.version) throw new Malformed('it is not a v4 signature file');
  const hashing = new ByteReader(file.sized());
  if (hashing.u32() !== FORMAT.sha256 || hashing.u8() !== FORMAT.log2PageSize) {
    throw new Malformed('it uses an unknown hash or page size');
  }
  const [salt, root] = [hashing.sized(), hashing.sized()];
  if (salt.length > root.length) throw new Malformed('its salt is too long');
  const signedHashing = hashing.bytes.subarray(0, hashing.position);

  const signing = new ByteReader(file.sized());
  const signers = [readSigner(signing, signedHashing, apkSize, checker)];
  while (signing.remaining > 0) {
    const pairId = signing.u32();
    const signer = readSigner(new ByteReader(signing.sized()), signedHashing, apkSize, checker);
    enforceLimit('listItems', signers.push({ ...signer, pairId }));
  }
  return { salt, root, signers, tree: file.remaining > 0 ? file.sized() : undefined };
}

function checkPartner(signer: V4Signer, { name, signers }: BlockScheme): void {
  const partner = signers.find(
    ({ certificate }) => certificate.sha256 === signer.certificate.sha256,
  );
  if (!partner || (signers.length > 1 && name !== 'v3.2'))
    throw new Malformed(`its signer is not the APK's one ${name} signer`);
  if (!strongest(partner.digests)?.value.equals(signer.apkDigest))
    throw new Malformed('it was made for another APK');
}

/** v4 adds no signer of its own: each must be a signer in the APK's block, over the same digest. */
function matchSigners({ signers }: V4Signature, schemes: BlockScheme[]): void {
  // What apksigner writes for v3.2 is not published, so a signer for it may be there or not.
  const hybrid = schemes.find(({ name }) => name === 'v3.2');
  const isForHybrid = ({ pairId }: V4Signer): boolean => pairId === PAIR_ID['v3.2'];
  const classical = schemes.filter((scheme) => scheme !== hybrid);
  const isOnlyHybridUsed = hybrid?.used && !classical.some(({ used }) => used);
  const used = classical.filter((scheme) => scheme.used || isOnlyHybridUsed);
  const partners = (used.length > 1 ? used.filter(({ name }) => name !== 'v2') : used).reverse();
  if (partners.length === 0 && hybrid?.used) partners.push(hybrid);
  if (partners.length === 0) throw new Malformed('the APK has no v2 or v3 signature to go with it');

  for (const signer of signers) {
    const partner = isForHybrid(signer) ? hybrid : partners.shift();
    if (!partner) throw new Malformed('it has more signers than the APK');
    checkPartner(signer, partner);
  }
  if (partners.length > 0) throw new Malformed('it has fewer signers than the APK');
}

/** Checks an `.idsig` file against the APK that is written to it. */
export class V4Check implements Sink {
  private readonly tree?: MerkleTree;

  private constructor(
    private readonly fileName: string,
    private readonly signature: V4Signature | Malformed,
  ) {
    if (!(signature instanceof Malformed)) this.tree = new MerkleTree(signature.salt);
  }

  static async of(file: { name: string; bytes: Buffer }, apkSize: number): Promise<V4Check> {
    const checker = await SignatureChecker.forKeysIn(file.bytes);
    return new V4Check(
      file.name,
      attempt(() => readV4Signature(file.bytes, apkSize, checker)),
    );
  }

  write(chunk: Buffer): void {
    this.tree?.write(chunk);
  }

  finish(schemes: BlockScheme[]): { certificates: Certificate[]; problems: Finding[] } {
    const { signature } = this;
    const signers = attempt(() => {
      if (signature instanceof Malformed) throw signature;
      const actual = this.tree?.finish();
      if (!actual?.root.equals(signature.root))
        throw new Malformed('the APK is not the one that it signs');
      if (signature.tree && !signature.tree.equals(actual.tree))
        throw new Malformed('its hash tree is damaged');
      matchSigners(signature, schemes);
      return signature.signers;
    });
    if (!(signers instanceof Malformed))
      return { certificates: signers.map(({ certificate }) => certificate), problems: [] };
    const message = `The v4 signature in ${this.fileName} is not valid: ${signers.message}.`;
    const fix = 'Use the .idsig file that was written together with this APK, or remove it.';
    return { certificates: [], problems: [error('bad-signature', message, { fix })] };
  }
}
