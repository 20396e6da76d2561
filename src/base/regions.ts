/** A map of a file, which a check makes and the HTML page draws. */

export type RegionKind = 'same' | 'differs' | 'packaging' | 'signature' | 'structure';

/** A stretch of a file. What no region covers is padding. */
export interface Region {
  kind: RegionKind;
  label: string;
  start: number;
  end: number;
}

export interface ByteMap {
  side: 'Reference' | 'Build';
  size: number;
  regions: Region[];
}
