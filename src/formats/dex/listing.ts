import type { DexFile } from './dex-file.js';

type Token = string | number;

/**
 * A class in a smali-like notation, kept as tokens. Most classes are only compared, which needs no
 * text to be built.
 */
export class Listing {
  private readonly tokens: Token[] = [];

  constructor(readonly dex: DexFile) {}

  add(...tokens: Token[]): void {
    let work = 1;
    for (const token of tokens) {
      this.tokens.push(token);
      if (typeof token === 'string') work += token.length >> 2;
    }
    this.dex.spend(work);
  }

  line(...tokens: Token[]): void {
    this.add('\n', ...tokens);
  }

  /** Quoted text may hold newlines of its own, so it is marked for `lines` to escape. */
  quoted(text: string): void {
    this.add('"', text, '"');
  }

  equals({ tokens }: Listing): boolean {
    return (
      tokens.length === this.tokens.length &&
      tokens.every((token, index) => token === this.tokens[index])
    );
  }

  lines(): string[] {
    const lines: string[] = [];
    let line = '';
    for (let index = 0; index < this.tokens.length; index++) {
      const token = this.tokens[index];
      if (token === '"') {
        line += JSON.stringify(this.tokens[index + 1]);
        index += 2;
      } else if (token === '\n') {
        lines.push(line);
        line = '';
      } else {
        line += String(token);
      }
    }
    return [...lines.slice(1), line];
  }
}
