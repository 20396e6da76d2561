import type { Finding } from '../base/findings.js';
import type { Side, Sides } from '../base/sides.js';
import type { Gzip } from '../formats/gzip.js';
import type { ZipEntry } from '../zip/entry.js';
import type { Comparison } from './comparison.js';
import type { Stretches } from './lockstep.js';

/** An entry whose content differs. The bytes are valid only while it is being explained. */
export interface ChangedEntry extends Sides<Buffer> {
  name: string;
}

/** A cause that shows as short stretches inside other content, such as a date. */
export interface TextCause extends Stretches {
  /** @param found the stretches that differ, and of which it was proved that nothing else does */
  finding(entry: string, found: Sides<string>[], texts: Sides<Buffer>): Finding;
}

/**
 * All that is known of one reason why a build does not reproduce. A reader of a format may throw
 * `Malformed` from any of these, which counts as finding nothing.
 */
export interface Cause<Code extends string = string> {
  code: Code;
  title: string;
  /** Sees it in the pair as a whole. It may settle entries, which are then not explained again. */
  inPair?(comparison: Comparison): Finding[] | Promise<Finding[]>;
  /** Accounts for all that differs in an entry, or gives `undefined` if the entry is not of its kind. */
  inEntry?(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined;
  /** The same for an entry that only one side has. */
  inLoneEntry?(side: Side, entry: ZipEntry, comparison: Comparison): Finding | undefined;
  /** Sees it in how two gzip files are packed. Their contents are explained like an entry's. */
  inGzip?(entry: string, files: Sides<Gzip>): Finding[];
  inText?: TextCause;
}
