/**
 * Each DEX file numbers its strings, types and members in its own way. A symbol is a number that
 * stands for the same text in all files of both sides.
 */
import { SOURCE_FILE } from '../../../../android/formats/dex/classes.js';
import { type DexFile, offsetIn } from '../../../../android/formats/dex/dex-file.js';
import { parseMarker, withoutMapId } from '../../../../android/formats/dex/markers.js';
import { CANONICAL_OPCODES } from '../../../../android/formats/dex/opcodes.js';
import { KIND } from '../../../../android/formats/dex/tokens.js';
import { Malformed } from '../../../../base/failures.js';
import type { Numbering } from './numbering.js';

export const POOLS = ['string', 'type', 'proto', 'field', 'method'] as const;
/** The kinds of token that only comparing makes: a resource by its name, and R8's map ID. */
export const RESOURCE = 100;
const MAP_ID = 101;

/** What one side's numbers and strings mean. */
interface Meanings {
  /** Left out if both sides have the same table of resources. */
  resourceNames?: Map<number, string>;
  isMapIdFile(text: string): boolean;
}

const USED = -1;

export class Symbols {
  /** By the kind of token, and the index into that pool. Zero for what nothing has asked for. */
  private readonly pools: Int32Array[] = [];
  private readonly resources = new Map<number, number>();

  private readonly firstMarker: number;

  constructor(
    readonly dex: DexFile,
    readonly entry: string,
    readonly numbering: Numbering,
    private readonly meanings: Meanings,
  ) {
    for (const pool of POOLS) this.pools[KIND[pool]] = new Int32Array(dex.count(pool));
    this.firstMarker = dex.firstStringFrom('~~');
  }

  /** A type has the symbol of its descriptor. */
  of(kind: number, index: number): number {
    const pool = this.pools[kind] as Int32Array;
    const symbol = pool[index] as number;
    return symbol > 0 ? symbol : (pool[index] = this.find(kind, index));
  }

  /** For an item that is not compared. It is cheaper than giving it a symbol. */
  readonly markUsed = (kind: number, index: number): void => {
    const pool = this.pools[kind] as Int32Array;
    if (pool[index]) return;
    if (pool[index] === undefined) throw new Malformed('an index lies outside its pool');
    pool[index] = USED;
    if (kind === KIND.proto) this.markShortForm(index);
    this.forEachPart(kind, index, this.markUsed);
  };

  /** For a file with the same pools as another, which was read in its place. */
  markUsedLike(other: Symbols): void {
    this.pools.forEach((pool, kind) => {
      for (let index = 0; index < pool.length; index++)
        if (!pool[index] && other.isUsed(kind, index)) pool[index] = USED;
    });
  }

  /** Once all classes were read, what was never asked for is what no class uses. */
  isUsed(kind: number, index: number): boolean {
    return Boolean(this.pools[kind]?.[index]);
  }

  /** Calls `visit` with the kind and index of each item that this one is made of. */
  forEachPart(kind: number, index: number, visit: (kind: number, index: number) => void): void {
    const { dex } = this;
    if (kind === KIND.type) visit(KIND.string, dex.u32(offsetIn(dex.tables.type, index)));
    else if (kind === KIND.proto) for (const type of dex.protoTypes(index)) visit(KIND.type, type);
    else if (kind !== KIND.string) {
      const offset = offsetIn(kind === KIND.field ? dex.tables.field : dex.tables.method, index);
      visit(KIND.type, dex.u16(offset));
      visit(KIND.string, dex.u32(offset + 4));
      visit(kind === KIND.field ? KIND.type : KIND.proto, dex.u16(offset + 2));
    }
  }

  /** Rewrites the token at this place, so that it is equal on both sides if it means the same. */
  normalize(items: Int32Array, at: number): void {
    const kind = items[at] as number;
    const value = items[at + 1] as number;
    if (kind === KIND.line) {
      if (value < CANONICAL_OPCODES.length) items[at + 1] = CANONICAL_OPCODES[value] as number;
    } else if (kind >= KIND.string) {
      items[at + 1] = this.of(kind, value);
      const isSourceFile = items[at - 1] === SOURCE_FILE && items[at - 2] === KIND.line;
      if (isSourceFile && this.meanings.isMapIdFile(this.dex.string(value)))
        items.set([MAP_ID, 0], at);
      else if (
        kind === KIND.string &&
        value >= this.firstMarker &&
        parseMarker(this.dex.string(value))
      )
        items.set([MAP_ID, this.numbering.ofText(withoutMapId(this.dex.string(value)))], at);
    } else if (kind === KIND.literal && value >>> 24 !== 0) {
      const resource = this.resourceOf(value >>> 0);
      if (resource) items.set([RESOURCE, resource], at);
    }
  }

  private resourceOf(id: number): number | undefined {
    const name = this.meanings.resourceNames?.get(id);
    if (name !== undefined && !this.resources.has(id))
      this.resources.set(id, this.numbering.ofText(name));
    return name === undefined ? undefined : this.resources.get(id);
  }

  private find(kind: number, index: number): number {
    const { dex, numbering } = this;
    if (kind === KIND.string) {
      const start = dex.stringStart(index);
      return numbering.ofBytes(dex.bytes, start, dex.stringEnd(start));
    }
    if (kind === KIND.type) return this.of(KIND.string, dex.u32(offsetIn(dex.tables.type, index)));
    if (kind === KIND.proto) {
      this.markShortForm(index);
      return numbering.ofList([
        kind,
        ...dex.protoTypes(index).map((type) => this.of(KIND.type, type)),
      ]);
    }
    const offset = offsetIn(kind === KIND.field ? dex.tables.field : dex.tables.method, index);
    return numbering.ofList([
      kind,
      this.of(KIND.type, dex.u16(offset)),
      this.of(KIND.string, dex.u32(offset + 4)),
      this.of(kind === KIND.field ? KIND.type : KIND.proto, dex.u16(offset + 2)),
    ]);
  }

  /** The audit checks a prototype's short form against its types. */
  private markShortForm(proto: number): void {
    this.markUsed(KIND.string, this.dex.u32(this.dex.offsetOf('proto', proto)));
  }
}
