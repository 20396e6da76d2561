import type { Apk } from '../../android/apk/apk.js';
import type { Gzip } from '../../android/formats/gzip.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import type { Finding, FindingCode } from '../../base/findings.js';
import type { App, BuiltWith } from '../../base/results.js';
import type { Side, Sides } from '../../base/sides.js';
import type { Comparison } from './comparison.js';
import type { ChangedEntry, Subtraction } from './subtraction.js';
import type { TextCause } from './text/lockstep.js';

/** An entry of a lone APK. The bytes are valid only during the call. */
export interface Sample {
  name: string;
  bytes: Buffer;
}

/** A lone APK, whose entries are being read. */
export interface Subject {
  apk: Apk;
  app?: App;
  /** The entries that are signature material. */
  signature: ReadonlySet<ZipEntry>;
  /** The commit that it must name. */
  revision?: string;
}

/** What one kind of entry shows by itself. Only entries that some probe names are opened. */
export interface Probe {
  /** One entry's name, or a pattern. */
  names: string | RegExp;
  /** Larger entries are not of its kind. */
  largest?: number;
  /** The tools that the entry names. */
  states?(sample: Sample): BuiltWith;
  /** A warning needs evidence that this build made the hazard. */
  hazards?(sample: Sample, subject: Subject): Finding[];
}

/**
 * All that is known of one reason why a build does not reproduce. A reader of a format may throw
 * `Malformed` from any of these, which counts as finding nothing.
 */
export interface Cause {
  code: FindingCode;
  /** Sees it in the pair as a whole. With `comparison.takeOut`, it can subtract from entries. */
  inPair?(comparison: Comparison): Finding[] | Promise<Finding[]>;
  /**
   * Takes out of an entry only what it proves to be its kind, in the place where that kind lives.
   * Every cause is asked in turn, each with what the earlier ones left.
   */
  subtract?(entry: ChangedEntry, comparison: Comparison): Subtraction | undefined;
  /**
   * Reports, in the terms of its format, all that is left once every cause has subtracted. The
   * first cause that gives a finding ends the search, so what it cannot name it must show as bytes.
   */
  describe?(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined;
  /** Reports an entry that only one side has. */
  inLoneEntry?(side: Side, entry: ZipEntry, comparison: Comparison): Finding | undefined;
  /** Sees it in how two gzip files are packed. Their contents are explained like an entry's. */
  inGzip?(entry: string, files: Sides<Gzip>): Finding[];
  /** Sees it as a short stretch of any text, wherever `comparison.subtractText` is called. */
  inText?: TextCause;
  /** Sees it in the entries of a lone APK, before there is a rebuild to compare with. */
  probes?: Probe[];
  /** The same for that APK as a whole. */
  inApk?(subject: Subject, builtWith: BuiltWith): Finding[];
}
