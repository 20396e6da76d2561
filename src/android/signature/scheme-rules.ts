/** Which schemes an APK must have, and how they must agree, as in apksig's ApkVerifier. */
import { Malformed } from '../../base/failures.js';
import { error, type Finding } from '../../base/findings.js';
import { hex, listOf } from '../../base/words.js';
import type { Apk } from '../apk/apk.js';
import { endsLikeBlock, pairName, SCHEME_PAIR_IDS } from '../apk/signing-block.js';
import { type BlockScheme, platformsOfHybrid, SIGN_AGAIN } from './block-schemes.js';
import type { BlockSchemeName } from './block-signer.js';
import { type Certificate, includesCertificate } from './certificate.js';
import { describeRange, rangeTrimmed, SDK } from './sdk.js';
import type { Signatures } from './signatures.js';

export function repeatedSchemes(apk: Apk): Finding[] {
  const ids = apk.block?.pairs.map(({ id }) => id) ?? [];
  return SCHEME_PAIR_IDS.filter((id) => ids.indexOf(id) !== ids.lastIndexOf(id)).map((id) =>
    error(
      'ambiguous-signature',
      `The signing block holds more than one ${pairName(id)} (${hex(id)}). Some tools read the first and others the last, so they can see different signers.`,
      { fix: `No signer writes this: treat the file as tampered with. ${SIGN_AGAIN}` },
    ),
  );
}

const ANDROID_VERSIONS = { v2: '7.0', v3: '9', 'v3.1': '13', 'v3.2': '17' };

function missingOlderScheme({ schemes, range }: Signatures): Finding {
  const oldest = schemes.at(-1)?.name ?? 'v2';
  const names = listOf(schemes.map(({ name }) => name).reverse());
  const wanted = range.min < SDK.v2 ? 'v1' : 'v2';
  const start = `The APK is signed with ${names} only, yet it is meant for API ${range.min} and up.`;
  const level = SDK[oldest];
  if (range.min >= level) {
    const message = `${start} That signature is not for all of those devices, and the others refuse the APK.`;
    return error('missing-scheme', message, { fix: 'Sign with v3 too.' });
  }
  const older = describeRange({ min: range.min, max: level - 1 });
  return error(
    'missing-scheme',
    `${start} Devices older than Android ${ANDROID_VERSIONS[oldest]} (${older}) need a ${wanted} signature, and refuse it.`,
    {
      fix: `Sign with ${wanted} too, or raise \`minSdk\` to ${level}. To verify for newer devices only, set \`min-sdk-version\` to ${level}.`,
    },
  );
}

export function missingSchemes(apk: Apk, signatures: Signatures): Finding[] {
  const { schemes, jar, needsJar, range } = signatures;
  if (schemes.length === 0 && !jar) {
    if (!apk.block && endsLikeBlock(apk.source, apk.end)) {
      const message =
        'Android finds no signature: the signing block is damaged, or the ZIP structure after it was changed.';
      return [error('bad-signature', message, { fix: SIGN_AGAIN })];
    }
    return [
      error('unsigned', `${apk.source.name} is not signed.`, {
        fix: 'Give the APK as it was published, with its signature.',
      }),
    ];
  }
  if (needsJar && !jar) return [missingOlderScheme(signatures)];
  const hasOnlyV1 = needsJar && !schemes.some(({ name, used }) => used && name !== 'v3.2');
  const newest = rangeTrimmed(range, platformsOfHybrid(schemes))?.max ?? 0;
  if (!hasOnlyV1 || apk.manifest instanceof Malformed) return [];

  const { targetSdkVersion, targetSandboxVersion } = apk.manifest;
  const needsV2 = (reason: string): Finding[] => [
    error(
      'missing-scheme',
      `The APK has no v2 or v3 signature, and Android asks for one in an app with ${reason}.`,
      {
        fix: 'Sign with apksigner or Gradle, which add v2. jarsigner cannot.',
      },
    ),
  ];
  if (targetSandboxVersion > 1 && newest >= SDK.sandboxVersions) {
    return needsV2(`targetSandboxVersion ${targetSandboxVersion}`);
  }
  if (targetSdkVersion >= SDK.v2Required && newest >= targetSdkVersion) {
    return needsV2(`targetSdkVersion ${targetSdkVersion}`);
  }
  return [];
}

function isSameSet(a: Certificate[], b: Certificate[]): boolean {
  return (
    a.every((item) => includesCertificate(b, item)) &&
    b.every((item) => includesCertificate(a, item))
  );
}

/** Every platform must see the same signer, or an earlier key of the same lineage. */
export function disagreeingSigners({ schemes, jar, needsJar }: Signatures): Finding[] {
  const inUse = (name: BlockSchemeName): BlockScheme | undefined =>
    schemes.find((scheme) => scheme.name === name && scheme.used);
  const disagreement = (cause: string): Finding[] => [
    error('bad-signature', `The signatures disagree about the signer: ${cause}.`, {
      fix: SIGN_AGAIN,
    }),
  ];
  const v1 = needsJar ? jar?.signers.map(({ certificate }) => certificate) : undefined;
  const v2 = inUse('v2')?.signers.map(({ certificate }) => certificate);
  if (v1 && v2 && !isSameSet(v1, v2)) return disagreement('v1 and v2 name different certificates');

  const v3 = inUse('v3');
  const [older, ...more] = v1 ?? v2 ?? [];
  if (!v3 || !older) return [];
  if (more.length > 0) return disagreement('v3 has one signer, and the older schemes have several');
  const lineage = [inUse('v3.1')?.lineage, v3.lineage].find((candidate) => candidate?.length);
  if (!lineage && v3.signers.length > 1)
    return disagreement('v3 has several signers and no key history');
  const original = lineage?.[0] ?? v3.signers[0]?.certificate;
  return original?.sha256 === older.sha256
    ? []
    : disagreement("the key of the older signatures is not the first in v3's key history");
}
