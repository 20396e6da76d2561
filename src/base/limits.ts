import { ApkgraftError } from './errors.js';
import { formatBytes, formatCount } from './words.js';

export const MIB = 1024 * 1024;

/** Bounds on hostile input, each well above what real apps need. docs/limits.md lists them. */
export const LIMITS = {
  fileSize: { max: 4096 * MIB - 1, bytes: true, what: 'the size of an APK' },
  headers: { max: 48 * MIB, bytes: true, what: 'the local or the central ZIP headers' },
  inflatedTotal: { max: 16384 * MIB, bytes: true, what: 'all entries, inflated' },
  manifest: { max: 8 * MIB, bytes: true, what: 'AndroidManifest.xml' },
  jarManifest: { max: 24 * MIB, bytes: true, what: 'MANIFEST.MF or a .SF file' },
  jarManifests: { max: 96 * MIB, bytes: true, what: 'all v1 signature files together' },
  jarLines: { max: 600_000, bytes: false, what: 'the lines of MANIFEST.MF or a .SF file' },
  jarSignatureBlock: { max: MIB, bytes: true, what: 'a .RSA, .DSA or .EC file' },
  signingBlock: { max: 32 * MIB, bytes: true, what: 'the APK Signing Block' },
  pairs: { max: 1024, bytes: false, what: 'the pairs of a signing block' },
  listItems: { max: 64, bytes: false, what: 'the items of a list in a signature' },
  signatureChecks: {
    max: 512,
    bytes: false,
    what: 'the signatures checked in one APK, with one more for each MiB that they sign',
  },
  certificate: { max: MIB / 4, bytes: true, what: 'a certificate' },
  asn1Depth: { max: 32, bytes: false, what: 'the depth of ASN.1 nesting' },
  v4File: { max: 48 * MIB, bytes: true, what: 'a v4 signature file' },
  nestedApks: { max: 256, bytes: false, what: 'the APKs of an archive or a release' },
  recipe: { max: 4 * MIB, bytes: true, what: 'an F-Droid recipe' },
  recipeTokens: { max: 150_000, bytes: false, what: 'the YAML tokens of a recipe' },
  recipeDepth: { max: 64, bytes: false, what: 'the depth of nesting in a recipe' },
  archiveDepth: { max: 4, bytes: false, what: 'archives inside one another' },
  textFile: { max: 64 * MIB, bytes: true, what: 'a key, channel or signature-folder file' },
  mended: { max: 512 * MIB, bytes: true, what: 'the mended entries of one build, compressed' },
  explainedEntry: { max: 128 * MIB, bytes: true, what: 'an entry that is opened to be explained' },
  explainedText: {
    max: 16 * MIB,
    bytes: true,
    what: 'the part of an entry that is searched for paths and strings',
  },
  reorderedText: {
    max: 4 * MIB,
    bytes: true,
    what: 'a text whose lines are sorted to compare them',
  },
  mappingFile: { max: 2048 * MIB, bytes: true, what: "R8's mapping file" },
  mappingClass: { max: 32 * MIB, bytes: true, what: 'one class of a mapping file' },
  mappingClasses: { max: 2_000_000, bytes: false, what: 'the classes of a mapping file' },
  sourceFiles: {
    max: 200_000,
    bytes: false,
    what: 'the files that are searched for a source file',
  },
  sourceFile: { max: 4 * MIB, bytes: true, what: 'a source file that a finding points at' },
  diffFile: { max: 512 * MIB, bytes: true, what: 'the diff file' },
  diffBytes: {
    max: MIB,
    bytes: true,
    what: 'the bytes of one file or section that the diff shows in hex',
  },
} as const;

export type LimitName = keyof typeof LIMITS;

/** A parser that does not know its file's name leaves `subject` out, for its caller to add. */
export class OverLimit extends ApkgraftError {
  constructor(
    readonly reason: string,
    readonly subject?: string,
  ) {
    super('limit-exceeded', subject ? `${subject}: ${reason}` : reason);
  }
}

/** Throws `limit-exceeded` if `amount` passes the limit. `subject` names what was measured. */
export function enforceLimit(name: LimitName, amount: number, subject?: string): void {
  const { max, bytes, what } = LIMITS[name];
  if (amount <= max) return;
  const format = bytes ? formatBytes : formatCount;
  throw new OverLimit(
    `${format(amount)} is over the limit of ${format(max)} for ${what}.`,
    subject,
  );
}
