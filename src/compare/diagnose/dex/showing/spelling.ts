/** Code as text, in names that mean the same on both sides. */
import { readClass, tokenize } from '../../../../android/formats/dex/classes.js';
import { addDebugInfo } from '../../../../android/formats/dex/debug-info.js';
import { type DexFile, javaName } from '../../../../android/formats/dex/dex-file.js';
import {
  type Line,
  type Operand,
  operandOf,
  readLines,
  spellLine,
} from '../../../../android/formats/dex/listing.js';
import { withoutMapId } from '../../../../android/formats/dex/markers.js';
import { Flow, typeInUse } from '../../../../android/formats/dex/register-use.js';
import { KIND, type Tokens } from '../../../../android/formats/dex/tokens.js';
import { platformResourceName } from '../../../../android/formats/platform-resources.js';
import { both, type Side, type Sides } from '../../../../base/sides.js';
import { hex } from '../../../../base/words.js';
import { type Change, isDebugInfoOnly, type ProgramChanges } from '../changes.js';
import { Node } from '../matching/node.js';
import type { Program } from '../matching/program.js';
import type { Names } from './names.js';

const FLOAT_DIGITS = 9;
/** A number that a person typed has few digits, which other bits read as a float seldom have. */
const TYPED_FRACTION = /^-?(?=[\d.]{1,5}$)\d+(\.\d+)?$/;

const withPoint = (text: string): string => text.replace(/^-?\d+$/, '$&.0');

/** The shortest decimal that gives these bits. */
function floatText(bits: number): string {
  const [value = NaN] = new Float32Array(Int32Array.of(bits).buffer);
  for (let digits = 1; digits < FLOAT_DIGITS; digits++)
    if (Math.fround(Number(value.toPrecision(digits))) === value)
      return String(Number(value.toPrecision(digits)));
  return String(Number(value.toPrecision(FLOAT_DIGITS)));
}

/** @param type the descriptor of what the code takes it for, if that is known */
function numberText({ value, wide }: Operand, type: string | undefined): string {
  const fraction =
    wide === undefined
      ? floatText(value)
      : String(new Float64Array(BigInt64Array.of(wide).buffer)[0]);
  const isFraction = type ? 'FD'.includes(type) : TYPED_FRACTION.test(fraction) && fraction !== '0';
  // Minus zero, and each NaN, have no decimal of their own.
  if (isFraction && /\d/.test(fraction) && (fraction !== '0' || (wide ?? BigInt(value)) === 0n))
    return withPoint(fraction) + (wide === undefined ? 'f' : '');
  if (wide !== undefined) {
    // An opaque colour as Compose's `Color` takes it, or as it holds it.
    const isColor = wide >> 24n === 0xffn || (value === 0 && wide >> 56n === -1n);
    return isColor ? `0x${BigInt.asUintN(64, wide).toString(16)}L` : `${wide}L`;
  }
  return value >> 24 === -1 && value < -0xffff ? hex(value) : String(value);
}

const classNumbers = new WeakMap<DexFile, Map<string, number>>();

function classNumbersOf(dex: DexFile): Map<string, number> {
  let numbers = classNumbers.get(dex);
  if (!numbers)
    classNumbers.set(dex, (numbers = new Map(dex.classNames().map((name, at) => [name, at]))));
  return numbers;
}

/** A class's header or a member. Each line becomes text only when it is asked for. */
export class Listing {
  readonly lines: Line[];
  readonly dex: DexFile;
  private knownFlow?: Flow;

  constructor(
    readonly node: Node,
    readonly side: Side,
    readonly program: Program,
    withDebugInfo = false,
  ) {
    const tokens = program.tokens as Tokens;
    const code = tokenize(tokens, node.definition);
    if (withDebugInfo && code?.debugOffset) addDebugInfo(tokens, code.debugOffset, code.indexAt);
    this.lines = readLines(tokens);
    this.dex = node.definition.dex;
  }

