import { ByteReader } from '../../base/byte-reader.js';
import { sized, u32, u64 } from '../../base/bytes.js';
import { attempt, Malformed } from '../../base/failures.js';
import { error, type Finding } from '../../base/findings.js';
import type { Sink } from '../../base/io/scan.js';
import { enforceLimit } from '../../base/limits.js';
import { algorithmById, strongest } from './algorithms.js';
import type { BlockScheme } from './block-schemes.js';
import { type Certificate, holdsKey, readCertificate } from './certificate.js';
import { MerkleTree } from './merkle-tree.js';
import { readPublicKey, signatureHolds } from './public-key.js';

const FORMAT = { version: 2, sha256: 1, log2PageSize: 12 };

interface V4Signer {
  certificate: Certificate;
  apkDigest: Buffer;
}

interface V4Signature {
  salt: Buffer;
  root: Buffer;
  /** The tree may be left out of the file. */
  tree?: Buffer;
  signers: V4Signer[];
}

function readSigner(reader: ByteReader, hashing: Buffer, apkSize: number): V4Signer {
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
    !signatureHolds(algorithm, key, Buffer.concat([u32(4 + body.length), body]), signature)
  ) {
    throw new Malformed('its signature does not hold for an APK of this size');
  }
  const certificate = readCertificate(encoded);
  if (!holdsKey(certificate, encodedKey))
    throw new Malformed('its certificate is not for the key that signed');
  return { certificate, apkDigest };
}

function readV4Signature(bytes: Buffer, apkSize: number): V4Signature {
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
  const signers = [readSigner(signing, signedHashing, apkSize)];
  while (signing.remaining > 0) {
    signing.skip(4); // the ID of the block whose signer follows
    enforceLimit(
      'listItems',
      signers.push(readSigner(new ByteReader(signing.sized()), signedHashing, apkSize)),
    );
  }
  return { salt, root, signers, tree: file.remaining > 0 ? file.sized() : undefined };
}

/** v4 adds no signer of its own: each must be the v2, v3 or v3.1 signer, over the same digest. */
function matchSigners(signature: V4Signature, schemes: BlockScheme[]): void {
  const used = schemes.filter((scheme) => scheme.used).reverse();
  const partners = used.length > 1 ? used.filter(({ name }) => name !== 'v2') : used;
  if (partners.length === 0) throw new Malformed('the APK has no v2 or v3 signature to go with it');
  if (partners.length !== signature.signers.length)
    throw new Malformed('it does not have the signers that the APK has');
  partners.forEach(({ name, signers: [partner, ...others] }, index) => {
    const signer = signature.signers[index];
    if (!signer || others.length > 0 || partner?.certificate.sha256 !== signer.certificate.sha256) {
      throw new Malformed(`its signer is not the APK's one ${name} signer`);
    }
    if (!strongest(partner.digests)?.value.equals(signer.apkDigest))
      throw new Malformed('it was made for another APK');
  });
}

/** Checks an `.idsig` file against the APK that is written to it. */
export class V4Check implements Sink {
  private readonly signature: V4Signature | Malformed;
  private readonly tree?: MerkleTree;

  constructor(
    private readonly file: { name: string; bytes: Buffer },
    apkSize: number,
  ) {
    this.signature = attempt(() => readV4Signature(file.bytes, apkSize));
    if (!(this.signature instanceof Malformed)) this.tree = new MerkleTree(this.signature.salt);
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
    const message = `The v4 signature in ${this.file.name} is not valid: ${signers.message}.`;
    const fix = 'Use the .idsig file that was written together with this APK, or remove it.';
    return { certificates: [], problems: [error('bad-signature', message, { fix })] };
  }
}
