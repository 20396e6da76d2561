import type { ByteReader } from '../../base/byte-reader.js';
import { listCode } from './code.js';
import { type DexFile, NO_INDEX } from './dex-file.js';
import { Listing } from './listing.js';
import { listAnnotations, listValue } from './values.js';

/** Access flags from the lowest bit up. Two bits mean one thing on a field and another on a method. */
const FLAG_NAMES =
  'public private protected static final synchronized volatile transient native interface abstract strictfp synthetic annotation enum reserved constructor declared-synchronized'.split(
    ' ',
  );
const METHOD_FLAG_NAMES = FLAG_NAMES.with(6, 'bridge').with(7, 'varargs');

function spellFlags(flags: number, names = FLAG_NAMES): string {
  let text = flags >>> names.length ? `${flags} ` : '';
  for (let bit = 0; bit < names.length; bit++) if (flags & (1 << bit)) text += `${names[bit]} `;
  return text;
}

/** Offsets of annotation sets, by the index of the field or method that they belong to. */
interface AnnotationDirectory {
  own: number;
  fields: Map<number, number>;
  methods: Map<number, number>;
  parameters: Map<number, number>;
}

function readAnnotationDirectory(dex: DexFile, offset: number): AnnotationDirectory | undefined {
  if (offset === 0) return undefined;
  const reader = dex.at(offset);
  const [own, fieldCount, methodCount, parameterCount] = [
    reader.u32(),
    reader.u32(),
    reader.u32(),
    reader.u32(),
  ];
  const readMap = (length: number): Map<number, number> => {
    dex.spend(length);
    return new Map(Array.from({ length }, () => [reader.u32(), reader.u32()]));
  };
  return {
    own,
    fields: readMap(fieldCount),
    methods: readMap(methodCount),
    parameters: readMap(parameterCount),
  };
}

function ownName(member: string): string {
  return member.slice(member.indexOf(';->') + 3);
}

function listFields(
  out: Listing,
  data: ByteReader,
  count: number,
  annotations?: AnnotationDirectory,
  values?: ByteReader,
): void {
  const valueCount = values?.uleb128() ?? 0;
  for (let position = 0, index = 0; position < count; position++) {
    index += data.uleb128();
    out.line('.field ', spellFlags(data.uleb128()), ownName(out.dex.field(index)));
    if (values && position < valueCount) {
      out.add(' = ');
      listValue(out, values);
    }
    listAnnotations(out, annotations?.fields.get(index), '    ');
  }
}

function listMethods(
  out: Listing,
  data: ByteReader,
  count: number,
  annotations?: AnnotationDirectory,
): void {
  for (let left = count, index = 0; left > 0; left--) {
    index += data.uleb128();
    out.line(
      '.method ',
      spellFlags(data.uleb128(), METHOD_FLAG_NAMES),
      ownName(out.dex.method(index)),
    );
    listAnnotations(out, annotations?.methods.get(index), '    ');
    const parametersOffset = annotations?.parameters.get(index);
    if (parametersOffset) {
      const sets = out.dex.at(parametersOffset);
      for (let parameter = 0, total = sets.u32(); parameter < total; parameter++) {
        out.dex.spend(1);
        listAnnotations(out, sets.u32(), `    .param ${parameter} `);
      }
    }
    const codeOffset = data.uleb128();
    if (codeOffset !== 0) listCode(out, codeOffset);
  }
}

/** The file's classes by their Java names, each with the index of its definition. */
export function classesOf(dex: DexFile): [name: string, index: number][] {
  return Array.from({ length: dex.count('class') }, (_, index) => {
    const descriptor = dex.type(dex.item('class', index).u32());
    dex.spend(descriptor.length);
    return [descriptor.replace(/^L|;$/g, '').replaceAll('/', '.'), index];
  });
}

/** A class with every index resolved, so that it reads the same wherever and however it is stored. */
export function listClass(dex: DexFile, index: number): Listing {
  const out = new Listing(dex);
  const definition = dex.item('class', index);
  const type = dex.type(definition.u32());
  out.line('.class ', spellFlags(definition.u32()), type);
  const superclass = definition.u32();
  if (superclass !== NO_INDEX) out.line('.super ', dex.type(superclass));
  for (const name of dex.typeList(definition.u32())) out.line('.implements ', name);
  const sourceFile = definition.u32();
  if (sourceFile !== NO_INDEX) {
    out.line('.source ');
    out.quoted(dex.string(sourceFile));
  }
  const annotations = readAnnotationDirectory(dex, definition.u32());
  listAnnotations(out, annotations?.own, '');

  const [dataOffset, valuesOffset] = [definition.u32(), definition.u32()];
  if (dataOffset === 0) return out;
  const data = dex.at(dataOffset);
  const [statics, instances, directs, virtuals] = [
    data.uleb128(),
    data.uleb128(),
    data.uleb128(),
    data.uleb128(),
  ];
  listFields(
    out,
    data,
    statics,
    annotations,
    valuesOffset === 0 ? undefined : dex.at(valuesOffset),
  );
  listFields(out, data, instances, annotations);
  listMethods(out, data, directs, annotations);
  listMethods(out, data, virtuals, annotations);
  return out;
}
