import { readApk } from '../apk/apk.js';
import { describeApp } from '../apk/app.js';
import { orFinding, tryApk } from '../apk/unsound.js';
import { error, type Finding } from '../base/findings.js';
import { withHashThread } from '../io/hash-thread.js';
import type { Source } from '../io/source.js';
import { TwinHash } from '../io/twin-hash.js';
import { blockWarnings, summarizePairs } from '../signature/block-warnings.js';
import { checkPins } from '../signature/pins.js';
import { readSignatures } from '../signature/signatures.js';
import { summarizeSignature, type VerificationOptions } from '../signature/verification.js';
import { type Comparison, describeGraft, graftAndCompare, judge } from './comparison.js';
import { identify, invalidOutcome, type Outcome } from './outcome.js';
import { planV1Graft, verifyPlan } from './plan-verification.js';
import type { CheckSettings } from './settings.js';

type Settings = CheckSettings & Pick<VerificationOptions, 'v4File'>;

/** What is wrong with the reference's signature or signer, and what is worth a warning. */
function signatureFindings(
  { reference, signatures, verification }: Comparison,
  settings: Settings,
): Finding[] {
  if (verification.verified)
    return [...checkPins(verification, settings.pins), ...verification.findings];
  if (!verification.findings.some(({ code }) => code === 'unsigned')) return verification.findings;

  const name = reference.source.name;
  if (!settings.allowUnsignedReference) {
    const fix =
      'Give the published, signed APK as the reference. To compare two unsigned builds, set allow-unsigned-reference.';
    return [error('unsigned', `The reference, ${name}, is not signed.`, { fix })];
  }
  if (settings.pins.length > 0) {
    const fix = 'Leave `signer` out when comparing two unsigned builds.';
    return [
      error('signer-not-allowed', `A signer is required, and the reference, ${name}, has none.`, {
        fix,
      }),
    ];
  }
  return [
    ...blockWarnings(reference, signatures),
    ...verification.findings.filter(({ code }) => code !== 'unsigned'),
  ];
}

/** The graft, where it is the reference or where a v1-only signature holds on it all the same. */
async function graftOf(
  comparison: Comparison,
  verdict: Outcome['verdict'],
  settings: Settings,
): Promise<Pick<Outcome, 'graft' | 'signed'>> {
  const { build, recipe, plan, verification, signatures, referenceSha256 } = comparison;
  if (verdict === 'reproducible') {
    return {
      graft: describeGraft(plan, referenceSha256),
      ...(verification.verified && { signed: plan }),
    };
  }
  if (verdict !== 'equivalent' || !verification.verified || signatures.schemes.length > 0)
    return {};
  const signed = planV1Graft(build, recipe);
  const own = await verifyPlan(signed, build.source.name, settings);
  return own.verification.verified ? { graft: describeGraft(signed, own.sha256), signed } : {};
}

/** The second thread starts first, so that it hashes while this one reads the headers. */
function compareSources(
  referenceSource: Source,
  buildSource: Source,
  settings: Settings,
): Promise<Comparison> {
  return withHashThread(referenceSource, (thread) => {
    const hashes = new TwinHash(buildSource, thread);
    const reference = readApk(referenceSource);
    const signatures = readSignatures(reference, settings);
    return graftAndCompare(reference, signatures, readApk(buildSource), {
      ...settings,
      thread,
      hashes,
    });
  });
}

async function concludeFrom(comparison: Comparison, settings: Settings): Promise<Outcome> {
  const { reference, build } = comparison;

  const facts = {
    basis: 'bytes' as const,
    reference: {
      path: reference.source.name,
      size: reference.source.size,
      sha256: comparison.referenceSha256,
    },
    build: { path: build.source.name, size: build.source.size, sha256: comparison.buildSha256 },
    app: await describeApp(reference),
    signature: summarizeSignature(comparison.verification),
    signingBlock: summarizePairs(reference.block),
  };
  const findings = signatureFindings(comparison, settings);
  if (findings.some(({ severity }) => severity === 'error'))
    return invalidOutcome({ ...facts, findings });

  const judged = await orFinding(() => judge(comparison, settings));
  if (judged.finding) return invalidOutcome({ ...facts, findings: [judged.finding, ...findings] });
  const { verdict } = judged.value;
  return {
    verdict,
    ...facts,
    ...(await graftOf(comparison, verdict, settings)),
    findings: [...judged.value.findings, ...findings],
  };
}

export async function checkAgainstApk(
  reference: Source,
  build: Source,
  settings: Settings,
): Promise<Outcome> {
  const checked = await orFinding(async () =>
    concludeFrom(await compareSources(reference, build, settings), settings),
  );
  if (checked.value) return checked.value;

  // Say all that is known: one unsound file must not hide that the other is unsound too.
  const opened = [await tryApk(reference), await tryApk(build)];
  const unsound = opened.flatMap(({ finding }) => finding ?? []);
  const findings = unsound.length > 0 ? unsound : [checked.finding];
  const sound = opened.find(({ value }) => value)?.value;
  return invalidOutcome({
    reference: await identify(reference, findings, settings),
    build: await identify(build, findings, settings),
    app: sound && (await describeApp(sound)),
    findings,
  });
}