  get flow(): Flow {
    return (this.knownFlow ??= new Flow(this.lines));
  }

  /** For comparing: a number is as the file has it. */
  exactText(at: number, names: Names): string {
    return this.lineText(at, names, (operand) => this.spell(operand, names));
  }

  /** For reading: a number is as the source would have it. */
  text(at: number, names: Names): string {
    return this.lineText(at, names, (operand) =>
      operand.kind === KIND.literal || operand.kind === KIND.wide
        ? this.constantText(at, operand)
        : this.spell(operand, names),
    );
  }

  /** The method that an operand names, if this DEX file has it. That of a class which was set aside as equal is read anew. */
  calleeOf({ kind, value }: Operand): Node | undefined {
    const { dex, program, node } = this;
    const { target } = program.reference(dex, kind, value);
    const number = target ? undefined : classNumbersOf(dex).get(dex.member('method', value).owner);
    if (number === undefined) return target;
    const [header, ...members] = readClass(program.tokens as Tokens, dex, number);
    const method = members.find((member) => member.kind === 'method' && member.index === value);
    return method && new Node(method, node.file, new Node(header, node.file));
  }

  constantText(at: number, operand: Operand): string {
    return this.resourceName(operand) ?? numberText(operand, this.typeOf(at, operand));
  }

  resourceName({ kind, value, isFraction }: Operand): string | undefined {
    if (kind !== KIND.literal || isFraction || value >>> 24 === 0) return undefined;
    const name = this.program.resourceNames?.get(value >>> 0) ?? platformResourceName(value);
    return name === undefined ? undefined : `@${name}`;
  }

  spell(operand: Operand, names: Names): string {
    const { dex, side } = this;
    const { kind, value, wide } = operand;
    if (operand.isFraction) return numberText(operand, 'F');
    if (kind === KIND.wide) return `${wide}L`;
    if (kind === KIND.literal) return this.resourceName(operand) ?? String(value);
    if (kind === KIND.type) return names.typeText(side, dex.type(value));
    if (kind === KIND.proto) return names.typeText(side, dex.proto(value));
    if (kind === KIND.string) {
      // R8 renames classes in generic signatures, and in the strings that reflection takes.
      const text = dex.string(value);
      const [named] = this.program.reference(dex, kind, value).refs;
      if (named && text === javaName(named.name)) return JSON.stringify(names.label(named));
      return JSON.stringify(named ? names.typeText(side, text) : text);
    }
    const { owner, name, type } = names.member(side, dex, kind, value);
    return `${owner}->${name}${kind === KIND.field ? ':' : ''}${type}`;
  }

  private lineText(at: number, names: Names, spell: (operand: Operand) => string): string {
    const line = this.lines[at] as Line;
    const text = spellLine(line, at === 0 ? names.nameOf(this.node) : '', spell);
    return line.name === '.source' ? withoutMapId(text) : text;
  }

  private typeOf(at: number, operand: Operand): string | undefined {
    const line = this.lines[at] as Line;
    const word = line.name;
    if (word.startsWith('const')) {
      const use = this.flow.useOf(at);
      return use && typeInUse(this.dex, this.lines, use);
    }
    if (operand.isFraction) return 'F';
    return word === '.elements' ? undefined : 'I';
  }
}

/** A change on each side that has it. Debug information shows only where nothing else differs. */
export function listChange(
  change: Change,
  { programs }: Pick<ProgramChanges, 'programs'>,
): Sides<Listing | undefined> {
  const withDebugInfo = isDebugInfoOnly(change);
  return both(
    { reference: change.reference, build: change.build },
    (node, side) => node && new Listing(node, side, programs[side], withDebugInfo),
  );
}

export function exactLines(listing: Listing | undefined, names: Names): string[] {
  return listing?.lines.map((_, at) => listing.exactText(at, names)) ?? [];
}

export function constantIn(line: Line): Operand | undefined {
  return operandOf(line, KIND.string, KIND.literal, KIND.wide);
}
