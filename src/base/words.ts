/** What messages call the sides if the reference is an unsigned build, so that nothing was published. */
export const TWO_BUILDS = { reference: 'the first build', build: 'the second build' };

/** Groups digits by hand: loading Intl costs more than checking a small APK. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 10_000) return plural(bytes, 'byte');
  const [unit, size] =
    bytes < 2 ** 20 ? ['KiB', 2 ** 10] : bytes < 2 ** 30 ? ['MiB', 2 ** 20] : ['GiB', 2 ** 30];
  return `${Number((bytes / size).toFixed(1))} ${unit}`;
}

export function hex(value: number, digits = 8): string {
  return `0x${(value >>> 0).toString(16).padStart(digits, '0')}`;
}

/** "a, b and c", or "a, b, c and 7 more". */
export function listOf(items: readonly string[], most = 5): string {
  const parts = items.slice(0, most);
  if (items.length > most) parts.push(`${formatCount(items.length - most)} more`);
  const last = parts.pop() ?? '';
  return parts.length > 0 ? `${parts.join(', ')} and ${last}` : last;
}

export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

// Controls, the characters that reorder or hide the text around them, and halves of a character.
export const UNPRINTABLE =
  // eslint-disable-next-line no-control-regex
  /[\x00-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Makes someone else's text one harmless line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (char) => {
    const code = char.charCodeAt(0).toString(16);
    return (
      SHORT_ESCAPES[char] ??
      (code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`)
    );
  });
}

/** A short preview of bytes: quoted if they read as text, else in hex. */
export function preview(bytes: Buffer, most = 48): string {
  const head = bytes
    .subarray(0, most)
    .toString('latin1')
    .replace(/^\0+|\0+$/g, '');
  if (/^[\x20-\x7e\r\n\t]+$/.test(head))
    return `"${printable(head)}${bytes.length > most ? '…' : ''}"`;
  return bytes.subarray(0, 16).toString('hex') + (bytes.length > 16 ? '…' : '');
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
