import type { Apk } from '../apk/apk.js';
import type { Finding } from '../base/findings.js';
import type { Sides } from '../base/sides.js';
import type { ResourceTable } from '../formats/resource-table.js';

/** An entry whose content differs. */
export interface ChangedEntry extends Sides<Buffer> {
  name: string;
}

/** What an explainer may know beyond its entry. */
export interface Context {
  apks: Sides<Apk>;
  /** Each side's resources.arsc, where it can be read. */
  resources: () => Sides<ResourceTable | undefined>;
  /** What the DEX files were found to differ in. */
  dexFindings: Finding[];
  /** Whether `version-mismatch` was reported. */
  isOtherVersion: boolean;
}

/**
 * Accounts for all that differs in an entry, or gives `undefined` if the entry is not of its kind.
 * It may throw `Malformed`, which counts as the same.
 */
export type Explainer = (entry: ChangedEntry, context: Context) => Finding[] | undefined;
