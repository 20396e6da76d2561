/** Compares an APK from Google Play with its build, without the edits that Play is known to make. */
import { crc32 } from 'node:zlib';
import { isSplit, MANIFEST_ENTRY } from '../../android/apk/apk.js';
import { findPair, PAIR_ID } from '../../android/apk/signing-block.js';
import { TRANSPARENCY_ENTRY } from '../../android/formats/code-transparency.js';
import { SDK } from '../../android/signature/sdk.js';
import { unlessMalformed } from '../../base/failures.js';
import { causedBy, error, fails, type Finding, notice } from '../../base/findings.js';
import type { NamedFile } from '../../base/io/source.js';
import { LIMITS } from '../../base/limits.js';
import type { App } from '../../base/results.js';
import { both, exclusive, onBoth, SIDES, type Sides } from '../../base/sides.js';
import { plural } from '../../base/words.js';
import { CAUSES } from '../diagnose/cause-list.js';
import { Comparison, sharedBy } from '../diagnose/comparison.js';
import { comparedEntries, contentVerdict, diagnose, type Mismatch } from '../diagnose/diagnose.js';
import { pairEntries } from '../diagnose/entry-pairs.js';
import { manifestLines } from '../diagnose/gradle/stated-facts.js';
import { editedApk, type NewData } from '../graft/edited-apk.js';
import { PLAY_EDITS } from './play-edits.js';
import type { SplitFacts } from './play-manifest.js';
import { transparencyFindings } from './play-transparency.js';

const TITLE = "Google Play's edits";
const PACKAGING = ['compression', 'entry-order', 'zip-metadata'];
const OPTION = '`--store play` (in the action, `store: play`)';

type Build = NamedFile & { app?: App };

export interface WithoutEdits {
  /** Of copies of the two APKs, in which Play's edits make no difference. */
  comparison: Comparison;
  /** Each edit with its value, and what the check of the code-transparency file gave. */
  findings: Finding[];
}

function stored(content: Buffer): NewData {
  return { data: content, isStored: true, crc: crc32(content), size: content.length };
}

/** A split that is checked alone has no base to go by. */
function builtMinSdk(builds: Build[]): number {
  const levels = builds.flatMap(({ app }) => (app && !app.split ? (app.minSdkVersion ?? []) : []));
  return levels.length > 0 ? Math.min(...levels) : SDK.splits;
}

/** The new contents of the files that Play edited, and a notice for each. */
function undoEdits(
  original: Comparison,
  split: SplitFacts,
): { data: Sides<Map<string, NewData>>; notices: Finding[] } {
  const data = { reference: new Map<string, NewData>(), build: new Map<string, NewData>() };
  const notices: Finding[] = [];
  for (const pair of original.entries.changed) {
    const { key, name } = pair.reference;
    const undo = PLAY_EDITS.get(key);
    if (!undo || !onBoth(pair, ({ size }) => size <= LIMITS.explainedEntry.max)) continue;
    const undone = unlessMalformed(() => undo(original.contentsOf(pair), split));
    // What cannot be read whole, or has no listed edit, stays the difference that it is.
    if (!undone || undone.edits.length === 0) continue;
    for (const side of SIDES) data[side].set(key, stored(undone.contents[side]));
    notices.push(
      notice('store-rewritten', `Google Play wrote: ${undone.edits.join('; ')}.`, {
        entry: name,
        title: TITLE,
        summary: 'These edits are known, and allowed:',
        evidence: undone.edits.slice(0, 20).map((label) => ({ label })),
      }),
    );
  }
  return { data, notices };
}

/** @param builds for a split of a set, every build of the same app and version */
export async function withoutPlayEdits(
  mismatch: Mismatch,
  original: Comparison,
  builds: Build[] = [],
): Promise<WithoutEdits> {
  const { control } = original.shared;
  const isBase = !isSplit(mismatch.reference);
  const { data, notices } = undoEdits(original, { isBase, baseMinSdk: builtMinSdk(builds) });
  const token = original.entries.only.reference.find(
    ({ key }) => isBase && key === TRANSPARENCY_ENTRY,
  );
  // Other builds of the base are left out: bundletool merges the code of those for old devices.
  const splits = builds.filter(({ app }) => app?.split !== undefined);
  const ofToken = token ? await transparencyFindings(mismatch, token, splits, control.signal) : [];
  const findings = [...notices, ...ofToken];
  if (findings.length === 0) return { comparison: original, findings };

  const apks = both(comparedEntries(mismatch), (all, side) => {
    const entries = all.filter((entry) => entry !== token);
    return editedApk(mismatch[side], { inFile: entries, inDirectory: entries, data: data[side] });
  });
  const lists = both(apks, ({ inFileOrder }) => inFileOrder);
  // The copies have no gaps, so the stray bytes are those of the files themselves.
  const entries = { ...(await pairEntries(apks, lists, control)), strays: original.entries.strays };
  const comparison = new Comparison(apks, entries, sharedBy(CAUSES, control), apks);
  comparison.source = original.source;
  return { comparison, findings };
}

