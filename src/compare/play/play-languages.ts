/**
 * Hebrew, Indonesian and Yiddish each have an old code and a new one. Java changed from one to the
 * other in version 17, so Play's `res/xml/splits0.xml` may not have the same as a local build's.
 */
import {
  type DocumentNode,
  poolString,
  type XmlDocument,
} from '../../android/formats/xml-document.js';
import { ATTRIBUTE, NODE, XML } from '../../android/formats/xml-reader.js';
import type { Sides } from '../../base/sides.js';

const FORMS = [
  ['he', 'iw'],
  ['id', 'in'],
  ['yi', 'ji'],
] as const;
const OTHER_FORM = new Map<string, string>(
  FORMS.flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ]),
);

/** An `<entry>` with no children. */
interface Entry {
  start: DocumentNode;
  end: DocumentNode;
}

/** Where an attribute's text stands: as its raw value, and as its typed one. */
function placesOf({ strings, bytes }: DocumentNode, name: string): number[] {
  for (let at = NODE.attributes; at < bytes.length; at += ATTRIBUTE.size)
    if (strings.get(at + ATTRIBUTE.name)?.text === name)
      return [at + ATTRIBUTE.data, at + ATTRIBUTE.raw].filter((place) => strings.has(place));
  return [];
}

function valueOf({ start }: Entry, name = 'key'): string {
  return start.strings.get(placesOf(start, name)[0] ?? -1)?.text ?? '';
}

function isStartOf(name: string, node: DocumentNode | undefined): node is DocumentNode {
  return node?.type === XML.start && node.strings.get(NODE.name)?.text === name;
}

/** Each `<language>`'s entries, and the index of the first. */
function languagesIn({ nodes }: XmlDocument): { first: number; entries: Entry[] }[] {
  return nodes.flatMap((node, index) => {
    if (!isStartOf('language', node)) return [];
    const entries: Entry[] = [];
    for (let at = index + 1; ; at += 2) {
      const [start, end] = [nodes[at], nodes[at + 1]];
      if (!isStartOf('entry', start) || end?.type !== XML.end)
        return [{ first: index + 1, entries }];
      entries.push({ start, end });
    }
  });
}

function replaceValue(
  { start }: Entry,
  name: string,
  [from, to]: [string, string],
  poolFlags: number,
): void {
  for (const at of placesOf(start, name))
    if (start.strings.get(at)?.bytes.equals(poolString(from, poolFlags).bytes))
      start.strings.set(at, poolString(to, poolFlags));
}

const byKey = (a: Entry, b: Entry): number =>
  Number(valueOf(a) > valueOf(b)) - Number(valueOf(a) < valueOf(b));

/** Gives the reference's languages the build's spelling and order, and says which had another. */
export function undoLanguageEdits({ reference, build }: Sides<XmlDocument>): string[] {
  const built = languagesIn(build);
  return languagesIn(reference).flatMap(({ first, entries }, index) => {
    if (entries.toSorted(byKey).some((entry, at) => entry !== entries[at])) return [];
    const own = new Set(entries.map((entry) => valueOf(entry)));
    const wanted = new Map(built[index]?.entries.map((entry) => [valueOf(entry), entry]));
    const edits = entries.flatMap((entry) => {
      const [key, other = ''] = [valueOf(entry), OTHER_FORM.get(valueOf(entry))];
      const twin =
        other === '' || wanted.has(key) || own.has(other) ? undefined : wanted.get(other);
      if (!twin) return [];
      replaceValue(entry, 'key', [key, other], reference.poolFlags);
      const split = valueOf(entry, 'split');
      const isNamedAfterKey =
        /^(\w{1,60}\.)?config\.\w\w$/.test(split) &&
        split.endsWith(`.${key}`) &&
        valueOf(twin, 'split') === split.slice(0, -2) + other;
      if (isNamedAfterKey)
        replaceValue(entry, 'split', [split, valueOf(twin, 'split')], reference.poolFlags);
      return [
        `the language key ${key}${isNamedAfterKey ? ` and the split ${split}` : ''}, for ${other}`,
      ];
    });
    entries.toSorted(byKey).forEach(({ start, end }, at) => {
      reference.nodes[first + at * 2] = start;
      reference.nodes[first + at * 2 + 1] = end;
    });
    return edits;
  });
}
