/** The elements and attributes in which two listings of binary XML differ. */
import type { ListedElement, XmlLine } from '../../../android/formats/xml-listing.js';
import type { Evidence } from '../../../base/findings.js';
import { groupBy } from '../../../base/groups.js';
import {
  both,
  contrast,
  otherSide,
  type Side,
  SIDE_NAMES,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { shorten } from '../../../base/words.js';
import type { Difference } from '../attribution.js';
import { aroundDifference, cutToDifference, MARKS } from '../text/diff.js';
import { hunksOf } from '../text/hunks.js';

const LONGEST_NAME = 160;

/** An attribute or text that differs, or an element that one side lacks, with all its lines. */
export interface XmlChange extends Sides<XmlLine[]> {
  first: XmlLine;
  only?: Side;
  /** An element that both sides have, inside other elements. */
  isMoved?: boolean;
}

/** An element's first line, and then its attributes and text. */
type OwnLines = [XmlLine, ...XmlLine[]];

function ancestry(element: ListedElement): ListedElement[] {
  const elements: ListedElement[] = [];
  for (let own = element; own.parent; own = own.parent) elements.push(own);
  return elements;
}

export function withNote({ text, note }: XmlLine): string {
  return note ? `${text}  (${note})` : text;
}

const unindented = (line: XmlLine): string => withNote(line).trimStart();

function byElement(lines: XmlLine[]): OwnLines[] {
  return [...groupBy(lines, ({ element }) => element).values()];
}

/** Many elements of a manifest look alike, so each is known by the component around it too. */
function componentOf([{ element }]: OwnLines): string {
  const named = ancestry(element).findLast(({ tag, name }) => name && tag !== 'application');
  return shorten(named?.name ?? '', LONGEST_NAME);
}

/** What makes two elements one, the surest first. Each is tried on what the earlier left over. */
const LIKENESSES: ((lines: OwnLines) => string)[] = [
  (lines) => lines.map(unindented).join('\n'),
  ([first]) => first.text.trimStart(),
  ([first]) => first.element.tag,
];

/** The build's element for each of the reference's that has one. Their order is the same. */
function matchElements(
  elements: Sides<OwnLines[]>,
  partners = new Map<OwnLines, OwnLines>(),
  pass = 0,
): Map<OwnLines, OwnLines> {
  const likeness = LIKENESSES[pass];
  if (!likeness || elements.reference.length === 0 || elements.build.length === 0) return partners;
  const keys = both(elements, (own) =>
    own.map((lines) => `${componentOf(lines)}\n${likeness(lines)}`),
  );
  const next = { reference: 0, build: 0 };
  const matchUpTo = (end: number): void => {
    while (next.reference < end)
      partners.set(
        elements.reference[next.reference++] as OwnLines,
        elements.build[next.build++] as OwnLines,
      );
  };
  for (const hunk of hunksOf(keys)) {
    matchUpTo(hunk.reference.start);
    matchElements(
      both(hunk, ({ start, end }, side) => elements[side].slice(start, end)),
      partners,
      pass + 1,
    );
    for (const side of SIDES) next[side] = hunk[side].end;
  }
  matchUpTo(elements.reference.length);
  return partners;
}

function changedLines(lines: Sides<OwnLines>): XmlChange[] {
  const kindOf = ({ attribute, isFirst }: XmlLine): string => attribute ?? (isFirst ? '<' : '"');
  const hunks = hunksOf(both(lines, (own) => own.map(unindented)));
  const own = both(lines, (all, side) =>
    hunks.flatMap((hunk) => all.slice(hunk[side].start, hunk[side].end)),
  );
  const unpaired = new Set(own.build);
  const partners = new Map(own.build.toReversed().map((line) => [kindOf(line), line]));
  const changes = own.reference.map((line): XmlChange => {
    const partner = partners.get(kindOf(line));
    return partner && unindented(partner) !== unindented(line) && unpaired.delete(partner)
      ? { first: line, reference: [line], build: [partner] }
      : { first: line, only: 'reference', reference: [line], build: [] };
  });
  return [
    ...changes,
    ...Array.from(unpaired, (line): XmlChange => ({
      first: line,
      only: 'build',
      reference: [],
      build: [line],
    })),
  ];
}

export function changesIn(lines: Sides<XmlLine[]>): XmlChange[] {
  const elements = both(lines, byElement);
  const partners = matchElements(elements);
  const inBuild = new Map(
    Array.from(partners, ([own, other]) => [own[0].element, other[0].element]),
  );
  const matched = { reference: new Set(inBuild.keys()), build: new Set(inBuild.values()) };
  /** An element that one side lacks may be a wrapper around those that both have. */
  const sharedParent = ([{ element }]: OwnLines, side: Side): ListedElement | undefined =>
    ancestry(element).find((around) => around !== element && matched[side].has(around));

  const changes: XmlChange[] = [];
  const loneChanges = new Map<ListedElement | undefined, XmlChange>();
  for (const side of SIDES)
    for (const own of elements[side]) {
      const [first] = own;
      const partner = partners.get(own);
      if (partner) {
        const parent = sharedParent(own, 'reference');
        if ((parent && inBuild.get(parent)) !== sharedParent(partner, 'build'))
          changes.push({ first, isMoved: true, reference: [first], build: [partner[0]] });
        changedLines({ reference: own, build: partner }).forEach((change) => changes.push(change));
      } else if (!matched[side].has(first.element)) {
        const around = loneChanges.get(first.element.parent);
        const change = around ?? { first, only: side, reference: [], build: [] };
        own.forEach((line) => change[side].push(line));
        loneChanges.set(first.element, change);
        if (!around) changes.push(change);
      }
    }
  return changes;
}

function asDifference(
  { element, attribute }: Pick<XmlLine, 'element' | 'attribute'>,
  only?: Side,
): Difference {
  const names = ancestry(element).flatMap(({ name }) => name ?? []);
  return { kind: 'element', tag: element.tag, names, attribute, only };
}

/** A change as other causes are asked about it: itself, and then each element inside it. */
export function differencesOf({ first, only, reference, build }: XmlChange): Difference[] {
  const inside = only
    ? [...reference, ...build].filter((line) => line.isFirst && line !== first)
    : [];
  return [first, ...inside].map((line) => asDifference(line, only));
}

/** The element that a line belongs to, or for an element's first line the one around it. */
function placeOf({ isFirst, element }: XmlLine): string | undefined {
  const place = isFirst ? element.parent : element;
  // The package of a view's class only makes its name long.
  return place?.parent && shorten(place.label.replace(/^<(\w+\.)+/, '<'), LONGEST_NAME);
}

/** A note is shown only where it is what differs. */
function shownLines(change: XmlChange): Sides<string[]> {
  const hasOneNote = !change.only && change.reference[0]?.note === change.build[0]?.note;
  return both<XmlLine[], string[]>(change, (lines) =>
    lines.map((line) => (hasOneNote ? line.text : withNote(line))),
  );
}

export function evidenceOf(change: XmlChange): Evidence {
  const { first, only } = change;
  if (change.isMoved)
    return {
      label: `the parent of ${shorten(first.element.label, LONGEST_NAME)}`,
      ...both<XmlLine[], string>(change, ([line]) => (line && placeOf(line)) ?? 'none'),
    };
  const attributes = (only ? change[only] : [])
    .filter(({ element, attribute }) => attribute && element === first.element)
    .map(({ text }) => ` ${text.trimStart()}`);
  const hasName = first.element.label !== `<${first.element.tag}>`;
  const lone =
    first.isFirst && !hasName ? `<${first.element.tag}${attributes.join('')}>` : first.text;
  const lines = only ? { [only]: [lone] } : shownLines(change);
  const valueOn = (side: Side): string | undefined =>
    lines[side]?.[0]?.trimStart().slice(first.attribute ? first.attribute.length + 1 : 0);
  const where = placeOf(first);
  return {
    label: first.attribute ?? (first.isFirst ? 'element' : 'text'),
    ...cutToDifference({ reference: valueOn('reference'), build: valueOn('build') }),
    ...(where && where !== '<manifest>' && { where }),
  };
}

export function sentenceOf(change: XmlChange): string {
  const { label, where, reference = '', build = '' } = evidenceOf(change);
  const { only, first } = change;
  if (only) {
    const text = aroundDifference(first.text.trimStart(), '', LONGEST_NAME);
    return `Only ${SIDE_NAMES[only]} has \`${text}\`${where && !first.isFirst ? ` in \`${where}\`` : ''}.`;
  }
  const values = contrast({ reference: `\`${reference}\``, build: `\`${build}\`` });
  if (change.isMoved)
    return `\`${shorten(first.text.trimStart(), LONGEST_NAME)}\` lies in ${values}.`;
  if (!first.attribute) return `${first.isFirst ? 'An element' : 'A text'} is ${values}.`;
  return `\`${label}\`${where ? ` of \`${where}\`` : ''} is ${values}.`;
}

export function diffOf(changes: XmlChange[]): string[] {
  let lastHeading = '';
  return changes.slice(0, 100).flatMap((change) => {
    const lines = shownLines(change);
    return SIDES.flatMap((side) => {
      const [first] = change[side];
      if (!first) return [];
      const heading = `@ in ${placeOf(change.isMoved ? first : change.first) ?? 'the file'}`;
      const marked = lines[side]
        .slice(0, 100)
        .map((line) => MARKS[side] + aroundDifference(line, lines[otherSide(side)][0]));
      return heading === lastHeading ? marked : [(lastHeading = heading), ...marked];
    });
  });
}
