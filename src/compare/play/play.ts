/** Compares an APK from Google Play with its build, without the edits that Play is known to make. */
import { crc32 } from 'node:zlib';
import { isSplit, MANIFEST_ENTRY } from '../../android/apk/apk.js';
import { attempt, Malformed } from '../../base/failures.js';
import { error, type Finding, notice } from '../../base/findings.js';
import { LIMITS } from '../../base/limits.js';
import { both, exclusive, onBoth, SIDES } from '../../base/sides.js';
import { plural } from '../../base/words.js';
import { CAUSES } from '../diagnose/cause-list.js';
import { manifestLines } from '../diagnose/stated-facts.js';
import { Comparison, sharedBy } from '../diagnose/comparison.js';
import { comparedEntries, contentVerdict, diagnose, type Mismatch } from '../diagnose/diagnose.js';
import { pairEntries } from '../diagnose/entry-pairs.js';
import { editedApk, type NewData } from '../graft/edited-apk.js';
import { PLAY_EDITS } from './play-edits.js';

const TITLE = "Google Play's edits";
const PACKAGING = ['compression', 'entry-order', 'zip-metadata'];

export interface WithoutEdits {
  comparison: Comparison;
  /** Each edit, with its value. */
  edits: Finding[];
}

export async function withoutPlayEdits(
  mismatch: Mismatch,
  first: Comparison,
): Promise<WithoutEdits> {
  const isBase = !isSplit(mismatch.reference);
  const data = { reference: new Map<string, NewData>(), build: new Map<string, NewData>() };
  const edits: Finding[] = [];
  for (const pair of first.entries.changed) {
    const { key, name } = pair.reference;
    const undo = PLAY_EDITS.get(key);
    const undone =
      undo && onBoth(pair, ({ size }) => size <= LIMITS.explainedEntry.max)
        ? attempt(() => undo(first.contentsOf(pair), isBase))
        : undefined;
    // What cannot be read whole, or has no listed edit, stays the difference that it is.
    if (!undone || undone instanceof Malformed || undone.edits.length === 0) continue;
    for (const side of SIDES) {
      const content = undone.contents[side];
      data[side].set(key, {
        data: content,
        isStored: true,
        crc: crc32(content),
        size: content.length,
      });
    }
    edits.push(notice('store-rewritten', undone.edits.join(' '), { entry: name, title: TITLE }));
  }
  if (edits.length === 0) return { comparison: first, edits };
  const lists = comparedEntries(mismatch);
  const apks = both(lists, (entries, side) =>
    editedApk(mismatch[side], { inFile: entries, inDirectory: entries, data: data[side] }),
  );
  const { control } = first.shared;
  const entries = await pairEntries(
    apks,
    both(apks, ({ inFileOrder }) => inFileOrder),
    control,
  );
  // The copies have no gaps, so the stray bytes are those of the files themselves.
  return {
    comparison: new Comparison(
      apks,
      { ...entries, strays: first.entries.strays },
      sharedBy(CAUSES, control),
      apks,
    ),
    edits,
  };
}

/** Play's automatic protection adds its own classes and library. */
function protection(comparison: Comparison): Finding[] {
  const added = [
    ...exclusive(comparison.once(manifestLines)).reference,
    ...comparison.entries.only.reference.map(({ name }) => name),
  ];
  const mark = added
    .map((text) => /com\.pairip[\w.]*|libpairipcore\.so/.exec(text)?.[0])
    .find(Boolean);
  if (!mark) return [];
  const message = `The reference has ${mark}: Play's automatic protection rewrote its code, so no build can match it.`;
  const fix =
    'Turn off automatic protection in the Play Console, under App integrity, and release again.';
  return [error('store-rewritten', message, { title: 'Protected by Google Play', fix })];
}

/** The verdict and the findings of a check that allows Play's edits. */
export async function judgeAsPlay(
  { comparison, edits }: WithoutEdits,
  first: Comparison,
): Promise<{ verdict: 'store-equivalent' | 'different'; findings: Finding[] }> {
  if (contentVerdict(comparison) === 'equivalent') {
    const count = first.entries.recompressed.length;
    const packaging = notice(
      'store-rewritten',
      `The packaging differs${count > 0 ? `: ${plural(count, 'entry is', 'entries are')} compressed differently` : ''}.`,
      { title: TITLE },
    );
    return {
      verdict: 'store-equivalent',
      findings: count > 0 || edits.length === 0 ? [...edits, packaging] : edits,
    };
  }
  const changed = new Set(comparison.entries.changed.map(({ reference }) => reference.name));
  const isNoise = ({ code, entry = '' }: Finding): boolean =>
    code === 'store-rewritten' || (PACKAGING.includes(code) && !changed.has(entry));
  const { findings } = await diagnose(comparison);
  return {
    verdict: 'different',
    findings: [...protection(first), ...findings.filter((finding) => !isNoise(finding))],
  };
}

/** For a check that does not allow them: says whether it would pass if it did. */
export function withPlayAdvice(
  findings: Finding[],
  { comparison }: WithoutEdits,
  first: Comparison,
): Finding[] {
  const option = '`--store play` (in the action, `store: play`)';
  const wouldPass = contentVerdict(comparison) === 'equivalent';
  const [isProtected] = protection(first);
  return findings.map((finding) => {
    if (finding.code !== 'store-rewritten')
      return wouldPass
        ? {
            ...finding,
            symptomOf: finding.symptomOf ?? MANIFEST_ENTRY,
            fix: 'Allow the edits of Google Play.',
          }
        : finding;
    if (isProtected)
      return {
        ...finding,
        message: `${finding.message} ${isProtected.message}`,
        fix: isProtected.fix,
      };
    return {
      ...finding,
      message: `${finding.message} ${wouldPass ? `Only its known edits differ, so this would pass with ${option}.` : `More than its known edits differs, so this would not pass with ${option} either.`}`,
      fix: wouldPass
        ? `Allow them with ${option}.`
        : `To see the rest without Play's edits, use ${option}.`,
    };
  });
}
