/** Only ZIP archives are unpacked. This tells whether one of another kind keeps an APK from being checked. */
import { Gunzip } from 'fflate';
import { readBytes, type Source } from '../base/io/source.js';
import { MIB } from '../base/limits.js';

/** A byte of deflate can grow to a thousand, so it is given few at a time. */
const PIECE = 16 * 1024;
const MOST_SEARCHED = 256 * MIB;
/** In a tar header a name ends in a zero byte, and in a pax record in a newline and then zeros. */
const NAMES_AN_APK = /\.(apks?|xapk|apkm)\n?\0/i;
const LONGEST_MATCH = 8;

function* piecesOf(source: Source): Generator<Buffer> {
  for (let at = 0; at < source.size; at += PIECE)
    yield readBytes(source, at, Math.min(PIECE, source.size - at));
}

function* gunzipped(source: Source): Generator<Buffer> {
  const ready: Buffer[] = [];
  const gunzip = new Gunzip((bytes) => void ready.push(Buffer.from(bytes)));
  for (const piece of piecesOf(source)) {
    gunzip.push(piece);
    yield* ready.splice(0);
  }
}

/** `unknown` for what cannot be read, or is too large to search. */
export function holdsApk(source: Source, isGzip: boolean): boolean | 'unknown' {
  let [searched, tail] = [0, ''];
  try {
    for (const piece of isGzip ? gunzipped(source) : piecesOf(source)) {
      const text = tail + piece.toString('latin1');
      if (NAMES_AN_APK.test(text) || (searched === 0 && text.startsWith('PK\x03\x04'))) return true;
      if ((searched += piece.length) > MOST_SEARCHED) return 'unknown';
      tail = text.slice(-LONGEST_MATCH);
    }
  } catch {
    return 'unknown';
  }
  return false;
}
