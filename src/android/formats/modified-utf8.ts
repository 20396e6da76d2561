/**
 * DEX files and aapt2 keep each UTF-16 unit in one to three bytes, so an emoji is two surrogates.
 * aapt writes it in four, as plain UTF-8 does. A byte that fits neither stays as Latin-1.
 */
export function decodeModifiedUtf8(bytes: Buffer, start = 0, end = bytes.length): string {
  return bytes
    .toString('latin1', start, end)
    .replace(
      /[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g,
      (unit) => {
        const [a, b, c] = [
          unit.charCodeAt(0),
          unit.charCodeAt(1) & 0x3f,
          unit.charCodeAt(2) & 0x3f,
        ];
        if (unit.length === 4) return Buffer.from(unit, 'latin1').toString();
        return String.fromCharCode(
          unit.length === 2 ? ((a & 0x1f) << 6) | b : ((a & 0x0f) << 12) | (b << 6) | c,
        );
      },
    );
}
