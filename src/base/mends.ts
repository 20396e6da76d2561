/** The closed list of changes that may be made to a build. docs/mending.md bounds what each takes. */
import type { MendCode } from './results.js';

export const MEND_CODES: readonly MendCode[] = [
  'line-endings',
  'r8-map-id',
  'elf-build-id',
  'compression',
  'entry-order',
  'zip-metadata',
];

/** Zero stores the entry. */
export type Level = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** Where each field of 2 or 4 bytes lies in a directory record, and in a local header. */
export const HEADER_FIELDS = {
  date: { central: 12, local: 10, size: 4 },
  flags: { central: 8, local: 6, size: 2 },
  'needed version': { central: 6, local: 4, size: 2 },
  'creator version': { central: 4, size: 2 },
  'internal attributes': { central: 36, size: 2 },
  'file attributes': { central: 38, size: 4 },
} as const;

export type HeaderField = keyof typeof HEADER_FIELDS;

/**
 * A mend names entries of the build, by their keys. Beyond that it holds only a few numbers, each
 * of which fills a place of fixed size that the build already has.
 */
export type Mend =
  | { code: 'line-endings'; key: string; to: 'LF' | 'CRLF' }
  | { code: 'r8-map-id'; key: string; id: bigint; digits: number }
  | { code: 'elf-build-id'; key: string; ids: { id: bigint; digits: number }[] }
  | { code: 'compression'; key: string; level: Level }
  | { code: 'zip-metadata'; key: string; fields: Partial<Record<HeaderField, number>> }
  | { code: 'entry-order'; inFile: string[]; inDirectory: string[] };

export function spellId(id: bigint, digits: number): string {
  return id.toString(16).padStart(digits, '0').slice(-digits);
}
