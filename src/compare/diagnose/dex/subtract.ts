/** Takes the changes that have a cause of their own out of a program's. */
import { javaName } from '../../../android/formats/dex/dex-file.js';
import { KIND } from '../../../android/formats/dex/tokens.js';
import { error, type Finding } from '../../../base/findings.js';
import { groupBy } from '../../../base/groups.js';
import { areEqual, both, contrast, type Sides } from '../../../base/sides.js';
import { listOf, shorten } from '../../../base/words.js';
import { ORDER_FIX } from '../causes/item-order.js';
import type { Comparison } from '../comparison.js';
import type { Subtraction } from '../subtraction.js';
import { asEvidence } from '../text/diff.js';
import {
  hasSameDebugInfo,
  isPair,
  MOST_CHANGES_READ,
  type ProgramChanges,
  withPartner,
} from './changes.js';
import { reorderedItems } from './item-order.js';
import { type KeyedLine, type KeyedOperand, linesOf } from './lines.js';
import type { Node } from './matching/node.js';
import { setAsideOptimized } from './optimized.js';
import { type Names, namesOf } from './showing/names.js';

/** How many lines after a constant may store it in a field, whose name then says what it is. */
const LINES_TO_A_FIELD = 6;

function spellValue(
  { definition: { dex } }: Node,
  operands: KeyedOperand[],
  index: number,
): string | undefined {
  const { kind, value, refs } = operands[index] as KeyedOperand;
  if (kind === KIND.string && refs.length === 0) return JSON.stringify(dex.string(value));
  if (kind === KIND.literal) return String(value);
  const low =
    kind === KIND.wide ? index : operands[index - 1]?.kind === KIND.wide ? index - 1 : undefined;
  return low === undefined
    ? undefined
    : String(
        (BigInt(operands[low + 1]?.value ?? 0) << 32n) | BigInt((operands[low]?.value ?? 0) >>> 0),
      );
}

function nameOfValue(node: Node, lines: KeyedLine[], at: number): string {
  const store = lines.slice(at, at + LINES_TO_A_FIELD).find(({ name }) => /^[is]put/.test(name));
  const field = store?.operands.at(-1);
  return field
    ? node.definition.dex.member('field', field.value).name
    : node.owner
      ? node.name
      : javaName(node.name);
}

/** The strings and numbers that differ, as `name = value`. Nothing if anything else in the two differs. */
function otherValues(
  { programs }: ProgramChanges,
  nodes: Sides<Node>,
): Sides<string>[] | undefined {
  if (
    nodes.reference.length !== nodes.build.length ||
    !hasSameDebugInfo(nodes.reference, nodes.build)
  )
    return undefined;
  const lines = both(nodes, (node, side) => linesOf(programs[side], node));
  if (lines.reference.length !== lines.build.length) return undefined;
  const values: Sides<string>[] = [];
  for (const [at, line] of lines.reference.entries()) {
    const pair = { reference: line, build: lines.build[at] as KeyedLine };
    if (line.name !== pair.build.name || line.operands.length !== pair.build.operands.length)
      return undefined;
    for (const [index, { key, kind }] of line.operands.entries()) {
      const theirs = pair.build.operands[index] as KeyedOperand;
      if (key === theirs.key) continue;
      const { reference, build } = both(pair, ({ operands }, side) =>
        spellValue(nodes[side], operands, index),
      );
      const holdsText = /^(const|\.field|\.annotation|\.source)/.test(line.name);
      if (!holdsText || kind !== theirs.kind || !reference || !build || reference === build)
        return undefined;
      const name = JSON.stringify(nameOfValue(nodes.reference, lines.reference, at)).slice(1, -1);
      values.push({ reference: `${name} = ${reference}`, build: `${name} = ${build}` });
    }
  }
  return values;
}

