import type { Finding } from '../base/findings.js';
import type { App, CheckResult, Graft, PairSummary, Signature, Verdict } from '../base/results.js';
import { formatBytes, listOf } from '../base/words.js';

/** The words that every renderer shares. */

export function titleOf({ title, code }: Finding): string {
  return title ?? code;
}

export const VERDICT_TITLES: Record<Verdict, string> = {
  reproducible: 'Reproducible',
  equivalent: 'Equivalent, but not identical',
  'store-equivalent': "The same but for the store's edits",
  different: 'Not reproducible',
  invalid: 'Invalid',
};

export function explainVerdict({
  verdict,
  basis,
  signature,
  passed,
  reference,
  build,
  mend,
}: CheckResult): string {
  if (verdict === 'invalid')
    return 'Nothing is proved: an input, its signature or its signer was refused.';
  const strict = passed ? '' : ' It fails all the same, as `strict` makes warnings fail.';
  if (mend?.applied)
    return `The build itself did not reproduce, but it does after the mends that \`mend\` allows: ${listOf(mend.codes, 6)}.${strict}`;
  const accepted = passed ? ' This passes, as `require` allows it.' : '';
  if (verdict === 'different')
    return `The build is not the app that the reference holds.${accepted}`;
  if (verdict === 'equivalent')
    return `Every entry has the same content, but the packaging is not the same.${accepted}`;
  if (verdict === 'store-equivalent')
    return `Without the edits that are listed, every entry has the same content. The packaging may differ.${strict}`;
  if (basis === 'signature') return `The extracted signature verifies on the build.${strict}`;
  if (!signature.verified)
    return `The two unsigned builds are the same${reference.sha256 === build.sha256 ? '' : ' but for what a signer replaces'}.${strict}`;
  return `With the reference's signature, the build is the reference byte for byte.${strict}`;
}

export function describeAppVersion({
  package: name,
  versionName,
  versionCode,
  split,
}: App): string {
  return [name, versionName, `(${versionCode})`, split && `split ${split}`]
    .filter(Boolean)
    .join(' ');
}

function describePair({ id, name, size, channel }: PairSummary): string {
  return `${name === 'unknown' ? id : name}${channel ? ` "${channel.channel}"` : ''} (${formatBytes(size)})`;
}

function describeOrigins({ origins }: Graft): string {
  const sizes = [
    `${formatBytes(origins.build)} from the build`,
    `${formatBytes(origins.signature)} of signature`,
    `${formatBytes(origins.padding)} of empty padding`,
  ];
  return `${sizes.join(', ')}, ${formatBytes(origins.computed)} of computed offsets`;
}

/** A labelled fact. `digest` is shown as code, on a line of its own. */
export interface Fact {
  label: string;
  text: string;
  digest?: string;
}

export function pinFact({ pinned }: Signature): Fact {
  return { label: 'Pinned', text: pinned ? 'yes' : 'no, so any signer would pass' };
}

export function signerFacts(signature: Signature | undefined): Fact[] {
  if (!signature?.verified) return [];
  return [
    ...signature.signers.map(({ subject, sha256 }) => ({
      label: 'Signer',
      text: subject,
      digest: sha256,
    })),
    pinFact(signature),
    { label: 'Verified', text: signature.schemes.join(', ') },
  ];
}

export function factsOf({
  app,
  signature,
  reference,
  build,
  signingBlock,
  graft,
}: CheckResult): Fact[] {
  const file = (label: string, { path, size, sha256 }: CheckResult['build']): Fact => ({
    label,
    text: size === undefined ? path : `${path} (${formatBytes(size)})`,
    digest: sha256,
  });
  return [
    app && { label: 'App', text: describeAppVersion(app) },
    ...signerFacts(signature),
    signingBlock.length > 0 && {
      label: 'Signing block',
      text: signingBlock.slice(0, 20).map(describePair).join(', '),
    },
    reference.path !== '' && file('Reference', reference),
    build.path !== '' && file('Build', build),
    graft && { label: 'Graft', text: describeOrigins(graft) },
    graft?.path !== undefined && { label: 'Signed APK', text: graft.path, digest: graft.sha256 },
  ].filter((fact) => typeof fact === 'object');
}
