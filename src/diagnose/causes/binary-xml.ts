import { MANIFEST_ENTRY } from '../../apk/apk.js';
import { RESOURCES_ENTRY } from '../../apk/app.js';
import { Malformed } from '../../base/failures.js';
import { error, type Finding } from '../../base/findings.js';
import { areEqual, both, onBoth, type Sides } from '../../base/sides.js';
import { hex } from '../../base/words.js';
import { isBinaryXml, readBinaryXml, type XmlElement } from '../../formats/binary-xml.js';
import { describeValue } from '../../formats/resource-chunks.js';
import { byteDiff, firstChanges, lineDiff } from '../diff.js';
import type { Explainer } from '../sides.js';
import { proveCauses } from '../text-causes.js';
import { buildPath } from './build-path.js';
import { timestamp } from './timestamp.js';

const DEEPEST_INDENT = 16;
const LARGEST_LISTING = 32 * 1024 * 1024;
/** `version-mismatch` reports these. */
const VERSION_ATTRIBUTE = /^ {4}android:version(Code|Name)=/;

function attributeLines(element: XmlElement, nameOf?: (id: number) => string): string[] {
  return element.attributes().map(({ name, namespace, resourceId, value }) => {
    const uri = namespace();
    const prefix = uri.endsWith('/res-auto')
      ? 'app:'
      : uri && `${uri.slice(uri.lastIndexOf('/') + 1)}:`;
    return `${prefix}${name() || hex(resourceId)}=${describeValue(value, element.strings, nameOf)}`;
  });
}

/** An element on one line with the attribute that names it, and each other attribute on its own. */
export function listXml(bytes: Buffer, nameOf?: (id: number) => string): string[] {
  const lines: string[] = [];
  let size = 0;
  for (const node of readBinaryXml(bytes)) {
    const indent = '  '.repeat(Math.max(0, Math.min(node.depth - 1, DEEPEST_INDENT)));
    const attributes = node.kind === 'element' ? attributeLines(node, nameOf) : [];
    const label = attributes.find((line) => /^android:(name|id)=/.test(line));
    const first =
      node.kind === 'element' ? `<${node.name}${label ? ` ${label}` : ''}>` : node.text();
    for (const line of [
      first,
      ...attributes.filter((item) => item !== label).map((item) => `    ${item}`),
    ]) {
      size += line.length;
      if (size > LARGEST_LISTING) throw new Malformed('it unfolds to far more than its size');
      lines.push(indent + line);
    }
  }
  return lines;
}

function changedElements(entry: string, lines: Sides<string[]>): Finding[] {
  const enclosing = (index: number): string =>
    lines.reference
      .slice(0, Math.max(1, index))
      .findLast((line) => /^ *</.test(line))
      ?.trim() ?? '';
  const diff = lineDiff(lines, (index) => `near ${enclosing(index)}`);
  const fix =
    entry === MANIFEST_ENTRY
      ? 'Build the released commit and variant. app/build/outputs/logs/manifest-merger-release-report.txt says which file or library each element comes from.'
      : 'Build the released commit and variant, with the same versions of all dependencies.';
  return (
    proveCauses(
      entry,
      both(lines, (list) => list.join('\n')),
      [buildPath, timestamp],
      () => diff,
    ) ?? [error('binary-xml', `The XML differs: ${firstChanges(diff)}.`, { entry, fix, diff })]
  );
}

export const binaryXml: Explainer = (entry, { resources, isOtherVersion }) => {
  if (!onBoth(entry, isBinaryXml)) return undefined;
  const { name } = entry;
  const tables = resources();
  const whole = both(entry, (bytes, side) => listXml(bytes, tables[side]?.nameOf));
  const lines =
    name === MANIFEST_ENTRY && isOtherVersion
      ? both(whole, (list) => list.filter((line) => !VERSION_ATTRIBUTE.test(line)))
      : whole;
  const differ = (sides: Sides<string[]>): boolean =>
    !areEqual(both(sides, (list) => list.join('\n')));
  if (differ(lines)) return changedElements(name, lines);
  if (differ(whole)) return [];

  if (differ(both(entry, (bytes) => listXml(bytes)))) {
    const message = 'The XML is the same, but the resources that it refers to have other IDs.';
    return [
      error('binary-xml', message, {
        entry: name,
        fix: `Mend ${RESOURCES_ENTRY} first.`,
        symptomOf: RESOURCES_ENTRY,
      }),
    ];
  }
  const message =
    'The elements and attributes are the same; their encoding or their source line numbers are not.';
  const fix =
    'Use one version of the Android Gradle plugin on both sides, and build the released commit.';
  return [error('binary-xml', message, { entry: name, fix, diff: byteDiff(entry) })];
};
