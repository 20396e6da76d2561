import { MANIFEST_ENTRY } from '../../../android/apk/apk.js';
import { RESOURCES_ENTRY } from '../../../android/apk/app.js';
import {
  readXmlListing,
  type XmlLine,
  type XmlListing,
} from '../../../android/formats/xml-listing.js';
import { isBinaryXml } from '../../../android/formats/xml-reader.js';
import { causedBy, error, type Finding } from '../../../base/findings.js';
import { groupBy } from '../../../base/groups.js';
import { areEqualBy, both, onBoth, type Sides } from '../../../base/sides.js';
import { plural } from '../../../base/words.js';
import type { Attribution } from '../attribution.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { causeOfOtherCode } from '../gradle/code-causes.js';
import {
  leftoverDiff,
  leftoverFindings,
  otherStorageIn,
  STRAY_FIX,
  strayBytesIn,
  unusedStringsIn,
} from '../resources/leftover-changes.js';
import { resourcesOf } from '../resources/resource-names.js';
import {
  changesIn,
  differencesOf,
  diffOf,
  evidenceOf,
  sentenceOf,
  withNote,
  type XmlChange,
} from '../resources/xml-changes.js';
import { firstSentences } from '../sentences.js';
import type { ChangedEntry } from '../subtraction.js';
import { asEvidence, bounded } from '../text/diff.js';
import { findReordering } from '../text/reordering.js';
import { otherSourceFix } from './content.js';
import { ORDER_FIX, orderFinding } from './item-order.js';

const MOST_SENTENCES = 3;
const MERGER_REPORT =
  'app/build/outputs/logs/manifest-merger-release-report.txt says which file or library each element comes from.';
const MERGE_ORDER_FIX = `Gradle merges manifests in the order of the dependencies, so declare those in a fixed order. If a task or plugin adds the elements, sort them there. ${MERGER_REPORT}`;
const STORAGE_FIX =
  'Other line numbers mean that the source file has other comments or line breaks: build the commit that was published. For anything else, use the same Android Gradle plugin as the release.';

/** What one step took out, and the lines that are left to compare. */
interface Step {
  findings: Finding[];
  lines: Sides<XmlLine[]>;
}

function withoutOtherOrder(
  entry: string,
  listings: Sides<XmlListing>,
  comparison: Comparison,
): Step {
  const lines = both(listings, (listing) => listing.lines);
  const { lists, pieces } = findReordering(
    both(listings, ({ document }) => document),
    (side, { start, end }) => lines[side].slice(start, end).map(withNote).join('\n'),
  );
  if (lists.length === 0) return { findings: [], lines };
  const orders = lists.map(({ path, items, ...place }) => ({
    ...place,
    list: path.at(-1) ?? '',
    ...both(items, ({ start, end }, side) =>
      lines[side]
        .slice(
          start,
          areEqualBy(items, ({ label }) => label) ? Math.min(end, start + 50) : start + 1,
        )
        .map(({ text }) => text.trim())
        .join(' '),
    ),
  }));
  const isManifest = entry === MANIFEST_ENTRY;
  const finding = orderFinding(entry, orders, isManifest ? MERGE_ORDER_FIX : ORDER_FIX);
  // Other versions of libraries depend on each other in another order.
  const otherCode = isManifest ? causeOfOtherCode(comparison) : undefined;
  const library = otherCode?.kind === 'libraries' ? otherCode : undefined;
  return {
    findings: [
      { ...finding, ...(library && causedBy(library.cause, 'the order of elements changed')) },
    ],
    lines: { ...lines, build: pieces.flatMap(({ start, end }) => lines.build.slice(start, end)) },
  };
}

