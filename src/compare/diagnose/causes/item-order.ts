/** The same items in another order. Order can change what an app does, so this is never harmless. */
import { Malformed } from '../../../base/failures.js';
import { error, type Finding } from '../../../base/findings.js';
import { LIMITS } from '../../../base/limits.js';
import { both, contrast, onBoth, type Sides } from '../../../base/sides.js';
import { formatCount, plural } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { ChangedEntry, Subtraction } from '../subtraction.js';
import { asEvidence, cutToDifference } from '../text/diff.js';
import { findReordering, type Item, ItemTree } from '../text/reordering.js';
import { decodeLine, isText } from '../text/text-parts.js';

export const ORDER_FIX =
  'Sort the items in the task or tool that generates them. A listing of a folder, a `HashSet` or a `HashMap` can give another order on each machine.';

const WHOLE_FILE = 'the file';

/** A list whose items are proved equal, and the first place where their order differs. */
export interface OtherOrder extends Sides<string> {
  /** Such as `array/languages`. */
  list: string;
  length: number;
  index: number;
}

export function orderFinding(entry: string, lists: OtherOrder[], fix = ORDER_FIX): Finding {
  const first = lists[0] as OtherOrder;
  const others =
    lists.length > 1 ? ` The same goes for ${plural(lists.length - 1, 'more list')}.` : '';
  const subject = first.list === WHOLE_FILE ? 'It' : `\`${first.list}\``;
  const lead = `${subject} has the same ${plural(first.length, 'item')} in both APKs, in another order.${others}`;
  const warning = 'Order can change what the app does.';
  const evidence = lists.map(({ list, index, reference, build }) => ({
    label: `item ${formatCount(index + 1)}`,
    ...(list !== WHOLE_FILE && { where: list }),
    ...cutToDifference({ reference, build }),
  }));
  const { reference = '', build = '' } = evidence[0] ?? {};
  const example = `Item ${formatCount(first.index + 1)} is ${contrast({ reference: `\`${reference}\``, build: `\`${build}\`` })}.`;
  return error('item-order', `${lead} ${example} ${warning}`, {
    entry,
    summary: `${lead} ${warning}`,
    ...asEvidence(evidence),
    fix,
  });
}

/** Where a JSON string that starts here ends. */
function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at += text[at] === '\\' ? 2 : 1)
    if (text[at] === '"') return at + 1;
  throw new Malformed('a string does not end');
}

/** An item is a value of an array, or a key of an object with its value. */
function jsonItems(text: string): Item {
  const tree = new ItemTree(text.length);
  const tokens = /["[\]{},]|[^"[\]{},\s]+/g;
  /** For each open array or object: its bracket, and whether one of its items is open. */
  const lists: { bracket: string; hasOpenItem: boolean }[] = [];
  let lastEnd = 0;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    const { 0: mark, index } = token;
    if (mark === '"') tokens.lastIndex = endOfString(text, index);
    const list = lists.at(-1);
    if (mark === ',' || mark === ']' || mark === '}') {
      if (!list) throw new Malformed('it is not JSON');
      if (list.hasOpenItem) tree.end(lastEnd);
      list.hasOpenItem = false;
      if (mark !== ',') lists.pop();
    } else {
      if (list && !list.hasOpenItem) {
        tree.start(list.bracket === '{' ? text.slice(index, tokens.lastIndex) : '', index);
        list.hasOpenItem = true;
      }
      if (mark === '[' || mark === '{') lists.push({ bracket: mark, hasOpenItem: false });
    }
    lastEnd = tokens.lastIndex;
  }
  if (lists.length > 0) throw new Malformed('it is not JSON');
  return tree.root;
}

/** How each kind of markup that is no tag starts and ends. */
const OTHER_MARKUP = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
  ['<!', '>'],
] as const;

function endOfTag(text: string, start: number): number {
  for (let at = start; at > -1 && at < text.length; at++) {
    if (text[at] === '>') return at + 1;
    if (text[at] === '"' || text[at] === "'") at = text.indexOf(text[at] as string, at + 1);
    if (at < 0) break;
  }
  return -1;
}

/** An item is an element. */
function xmlItems(text: string): Item {
  const tree = new ItemTree(text.length);
  for (let start = text.indexOf('<'), end: number; start >= 0; start = text.indexOf('<', end)) {
    const [, closing] = OTHER_MARKUP.find(([opening]) => text.startsWith(opening, start)) ?? [];
    end = closing ? text.indexOf(closing, start) : endOfTag(text, start);
    if (end <= start) throw new Malformed('it is not XML');
    if (closing) continue;
    const isEnd = text[start + 1] === '/';
    if (!isEnd) tree.start(`${/^<[^\s/>]*/.exec(text.slice(start, end))?.[0]}>`, start);
    if (isEnd || text[end - 2] === '/') tree.end(end);
  }
  if (!tree.isWhole) throw new Malformed('it is not XML');
  return tree.root;
}

const READERS: Record<string, (text: string) => Item> = {
  '{': jsonItems,
  '[': jsonItems,
  '<': xmlItems,
};

export function isReorderableText(bytes: Buffer): boolean {
  return bytes.length <= LIMITS.reorderedText.max && isText(bytes);
}

function inStructuredText(entry: ChangedEntry): Subtraction | undefined {
  if (!onBoth<Buffer>(entry, isReorderableText)) return undefined;
  const texts = both<Buffer, string>(entry, (bytes) => bytes.toString('latin1'));
  const read = READERS[/^(?:\xef\xbb\xbf)?\s*([{[<])/.exec(texts.reference)?.[1] ?? ''];
  if (!read) return undefined;
  const { lists, pieces } = findReordering(both(texts, read), (side, { start, end }) =>
    texts[side].slice(start, end),
  );
  if (lists.length === 0) return undefined;
  const readable = (text: string): string =>
    decodeLine(Buffer.from(text, 'latin1')).replace(/\s+/g, ' ');
  const orders = lists.map(({ path, items, ...place }) => ({
    ...place,
    list: readable(path.filter(Boolean).slice(-2).join(' ')) || WHOLE_FILE,
    ...both(items, ({ start, end }, side) =>
      readable(texts[side].slice(start, Math.min(end, start + 2000))),
    ),
  }));
  const build = pieces.map(({ start, end }) => texts.build.slice(start, end)).join('');
  return {
    findings: [orderFinding(entry.name, orders)],
    rest: { reference: entry.reference, build: Buffer.from(build, 'latin1') },
  };
}

/** Binary XML, the resource table and code find this kind among their own items. */
export const itemOrder: Cause = {
  code: 'item-order',
  subtract: inStructuredText,
};
