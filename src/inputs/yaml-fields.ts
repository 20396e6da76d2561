/** Reads YAML that someone else wrote, within limits. Every value is text: 1.10 is not 1.1. */
import { Composer, isAlias, isMap, isScalar, isSeq, Lexer, Parser, type YAMLMap } from 'yaml';
import { Budget } from '../base/budget.js';
import { Malformed } from '../base/failures.js';
import { enforceLimit } from '../base/limits.js';
import { shorten } from '../base/words.js';

export type YamlValue = string | YamlValue[] | Map<string, YamlValue>;

/** How many times longer than its text a recipe may become through aliases. */
const SIZE_PER_CHARACTER = 8;

/** The parser's own tree is kept small and shallow before anything walks it. */
function* syntaxOf(text: string, name: string): ReturnType<Parser['end']> {
  const parser = new Parser();
  let tokens = 0;
  for (const token of new Lexer().lex(text)) {
    enforceLimit('recipeTokens', ++tokens, name);
    enforceLimit('recipeDepth', parser.stack.length, name);
    yield* parser.next(token);
  }
  yield* parser.end();
}

/**
 * Turns the tree into values. An alias costs as much as writing its value out, so that whoever
 * reads the values needs no budget of their own. The library's `toJS` counts only the aliases.
 */
class Values {
  private readonly anchors = new Map<string, { value: YamlValue; size: number }>();
  private sizeSoFar = 0;

  constructor(private readonly budget: Budget) {}

  of(node: unknown): YamlValue {
    if (isAlias(node)) {
      const anchored = this.anchors.get(node.source);
      if (!anchored) throw new Malformed(`*${shorten(node.source, 80)} has no anchor`);
      this.count(anchored.size);
      return anchored.value;
    }
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return '';
    const start = this.sizeSoFar;
    let value: YamlValue;
    if (isScalar(node)) value = typeof node.value === 'string' ? node.value : (node.source ?? '');
    else value = isSeq(node) ? node.items.map((item) => this.of(item)) : this.fieldsOf(node);
    this.count(1 + (typeof value === 'string' ? value.length : 0));
    if (node.anchor) this.anchors.set(node.anchor, { value, size: this.sizeSoFar - start });
    return value;
  }

  private count(size: number): void {
    this.budget.spend(size);
    this.sizeSoFar += size;
  }

  private fieldsOf({ items }: YAMLMap): Map<string, YamlValue> {
    const fields = new Map<string, YamlValue>();
    for (const item of items) {
      const key = this.of(item.key);
      if (typeof key !== 'string') throw new Malformed('a key is not text');
      if (fields.has(key)) throw new Malformed(`the key ${shorten(key, 80)} stands twice`);
      fields.set(key, this.of(item.value));
    }
    // YAML's merge key (yaml.org/type/merge.html): own keys win, and then earlier sources.
    for (const source of [fields.get('<<') ?? []].flat()) {
      if (!(source instanceof Map)) throw new Malformed('`<<` merges what is no mapping');
      this.budget.spend(source.size);
      for (const [key, value] of source) if (!fields.has(key)) fields.set(key, value);
    }
    fields.delete('<<');
    return fields;
  }
}

/** The documents that are not empty. Throws `Malformed`, or `limit-exceeded` with the name. */
export function readYamlDocuments(text: string, name: string): YamlValue[] {
  // The library's own test for a repeated key compares each key with every other.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
  const values = new Values(new Budget(text.length, SIZE_PER_CHARACTER));
  const documents: YamlValue[] = [];
  for (const { errors, contents } of composer.compose(syntaxOf(text, name))) {
    if (errors[0]) {
      const line = text.slice(0, errors[0].pos[0]).split('\n').length;
      throw new Malformed(`${shorten(errors[0].message, 200)}, in line ${line}`);
    }
    documents.push(values.of(contents));
  }
  return documents.filter((document) => document !== '');
}