function withoutTextCauses(entry: string, lines: Sides<XmlLine[]>, comparison: Comparison): Step {
  const { findings, rest } = comparison.subtractText(
    entry,
    both(lines, (own) => own.map(({ text }) => text).join('\n')),
  );
  const texts = String(rest.build).split('\n');
  if (findings.length === 0 || texts.length !== lines.build.length) return { findings: [], lines };
  const build = lines.build.map((line, index) => ({ ...line, text: texts[index] as string }));
  return { findings, lines: { ...lines, build } };
}

function attributionOf(change: XmlChange, comparison: Comparison): Attribution | undefined {
  for (const difference of differencesOf(change)) {
    const attribution = comparison.attributionOf(difference);
    if (attribution) return attribution;
  }
  return undefined;
}

function changedXml(
  entry: string,
  changes: XmlChange[],
  moreDiff: string[],
  comparison: Comparison,
): Finding {
  const isManifest = entry === MANIFEST_ENTRY;
  return error('binary-xml', firstSentences(changes, MOST_SENTENCES, sentenceOf), {
    entry,
    ...(isManifest && { title: 'The manifest differs' }),
    summary: `${isManifest ? 'The merged manifest' : 'The XML'} differs in ${plural(changes.length, 'place')}.`,
    ...asEvidence(changes.slice(0, 20).map(evidenceOf), changes.length),
    fix: `${otherSourceFix(comparison)}${isManifest ? ` ${MERGER_REPORT}` : ''}`,
    ...comparison.diff(() => bounded([...diffOf(changes), ...moreDiff])),
  });
}

function otherXml(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (!onBoth<Buffer>(entry, isBinaryXml)) return undefined;
  const { name } = entry;
  const tables = comparison.once(resourcesOf);
  const listings = both<Buffer, XmlListing>(entry, (bytes, side) =>
    readXmlListing(bytes, tables[side]?.app),
  );
  const leftovers = both(listings, (listing) => listing.leftovers());
  const order = withoutOtherOrder(name, listings, comparison);
  const text = withoutTextCauses(name, order.lines, comparison);
  const changes = changesIn(text.lines);
  const findings = [...order.findings, ...text.findings];

  let shownBy: Finding | undefined;
  let unused = unusedStringsIn(leftovers);
  // Then line numbers and the like differ as a matter of course.
  let hasOtherLines =
    order.findings.length > 0 || changes.some(({ only, isMoved }) => only ?? isMoved);
  const byCause = groupBy(changes, (change) =>
    name === MANIFEST_ENTRY ? attributionOf(change, comparison) : undefined,
  );
  for (const [attribution, own] of byCause) {
    if (attribution && !attribution.effect) {
      shownBy = attribution.cause;
      continue;
    }
    findings.push({
      ...changedXml(name, own, leftoverDiff(unused), comparison),
      ...(attribution && causedBy(attribution.cause, attribution.effect)),
    });
    [unused, hasOtherLines] = [[], true];
  }
  const strays = strayBytesIn(leftovers);
  const storage = [
    ...unused,
    ...(hasOtherLines || strays.length > 0 ? [] : otherStorageIn(leftovers)),
  ];
  findings.push(
    ...leftoverFindings('binary-xml', 'It holds data that is no part of the XML.', strays, {
      entry: name,
      fix: STRAY_FIX,
    }),
    ...leftoverFindings(
      'binary-xml',
      'The file differs outside its elements and attributes.',
      storage,
      { entry: name, fix: STORAGE_FIX },
    ),
  );
  if (changes.length === 0 && !hasOtherLines && !areEqualBy(listings, ({ ids }) => ids.join()))
    findings.push(
      error('binary-xml', 'It refers to the same resources, which have other IDs.', {
        entry: name,
        ...causedBy({ code: 'resources', entry: RESOURCES_ENTRY }, 'resource IDs shifted'),
        fix: 'The IDs match again once both APKs have the same resources.',
      }),
    );
  if (shownBy && findings.length === 0) comparison.takeOut(name, shownBy);
  return findings;
}

export const binaryXml: Cause = {
  code: 'binary-xml',
  describe: otherXml,
};
