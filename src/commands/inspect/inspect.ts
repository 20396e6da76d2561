import { withApk } from '../../android/apk/apk.js';
import { summarizePairs } from '../../android/signature/block-warnings.js';
import { certificateDetails } from '../../android/signature/certificate.js';
import { strippedByV1 } from '../../android/signature/digest-problems.js';
import { checkSdkOptions } from '../../android/signature/signatures.js';
import { Malformed } from '../../base/failures.js';
import { Sha256Sink } from '../../base/io/scan.js';
import type { InspectOptions } from '../../base/options.js';
import type { Inspection, Scheme, SchemeDetails } from '../../base/results.js';
import { builtWithOf } from '../../compare/diagnose/survey.js';
import { describePadding } from '../../compare/graft/padding-description.js';
import { type Verified, verifyApk } from '../verify/verify.js';

const SCHEMES: Scheme[] = ['v1', 'v2', 'v3', 'v3.1', 'v3.2', 'v4'];

function schemeDetails({ signatures, verification }: Verified): SchemeDetails[] {
  const stripped: (Scheme | undefined)[] = [
    ...strippedByV1(signatures),
    ...signatures.schemes.map((scheme) => scheme.stripped),
  ];
  const isAmbiguous = verification.findings.some(
    ({ code, severity }) => code === 'ambiguous-signature' && severity === 'error',
  );
  return SCHEMES.map((scheme) => {
    const outcome = verification.outcomes.find((item) => item.scheme === scheme);
    if (outcome) {
      const holds = outcome.problems.length === 0 && !isAmbiguous;
      const certificates = outcome.certificates.map(certificateDetails);
      return { scheme, state: holds ? 'verified' : 'present', used: outcome.used, certificates };
    }
    const state = stripped.includes(scheme) ? 'stripped' : 'absent';
    return { scheme, state, used: false, certificates: [] };
  });
}

/** Everything about an APK's signatures, whether or not they verify. Rejects for an unsound APK. */
export async function inspect(path: string, options: InspectOptions = {}): Promise<Inspection> {
  checkSdkOptions(options);
  return withApk(path, async (apk) => {
    const hash = new Sha256Sink();
    const verified = await verifyApk(apk, options, [], { sinks: [hash] });
    const { findings, ...result } = verified.result;
    const { stamp } = verified.signatures;
    return {
      ...result,
      size: apk.source.size,
      sha256: hash.hex(),
      entries: apk.entries.length,
      schemeDetails: schemeDetails(verified),
      lineage: verified.verification.lineage.map(certificateDetails),
      ...(stamp &&
        !(stamp instanceof Malformed) && { sourceStamp: certificateDetails(stamp.certificate) }),
      signingBlock: summarizePairs(apk.block),
      padding: describePadding(apk),
      builtWith: await builtWithOf(apk, options),
      findings,
    };
  });
}