/** Dates, random IDs, paths and line endings, in members that are the same but for those. */
function subtractValues(code: ProgramChanges, comparison: Comparison): Finding[] {
  const all = code.changes
    .filter(isPair)
    .map((change) => ({ change, values: otherValues(code, change) ?? [] }));
  const byEntry = groupBy(
    all.filter(({ values }) => values.length > 0),
    ({ change }) => change.reference.file.entry,
  );
  return [...byEntry].flatMap(([entry, candidates]) => {
    const subtract = (list: typeof all): Subtraction =>
      comparison.subtractText(
        entry,
        both(code.programs, (_, side) =>
          list.flatMap(({ values }) => values.map((value) => value[side])).join('\n'),
        ),
      );
    const rest = both<Buffer, string[]>(subtract(candidates).rest, (bytes) =>
      bytes.toString('latin1').split('\n'),
    );
    let line = 0;
    const explained = candidates.filter(({ values }) =>
      values.map(() => rest.reference[line] === rest.build[line++]).every(Boolean),
    );
    // Once more, so that the findings speak of nothing that is still a change.
    const taken = subtract(explained);
    if (explained.length === 0 || !areEqual(taken.rest)) return [];
    code.changes = code.changes.filter(
      (change) => !explained.some((item) => item.change === change),
    );
    return taken.findings;
  });
}

function spellItems(node: Node, items: KeyedOperand[], names: Names): string {
  const className = (descriptor: string): string =>
    javaName(names.typeText(names.sideOf(node), descriptor));
  const { dex } = node.definition;
  const spellers: [number, (value: number) => string][] = [
    [KIND.string, (index) => JSON.stringify(shorten(dex.string(index), 60))],
    [KIND.type, (index) => className(dex.type(index))],
    [KIND.field, (index) => names.member(names.sideOf(node), dex, KIND.field, index).name],
    [KIND.method, (index) => className(dex.member('method', index).owner)],
  ];
  const [kind, spell] = spellers.find(([own]) => items.some((item) => item.kind === own)) ?? [
    items[0]?.kind,
    String,
  ];
  return listOf(
    items.filter((item) => item.kind === kind).map(({ value }) => spell(value)),
    6,
  );
}

function subtractOrder(code: ProgramChanges, comparison: Comparison): Finding[] {
  const reordered = code.changes.filter(isPair).flatMap((change) => {
    const items = reorderedItems(code.programs, change);
    return items ? { change, items } : [];
  });
  const [first] = reordered;
  // Beside a real change, R8 puts things in another order by itself.
  const isRest = reordered.length < code.changes.length;
  if (
    !first ||
    (code.isMinified &&
      isRest &&
      !reordered.some(
        ({ items }) => items.reference.filter(({ kind }) => kind === KIND.string).length > 2,
      ))
  )
    return [];
  code.changes = code.changes.filter((change) => !reordered.some((item) => item.change === change));
  const names = namesOf(code, comparison);
  const evidence = reordered.map(({ change, items }) => ({
    label: names.label(change.reference),
    ...both(items, (own, side) => spellItems(change[side], own, names)),
  }));
  const summary =
    'The code handles the same items, but in another order. Order can change what the app does.';
  const [shown] = evidence as [(typeof evidence)[number]];
  const others =
    evidence.length > 1
      ? ` Likewise in ${listOf(
          evidence.slice(1).map(({ label }) => label),
          3,
        )}.`
      : '';
  return [
    error('item-order', `${summary} In ${shown.label}, they are ${contrast(shown)}.${others}`, {
      entry: first.change.reference.file.entry,
      summary,
      ...asEvidence(evidence),
      fix: ORDER_FIX,
    }),
  ];
}

/** R8 gives methods of one class and name separate ranges of lines, so a new name can mean new lines. */
function isRenumberedByName(node: Node): boolean {
  const nodes = [node, node.partner as Node];
  const namesakes = nodes.flatMap(({ owner, nameSymbol }) =>
    (owner?.members ?? []).filter(
      (member) => member.definition.kind === 'method' && member.nameSymbol === nameSymbol,
    ),
  );
  node.definition.dex.spend(node.owner?.members.length ?? 0);
  return (
    namesakes.length > 2 &&
    namesakes.some((member) => member.nameSymbol !== member.partner?.nameSymbol) &&
    !nodes.some(({ hasDebugNames }) => hasDebugNames)
  );
}

/** Gives the findings for the changes that it takes out of `code.changes`. */
export function subtractFromCode(code: ProgramChanges, comparison: Comparison): Finding[] {
  const isFew = code.changes.length <= MOST_CHANGES_READ;
  const findings = isFew
    ? [...subtractValues(code, comparison), ...subtractOrder(code, comparison)]
    : [];
  if (code.changes.length > 0) setAsideOptimized(code);
  // With no change for them to follow from, other line numbers are the change.
  else code.changes = code.renumbered.filter((node) => !isRenumberedByName(node)).map(withPartner);
  return findings;
}
