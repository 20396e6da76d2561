/** Who signed an APK, as the platforms see it, and which keys belong together. */
import type { BlockScheme } from './block-schemes.js';
import { type Certificate, includesCertificate } from './certificate.js';
import { hasCommonAncestor, historyOf } from './hybrid.js';
import { overlap } from './sdk.js';
import type { Signatures } from './signatures.js';

export interface SigningKey {
  certificate: Certificate;
  /**
   * The certificates that are proved to be the same signer's, and to come no later: its key
   * history, oldest first, with its own and with its partner's in v3.2. A pin of any of them allows
   * it.
   */
  vouchers: Certificate[];
}

export interface Signers {
  /** The certificates that the newest platform reports. */
  signers: Certificate[];
  /** Their key history, oldest first. */
  lineage: Certificate[];
  /** Every key that some platform goes by, the newest first, but for those that vouch for these. */
  keysToPin: SigningKey[];
}

export function withoutHistory({ certificate }: { certificate: Certificate }): SigningKey {
  return { certificate, vouchers: [certificate] };
}

export function keysOf({ signers, lineage, hybrids }: BlockScheme): SigningKey[] {
  return signers.map((signer) => {
    const { certificate } = signer;
    const hybrid = hybrids.find(({ classical, mlDsa }) => [classical, mlDsa].includes(signer));
    if (hybrid && hasCommonAncestor(hybrid)) return { certificate, vouchers: historyOf(hybrid) };
    const level = lineage.findIndex(({ sha256 }) => sha256 === certificate.sha256);
    return level < 0
      ? withoutHistory(signer)
      : { certificate, vouchers: lineage.slice(0, level + 1) };
  });
}

function newestSigners({ schemes, jar, needsJar, range }: Signatures): Omit<Signers, 'keysToPin'> {
  const newest = { min: range.max, max: range.max };
  for (const { name, signers, lineage, hybrids } of schemes.filter(({ used }) => used)) {
    if (name === 'v3.2') {
      const hybrid = hybrids.find(({ platforms }) => overlap(platforms, newest));
      if (hybrid) return { signers: [hybrid.mlDsa.certificate], lineage: historyOf(hybrid) };
      continue;
    }
    const certificates = signers.map(({ certificate }) => certificate);
    // Several v3 signers are one signer, with a key for each range of platforms.
    return { signers: name === 'v2' ? certificates : certificates.slice(-1), lineage };
  }
  const ofJar = needsJar ? jar?.signers : undefined;
  return { signers: ofJar?.map(({ certificate }) => certificate) ?? [], lineage: [] };
}

export function signersOf(signatures: Signatures): Signers {
  const { schemes, jar, needsJar } = signatures;
  const { signers, lineage } = newestSigners(signatures);
  const keys = [
    ...schemes.filter(({ used }) => used).flatMap(keysOf),
    ...(needsJar && jar ? jar.signers.map(withoutHistory) : []),
  ];
  const keysToPin = signers.flatMap(
    ({ sha256 }) => keys.find(({ certificate }) => certificate.sha256 === sha256) ?? [],
  );
  for (const key of keys) {
    if (!keysToPin.some(({ vouchers }) => includesCertificate(vouchers, key.certificate)))
      keysToPin.push(key);
  }
  return { signers, lineage, keysToPin };
}
