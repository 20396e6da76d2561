/** What a line of code would tell the person who wrote it, and what only a compiler put there. */
import { javaName, type MemberId, SHORT_CLASS } from '../../../../android/formats/dex/dex-file.js';
import { type Line, type Operand, operandOf } from '../../../../android/formats/dex/listing.js';
import { instructionsOf } from '../../../../android/formats/dex/positions.js';
import { argumentTypes, endsFlow } from '../../../../android/formats/dex/register-use.js';
import { KIND, WORDS } from '../../../../android/formats/dex/tokens.js';
import type { Names } from './names.js';
import { Listing } from './spelling.js';

/** How much each kind of clue tells. */
export const WEIGHT = {
  string: 8,
  resource: 7,
  constant: 6,
  /** The text of an exception or of `toString`. New library code brings many. */
  messageText: 5,
  namedMember: 5,
  /** R8 renamed it, but its code or its package says what it is. */
  describedMember: 4,
  smallConstant: 3,
  renamedMember: 2,
  instruction: 1.5,
  compilerMade: 0.5,
};

const OPERATION = /^(if-|add|r?sub|mul|div|rem|and|or|xor|u?sh|neg|not|throw)/;
const COMPILER_STRING =
  /^$|^this\$\d|^\$this\$|^<\w+(-\?)?>$|^\w[\w<>-]*\(\.\.\.\)$|^null cannot be cast to |^call to '\w+' before '|\.kt(:\d+\)|#\w+)$|^C+[(\d*].*[@:]|^SMAP\n|^[[(]*L[\w$/]+[;<]/;
/** What kotlinc passes to a check for null: a name, or a shortened expression. */
const CHECKED_NAME = /^\S+$|…|\)$/;
const NULL_CHECK = /^\((Ljava\/lang\/Object;)?Ljava\/lang\/String;(Ljava\/lang\/Object;)?\)V$/;
const COMPILER_MEMBER =
  /^Ljava\/lang\/(Object;->(<init>|getClass)|StringBuilder;->|(Integer|Long|Float|Double|Boolean|Character|Number);->(valueOf|\w+Value|TRUE|FALSE))|^Lkotlin\/(jvm\/internal|Unit|ResultKt)|^Landroidx\/compose\/runtime\/(Composer|internal)|->(this\$\d|val\$|f\$\d|\$|access\$|Companion:|INSTANCE:|label:)/;
const COMPILER_ANNOTATION = /^L(dalvik\/annotation|kotlin)\//;
/** The first elements of Kotlin's `Metadata` and `DebugMetadata`, whose types R8 may rename. */
const KOTLIN_ELEMENT = /^(bv|d1|k|c)$/;
const LINES_TO_A_THROW = 16;
const MOST_MERGED_CLASSES = 128n;
/** A longer method does too many things for one of them to say what it is. */
const LONGEST_DESCRIBED = 80;
/** The names in Compose's runtime, and those that R8 may have given them. */
const TAKES_GROUP_KEY = /Group|Marker|omposableLambda|^<init>$|^\w{1,2}$/;
const LEAST_HASH = 2 ** 20;
const MILLISECONDS = { least: 1.2e12, most: 4e12 };

interface AppKind {
  code: { isMinified: boolean };
  names: Names;
  hasCompose: boolean;
}

/** The operands of a line that can be clues. A bare operation stands for itself. */
export function clueOperands(line: Line): Operand[] {
  const operands = line.operands.filter(({ kind }, at) => {
    const next = line.operands[at + 1];
    const isElementName = next?.kind === KIND.word && WORDS[next.value] === '=';
    return kind === KIND.string
      ? !isElementName
      : kind === KIND.literal || kind === KIND.wide || kind === KIND.field || kind === KIND.method;
  });
  if (!OPERATION.test(line.name)) return operands;
  return [...operands, { kind: KIND.word, value: WORDS.indexOf(line.name) }];
}

