/**
 * A cause does not claim an entry. It takes its own kind of difference out of both sides and hands
 * back the rest, which goes on to the next cause. What is left at the end is reported as it is.
 */
import { NO_BYTES } from '../../base/bytes.js';
import type { Finding } from '../../base/findings.js';
import type { Sides } from '../../base/sides.js';

/** The two contents, less what causes have taken out. Once they are equal, all is explained. */
export interface Rest extends Sides<Buffer> {
  /** Set when these are only a part of the entry, such as `the data outside its pixels`. */
  part?: string;
}

/** The rest after a cause that has proved, or shown, every byte that differs. */
export const NOTHING_LEFT: Rest = { reference: NO_BYTES, build: NO_BYTES };

export interface Subtraction {
  /** What was taken out. With no finding, nothing is taken out, whatever `rest` holds. */
  findings: Finding[];
  rest: Rest;
}

/** An entry whose content differs. The bytes are valid only while it is being explained. */
export interface ChangedEntry extends Rest {
  name: string;
}

export interface Range {
  start: number;
  end: number;
}

/** The contents with the same bytes in each of these places: the reference's. */
export function withoutPlaces(contents: Rest, places: Sides<Range>[]): Rest {
  const pieces: Buffer[] = [];
  let at = 0;
  for (const { reference, build } of places.toSorted((a, b) => a.build.start - b.build.start)) {
    pieces.push(
      contents.build.subarray(at, build.start),
      contents.reference.subarray(reference.start, reference.end),
    );
    at = build.end;
  }
  const build = Buffer.concat([...pieces, contents.build.subarray(at)]);
  return { reference: contents.reference, build, part: contents.part };
}
