import { attempt, Malformed } from '../base/failures.js';
import type { Finding } from '../base/findings.js';
import { LIMITS } from '../base/limits.js';
import { both, onBoth } from '../base/sides.js';
import { isDex } from '../formats/dex/dex-file.js';
import { baselineProfile } from './causes/baseline-profile.js';
import { binaryXml } from './causes/binary-xml.js';
import { buildPath } from './causes/build-path.js';
import { changedBytes, changedText } from './causes/content.js';
import { lineEndings } from './causes/line-endings.js';
import { lineOrder } from './causes/line-order.js';
import { pngEncoding } from './causes/png-encoding.js';
import { resources } from './causes/resources.js';
import { timestamp } from './causes/timestamp.js';
import { toolVersion } from './causes/tool-version.js';
import { vcsInfo } from './causes/vcs-info.js';
import { byteDiff } from './diff.js';
import { APP_DEX, explainDex } from './explain-dex.js';
import { explainElf } from './explain-elf.js';
import type { ChangedEntry, Context, Explainer } from './sides.js';
import { asText, proveCauses, textDiff } from './text-causes.js';

const NEWLINE = 0x0a;

/** A DEX file among the assets is a program of its own. */
const loneDex: Explainer = (entry) =>
  onBoth(entry, isDex) && !APP_DEX.test(entry.name)
    ? explainDex(both(entry, (bytes) => new Map([[entry.name, bytes]])))
    : undefined;

/** Text takes many times its size to split, sort and search. */
function isShortText(bytes: Buffer): boolean {
  if (bytes.length > LIMITS.explainedText.max) return false;
  let lines = 0;
  for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) {
    if (++lines > LIMITS.explainedLines.max) return false;
  }
  return true;
}

const text: Explainer = (entry) => {
  const { reference, build } = both(entry, asText);
  if (reference === undefined || build === undefined) return undefined;
  const texts = { reference, build };
  const causes = [lineEndings, buildPath, timestamp, lineOrder];
  return (
    proveCauses(entry.name, texts, causes, () => textDiff(texts)) ?? [
      changedText(entry.name, texts),
    ]
  );
};

const textInsideBinary: Explainer = (entry) =>
  proveCauses(
    entry.name,
    both(entry, (bytes) => bytes.toString('latin1')),
    [buildPath, timestamp],
    () => byteDiff(entry),
  );

/** Every way to explain an entry. The first that knows its kind has the word. */
const BY_FORMAT: Explainer[] = [
  binaryXml,
  resources,
  loneDex,
  explainElf,
  pngEncoding,
  baselineProfile,
];
const AS_TEXT: Explainer[] = [vcsInfo, toolVersion, text, textInsideBinary];

export function explainEntry(entry: ChangedEntry, context: Context): Finding[] {
  const explainers = onBoth(entry, isShortText) ? [...BY_FORMAT, ...AS_TEXT] : BY_FORMAT;
  for (const explain of explainers) {
    const findings = attempt(() => explain(entry, context));
    if (findings instanceof Malformed) break;
    if (findings) return findings;
  }
  return [changedBytes(entry)];
}
