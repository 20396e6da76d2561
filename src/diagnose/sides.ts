import type { Apk } from '../apk/apk.js';
import type { Finding } from '../base/findings.js';
import type { ResourceTable } from '../formats/resource-table.js';

/** One thing, as the reference has it and as the build has it. */
export interface Sides<T> {
  reference: T;
  build: T;
}

export function both<T, U>(
  sides: Sides<T>,
  convert: (value: T, side: keyof Sides<T>) => U,
): Sides<U> {
  return { reference: convert(sides.reference, 'reference'), build: convert(sides.build, 'build') };
}

export function onBoth<T>(sides: Sides<T>, test: (value: T) => boolean): boolean {
  return test(sides.reference) && test(sides.build);
}

export function areEqual({ reference, build }: Sides<string> | Sides<Buffer>): boolean {
  return typeof reference === 'string' ? reference === build : reference.equals(build as Buffer);
}

/** "x in the reference and y in the build" */
export function contrast({ reference, build }: Sides<string>): string {
  return `${reference} in the reference and ${build} in the build`;
}

/** The items of each side that the other lacks. */
export function exclusive<T>(sides: Sides<Iterable<T>>): Sides<T[]> {
  const { reference, build } = both(sides, (items) => new Set(items));
  return {
    reference: [...reference].filter((item) => !build.has(item)),
    build: [...build].filter((item) => !reference.has(item)),
  };
}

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
