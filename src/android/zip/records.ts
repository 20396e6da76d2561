/** Signatures, fixed sizes and field offsets of the three ZIP records (APPNOTE.TXT, 4.3). */

export const LOCAL = {
  signature: 0x04034b50,
  size: 30,
  version: 4,
  flags: 6,
  method: 8,
  dosDateTime: 10,
  crc: 14,
  compressedSize: 18,
  inflatedSize: 22,
  nameLength: 26,
  extraLength: 28,
} as const;

export const CENTRAL = {
  signature: 0x02014b50,
  size: 46,
  madeBy: 4,
  version: 6,
  flags: 8,
  method: 10,
  dosDateTime: 12,
  crc: 16,
  compressedSize: 20,
  inflatedSize: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  disk: 34,
  internalAttributes: 36,
  externalAttributes: 38,
  offset: 42,
} as const;

export const END = {
  signature: 0x06054b50,
  size: 22,
  disks: 4,
  entriesOnDisk: 8,
  entries: 10,
  directorySize: 12,
  directoryOffset: 16,
  commentLength: 20,
} as const;

export const DESCRIPTOR_SIGNATURE = 0x08074b50;
export const FLAG_DESCRIPTOR = 0x0008;
export const FLAG_UTF8 = 0x0800;
export const STORED = 0;
export const DEFLATED = 8;
export const MAX_U16 = 0xffff;
export const MAX_U32 = 0xffffffff;

/** A date and time as MS-DOS packs them (4.4.6), in units of two seconds. */
export function spellDosDate(dosDateTime: number): string {
  const part = (shift: number, mask: number, scale = 1): string =>
    String(((dosDateTime >>> shift) & mask) * scale).padStart(2, '0');
  return `${1980 + (dosDateTime >>> 25)}-${part(21, 0xf)}-${part(16, 0x1f)} ${part(11, 0x1f)}:${part(5, 0x3f)}:${part(0, 0x1f, 2)}`;
}