/** Play's automatic protection adds its own classes, a library and a pair in the signing block. */
function protectionError(comparison: Comparison): Finding | undefined {
  const added = [
    ...exclusive(comparison.once(manifestLines)).reference,
    ...comparison.entries.only.reference.map(({ name }) => name),
  ];
  const sign =
    added.map((text) => /com\.pairip[\w.]*|libpairipcore\.so/.exec(text)?.[0]).find(Boolean) ??
    (findPair(comparison.apks?.reference.block, PAIR_ID.playProtection) &&
      'its data in the signing block');
  if (!sign) return undefined;
  const message = `Google Play's automatic protection rewrote the code of this APK, so no build can match it. It left ${sign}.`;
  const fix =
    'Turn off automatic protection in the Play Console, under App integrity, and release again.';
  return error('store-rewritten', message, { title: 'Protected by Google Play', fix });
}

function differsInEditsAlone({ comparison, findings }: WithoutEdits): boolean {
  return contentVerdict(comparison) === 'equivalent' && !fails(findings);
}

/** Whether a finding is only about how a file is packed, which Play does in its own way. */
const isPackaging = ({ code }: Finding): boolean => PACKAGING.includes(code);

/** The verdict and the findings of a check that allows Play's edits. */
export async function judgeAsPlay(
  without: WithoutEdits,
  original: Comparison,
): Promise<{ verdict: 'store-equivalent' | 'different'; findings: Finding[] }> {
  const { comparison, findings } = without;
  if (differsInEditsAlone(without)) {
    const count = original.entries.recompressed.length;
    const detail =
      count > 0 ? `: ${plural(count, 'file is', 'files are')} compressed differently` : '';
    const packaging = notice('store-rewritten', `The packaging differs${detail}.`, {
      title: TITLE,
    });
    const isWorthSaying = count > 0 || findings.length === 0;
    return {
      verdict: 'store-equivalent',
      findings: isWorthSaying ? [...findings, packaging] : findings,
    };
  }
  const changed = new Set(comparison.entries.changed.map(({ reference }) => reference.name));
  const isReal = (finding: Finding): boolean =>
    finding.code !== 'store-rewritten' &&
    (!isPackaging(finding) || (finding.code === 'compression' && changed.has(finding.entry ?? '')));
  const others = (await diagnose(comparison)).findings.filter(isReal);
  const ofToken = findings.filter(({ severity }) => severity === 'error');
  return {
    verdict: 'different',
    findings: [protectionError(original) ?? [], others, ofToken].flat(),
  };
}

/** For a check that does not allow Play's edits: says whether it would pass if it did. */
export function withPlayAdvice(
  findings: Finding[],
  without: WithoutEdits,
  original: Comparison,
): Finding[] {
  const wouldPass = differsInEditsAlone(without);
  const protection = protectionError(original);
  const outlook =
    protection?.message ??
    (wouldPass ? 'Only its known edits differ.' : 'More than its known edits differs.');
  const withOption = wouldPass
    ? `Allow them: this would pass with ${OPTION}.`
    : `This would not pass with ${OPTION} either, but that shows the rest without Play's edits.`;
  const advised = (finding: Finding): Finding => ({
    ...finding,
    message: `${finding.message} ${outlook}${protection ? '' : ` ${withOption}`}`,
    summary: `${finding.summary} ${outlook}`,
    fix: protection?.fix ?? withOption,
  });

  const { changed, only } = without.comparison.entries;
  const unexplained = new Set([
    ...[...changed.map(({ reference }) => reference), ...only.reference].map(({ name }) => name),
    ...without.findings.filter(({ severity }) => severity === 'error').map(({ entry }) => entry),
  ]);
  const edited = new Set(without.findings.map(({ entry }) => entry));
  const isEdit = (finding: Finding): boolean =>
    wouldPass ||
    (!unexplained.has(finding.entry) &&
      finding.code !== 'unexplained-bytes' &&
      (edited.has(finding.entry) || isPackaging(finding)));
  const asSymptom = (finding: Finding): Finding => ({
    ...finding,
    ...causedBy(
      { code: 'store-rewritten', entry: MANIFEST_ENTRY },
      isPackaging(finding) ? 'the packaging differs' : 'the content differs',
    ),
    fix: `Allow the edits of Google Play with ${OPTION}.`,
  });
  return findings.map((finding) => {
    if (finding.code === 'store-rewritten') return advised(finding);
    return isEdit(finding) ? asSymptom(finding) : finding;
  });
}
