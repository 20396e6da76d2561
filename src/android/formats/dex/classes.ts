import { Malformed } from '../../../base/failures.js';
import { Code } from './code.js';
import { SECTION } from './coverage.js';
import { type DexFile, NO_INDEX } from './dex-file.js';
import { KIND, type Tokens, word } from './tokens.js';
import { addAnnotations, addValue, isDefaultValue } from './values.js';

export const HEADS = { class: word('.class'), field: word('.field'), method: word('.method') };
export const SOURCE_FILE = word('.source');
const [SUPER, IMPLEMENTS, EQUALS] = [word('.super'), word('.implements'), word('=')];

/** The access flags that the comparison asks about. */
export const ACCESS = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  native: 0x100,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  constructor: 0x10000,
};

/** Where a class's header, a field or a method lies. */
export interface Definition {
  dex: DexFile;
  kind: keyof typeof HEADS;
  /** Into the pool of types, fields or methods. */
  index: number;
  flags: number;
  /** Of a class's definition, a field's first value or a method's code. Zero if there is none. */
  offset: number;
  annotations: number;
  parameterAnnotations: number;
}

/** Where a class's definition keeps its fields, after its type. */
const CLASS_DEF = {
  flags: 4,
  parent: 8,
  interfaces: 12,
  source: 16,
  annotations: 20,
  data: 24,
  values: 28,
};

/** The offsets of annotation sets, by the index of a field, a method, or a method for its parameters. */
type MemberAnnotations = Map<number, number>[];

function readAnnotationDirectory(dex: DexFile, offset: number): MemberAnnotations {
  if (offset === 0) return [];
  const reader = dex.at(offset + 16);
  const lists = [4, 8, 12].map((countAt) => {
    const count = dex.u32(offset + countAt);
    dex.spend(count);
    const sets = new Map<number, number>();
    for (let left = count; left > 0; left--) sets.set(reader.u32(), reader.u32());
    return sets;
  });
  dex.coverage.addItem(SECTION.annotationDirectory, offset, reader.position);
  return lists;
}

function takeAnnotations(sets: Map<number, number> | undefined, index: number): number {
  const offset = sets?.get(index);
  if (offset === undefined) return 0;
  sets?.delete(index);
  return offset;
}

/** A class's header, and then its members. */
export function readClass(
  scratch: Tokens,
  dex: DexFile,
  number: number,
): [Definition, ...Definition[]] {
  const offset = dex.offsetOf('class', number);
  const directory = dex.u32(offset + CLASS_DEF.annotations);
  const header: Definition = {
    dex,
    kind: 'class',
    index: dex.u32(offset),
    flags: dex.u32(offset + CLASS_DEF.flags),
    offset,
    annotations: directory && dex.u32(directory),
    parameterAnnotations: 0,
  };
  const annotations = readAnnotationDirectory(dex, directory);
  const all: [Definition, ...Definition[]] = [header];
  const staticFields = addMembers(all, annotations);
  addFirstValues(scratch, all, staticFields);
  if (annotations.some(({ size }) => size > 0))
    dex.coverage.addOddity(`annotations of members that ${dex.type(header.index)} does not have`);
  return all;
}

/** Gives the number of static fields, which come first. */
function addMembers(all: [Definition, ...Definition[]], annotations: MemberAnnotations): number {
  const { dex, offset, index: owner } = all[0];
  const start = dex.u32(offset + CLASS_DEF.data);
  if (start === 0) return 0;
  const data = dex.at(start);
  // Static fields, instance fields, direct methods and virtual methods.
  const counts = [data.uleb128(), data.uleb128(), data.uleb128(), data.uleb128()];
  counts.forEach((count, list) => {
    const kind = list < 2 ? 'field' : 'method';
    dex.spend(count * 8);
    for (let position = 0, index = 0; position < count; position++) {
      const step = data.uleb128();
      index += step;
      // Android's verifier refuses both, and without them a file has no more members than its pools.
      if ((step === 0 && position > 0) || dex.u16(dex.offsetOf(kind, index)) !== owner)
        throw new Malformed('a class defines a member twice, or one of another class');
      all.push({
        dex,
        kind,
        index,
        flags: data.uleb128(),
        offset: kind === 'field' ? 0 : data.uleb128(),
        annotations: takeAnnotations(annotations[list >> 1], index),
        parameterAnnotations: kind === 'field' ? 0 : takeAnnotations(annotations[2], index),
      });
    }
  });
  dex.coverage.addItem(SECTION.classData, start, data.position);
  return counts[0] as number;
}

function addFirstValues(
  scratch: Tokens,
  all: [Definition, ...Definition[]],
  staticFields: number,
): void {
  const { dex, offset } = all[0];
  const start = dex.u32(offset + CLASS_DEF.values);
  if (start === 0) return;
  const values = dex.at(start);
  const count = values.uleb128();
  if (count > staticFields) throw new Malformed('a class has more values than static fields');
  for (const field of all.slice(1, 1 + count)) {
    if (!isDefaultValue(dex, values.position, field.index)) field.offset = values.position;
    addValue(scratch.restart(dex), values);
  }
  dex.coverage.addItem(SECTION.encodedArray, start, values.position);
}

/** The indexes of a class's superclass and interfaces. */
export function supertypesOf({ dex, offset }: Definition): {
  parent?: number;
  interfaces: number[];
} {
  const parent = dex.u32(offset + CLASS_DEF.parent);
  return {
    parent: parent === NO_INDEX ? undefined : parent,
    interfaces: dex.typeList(dex.u32(offset + CLASS_DEF.interfaces)),
  };
}

function addHeader(out: Tokens, definition: Definition): void {
  const line = (head: number, kind: number, value: number): void => {
    out.add(KIND.line, head);
    out.add(kind, value);
  };
  const { parent, interfaces } = supertypesOf(definition);
  if (parent !== undefined) line(SUPER, KIND.type, parent);
  for (const type of interfaces) line(IMPLEMENTS, KIND.type, type);
  const source = out.dex.u32(definition.offset + CLASS_DEF.source);
  if (source !== NO_INDEX) line(SOURCE_FILE, KIND.string, source);
}

function addParameterAnnotations(out: Tokens, offset: number): void {
  const { dex } = out;
  const count = dex.u32(offset);
  dex.spend(count);
  for (let parameter = 0; parameter < count; parameter++)
    addAnnotations(out, dex.u32(offset + 4 + parameter * 4), parameter);
  dex.coverage.addItem(SECTION.annotationSetList, offset, offset + 4 + count * 4);
}

/** All that a definition holds, but for its own name and its debug information. It gives a method's code. */
export function tokenize(out: Tokens, definition: Definition): Code | undefined {
  const { dex, kind, index, flags, offset, annotations, parameterAnnotations } = definition;
  out.restart(dex).add(KIND.line, HEADS[kind]);
  out.add(KIND.flags, flags);
  if (kind === 'class') addHeader(out, definition);
  else out.add(kind === 'field' ? KIND.type : KIND.proto, dex.u16(dex.offsetOf(kind, index) + 2));
  if (kind === 'field' && offset !== 0) {
    out.add(KIND.word, EQUALS);
    addValue(out, dex.at(offset));
  }

  addAnnotations(out, annotations);
  if (parameterAnnotations !== 0) addParameterAnnotations(out, parameterAnnotations);
  const code = kind === 'method' && offset !== 0 ? new Code(dex, offset) : undefined;
  code?.addTo(out);
  return code;
}
