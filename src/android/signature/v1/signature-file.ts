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
} from './jar-manifest.js';

/** MANIFEST.MF, with its sections by the entry that they name. */
export interface IndexedManifest {
  bytes: Buffer;
  main: Section;
  byKey: Map<string, Section>;
}

export interface SignatureFile {
  /** The entries that it signs. */
  keys: Set<string>;
  /** The newer schemes that it says the APK was signed with. */
  promisedSchemes: number[];
  /** False if it vouches only for some sections, so that others could be added. */
  coversWholeManifest: boolean;
  /** Its sections, with what was needed of each. */
  parsed: JarManifest;
}

export function indexSections(sections: Section[]): Map<string, Section> {
  const byKey = new Map<string, Section>();
  sections.forEach((section, index) => {
    const key = entryKeyOf(section);
    if (key === undefined) throw new Malformed(`its section ${index + 1} has no name`);
    if (byKey.has(key)) throw new Malformed(`it lists ${keyAsName(key)} twice`);
    byKey.set(key, section);
  });
  return byKey;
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
    const stated = digestsToCheck(section, suffix, range);
    if (stated.length === 0) return undefined;
    return stated.every((digest) =>
      isStatedDigest(digest, digestOf(digest.hash, signed).toString('base64')),
    );
  };
  const bytesOf = ({ start, end }: Section): Buffer => manifest.bytes.subarray(start, end);

  // Netscape's signtool names the digest otherwise, and leaves out each section's last newline.
  const bySigntool = attributeOf(main, 'created-by')?.includes('signtool') ?? false;
  const coversWholeManifest =
    matches(main, bySigntool ? '-digest' : '-digest-manifest', manifest.bytes) === true;
  if (
    !bySigntool &&
    matches(main, '-digest-manifest-main-attributes', bytesOf(manifest.main)) === false
  ) {
    throw new Malformed('the main section of MANIFEST.MF is not the one that it signed');
  }

  needDigestsOf(main, bySigntool ? '-digest' : '-digest-manifest', manifest.bytes);
  needDigestsOf(main, '-digest-manifest-main-attributes', bytesOf(manifest.main));
  const signedBytesOf = (section: Section): Buffer => {
    const whole = bytesOf(section);
    return bySigntool && whole.subarray(-2).toString() === '\n\n' ? whole.subarray(0, -1) : whole;
  };

  const byKey = indexSections(sections);
  for (const [key, section] of byKey) {
    const listed = manifest.byKey.get(key);
    if (listed) needDigestsOf(section, '-digest', signedBytesOf(listed));
    // Gradle's signer of 2017 copied the manifest's sections, and a copy carries nothing new.
    if (listed && section.needed === 0 && section.lines.join() === listed.lines.join())
      section.needed = ~0;
    if (coversWholeManifest) continue;
    if (!listed) throw new Malformed(`it signs ${keyAsName(key)}, which MANIFEST.MF does not list`);
    const outcome = matches(section, '-digest', signedBytesOf(listed));
    if (outcome === undefined)
      throw new Malformed(`it has no digest of ${keyAsName(key)} that the oldest platform reads`);
    if (!outcome)
      throw new Malformed(`what MANIFEST.MF says of ${keyAsName(key)} is not what it signed`);
  }

  const promised = attributeOf(main, 'x-android-apk-signed')?.split(',', 64) ?? [];
  return {
    keys: new Set(byKey.keys()),
    promisedSchemes: promised.filter((text) => /^\s*\+?\d+\s*$/.test(text)).map(Number),
    coversWholeManifest,
    parsed: { main, sections },
  };
}
