/** A `.SF` file, which signs MANIFEST.MF (JAR File Specification, "Signature Validation"). */
import { digestOf } from '../../../base/bytes.js';
import { Malformed } from '../../../base/failures.js';
import { keyAsName } from '../../zip/entry.js';
import type { SdkRange } from '../sdk.js';
import {
  attributeOf,
  digestsToCheck,
  entryKeyOf,
  isStatedDigest,
  type JarManifest,
  needDigestsOf,
  readJarManifest,
  type Section,
  statedDigests,
} from './jar-manifest.js';

/** MANIFEST.MF, with its sections by the entry that they name. */
export interface IndexedManifest extends JarManifest {
  bytes: Buffer;
  byKey: Map<string, Section>;
}

export interface SignatureFile extends JarManifest {
  /** The entries that it signs. */
  keys: Set<string>;
  /** The newer schemes that it says the APK was signed with. */
  promisedSchemes: number[];
  /** False if it vouches only for some sections, so that others could be added. */
  coversWholeManifest: boolean;
}

function indexSections(sections: Section[]): Map<string, Section> {
  const byKey = new Map<string, Section>();
  sections.forEach((section, index) => {
    const key = entryKeyOf(section);
    if (key === undefined) throw new Malformed(`its section ${index + 1} has no name`);
    if (byKey.has(key)) throw new Malformed(`it lists ${keyAsName(key)} twice`);
    byKey.set(key, section);
  });
  return byKey;
}

export function readIndexedManifest(bytes: Buffer): IndexedManifest {
  const manifest = readJarManifest(bytes);
  return { ...manifest, bytes, byKey: indexSections(manifest.sections) };
}

/**
 * Needs the lines of a `.SF` section that follow from the manifest's section, and so carry nothing.
 * Android skips them if the digest of the whole manifest holds, so some signers got them wrong.
 */
function needSection(section: Section, listed: Section, listedBytes: Buffer): void {
  needDigestsOf(section, '-digest', listedBytes);
  if (section.neededLines.length > 0) return;

  // The old SDK tools and SignApk digest a section as it was before its long lines were wrapped.
  const unwrapped = Buffer.from(`${listed.lines.join('\r\n')}\r\n\r\n`, 'latin1');
  needDigestsOf(section, '-digest', unwrapped);
  // SignApk also gives each digest the name of the whole manifest's.
  needDigestsOf(section, '-digest-manifest', unwrapped);
  // Gradle's signer of 2017 copies the manifest's sections: a name and a digest.
  if (section.lines.join('\n') === listed.lines.join('\n')) section.neededLines.push(0, 1);
}

/** Checks a `.SF` file against the manifest that it signs. */
export function readSignatureFile(
  bytes: Buffer,
  manifest: IndexedManifest,
  range: SdkRange,
): SignatureFile {
  const { main, sections } = readJarManifest(bytes);
  if (attributeOf(main, 'signature-version') === undefined)
    throw new Malformed('it has no Signature-Version');
  /** `undefined` if the section states no digest that the platforms would use. */
  const matches = (section: Section, suffix: string, signed: Buffer): boolean | undefined => {
    const stated = digestsToCheck(section, statedDigests(section, suffix), range);
    if (stated.length === 0) return undefined;
    return stated.every((digest) =>
      isStatedDigest(digest, digestOf(digest.hash, signed).toString('base64')),
    );
  };
  const bytesOf = ({ start, end }: Section): Buffer => manifest.bytes.subarray(start, end);

  // Netscape's signtool names the digest otherwise, and leaves out each section's last newline.
  const bySigntool = attributeOf(main, 'created-by')?.includes('signtool') ?? false;
  const ofWhole = bySigntool ? '-digest' : '-digest-manifest';
  const ofMain = '-digest-manifest-main-attributes';
  const signedBytesOf = (section: Section): Buffer => {
    const whole = bytesOf(section);
    return bySigntool && whole.subarray(-2).toString() === '\n\n' ? whole.subarray(0, -1) : whole;
  };

  const coversWholeManifest = matches(main, ofWhole, manifest.bytes) === true;
  if (!bySigntool && matches(main, ofMain, bytesOf(manifest.main)) === false)
    throw new Malformed('the main section of MANIFEST.MF is not the one that it signed');
  needDigestsOf(main, ofWhole, manifest.bytes);
  needDigestsOf(main, ofMain, bytesOf(manifest.main));

  const byKey = indexSections(sections);
  for (const [key, section] of byKey) {
    const listed = manifest.byKey.get(key);
    if (listed) needSection(section, listed, signedBytesOf(listed));
    if (coversWholeManifest) continue;
    if (!listed) throw new Malformed(`it signs ${keyAsName(key)}, which MANIFEST.MF does not list`);
    const isSigned = matches(section, '-digest', signedBytesOf(listed));
    if (isSigned === undefined)
      throw new Malformed(`it has no digest of ${keyAsName(key)} that the oldest platform reads`);
    if (!isSigned)
      throw new Malformed(`what MANIFEST.MF says of ${keyAsName(key)} is not what it signed`);
  }

  // APK Signature Scheme v2, "Rollback protections".
  const promised = attributeOf(main, 'x-android-apk-signed')?.split(',', 64) ?? [];
  return {
    main,
    sections,
    keys: new Set(byKey.keys()),
    promisedSchemes: promised.filter((text) => /^\s*\+?\d+\s*$/.test(text)).map(Number),
    coversWholeManifest,
  };
}
