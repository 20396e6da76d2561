/** What the causes that meet dates share: in text, in ZIP headers and in other archives. */
import { dataParts } from '../../android/zip/extra-field.js';
import { spellDosDate } from '../../android/zip/records.js';
import { plural } from '../../base/words.js';

export const MINUTE_MS = 60_000;
/** Time zones lie up to 26 hours apart, in steps of 15 minutes. */
const ZONE_MINUTES = { step: 15, most: 26 * 60 };

/** Extra fields that repeat an entry's date: where their times start and end (APPNOTE 4.5 and 4.6). */
const TIME_FIELDS = new Map([
  [0x5455, [5, 17]],
  [0x5855, [4, 12]],
  [0x000a, [12, 36]],
]);

/** Seconds since 1970, as a date. */
export function spellEpoch(seconds?: number): string {
  const date = new Date((seconds ?? NaN) * 1000);
  return Number.isNaN(date.getTime()) ? 'none' : date.toISOString().replace('.000', '');
}

/** A ZIP date in milliseconds since 1970. It names no time zone, so it is read as UTC. */
export function timeOfDosDate(dosDateTime: number): number {
  return Date.parse(`${spellDosDate(dosDateTime).replace(' ', 'T')}Z`);
}

/** Such as `2 hours`, if these shifts in milliseconds are all the same and a time zone could make it. */
export function zoneShift(shifts: number[]): string | undefined {
  const [shift = 0, ...others] = new Set(shifts.map(Math.round));
  const minutes = Math.abs(shift) / MINUTE_MS;
  const isZone = minutes > 0 && minutes <= ZONE_MINUTES.most && minutes % ZONE_MINUTES.step === 0;
  if (!isZone || others.length > 0) return undefined;
  return minutes % 60 === 0 ? plural(minutes / 60, 'hour') : plural(minutes, 'minute');
}

/** A ZIP entry's extra fields without padding, and with zeros for the times in them. */
export function withoutTimes(extra: Buffer): Buffer {
  return Buffer.concat(
    dataParts(extra).map(({ id = 0, bytes }) => {
      const [start = 0, end = 0] = TIME_FIELDS.get(id) ?? [];
      const copy = Buffer.from(bytes);
      copy.subarray(start, end).fill(0);
      return copy;
    }),
  );
}
