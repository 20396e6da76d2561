/** What is left of an entry once every other cause has had its turn. */
import type { ZipEntry } from '../../../android/zip/entry.js';
import { error, type Finding } from '../../../base/findings.js';
import { LIMITS } from '../../../base/limits.js';
import { areEqual, areEqualBy, both, contrast, onBoth, type Sides } from '../../../base/sides.js';
import { formatBytes, formatCount } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import type { ChangedEntry } from '../subtraction.js';
import { byteDiff, firstChanges, firstDifference } from '../text/diff.js';
import { isText, textDiff } from '../text/text-parts.js';

/** Files that a tool makes, by their names, and what makes that tool give other output. */
const GENERATED: [name: RegExp, fix: string][] = [
  [
    /^assets\/flutter_assets\/(NOTICES|AssetManifest|FontManifest|NativeAssetsManifest|shaders\/|fonts\/MaterialIcons)/,
    'Flutter generates this file from your packages, assets and code. Use the same Flutter SDK as the release, and `flutter pub get --enforce-lockfile`.',
  ],
  [
    /^assets\/.*\.(m?js|css|wasm|bundle)(\.map|\.gz)?$/,
    'If a bundler makes this file, install its packages from the lock file (`npm ci`), and give it the same Node and the same `.env` values as the release. If it is committed, build the commit that was published.',
  ],
  [
    /^META-INF\/services\//,
    'Gradle joins this list from your libraries, and R8 renames the classes in it. Build the commit that was published, with the same versions of all dependencies.',
  ],
  [
    /^(META-INF|kotlin)\/|^DebugProbesKt\.bin$|^[^/]+\.properties$/,
    'A library or a plugin brings this file. Use the same versions of all dependencies as the release, with no `+` or `latest` in any of them.',
  ],
  [
    /aboutlibraries|third_party_license|open_source_licenses/i,
    'A plugin generates this list from your dependencies, and may fetch licences from the network. Use the same versions as the release, and turn the fetching off (in AboutLibraries: `offlineMode = true`).',
  ],
];

/** The advice for a file that people write, once nothing points to a tool. */
export function otherSourceFix(comparison: Comparison): string {
  const cause = comparison.found('version-mismatch', 'vcs-info');
  return cause
    ? 'This probably follows from building another version or commit. Fix that first, and check again.'
    : 'The release was probably built from other source, such as uncommitted changes. Find the commit that has this change, or publish again from a clean checkout.';
}

function fixFor(entry: string, comparison: Comparison): string {
  if (comparison.found('version-mismatch', 'vcs-info')) return otherSourceFix(comparison);
  return (
    GENERATED.find(([name]) => name.test(entry))?.[1] ??
    `${otherSourceFix(comparison)} If a task generates the file, give it the same input in every build.`
  );
}

function sizesOf(sizes: Sides<number>): string {
  return sizes.reference === sizes.build
    ? `${formatBytes(sizes.build)} in both`
    : contrast(both(sizes, (size) => `${formatCount(size)} bytes`));
}

const subjectOf = ({ part }: ChangedEntry, whole: string): string =>
  part ? `There is a difference in ${part}` : `The ${whole} differs`;

/** Text that differs for no known reason. */
function changedText(entry: ChangedEntry, comparison: Comparison): Finding {
  const { diff } = comparison.diff(() => textDiff(entry));
  const lines = diff ?? textDiff(entry, true);
  if (lines.length === 0) return changedBytes(entry, comparison);
  const endings = areEqualBy<Buffer>(entry, (bytes) => bytes.includes('\r\n'))
    ? ''
    : ' Its lines end differently too.';
  return error('content', `${subjectOf(entry, 'text')}: ${firstChanges(lines)}.${endings}`, {
    entry: entry.name,
    fix: fixFor(entry.name, comparison),
    ...(diff && { summary: `${subjectOf(entry, 'text')}.${endings}`, diff }),
  });
}

/** Bytes that differ for no known reason. */
function changedBytes(
  entry: ChangedEntry,
  comparison: Comparison,
  what = subjectOf(entry, 'content'),
): Finding {
  const sizes = sizesOf(both<Buffer, number>(entry, ({ length }) => length));
  const message = `${what}, from byte ${formatCount(firstDifference(entry))} on (${sizes}).`;
  return error('content', message, {
    entry: entry.name,
    fix: fixFor(entry.name, comparison),
    ...comparison.diff(() => byteDiff(entry)),
  });
}

export function tooLargeToOpen(pair: Sides<ZipEntry>, comparison: Comparison): Finding {
  const { name } = pair.reference;
  const message = `The content differs (${sizesOf(both(pair, ({ size }) => size))}). A file over ${formatBytes(LIMITS.explainedEntry.max)} is not opened.`;
  return error('content', message, { entry: name, fix: fixFor(name, comparison) });
}

function describeRest(entry: ChangedEntry, comparison: Comparison): Finding[] {
  if (onBoth<Buffer>(entry, isText)) return [changedText(entry, comparison)];
  // A format that is not known can still hold text.
  const { findings, rest } = comparison.subtractText(entry.name, entry);
  if (findings.length > 0 && areEqual(rest)) return findings;
  return [...findings, changedBytes({ ...entry, ...rest }, comparison)];
}

export const content: Cause = {
  code: 'content',
  subtract: (entry, comparison) =>
    onBoth<Buffer>(entry, isText) ? comparison.subtractText(entry.name, entry) : undefined,
  describe: describeRest,
};
