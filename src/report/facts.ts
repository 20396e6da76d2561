/** What was checked: the app, its signer, and the files with their digests. */
import type {
  BuiltWith,
  CheckResult,
  FileIdentity,
  Graft,
  PairSummary,
  PreflightResult,
  Signature,
} from '../base/results.js';
import { both, type Sides } from '../base/sides.js';
import { capitalised, formatBytes, listOf } from '../base/words.js';
import type { Fact } from './blocks.js';
import { builtWithDifferences, builtWithFacts } from './built-with.js';
import { columnsOf } from './cause-section.js';
import { describeAppVersion, type Front, toSet } from './wording.js';

const MOST_PAIRS = 20;

function describePair({ id, name, size, channel }: PairSummary): string {
  return `${name === 'unknown' ? id : name}${channel ? ` "${channel.channel}"` : ''} (${formatBytes(size)})`;
}

function describeOrigins({ origins }: Graft, sides: Sides<string>): string {
  return listOf([
    `${formatBytes(origins.build)} from ${sides.build}`,
    `${formatBytes(origins.signature)} of signature`,
    `${formatBytes(origins.padding)} of empty padding`,
    `${formatBytes(origins.computed)} of ZIP offsets`,
  ]);
}

export function signerFacts(signature: Signature | undefined, front: Front): Fact[] {
  if (!signature || signature.signers.length === 0) return [];
  const { signers, pinned, schemes } = signature;
  const fingerprints = signers.map(({ sha256 }) => sha256);
  const keys = signers.length > 1 ? 'these keys' : 'this key';
  const howToPin = `no. To accept only ${keys}, ${toSet(front, 'signer', fingerprints)}`;
  return [
    ...signers.map(({ subject, sha256 }) => ({ label: 'Signer', text: subject, digest: sha256 })),
    { label: 'Pinned', text: pinned ? 'yes' : howToPin },
    { label: 'Schemes', text: schemes.join(', ') },
  ];
}

export function checkFacts(result: CheckResult, sides: Sides<string>, front: Front): Fact[] {
  const { app, signature, signingBlock, graft } = result;
  const labels = both(columnsOf(sides), capitalised);
  const file = (label: string, { path, size, sha256 }: FileIdentity): Fact[] => {
    const text = size === undefined ? path : `${path} (${formatBytes(size)})`;
    return path === '' ? [] : [{ label, text, digest: sha256 }];
  };
  const builtWith = both<FileIdentity, BuiltWith>(result, (side) => side.builtWith ?? {});
  return [
    app && { label: 'App', text: describeAppVersion(app) },
    ...signerFacts(signature, front),
    signingBlock.length > 0 && {
      label: 'Signing block',
      text: listOf(signingBlock.map(describePair), MOST_PAIRS),
    },
    ...file(labels.reference, result.reference),
    ...file(labels.build, result.build),
    graft && { label: 'Accounted for', text: describeOrigins(graft, sides) },
    graft?.path !== undefined && { label: 'Signed APK', text: graft.path, digest: graft.sha256 },
    ...builtWithDifferences(builtWith, sides),
  ].filter((fact) => typeof fact === 'object');
}

export function preflightFacts(result: PreflightResult, front: Front): Fact[] {
  const { app, signature, path, builtWith } = result;
  return [
    ...(app ? [{ label: 'App', text: describeAppVersion(app) }] : []),
    ...(app && !signature ? [{ label: 'Signer', text: 'none: it is not signed' }] : []),
    ...signerFacts(signature, front),
    { label: 'File', text: path },
    ...builtWithFacts(builtWith),
  ];
}
