/**
 * Proves that two methods handle the same items in another order. Registers and array indexes move
 * with the items, so each method is read as a graph of operations and the values that they take.
 */
import { isInstruction } from '../../../android/formats/dex/listing.js';
import {
  inputsOf,
  registersOf,
  writesRegister,
} from '../../../android/formats/dex/register-use.js';
import { KIND } from '../../../android/formats/dex/tokens.js';
import { areEqualBy, both, type Sides } from '../../../base/sides.js';
import { type KeyedLine, type KeyedOperand, keyOf, linesOf } from './lines.js';
import type { Node } from './matching/node.js';
import type { Program } from './matching/program.js';

const MOST_LINES = 100_000;
/** Each round takes in the operations that are one step further away. */
const MOST_ROUNDS = 16;
const WRITES_TWO_REGISTERS = /^(?!cmp).*(-wide|-long|-double)(\/|$)/;
const ENDS_A_BLOCK = /^(if-|goto|return|throw)|switch$/;

interface Operation {
  /** What it does, without its registers. */
  text: string;
  inputs: Operation[];
  /** Whether the inputs are the items of an array. */
  isList?: boolean;
  /** A constant may be loaded once or for each use, so it is no step of the method. */
  isConstant?: boolean;
  /** What a reader would know it by. */
  item?: KeyedOperand;
  /** For a call, the method's name. */
  callee?: string;
}

/** A stretch of instructions with no branch into or out of its middle. */
class Block {
  readonly operations: Operation[] = [];
  readonly registers = new Map<number, Operation>();

  /** @param inherited gains the registers that the block reads before it writes them */
  constructor(
    private readonly number: number,
    private readonly inherited: Set<number>,
  ) {}

  read(register: number): Operation {
    const value = this.registers.get(register);
    if (!value) this.inherited.add(register);
    return value ?? { text: `v${register}`, inputs: [], isConstant: true };
  }

  add(text: string, inputs: Operation[], more?: Partial<Operation>): Operation {
    const operation = { text: `${this.number} ${text}`, inputs, ...more };
    this.operations.push(operation);
    return operation;
  }
}

/** Adds an instruction to its block, and gives the operation that a `move-result` after it would take. */
function execute(
  block: Block,
  line: KeyedLine,
  text: string,
  node: Node,
  result?: Operation,
): Operation | undefined {
  const { name, operands } = line;
  const registers = registersOf(line);
  const writes = writesRegister(line);
  const inputs = inputsOf(line).map((register) => block.read(register));
  const item = operands.find(({ kind }) => kind >= KIND.string || kind === KIND.literal);
  let value: Operation | undefined;
  if (name.startsWith('move-result')) value = result;
  else if (name.startsWith('move') && name !== 'move-exception') value = inputs[0];
  else if (name.startsWith('const')) value = { text, inputs, isConstant: true, item };
  else if (
    name.startsWith('aput') &&
    inputs[1]?.text.includes(' new-array ') &&
    inputs[2]?.isConstant
  ) {
    const [element, array, index] = inputs as [Operation, Operation, Operation];
    block.add(text, [element, array]);
    block.add(`index ${index.text}`, [array]);
  } else if (item?.kind === KIND.method) {
    const { name: callee, owner, type } = node.definition.dex.member('method', item.value);
    value = block.add(text, inputs, { item, callee });
    // A builder hands itself back, and would otherwise chain its items in order.
    if (
      !name.startsWith('invoke-static') &&
      type.endsWith(`)${owner}`) &&
      /^(put|add)/.test(callee)
    )
      value = inputs[0];
  } else value = block.add(text, inputs, { item, isList: name.startsWith('filled-new-array') });

  const [target] = registers;
  if (writes && value && target !== undefined) {
    block.registers.set(target, value);
    if (WRITES_TWO_REGISTERS.test(name))
      block.registers.set(target + 1, { text: 'high half', inputs: [], isConstant: true });
  }
  return value;
}

interface Method {
  operations: Operation[];
  /** What must be equal as it stands: its head, its annotations and its exception handlers. */
  frame: string;
}

