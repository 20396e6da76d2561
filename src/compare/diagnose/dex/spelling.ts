/** Code as text. The build's classes and members go by the names that the reference gives them. */
import { tokenize } from '../../../android/formats/dex/classes.js';
import { addDebugInfo } from '../../../android/formats/dex/debug-info.js';
import { type DexFile, javaName } from '../../../android/formats/dex/dex-file.js';
import { linesOf } from '../../../android/formats/dex/listing.js';
import { withoutMapId } from '../../../android/formats/dex/markers.js';
import { KIND, type Tokens } from '../../../android/formats/dex/tokens.js';
import { both, type Side, type Sides } from '../../../base/sides.js';
import { bounded, lineDiff } from '../diff.js';
import { type Change, isSame, type ProgramChanges } from './changes.js';
import type { Node, Program } from './program.js';

const CLASS_NAME = /L[^;<()[]+(?=[;<])/g;

/** `a.b.C`, or `a.b.C.run`. */
export function labelOf({ name, owner }: Node): string {
  return owner ? `${javaName(owner.name)}.${name}` : javaName(name);
}

export class Speller {
  constructor(
    private readonly program: Program,
    private readonly side: Side,
  ) {}

  /** A name that was handed out means something else in the reference, so the build's own gets a mark. */
  nameOf(node: Node): string {
    if (this.side === 'reference' || node.keptName) return node.name;
    return node.partner?.name ?? node.name.replace(/;?$/, "'$&");
  }

  tokensOf(node: Node): Tokens {
    const tokens = this.program.tokens as Tokens;
    tokenize(tokens, node.definition);
    return tokens;
  }

  linesOf(node: Node, withDebugInfo = false): string[] {
    const { dex } = node.definition;
    const tokens = this.program.tokens as Tokens;
    const code = tokenize(tokens, node.definition);
    if (withDebugInfo && code?.debugOffset) addDebugInfo(tokens, code.debugOffset, code.indexAt);
    return linesOf(tokens, this.nameOf(node), (kind, value) => this.spell(dex, kind, value));
  }

  spell(dex: DexFile, kind: number, value: number): string {
    if (kind === KIND.literal) {
      const name = this.program.resourceNames?.get(value >>> 0);
      return name === undefined ? String(value) : `@${name}`;
    }
    const { refs, target } = this.program.reference(dex, kind, value);
    if (kind === KIND.string) {
      const text = withoutMapId(dex.string(value));
      if (refs[0] && text === javaName(refs[0].name))
        return JSON.stringify(javaName(this.nameOf(refs[0])));
      return JSON.stringify(refs[0] ? this.translated(text) : text);
    }
    if (kind === KIND.type || kind === KIND.proto)
      return this.translated(kind === KIND.type ? dex.type(value) : dex.proto(value));
    const separator = kind === KIND.field ? ':' : '';
    const known = this.side === 'build' && refs.length === 1 ? target?.partner : undefined;
    if (known) return `${known.owner?.name}->${known.name}${separator}${known.type}`;
    const { owner, name, type } = dex.member(kind === KIND.field ? 'field' : 'method', value);
    return `${this.translated(owner)}->${target ? this.nameOf(target) : name}${separator}${this.translated(type)}`;
  }

  private translated(text: string): string {
    if (this.side === 'reference') return text;
    return text.replace(CLASS_NAME, (name) => {
      const node = this.program.classNamed(`${name};`);
      return node ? this.nameOf(node).slice(0, -1) : name;
    });
  }
}

export function spellersOf({ programs }: ProgramChanges): Sides<Speller> {
  return both(programs, (program, side) => new Speller(program, side));
}

/** A change's lines on each side. Debug information shows only where nothing else differs. */
export function listingsOf(change: Change, spellers: Sides<Speller>): Sides<string[]> {
  const { reference, build } = change;
  const withDebugInfo = reference !== undefined && build !== undefined && isSame(reference, build);
  return both({ reference, build }, (node, side) =>
    node ? spellers[side].linesOf(node, withDebugInfo) : [],
  );
}

const MOST_CHANGES_SHOWN = 12;
const MOST_LINES_FOR_A_CHANGE = 30;
const MOST_LINES = 160;

/** One more instruction gives many others another register or label, which is no news. */
function withoutPlaces(line: string): string {
  return line
    .replace(/^ +\.registers.*/, '')
    .replace(/ [v:]\d+(,| \.\.)?|\/(from16|16|32|4|jumbo|range|2addr|high16)\b/g, '');
}

export function changeDiffs(changes: Change[], spellers: Sides<Speller>): string[] {
  const diffs = changes.slice(0, MOST_CHANGES_SHOWN).flatMap((change) => {
    const { reference, build } = change;
    const names = [...new Set([reference, build].flatMap((node) => (node ? labelOf(node) : [])))];
    const heading = names[1] ? `${names[0]} (in the build, ${names[1]})` : `${names[0]}`;
    const lines = listingsOf(change, spellers);
    const loose = lineDiff(lines, () => heading, withoutPlaces);
    return bounded(
      loose.length > 0 ? loose : lineDiff(lines, () => heading),
      MOST_LINES_FOR_A_CHANGE,
    );
  });
  return bounded(diffs, MOST_LINES);
}
