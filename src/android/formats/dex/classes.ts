import { Code } from './code.js';
import { type DexFile, NO_INDEX } from './dex-file.js';
import { KIND, type Tokens, word } from './tokens.js';
import { addAnnotations, addValue, isDefaultValue } from './values.js';

export const HEADS = { class: word('.class'), field: word('.field'), method: word('.method') };
export const SOURCE_FILE = word('.source');
const [SUPER, IMPLEMENTS, EQUALS] = [word('.super'), word('.implements'), word('=')];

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

/** Offsets of annotation sets: the class's own, and by the index of a field, a method, or a method for its parameters. */
function readAnnotationDirectory(
  dex: DexFile,
  offset: number,
): { own: number; sets: Map<number, number>[] } {
  if (offset === 0) return { own: 0, sets: [] };
  const reader = dex.at(offset);
  const own = reader.u32();
  const sets = [reader.u32(), reader.u32(), reader.u32()].map((length) => {
    dex.spend(length);
    return new Map(Array.from({ length }, () => [reader.u32(), reader.u32()]));
  });
  return { own, sets };
}

/** A class's header, and then its members. */
export function readClass(
  scratch: Tokens,
  dex: DexFile,
  number: number,
): [Definition, ...Definition[]] {
  const item = dex.item('class', number);
  const [offset, index, flags] = [item.position, item.u32(), item.u32()];
  item.skip(12);
  const { own, sets } = readAnnotationDirectory(dex, item.u32());
  const all: [Definition, ...Definition[]] = [
    { dex, kind: 'class', index, flags, offset, annotations: own, parameterAnnotations: 0 },
  ];
  const [dataOffset, valuesOffset] = [item.u32(), item.u32()];
  if (dataOffset === 0) return all;

  const [data, values] = [dex.at(dataOffset), dex.at(valuesOffset)];
  const valueCount = valuesOffset === 0 ? 0 : values.uleb128();
  // Static fields, instance fields, direct methods and virtual methods.
  [data.uleb128(), data.uleb128(), data.uleb128(), data.uleb128()].forEach((count, list) => {
    const isField = list < 2;
    dex.spend(count * 16);
    for (let position = 0, index = 0; position < count; position++) {
      index += data.uleb128();
      const flags = data.uleb128();
      let offset = isField ? 0 : data.uleb128();
      if (list === 0 && position < valueCount) {
        if (!isDefaultValue(dex, values.position)) offset = values.position;
        addValue(scratch.restart(dex), values);
      }
      const annotations = sets[isField ? 0 : 1]?.get(index) ?? 0;
      const parameterAnnotations = isField ? 0 : (sets[2]?.get(index) ?? 0);
      all.push({
        dex,
        kind: isField ? 'field' : 'method',
        index,
        flags,
        offset,
        annotations,
        parameterAnnotations,
      });
    }
  });
  return all;
}

/** The indexes of a class's superclass and interfaces. */
export function supertypesOf({ dex, offset }: Definition): {
  parent?: number;
  interfaces: number[];
} {
  const item = dex.at(offset + 8);
  const [parent, listOffset] = [item.u32(), item.u32()];
  const list = dex.at(listOffset);
  const length = listOffset === 0 ? 0 : list.u32();
  dex.spend(length);
  return {
    parent: parent === NO_INDEX ? undefined : parent,
    interfaces: Array.from({ length }, () => list.u16()),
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
  const source = out.dex.at(definition.offset + 16).u32();
  if (source !== NO_INDEX) line(SOURCE_FILE, KIND.string, source);
}

/** All that a definition holds, but for its own name and its debug information. It gives a method's code. */
export function tokenize(out: Tokens, definition: Definition): Code | undefined {
  const { dex, kind, index, flags, offset, annotations, parameterAnnotations } = definition;
  out.restart(dex).add(KIND.line, HEADS[kind]);
  out.add(KIND.flags, flags);
  if (kind === 'class') addHeader(out, definition);
  else
    out.add(
      kind === 'field' ? KIND.type : KIND.proto,
      dex.at(dex.item(kind, index).position + 2).u16(),
    );
  if (kind === 'field' && offset !== 0) {
    out.add(KIND.word, EQUALS);
    addValue(out, dex.at(offset));
  }

  addAnnotations(out, annotations);
  if (parameterAnnotations !== 0) {
    const sets = dex.at(parameterAnnotations);
    for (let parameter = 0, total = sets.u32(); parameter < total; parameter++) {
      dex.spend(1);
      addAnnotations(out, sets.u32(), parameter);
    }
  }
  const code = kind === 'method' && offset !== 0 ? new Code(dex, offset) : undefined;
  code?.addTo(out);
  return code;
}
