/** The elements and attributes in which two listings of binary XML differ. */
import type { ListedElement, XmlLine } from '../../android/formats/xml-listing.js';
import type { Evidence } from '../../base/findings.js';
import { both, contrast, type Side, SIDE_NAMES, SIDES, type Sides } from '../../base/sides.js';
import { shorten } from '../../base/words.js';
import type { Difference } from './attribution.js';
import { aroundDifference, cutToDifference, MARKS } from './diff.js';
import { hunksOf } from './hunks.js';

/** An attribute or text that differs, or an element that one side lacks, with all its lines. */
export interface XmlChange extends Sides<XmlLine[]> {
  first: XmlLine;
  only?: Side;
}

function ancestry(element: ListedElement): ListedElement[] {
  const elements: ListedElement[] = [];
  for (let own = element; own.parent; own = own.parent) elements.push(own);
  return elements;
}

const startsElement = ({ attribute, text }: XmlLine): boolean => !attribute && /^ *</.test(text);

export function withNote({ text, note }: XmlLine): string {
  return note ? `${text}  (${note})` : text;
}

/** Many elements of a manifest have equal lines, so a line is known by the components around it. */
function keysOf(lines: XmlLine[], isManifest: boolean): string[] {
  return lines.map((line) => {
    if (!isManifest) return withNote(line);
    const around = ancestry(line.element).filter(({ tag, name }) => name && tag !== 'application');
    const scope = around
      .map(({ name }) => shorten(name ?? '', 200))
      .slice(0, 4)
      .join();
    return `${scope}\n${withNote(line)}`;
  });
}

/** Each element's lines stay together if the element itself is among them. */
function grouped(lines: XmlLine[], side: Side): XmlChange[] {
  const changes: XmlChange[] = [];
  for (const line of lines) {
    const last = changes.at(-1);
    const isInside =
      last && startsElement(last.first) && ancestry(line.element).includes(last.first.element);
    if (isInside) last[side].push(line);
    else changes.push({ first: line, only: side, reference: [], build: [], [side]: [line] });
  }
  return changes;
}

export function changesIn(lines: Sides<XmlLine[]>, isManifest: boolean): XmlChange[] {
  const placeOf = ({ first }: XmlChange): string =>
    `${first.element.tag} ${first.element.name} ${first.attribute ?? (startsElement(first) ? '<' : '')}`;
  return hunksOf(both(lines, (own) => keysOf(own, isManifest))).flatMap((hunk) => {
    const own = both(hunk, ({ start, end }, side) => grouped(lines[side].slice(start, end), side));
    const partners = new Map(own.build.toReversed().map((change) => [placeOf(change), change]));
    for (const change of own.reference) {
      const partner = partners.get(placeOf(change));
      if (!partner?.only || change.reference.length + partner.build.length > 2) continue;
      Object.assign(change, { build: partner.build, only: undefined });
      partner.only = undefined;
    }
    return [...own.reference, ...own.build.filter(({ only }) => only)];
  });
}

/** A change as other causes are asked about it: itself, and then each element inside it. */
export function differencesOf({ first, only, reference, build }: XmlChange): Difference[] {
  const lines = only ? [...reference, ...build].filter(startsElement).slice(1) : [];
  return [first, ...lines].map(({ element, attribute }) => ({
    kind: 'element',
    tag: element.tag,
    names: ancestry(element).flatMap(({ name }) => name ?? []),
    attribute,
    only,
  }));
}

function whereOf({ first }: XmlChange): string {
  return shorten((startsElement(first) ? first.element.parent : first.element)?.label ?? '', 160);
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
  const lines = only ? { [only]: [first.text] } : shownLines(change);
  const valueOn = (side: Side): string | undefined =>
    lines[side]?.[0]?.trimStart().slice(first.attribute ? first.attribute.length + 1 : 0);
  return {
    label: first.attribute ?? (startsElement(first) ? 'element' : 'text'),
    ...cutToDifference({ reference: valueOn('reference'), build: valueOn('build') }),
    where: whereOf(change),
  };
}

export function sentenceOf(change: XmlChange): string {
  const { label, where, reference = '', build = '' } = evidenceOf(change);
  const { only, first } = change;
  if (!only) {
    const values = contrast({ reference: `\`${reference}\``, build: `\`${build}\`` });
    return `In \`${where}\`, ${first.attribute ? `\`${label}\`` : `the ${label}`} is ${values}.`;
  }
  const text = first.attribute ? `${label}=${reference || build}` : reference || build;
  return `Only ${SIDE_NAMES[only]} has \`${text}\`${startsElement(first) ? '' : ` in \`${where}\``}.`;
}

export function diffOf(changes: XmlChange[]): string[] {
  return changes.slice(0, 100).flatMap((change, index) => {
    const previous = changes[index - 1];
    const lines = shownLines(change);
    const marked = SIDES.flatMap((side) =>
      lines[side]
        .slice(0, 100)
        .map(
          (line) =>
            MARKS[side] +
            aroundDifference(line, lines[side === 'build' ? 'reference' : 'build'][0]),
        ),
    );
    return previous && whereOf(previous) === whereOf(change)
      ? marked
      : [`@ in ${whereOf(change)}`, ...marked];
  });
}