/** Equal for the same clue on either side. */
export function clueKey(listing: Listing, operand: Operand, names: Names): string {
  if (operand.kind === KIND.word) return (WORDS[operand.value] ?? '').replace(/\/.*/, '');
  const text = listing.spell(operand, names);
  if (operand.kind !== KIND.field && operand.kind !== KIND.method) return text;
  // R8 drops parameters and narrows types, as from `Map` to `TreeMap`, so a member goes by its name.
  return text.replace(/([(:]).*/s, '$1').replace(/^Ljava\/util\/\w+;->(?!<)/, 'java.util->');
}

function memberName({ side, dex }: Listing, { kind, value }: Operand, names: Names): string {
  const { owner, name } = names.member(side, dex, kind, value);
  return `${javaName(owner)}.${name}`;
}

export function describeClue(
  listing: Listing,
  at: number,
  operand: Operand,
  names: Names,
): { label: string; value: string } {
  const { kind, wide = 0n } = operand;
  if (kind === KIND.word) return { label: 'instruction', value: clueKey(listing, operand, names) };
  if (kind === KIND.string) return { label: 'string', value: listing.spell(operand, names) };
  if (kind === KIND.field || kind === KIND.method) {
    const inner = hasTellingName(listing, operand, names)
      ? undefined
      : platformCallIn(listing, operand, names);
    const name = memberName(listing, operand, names);
    return {
      label: kind === KIND.method ? 'call' : 'field',
      value: inner ? `${name}, which calls ${inner}` : name,
    };
  }
  const text = listing.constantText(at, operand);
  const isTime = wide > MILLISECONDS.least && wide < MILLISECONDS.most;
  return {
    label: text.startsWith('@') ? 'resource' : 'constant',
    value: isTime ? `${text} (as a time, ${new Date(Number(wide)).toISOString()})` : text,
  };
}

/** The app's or a library's method that the constant in a line is passed to. */
function calleeIdOf({ flow, lines, dex, program }: Listing, at: number): MemberId | undefined {
  const use = (lines[at] as Line).name.startsWith('const') ? flow.useOf(at) : undefined;
  const method = use && operandOf(lines[use.at] as Line, KIND.method);
  const id = method && dex.member('method', method.value);
  return id && (program.defines(id.owner) || /^L(androidx|kotlin)\//.test(id.owner))
    ? id
    : undefined;
}

/**
 * Compose's compiler passes its runtime a hash of each call's place in its file, so one more
 * character changes all those below it. People write round numbers, colours and floats.
 */
export function isGroupKey(listing: Listing, at: number): boolean {
  const operand = operandOf(listing.lines[at] as Line, KIND.literal);
  if (!operand || Math.abs(operand.value) < LEAST_HASH || operand.value % 1000 === 0) return false;
  return (
    listing.constantText(at, operand) === String(operand.value) &&
    Math.abs(operand.value) < 2 ** 31 - 1 &&
    TAKES_GROUP_KEY.test(calleeIdOf(listing, at)?.name ?? '')
  );
}

function isBeforeThrow({ lines }: Listing, at: number): boolean {
  const last = lines
    .slice(at, at + LINES_TO_A_THROW)
    .find((line) => endsFlow(line) || line.name.startsWith('if-'));
  return last !== undefined && last.name === 'throw';
}

function weighString(listing: Listing, at: number, { kind, value }: Operand): number {
  const { dex, program, node } = listing;
  const text = dex.string(value);
  if (COMPILER_STRING.test(text) || program.reference(dex, kind, value).refs.length > 0)
    return WEIGHT.compilerMade;
  if (CHECKED_NAME.test(text) && NULL_CHECK.test(calleeIdOf(listing, at)?.type ?? ''))
    return WEIGHT.renamedMember;
  if (node.name === 'toString' || isBeforeThrow(listing, at)) return WEIGHT.messageText;
  return /[\p{L}\d].*[\p{L}\d]/su.test(text) ? WEIGHT.string : WEIGHT.messageText;
}

/** Compose passes masks of the parameters that changed, after the composer and last of all. */
function isComposeMask(listing: Listing, at: number, user: Line): boolean {
  const type = calleeIdOf(listing, at)?.type ?? '()';
  const masks = /;(I+)\)/.exec(type)?.[1]?.length ?? 0;
  const slot = masks > 0 ? (listing.flow.useOf(at)?.slot ?? 0) : 0;
  const isTrailing = user.name.includes('static') && slot >= argumentTypes(type).length - masks;
  return (masks > 0 && isTrailing) || /^(and|or|xor|u?sh)/.test(user.name);
}

function weighNumber(listing: Listing, at: number, operand: Operand, app: AppKind): number {
  const { lines, flow, node } = listing;
  const line = lines[at] as Line;
  if (listing.resourceName(operand)) return WEIGHT.resource;
  if (app.hasCompose && isGroupKey(listing, at)) return WEIGHT.compilerMade;
  const size = operand.wide ?? BigInt(operand.value);
  const isInteger = listing.constantText(at, operand) === String(operand.value);
  const user = lines[(line.name.startsWith('const') && flow.useOf(at)?.at) || at] as Line;
  if (app.hasCompose && isInteger && isComposeMask(listing, at, user)) return WEIGHT.instruction;
  // R8 numbers the classes that it merges into one, sets that number in a constructor and switches on it.
  const mayBeClassNumber =
    app.code.isMinified &&
    isInteger &&
    size >= 0n &&
    size < MOST_MERGED_CLASSES &&
    (calleeIdOf(listing, at)?.name === '<init>' ||
      (node.name === '<init>' && user.name === 'iput'));
  // A switch on a string goes by hash codes.
  if (mayBeClassNumber || line.name === '.case') return WEIGHT.instruction;
  if (size >= -1n && size <= 1n) return WEIGHT.renamedMember;
  return size > 16n || size < -16n ? WEIGHT.constant : WEIGHT.smallConstant;
}

function isCompilerMadeLine({ lines, dex }: Listing, at: number): boolean {
  const line = lines[at] as Line;
  const word = line.name;
  if (word !== '.annotation') return /^\.(source|local|param|spare)/.test(word);
  const [type, element] = [operandOf(line, KIND.type), operandOf(line, KIND.string)];
  return (
    COMPILER_ANNOTATION.test(type ? dex.type(type.value) : '') ||
    KOTLIN_ELEMENT.test(element ? dex.string(element.value) : '')
  );
}

function hasTellingName(
  { program, dex }: Listing,
  { kind, value }: Operand,
  names: Names,
): boolean {
  const { target } = program.reference(dex, kind, value);
  if (names.mapping && (!target || names.inBuild(target))) return true;
  if (target) return target.keptName !== undefined && target.owner?.keptName !== undefined;
  const { owner, name } = dex.member(kind === KIND.field ? 'field' : 'method', value);
  return (
    !program.defines(owner) || (name.length > 2 && !(name === '<init>' && SHORT_CLASS.test(owner)))
  );
}

/** The last call of the platform in a short method that R8 renamed, which is most often its point. */
function platformCallIn(listing: Listing, operand: Operand, names: Names): string | undefined {
  const method = operand.kind === KIND.method ? listing.calleeOf(operand) : undefined;
  if (!method || instructionsOf(method.definition).length > LONGEST_DESCRIBED) return undefined;
  const callee = new Listing(method, listing.side, listing.program);
  const calls = callee.lines.flatMap((line) => operandOf(line, KIND.method) ?? []);
  const call = calls.findLast((each) =>
    /^Landroid\/(?!support|.*<init>)/.test(callee.spell(each, names)),
  );
  return call && memberName(callee, call, names);
}

export function weigh(listing: Listing, at: number, operand: Operand, app: AppKind): number {
  const { kind } = operand;
  const { names } = app;
  if (kind === KIND.word) return WEIGHT.instruction;
  if (isCompilerMadeLine(listing, at)) return WEIGHT.compilerMade;
  if (kind === KIND.string) return weighString(listing, at, operand);
  if (kind === KIND.literal || kind === KIND.wide) return weighNumber(listing, at, operand, app);
  const text = listing.spell(operand, names);
  if (COMPILER_MEMBER.test(text) || text.includes('$$')) return WEIGHT.compilerMade;
  if (hasTellingName(listing, operand, names)) return WEIGHT.namedMember;
  const isInKeptPackage = !names.mapping && /^L\w+\/\w{4,}\//.test(text);
  return isInKeptPackage || platformCallIn(listing, operand, names)
    ? WEIGHT.describedMember
    : WEIGHT.renamedMember;
}
