/** Finds R8's map ID in a DEX file, and whether any code can read it. */
import {
  ACCESS,
  type Definition,
  readClass,
  SOURCE_FILE,
  tokenize,
} from '../../android/formats/dex/classes.js';
import type { DexFile } from '../../android/formats/dex/dex-file.js';
import { KIND, Tokens } from '../../android/formats/dex/tokens.js';

/** The whole of R8's marker, or of the name that R8 gives to every class's source file. */
const HOLDS_MAP_ID = /^(~~R8\w*\{[ -~]*?"pg-map-id":"|r8-map-id-)([0-9a-f]{7,64})("[ -~]*\})?$/;
const LONGEST_MARKER = 1000;
const OPCODE_COUNT = 256;
const CONST_STRING_AND_RETURN = [0x1a, 0x11].join();
/** Where an item of each pool has the index of its name. */
const NAME_AT = { type: 0, field: 4, method: 4 } as const;

export interface MapId {
  id: string;
  offset: number;
  /** Of its string, in the pool. */
  index: number;
}

export function mapIdsOf(dex: DexFile): MapId[] {
  return dex.strings().flatMap((text, index) => {
    const [, lead, id] = (text.length <= LONGEST_MARKER && HOLDS_MAP_ID.exec(text)) || [];
    if (!lead || !id) return [];
    const data = dex.at(dex.item('string', index).u32());
    data.uleb128();
    return [{ id, index, offset: data.position + lead.length }];
  });
}

const nameIndexOf = (dex: DexFile, pool: keyof typeof NAME_AT, index: number): number =>
  dex.at(dex.item(pool, index).position + NAME_AT[pool]).u32();

/** A static field, or a static method that does nothing but return the string. */
function onlyHolds({ kind, flags }: Definition, { items, length }: Tokens): boolean {
  const opcodes: number[] = [];
  for (let at = 0; at < length; at += 2)
    if (items[at] === KIND.line && (items[at + 1] as number) < OPCODE_COUNT)
      opcodes.push(items[at + 1] as number);
  const isPlain = kind === 'field' || opcodes.join() === CONST_STRING_AND_RETURN;
  return kind !== 'class' && (flags & ACCESS.static) !== 0 && isPlain;
}

/**
 * Whether anything but a class's source-file attribute uses one of these strings. A member that only
 * holds R8's marker is no use of it, as long as nothing has that member's name.
 *
 * @param isNamedElsewhere says whether another DEX file of the app has a name
 */
export function isAnyUsed(
  dex: DexFile,
  ids: MapId[],
  isNamedElsewhere: (name: string) => boolean,
): boolean {
  const wanted = new Set(ids.map(({ index }) => index));
  for (const pool of ['type', 'field', 'method'] as const)
    for (let index = 0; index < dex.count(pool); index++)
      if (wanted.has(nameIndexOf(dex, pool, index))) return true;

  const isReferredTo = new Uint8Array(dex.count('string'));
  const holders = new Set<number>();
  const tokens = new Tokens(dex);
  for (let number = 0; number < dex.count('class'); number++) {
    for (const definition of readClass(tokens, dex, number)) {
      tokenize(tokens, definition);
      const { items, length } = tokens;
      let isHolder: boolean | undefined;
      for (let at = 0; at < length; at += 2) {
        const [kind, value] = [items[at], items[at + 1] as number];
        if (kind === KIND.field || kind === KIND.method)
          isReferredTo[nameIndexOf(dex, kind === KIND.field ? 'field' : 'method', value)] = 1;
        const isSourceFile = items[at - 2] === KIND.line && items[at - 1] === SOURCE_FILE;
        if (kind !== KIND.string || isSourceFile) continue;
        isReferredTo[value] = 1;
        if (!wanted.has(value)) continue;
        isHolder ??= onlyHolds(definition, tokens);
        if (!isHolder || !dex.string(value).startsWith('~~')) return true;
        holders.add(
          nameIndexOf(dex, definition.kind === 'field' ? 'field' : 'method', definition.index),
        );
      }
    }
  }
  return [...holders].some((name) => isReferredTo[name] || isNamedElsewhere(dex.string(name)));
}
