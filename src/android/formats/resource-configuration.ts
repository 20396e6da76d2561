/**
 * Spells a resource configuration as a folder's qualifiers, such as `de-rAT-night-v21`. The offsets
 * are those of `ResTable_config` in Android's libandroidfw.
 */

const SIZE = 64;
const DENSITIES: Record<number, string> = {
  120: 'ldpi',
  160: 'mdpi',
  213: 'tvdpi',
  240: 'hdpi',
  320: 'xhdpi',
  480: 'xxhdpi',
  640: 'xxxhdpi',
  0xfffe: 'anydpi',
  0xffff: 'nodpi',
};

/** The offset of a byte, the bits of it that count, and the names of the values from 1 up. */
type Choice = [offset: number, mask: number, names: string];
type Qualifier = Choice | ((config: Buffer) => string);

const number =
  (offset: number, spell: (value: number) => string) =>
  (config: Buffer): string => {
    const value = config.readUInt16LE(offset);
    return value === 0 ? '' : spell(value);
  };

const text =
  (offset: number, length: number, prefix = '') =>
  (config: Buffer): string => {
    const value = config.toString('latin1', offset, offset + length).replaceAll('\0', '');
    return value && prefix + value;
  };

/** Two letters, or three packed into five bits each. */
const localePart =
  (offset: number, base: string, prefix = '') =>
  (config: Buffer): string => {
    const packed = config.readUInt16BE(offset);
    if (!(packed & 0x8000)) return text(offset, 2, prefix)(config);
    return (
      prefix +
      String.fromCharCode(
        ...[0, 5, 10].map((shift) => base.charCodeAt(0) + ((packed >> shift) & 0x1f)),
      )
    );
  };

const QUALIFIERS: Qualifier[] = [
  number(4, (value) => `mcc${value}`),
  number(6, (value) => `mnc${value}`),
  localePart(8, 'a'),
  text(36, 4),
  localePart(10, '0', 'r'),
  text(40, 8),
  [19, 0x03, 'neuter feminine masculine'],
  [28, 0xc0, 'ldltr ldrtl'],
  number(30, (value) => `sw${value}dp`),
  number(32, (value) => `w${value}dp`),
  number(34, (value) => `h${value}dp`),
  [28, 0x0f, 'small normal large xlarge'],
  [28, 0x30, 'notlong long'],
  [48, 0x03, 'notround round'],
  [49, 0x03, 'nowidecg widecg'],
  [49, 0x0c, 'lowdr highdr'],
  [12, 0xff, 'port land square'],
  [29, 0x0f, 'normal desk car television appliance watch vrheadset'],
  [29, 0x30, 'notnight night'],
  number(14, (value) => DENSITIES[value] ?? `${value}dpi`),
  [13, 0xff, 'notouch stylus finger'],
  [18, 0x03, 'keysexposed keyshidden keyssoft'],
  [16, 0xff, 'nokeys qwerty 12key'],
  [18, 0x0c, 'navexposed navhidden'],
  [17, 0xff, 'nonav dpad trackball wheel'],
  number(20, (value) => `${value}px`),
  number(22, (value) => `x${value}px`),
  number(24, (value) => `v${value}`),
];

function choose([offset, mask, names]: Choice, config: Buffer): string {
  const value = (config.readUInt8(offset) & mask) / (mask & -mask);
  return value === 0 ? '' : (names.split(' ')[value - 1] ?? `${offset}:${value}`);
}

export function describeConfiguration(bytes: Buffer): string {
  // Older tables have a shorter structure; the fields that they lack are unset.
  const config = Buffer.concat([bytes], SIZE);
  return QUALIFIERS.map((qualifier) =>
    Array.isArray(qualifier) ? choose(qualifier, config) : qualifier(config),
  )
    .filter(Boolean)
    .join('-');
}
