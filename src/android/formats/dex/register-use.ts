/** Which registers an instruction reads and writes, and so where a constant is used. That gives it a type and a source line. */
import type { DexFile } from './dex-file.js';
import { type Line, operandOf } from './listing.js';
import { KIND } from './tokens.js';

const MOST_STEPS = 400;
const NEARBY_LINES = 40;
/** From "Dalvik bytecode" in Android's documentation. */
const WRITES_FIRST_REGISTER =
  /^(move|const|instance-of|array-length|new-|cmp|[ais]get|neg-|not-|\w+-to-|(add|r?sub|mul|div|rem|and|or|xor|u?sh[lr])-)/;
const CAN_THROW =
  /^(invoke|[ais](get|put)|new-|filled-new|check-cast|instance-of|array-length|throw|monitor|const-class|(div|rem)-(int|long))/;
const ENDS_FLOW = /^(goto|return|throw)/;

/** In a release build, only these are sure to have a position of their own. */
export function canThrow(line: Line): boolean {
  return CAN_THROW.test(line.name);
}

export function endsFlow(line: Line): boolean {
  return ENDS_FLOW.test(line.name);
}

export function registersOf(line: Line): number[] {
  const registers = line.operands.flatMap(({ kind, value }) =>
    kind === KIND.register ? value : [],
  );
  const [first = 0, last = -1] = registers;
  return line.name.endsWith('/range')
    ? Array.from({ length: last - first + 1 }, (_, index) => first + index)
    : registers;
}

/** Whether the instruction puts its result into its first register. */
export function writesRegister(line: Line): boolean {
  return WRITES_FIRST_REGISTER.test(line.name);
}

/** Whether it does so without reading that register first. */
function replacesRegister(line: Line): boolean {
  return writesRegister(line) && !line.name.endsWith('/2addr');
}

/** The registers that an instruction reads. */
export function inputsOf(line: Line): number[] {
  return registersOf(line).slice(replacesRegister(line) ? 1 : 0);
}

export interface Use {
  /** The index of the line that reads the value. */
  at: number;
  /** Which of that line's registers holds it. */
  slot: number;
}

/** A method's lines, with the ways from one instruction to the next. */
export class Flow {
  private readonly lineOfInstruction: number[] = [];

  constructor(readonly lines: Line[]) {
    lines.forEach(({ instruction }, at) => {
      if (instruction !== undefined) this.lineOfInstruction.push(at);
    });
  }

  /** The nearest instruction that reads what the one in this line wrote, through any copies. */
  useOf(at: number): Use | undefined {
    const [register] = registersOf(this.lines[at] as Line);
    return register === undefined ? undefined : this.readerFrom(this.successorsOf(at), register);
  }

  /** Whether another value can reach the same use, as from the two branches of an `if`. */
  hasOtherSource(at: number, use: Use): boolean {
    const start = Math.max(0, at - NEARBY_LINES);
    return this.lines.slice(start, at + NEARBY_LINES).some((line, offset) => {
      const index = start + offset;
      const isWrite = index !== at && replacesRegister(line);
      const other = isWrite && !/^move(?!-result)/.test(line.name) ? this.useOf(index) : undefined;
      return other?.at === use.at && other.slot === use.slot;
    });
  }

  /** The use of the register that holds one of the method's arguments at its start. */
  useOfArgument(register: number): Use | undefined {
    return this.readerFrom(this.lineOfInstruction.slice(0, 1), register);
  }

  /** The first line that branches to the instruction in this one. */
  branchTo(at: number): number {
    const { instruction } = this.lines[at] as Line;
    return this.lines.findIndex(({ operands }) => {
      const last = operands.at(-1);
      return last?.kind === KIND.label && last.value === instruction;
    });
  }

  private successorsOf(at: number): number[] {
    const line = this.lines[at] as Line;
    const next = this.lineOfInstruction[(line.instruction ?? Infinity) + 1];
    // A switch's cases are the lines between it and the next instruction.
    const branching = line.name.endsWith('switch')
      ? this.lines.slice(at, Math.min(next ?? at, at + MOST_STEPS))
      : [line];
    const targets = branching.flatMap(
      (each) => this.lineOfInstruction[operandOf(each, KIND.label)?.value ?? -1] ?? [],
    );
    return next === undefined || endsFlow(line) ? targets : [next, ...targets];
  }

  private readerFrom(starts: number[], first: number): Use | undefined {
    const queue = starts.map((at) => ({ at, register: first }));
    const seen = new Set<number>();
    for (const { at, register } of queue) {
      const state = at * 0x10000 + register;
      if (seen.has(state)) continue;
      if (seen.add(state).size > MOST_STEPS) break;
      const line = this.lines[at] as Line;
      const registers = registersOf(line);
      const writes = replacesRegister(line);
      const slot = registers.indexOf(register, Number(writes));
      if (slot >= 0 && !line.name.startsWith('move')) return { at, slot };
      const holders = [
        ...(slot >= 0 ? registers.slice(0, 1) : []),
        ...(writes && registers[0] === register ? [] : [register]),
      ];
      for (const next of this.successorsOf(at))
        for (const holder of holders) queue.push({ at: next, register: holder });
    }
    return undefined;
  }
}

/** The types of a descriptor's parameters, twice for those that take two registers. */
export function argumentTypes(proto: string): string[] {
  const types = proto.slice(1, proto.indexOf(')')).match(/\[*(L[^;]*;|.)/g) ?? [];
  return types.flatMap((type) => (type === 'J' || type === 'D' ? [type, type] : type));
}

/** The descriptor of the type that an instruction takes a register for, if the instruction says. */
export function typeInUse(dex: DexFile, lines: Line[], { at, slot }: Use): string | undefined {
  const line = lines[at] as Line;
  const word = line.name;
  const { kind, value = 0 } = operandOf(line, KIND.field, KIND.method) ?? {};
  if (kind === KIND.field) return slot === 0 ? dex.member('field', value).type : undefined;
  if (kind === KIND.method)
    return argumentTypes(dex.member('method', value).type)[slot - Number(!word.includes('static'))];
  if (word.startsWith('return')) {
    const proto = operandOf(lines[0] as Line, KIND.proto);
    return proto && dex.proto(proto.value).replace(/.*\)/, '');
  }
  if (word.startsWith('if-')) return 'I';
  const number = /int|long|float|double/.exec(word)?.[0];
  return number && { int: 'I', long: 'J', float: 'F', double: 'D' }[number];
}
