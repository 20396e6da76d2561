/**
 * What a member does, less what R8 is free to choose: registers, casts, and which classes it merged
 * into one. A merged class has a synthetic `int` field, which its constructors take and its methods
 * switch on.
 */
import { ACCESS } from '../../../android/formats/dex/classes.js';
import { OBJECT } from '../../../android/formats/dex/dex-file.js';
import { isInstruction } from '../../../android/formats/dex/listing.js';
import {
  inputsOf,
  registersOf,
  writesRegister,
} from '../../../android/formats/dex/register-use.js';
import { KIND } from '../../../android/formats/dex/tokens.js';
import { type KeyedLine, type KeyedOperand, linesOf } from './lines.js';
import type { Node } from './matching/node.js';
import type { Program } from './matching/program.js';
import { RESOURCE } from './matching/symbols.js';

const LEFT_TO_R8 = /^(move|goto|nop|return|check-cast|new-instance|\.registers|\.source)/;
const FLAGS_LEFT_TO_R8 =
  ACCESS.public | ACCESS.private | ACCESS.protected | ACCESS.final | ACCESS.synthetic;
/** R8 turns a condition round when it lays the branches out in the other order. */
const OPPOSITE_CONDITIONS: Record<string, string> = { ne: 'eq', ge: 'lt', le: 'gt' };
const LARGEST_SMALL_NUMBER = 255;
/** This also bounds how deep calls of constructors are followed. */
const MOST_CONSTRUCTORS = 2000;

export interface Step {
  /** Equal on both sides if the step does the same. */
  text: string;
  /** Whether it is unlikely to stand in unrelated code: a string, a large number, or a use of the platform. */
  isTelling: boolean;
  /** A constant may be loaded once or for each use, so only its presence counts. */
  isConstant?: boolean;
  /** The method that it calls, if the other side lacks that or calls it with other arguments. */
  loneCallee?: Node;
}

export interface Essence {
  /** Its flags, type and annotations. */
  head: string;
  steps: Step[];
  /** The conditions as they stand, which `steps` has without their sense. */
  conditions: string;
  /** What was left out as R8's choice, but for registers. Where it is equal, that explains nothing. */
  merging: string;
  /** How many merged classes' code it holds. */
  cases: number;
}

function isClassId(member: Node): boolean {
  const { kind, flags } = member.definition;
  return (
    kind === 'field' &&
    (flags & ACCESS.synthetic) !== 0 &&
    !member.isStatic &&
    !member.isNameKept &&
    member.type === 'I'
  );
}

