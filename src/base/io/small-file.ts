import { ApkgraftError } from '../errors.js';
import { enforceLimit, type LimitName } from '../limits.js';
import { FileSource, readBytes } from './source.js';

export function readSmallFile(path: string, limit: LimitName = 'textFile'): Buffer {
  const source = new FileSource(path);
  try {
    enforceLimit(limit, source.size, path);
    return readBytes(source, 0, source.size);
  } finally {
    source.close();
  }
}

function markedEncoding(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 4).toString('hex');
  if (head === 'fffe0000' || head === '0000feff') return 'utf-32';
  if (head.startsWith('efbbbf')) return 'utf-8';
  if (head.startsWith('fffe')) return 'utf-16le';
  if (head.startsWith('feff')) return 'utf-16be';
  return undefined;
}

/** Text has no NUL, so NULs are the high halves of UTF-16 saved without a mark. */
function guessedEncoding(bytes: Buffer): string {
  let oddLead = 0;
  for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1))
    oddLead += at % 2 ? 1 : -1;
  if (oddLead === 0) return 'utf-8';
  return oddLead > 0 ? 'utf-16le' : 'utf-16be';
}

/**
 * Decodes text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. A legacy
 * code page cannot be told from another, so it gives `undefined` unless `encoding` names it.
 */
export function decodeText(bytes: Buffer, encoding?: string): string | undefined {
  const chosen = markedEncoding(bytes) ?? encoding ?? guessedEncoding(bytes);
  if (chosen === 'utf-32') return undefined;
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(chosen, { fatal: true });
  } catch {
    throw new ApkgraftError(
      'invalid-option',
      `"${chosen}" is not a known encoding. Examples: gbk, big5, shift_jis, windows-1252.`,
    );
  }
  try {
    // Streaming avoids a shortcut in some Node versions that reads windows-1252 as Latin-1.
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}