function readMethod(lines: KeyedLine[], node: Node): Method {
  const instructions = lines.filter(isInstruction);
  const starts = new Set([0]);
  instructions.forEach(({ name }, index) => ENDS_A_BLOCK.test(name) && starts.add(index + 1));
  for (const { operands } of lines)
    for (const { kind, value } of operands) if (kind === KIND.label) starts.add(value);
  const blockAt = new Map(
    [...starts].sort((a, b) => a - b).map((start, number) => [start, number]),
  );
  const textOf = ({ name, operands }: KeyedLine): string => {
    const keys = operands
      .filter(
        ({ kind }) => kind !== KIND.register && (kind !== KIND.word || !name.endsWith('/range')),
      )
      .map(({ kind, value, key }) => (kind === KIND.label ? `block ${blockAt.get(value)}` : key));
    return `${name.replace(/\/(range|2addr)$/, '')} ${keys.join(' ')}`;
  };

  const inherited = new Set<number>();
  const blocks: Block[] = [];
  const frame: string[] = [];
  let [count, result]: [number, Operation | undefined] = [0, undefined];
  for (const line of lines) {
    if (isInstruction(line)) {
      if (starts.has(count++)) blocks.push(new Block(blocks.length, inherited));
      result = execute(blocks.at(-1) as Block, line, textOf(line), node, result);
    } else if (line.name === '.elements' && result?.text.endsWith(`${KIND.number}:4`)) {
      result.isList = true;
      for (const item of line.operands)
        result.inputs.push({ text: item.key, inputs: [], isConstant: true, item });
    } else
      frame.push(line.name === '.registers' ? keyOf(line) : `${blocks.length} ${textOf(line)}`);
  }
  for (const block of blocks) {
    node.definition.dex.spend(block.registers.size);
    for (const [register, value] of [...block.registers].sort(([a], [b]) => a - b))
      if (inherited.has(register) && block !== blocks.at(-1))
        block.add(`leaves v${register}`, [value]);
  }
  return { operations: blocks.flatMap(({ operations }) => operations), frame: frame.join('\n') };
}

/** Whether the graphs are the same: each operation has a counterpart with the same inputs and users, as far as they reach. */
function haveSameGraph(methods: Sides<Method>): boolean {
  const all = [...methods.reference.operations, ...methods.build.operations];
  let colors = new Map<Operation, number>();
  const colorOf = (operation: Operation): string => String(colors.get(operation) ?? operation.text);
  for (let round = 0, kinds = 0; round < MOST_ROUNDS; round++) {
    const users = new Map(all.map((operation) => [operation, [] as string[]]));
    for (const user of all)
      user.inputs.forEach((input, position) =>
        users.get(input)?.push(`${colorOf(user)}@${user.isList ? '' : position}`),
      );
    const palette = new Map<string, number>();
    colors = new Map(
      all.map((operation) => {
        const inputs = operation.inputs.map(colorOf);
        const text = JSON.stringify([
          colorOf(operation),
          operation.isList ? inputs.sort() : inputs,
          users.get(operation)?.sort(),
        ]);
        if (!palette.has(text)) palette.set(text, palette.size);
        return [operation, palette.get(text) as number];
      }),
    );
    if (!areEqualBy(methods, ({ operations }) => operations.map(colorOf).sort().join()))
      return false;
    if (palette.size === kinds) return true;
    kinds = palette.size;
  }
  return false;
}

/** The calls that are made for their effect. Only calls of one name may trade places: `lock` and `unlock` are no items. */
function statementsOf({ operations }: Method): string {
  const used = new Set(operations.flatMap(({ inputs }) => inputs));
  return operations
    .filter(
      (operation) => operation.callee && operation.callee !== '<init>' && !used.has(operation),
    )
    .map(({ callee }) => callee)
    .join();
}

/** The strings, classes, fields and numbers in the order of their first use. */
function itemsOf({ operations }: Method): KeyedOperand[] {
  const items = new Map<string, KeyedOperand>();
  for (const operation of operations) {
    const constants = operation.inputs.filter(({ isConstant }) => isConstant);
    for (const { item } of [operation, ...constants])
      if (item && !items.has(item.key)) items.set(item.key, item);
  }
  return [...items.values()];
}

/** The items that stand in another order, as each side has them. Nothing if more than their order differs. */
export function reorderedItems(
  programs: Sides<Program>,
  nodes: Sides<Node>,
): Sides<KeyedOperand[]> | undefined {
  if (nodes.reference.definition.kind !== 'method' || !areEqualBy(nodes, ({ gist }) => gist))
    return undefined;
  const lines = both(nodes, (node, side) => linesOf(programs[side], node));
  if (lines.reference.length + lines.build.length > MOST_LINES) return undefined;
  const methods = both(lines, (own, side) => readMethod(own, nodes[side]));
  if (
    !areEqualBy(methods, ({ frame }) => frame) ||
    !areEqualBy(methods, statementsOf) ||
    !haveSameGraph(methods)
  )
    return undefined;
  const items = both(methods, itemsOf);
  const moved = both(items, (own) =>
    own.filter((_, index) => items.reference[index]?.key !== items.build[index]?.key),
  );
  return moved.reference.length > 1 ? moved : undefined;
}