/** R8 drops a parameter for which all callers pass one constant, and a result that none uses. */
function takesSameArguments(method: Node): boolean {
  const formOf = ({ type, isStatic }: Node): string =>
    type.replace(/\[*L[^;]*;|\[+./g, 'L').replace('(', isStatic ? '(' : '(L');
  return method.partner !== undefined && formOf(method) === formOf(method.partner);
}

export class Essences {
  private readonly known = new Map<Node, Essence>();
  private readonly idArguments = new Map<Node, Set<number>>();
  private readonly merged = new Map<Node, boolean>();

  /** Whether the class stands for several, on either side, as far as that shows. */
  isMerged(node: Node): boolean {
    let isMerged = this.merged.get(node);
    if (isMerged === undefined) {
      const versions = node.partner ? [node, node.partner] : [node];
      const hasOtherMembers = ({ members, partner }: Node): boolean =>
        !partner || members.some((member) => member.partner?.owner !== partner);
      // Abstract classes without state are merged with no ID.
      const isStateless = ({ definition, members }: Node): boolean =>
        (definition.flags & (ACCESS.abstract | ACCESS.interface)) === ACCESS.abstract &&
        members.every((member) => member.isStatic || member.definition.kind === 'method');
      isMerged =
        !node.isNameKept &&
        versions.some(
          (own) =>
            own.members.some(isClassId) ||
            (isStateless(own) && !own.members.some(({ isVirtual }) => isVirtual)) ||
            hasOtherMembers(own),
        );
      this.merged.set(node, isMerged);
    }
    return isMerged;
  }

  of(program: Program, node: Node): Essence {
    let essence = this.known.get(node);
    if (!essence) this.known.set(node, (essence = this.read(program, node)));
    return essence;
  }

  /** The arguments of a constructor that only say which class it makes, or that it does not use. */
  private idArgumentsOf(program: Program, constructor: Node): Set<number> {
    let positions = this.idArguments.get(constructor);
    if (positions) return positions;
    // Empty until it is known, in case constructors call each other in a circle.
    this.idArguments.set(constructor, new Set());
    const lines = linesOf(program, constructor);
    const [registers = 0, , count = 0] =
      lines.find(({ name }) => name === '.registers')?.operands.map(({ value }) => value) ?? [];
    positions = new Set(Array.from({ length: count }, (_, position) => position).slice(1));
    const overwritten = new Set<number>();
    for (const line of lines.filter(isInstruction)) {
      const target = line.operands.at(-1)?.refs.at(-1);
      const passedOn =
        target?.name === '<init>' && this.idArguments.size < MOST_CONSTRUCTORS
          ? this.idArgumentsOf(program, target)
          : undefined;
      const isIdUse = line.name.endsWith('switch') || (target !== undefined && isClassId(target));
      inputsOf(line).forEach((register, position) => {
        if (!isIdUse && !passedOn?.has(position) && !overwritten.has(register))
          positions.delete(register - (registers - count));
      });
      if (writesRegister(line)) overwritten.add(registersOf(line)[0] ?? -1);
    }
    this.idArguments.set(constructor, positions);
    return positions;
  }

  /** An operand's key, in which all merged classes are alike. */
  private keyOf({ key, refs, kind, value }: KeyedOperand, merging: string[]): string {
    if (kind === KIND.flags) {
      merging.push(key);
      return String(value & ~FLAGS_LEFT_TO_R8);
    }
    const isMember = kind === KIND.field || kind === KIND.method;
    const target = refs.at(-1);
    if (isMember && target?.owner) return target.pair ? `#${target.pair}` : key;
    if (!refs.some((ref) => this.isMerged(ref))) return key;
    merging.push(key);
    return `${/^\d+:-?\d+/.exec(key)?.[0]}${refs.map((ref) => (this.isMerged(ref) ? '*' : `#${ref.pair}`)).join('')}`;
  }

  /** R8 also merges a superclass into its only subclass. */
  private isPlainParent({ definition }: Node, { refs: [parent], value }: KeyedOperand): boolean {
    return parent ? this.isMerged(parent) : definition.dex.type(value) === OBJECT;
  }

  private read(program: Program, node: Node): Essence {
    const { dex } = node.definition;
    const [head, conditions, merging]: [string[], string[], string[]] = [[], [], []];
    const steps: Step[] = [];
    /** The constant in each register, going by the order of the instructions. `null` stands for a class's ID. */
    const values = new Map<number, { step: Step; isUsed: boolean } | null>();
    const forget = (register: number): void => {
      const value = values.get(register);
      if (value && !value.isUsed) steps.push(value.step);
      values.delete(register);
    };
    let [cases, isInIdSwitch] = [1, false];
    const textOf = ({ name, operands }: KeyedLine): string =>
      `${name.replace(/\/.*/, '')} ${operands
        .filter(
          ({ kind }) =>
            kind !== KIND.register &&
            kind !== KIND.label &&
            (kind !== KIND.word || name.startsWith('.')),
        )
        .map((operand) => this.keyOf(operand, merging))
        .join(' ')}`;

    for (const line of linesOf(program, node)) {
      const { name, operands } = line;
      if (!isInstruction(line)) {
        if (name === '.case' && isInIdSwitch) merging.push(`case ${cases++} ${operands[0]?.key}`);
        else if (/^\.(case|elements|catch)/.test(name))
          steps.push({ text: textOf(line), isTelling: name === '.elements' });
        else if (name === '.super' && this.isPlainParent(node, operands[0] as KeyedOperand))
          merging.push(operands[0]?.key ?? '');
        else if (!LEFT_TO_R8.test(name)) head.push(textOf(line));
        continue;
      }
      const registers = registersOf(line);
      const item = operands.find(
        ({ kind }) => kind >= KIND.string || kind === KIND.literal || kind === KIND.wide,
      );
      const isMember = item?.kind === KIND.field || item?.kind === KIND.method;
      const target = isMember && item.refs.at(-1)?.owner ? item.refs.at(-1) : undefined;
      const id = isMember
        ? dex.member(item.kind === KIND.field ? 'field' : 'method', item.value)
        : undefined;
      const isOfMerged = target?.owner !== undefined && this.isMerged(target.owner);
      const isSynthetic =
        target !== undefined && (target.definition.flags & ACCESS.synthetic) !== 0;
      const isMergedConstructor = isOfMerged && id?.name === '<init>';
      const writes = writesRegister(line);

      isInIdSwitch = name.endsWith('switch') && values.get(registers[0] ?? -1) === null;

      const idArguments = isMergedConstructor ? this.idArgumentsOf(program, target) : undefined;
      for (const [position, register] of inputsOf(line).entries()) {
        const value = values.get(register);
        if (!value) continue;
        value.isUsed = true;
        const isId = idArguments?.has(position) ?? (target && isClassId(target));
        if (isId) merging.push(value.step.text);
        else steps.push(value.step);
      }
      const [first = -1] = registers;
      if (writes) forget(first);
      const isTelling =
        item !== undefined &&
        item.refs.length === 0 &&
        (item.kind >= KIND.string ||
          item.kind === RESOURCE ||
          Math.abs(item.value) > LARGEST_SMALL_NUMBER);
      if (name.startsWith('const'))
        values.set(first, {
          step: { text: textOf(line), isTelling, isConstant: true },
          isUsed: false,
        });
      else if (
        isMergedConstructor ||
        isInIdSwitch ||
        (isOfMerged && isSynthetic && item?.kind === KIND.field)
      ) {
        merging.push(item?.key ?? name);
        if (writes && target && isClassId(target)) values.set(first, null);
      } else if (name.startsWith('if-')) {
        conditions.push(name);
        steps.push({
          text: name.replace(/ne|ge|le/, (sense) => OPPOSITE_CONDITIONS[sense] as string),
          isTelling: false,
        });
      } else if (LEFT_TO_R8.test(name) || (id?.name === '<init>' && id.owner === OBJECT)) {
        if (item) merging.push(item.key);
      } else {
        const loneCallee =
          target?.definition.kind === 'method' && !takesSameArguments(target) ? target : undefined;
        // R8 makes a method static or direct when it can.
        steps.push({ text: textOf(line).replace(/^invoke-\w+/, 'invoke'), isTelling, loneCallee });
      }
    }
    for (const register of [...values.keys()]) forget(register);
    return {
      head: head.join('\n'),
      steps,
      conditions: conditions.join(),
      merging: merging.join(),
      cases,
    };
  }
}
