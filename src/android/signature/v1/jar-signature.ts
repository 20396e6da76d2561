/** Scheme v1: the signature of a JAR file, as apksig's V1SchemeVerifier reads it. */
import { attempt, isUnsoundInput, Malformed } from '../../../base/failures.js';
import { error, type Finding } from '../../../base/findings.js';
import { enforceLimit, type LimitName } from '../../../base/limits.js';
import { listOf } from '../../../base/words.js';
import type { ZipArchive } from '../../zip/archive.js';
import { keyAsName, type ZipEntry } from '../../zip/entry.js';
import { readContent } from '../../zip/entry-data.js';
import { MOST_SIGNERS, SIGN_AGAIN } from '../block-schemes.js';
import type { Certificate } from '../certificate.js';
import type { Account } from '../ledger.js';
import type { SignatureChecker } from '../public-key.js';
import type { SdkRange } from '../sdk.js';
import { JAR_MANIFEST, META_INF, signatureFileOf } from './file-names.js';
import { verifyPkcs7 } from './pkcs7.js';
import {
  type IndexedManifest,
  readIndexedManifest,
  readSignatureFile,
  type SignatureFile,
} from './signature-file.js';

export interface JarSigner extends SignatureFile {
  certificate: Certificate;
  /** Of its signature block. */
  account: Account;
  /** Its `.SF` file and its signature block. */
  files: [ZipEntry, ZipEntry];
}

/** A v1 signature, checked in everything but the digests of the entries. */
export interface JarSignature {
  manifestEntry: ZipEntry;
  manifest?: IndexedManifest;
  /** Those whose files verify and who sign the app's entries. */
  signers: JarSigner[];
  problems: Finding[];
}

/** Android checks no entry under META-INF/ against a v1 signature. */
export function isCheckedByV1(entry: ZipEntry): boolean {
  return !entry.isDirectory && !entry.key.startsWith(META_INF);
}

function signerFiles(zip: ZipArchive): JarSigner['files'][] {
  return zip.entries.flatMap((block): JarSigner['files'][] => {
    const name = signatureFileOf(block.key);
    const signatureFile = name === undefined ? undefined : zip.byKey.get(name);
    return signatureFile ? [[signatureFile, block]] : [];
  });
}

/** Gives `undefined` if the APK has no manifest, or no `.SF` file with a signature block. */
export function readJarSignature(
  zip: ZipArchive,
  range: SdkRange,
  checker: SignatureChecker,
): JarSignature | undefined {
  const manifestEntry = zip.byKey.get(JAR_MANIFEST);
  const candidates = manifestEntry ? signerFiles(zip) : [];
  if (!manifestEntry || candidates.length === 0) return undefined;

  const problems: Finding[] = [];
  const read = <T>(
    entry: ZipEntry,
    limit: LimitName,
    parse: (bytes: Buffer) => T,
  ): T | undefined => {
    try {
      const parsed = attempt(() => parse(readContent(zip.source, entry, limit).content));
      if (!(parsed instanceof Malformed)) return parsed;
      const message = `The v1 signature is not valid. In ${entry.name}, ${parsed.message}.`;
      problems.push(
        error('bad-signature', message, {
          entry: entry.name,
          summary: `The v1 signature is not valid: ${parsed.message}.`,
          fix: SIGN_AGAIN,
        }),
      );
    } catch (failure) {
      // Whether a damaged file matters depends on whether any platform reads it.
      if (!isUnsoundInput(failure) || failure.code === 'limit-exceeded') throw failure;
      problems.push(error(failure.code, failure.message, { entry: entry.name }));
    }
    return undefined;
  };

  const manifest = read(manifestEntry, 'jarManifest', (bytes): IndexedManifest => {
    if (candidates.length > MOST_SIGNERS) {
      throw new Malformed(
        `it has ${candidates.length} signers, and at most ${MOST_SIGNERS} are allowed`,
      );
    }
    enforceLimit(
      'jarManifests',
      candidates.reduce((sum, [file]) => sum + file.size, bytes.length),
    );
    return readIndexedManifest(bytes);
  });
  if (!manifest) return { manifestEntry, signers: [], problems };

  const valid = candidates.flatMap((files): JarSigner[] => {
    const [file, block] = files;
    const signer = read(file, 'jarManifest', (signed) => {
      const verified = read(block, 'jarSignatureBlock', (bytes) =>
        verifyPkcs7({ name: block.name, bytes }, signed, range, checker),
      );
      return verified && { ...verified, files, ...readSignatureFile(signed, manifest, range) };
    });
    return signer ? [signer] : [];
  });

  const removed = [...manifest.byKey.keys()].filter((key) => !zip.byKey.has(key)).map(keyAsName);
  if (removed.length > 0) {
    const message = `The v1 signature lists files that were removed after signing: ${listOf(removed)}.`;
    problems.push(error('digest-mismatch', message, { entry: removed[0], fix: SIGN_AGAIN }));
  }

  // A signer who signs none of the app's entries is ignored by Android, and vouches for nothing.
  const firstSigned = zip.inFileOrder.find(
    (entry) => isCheckedByV1(entry) && valid.some(({ keys }) => keys.has(entry.key)),
  );
  const signers = valid.filter(({ keys }) => firstSigned && keys.has(firstSigned.key));
  const partial = valid.find(
    (signer) =>
      !signers.includes(signer) &&
      zip.entries.some((entry) => isCheckedByV1(entry) && signer.keys.has(entry.key)),
  );
  if (partial || (valid.length > 0 && signers.length === 0)) {
    const cause = partial
      ? `${partial.files[0].name} signs only some of the files`
      : "it signs none of the app's files";
    problems.push(
      error('bad-signature', `The v1 signature is not valid: ${cause}.`, { fix: SIGN_AGAIN }),
    );
  }
  return { manifestEntry, manifest, signers, problems };
}

/** The entries that are this signature, as opposed to files that are only named like it. */
export function jarSignatureEntries(signature: JarSignature | undefined): ZipEntry[] {
  if (!signature?.signers.length) return [];
  return [signature.manifestEntry, ...signature.signers.flatMap(({ files }) => files)];
}
