/** The pieces that a report is made of. The terminal, the summary and the page each draw them in their own way. */
import type { Evidence, Location, Severity } from '../base/findings.js';
import type { Sides } from '../base/sides.js';

/** A labelled fact. `digest` is shown as code, on a line of its own. */
export interface Fact {
  label: string;
  text: string;
  digest?: string;
}

/** In every `text`, backticks mark code. */
export type Block =
  | { kind: 'prose'; text: string; /** The entries that it is about. */ subject?: string }
  | { kind: 'fix'; text: string }
  /** Says what was left out, and where it is. */
  | { kind: 'cut'; text: string }
  | { kind: 'place'; location: Location }
  | { kind: 'list'; heading?: string; items: Item[] }
  | { kind: 'changes'; columns: Sides<string>; rows: Evidence[] }
  | { kind: 'diff'; name: string; columns: Sides<string>; lines: string[] }
  /** Lines to paste, which are never wrapped. */
  | { kind: 'commands'; lines: string[] }
  | { kind: 'facts'; facts: Fact[] };

export interface Item {
  label: string;
  value?: string;
  where?: string;
}

/** Blocks under a heading. */
export interface Section {
  title: string;
  /** A cause has these two. */
  code?: string;
  severity?: Severity;
  blocks: Block[];
}

/** How much of each cause a report has room for. */
export interface Room {
  /** Findings of one cause that say different things. */
  statements: number;
  entries: number;
  items: number;
  places: number;
  diffs: number;
  diffLines: number;
  /** Whether to show also what only repeats: a diff that says what the evidence does, and the symptoms. */
  isVerbose: boolean;
  /** How a reader gets what does not fit, such as "see the JSON report". */
  rest: string;
}

export const UNLIMITED: Room = {
  statements: Infinity,
  entries: Infinity,
  items: Infinity,
  places: Infinity,
  diffs: Infinity,
  diffLines: Infinity,
  isVerbose: true,
  rest: 'see the JSON report',
};

export function cut(what: string, rest?: string): Block {
  return { kind: 'cut', text: `… and ${what}${rest ? `; for all, ${rest}` : ''}.` };
}
