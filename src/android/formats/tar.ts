/** A tar archive: POSIX's ustar and pax formats, and GNU tar's long names. */
import { ByteReader } from '../../base/byte-reader.js';
import { isZero, withoutTrailingZeros } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';

const BLOCK = 512;
const MOST_MEMBERS = 100_000;
const LARGEST_EXTENSION = 64 * 1024;
/** Each field of a header: where it starts and ends. */
const FIELD = {
  name: [0, 100],
  mode: [100, 108],
  'owner ID': [108, 116],
  'group ID': [116, 124],
  size: [124, 136],
  time: [136, 148],
  checksum: [148, 156],
  type: [156, 157],
  link: [157, 257],
  format: [257, 265],
  owner: [265, 297],
  group: [297, 329],
  device: [329, 345],
  prefix: [345, 500],
  'unused bytes': [500, 512],
} as const;
/** Headers that only say more about the next member. */
const EXTENSION = { longName: 'L', longLink: 'K', pax: 'x' };
const PAX_TIME = /^\d+ ([mac]time)=(-?[\d.]{1,32})$/;

type FieldName = keyof typeof FIELD;

export interface TarMember {
  name: string;
  content: Buffer;
  /** Seconds since 1970, by what they are the time of. */
  times: Map<string, number>;
  /** All else that its headers hold, by name, and bytes that should be zero if they are not. */
  fields: Map<string, string>;
}

export interface Tar {
  members: TarMember[];
  /** What follows the last member: zeros, in a sound archive. */
  trailing: Buffer;
}

const fieldOf = (header: Buffer, name: FieldName): Buffer => header.subarray(...FIELD[name]);
const textOf = (bytes: Buffer): string => withoutTrailingZeros(bytes).toString('latin1');

function octal(header: Buffer, name: FieldName): number {
  return parseInt(/^ *([0-7]+)[ \0]*$/.exec(textOf(fieldOf(header, name)))?.[1] ?? '', 8);
}

/** The checksum is the sum of the header's bytes, with spaces in its own place. */
function isHeader(header: Buffer): boolean {
  if (header.length < BLOCK) return false;
  const sum = (bytes: Buffer): number => bytes.reduce((total, byte) => total + byte, 0);
  return octal(header, 'checksum') === sum(header) - sum(fieldOf(header, 'checksum')) + 8 * 0x20;
}

export function isTar(bytes: Buffer): boolean {
  return isHeader(bytes.subarray(0, BLOCK));
}

/** @param lead tells an extension's header from the member's own */
function addHeader(member: TarMember, header: Buffer, padding: Buffer, lead: string): void {
  member.times.set(`${lead}time`, octal(header, 'time'));
  for (const name of Object.keys(FIELD) as FieldName[]) {
    const text = textOf(fieldOf(header, name));
    // The values of these are known, so only how they are written is left.
    const isNumber = name === 'size' || name === 'time' || name === 'checksum';
    const isKnown = isNumber && !Number.isNaN(octal(header, name));
    if (text) member.fields.set(lead + name, isKnown ? text.replace(/\d/g, '0') : text);
  }
  if (!isZero(padding))
    member.fields.set(
      `${lead}padding`,
      textOf(padding).replace(/^\0+/, ({ length }) => `(${length} zeros) `),
    );
}

/** Takes in a long name, a long link or pax records. */
function addExtension(member: TarMember, type: string, data: Buffer, lead: string): void {
  if (data.length > LARGEST_EXTENSION) throw new Malformed('a header is too long');
  const text = data.toString('latin1');
  if (type === EXTENSION.longName) member.name = textOf(data);
  const records = text.split('\n').filter((record) => {
    const [, key, time] = (type === EXTENSION.pax && PAX_TIME.exec(record)) || [];
    if (!key || member.times.has(key)) return true;
    member.times.set(key, Number(time));
    return false;
  });
  if (type === EXTENSION.pax) member.name = /^\d+ path=(.*)$/m.exec(text)?.[1] ?? member.name;
  member.fields.set(`${lead}data`, records.join('\n'));
}

export function readTar(bytes: Buffer): Tar {
  const reader = new ByteReader(bytes);
  const members: TarMember[] = [];
  const newMember = (): TarMember => ({
    name: '',
    content: bytes,
    times: new Map(),
    fields: new Map(),
  });
  let [member, extensions, end] = [newMember(), 0, 0];
  while (isTar(bytes.subarray(reader.position))) {
    const header = reader.take(BLOCK);
    const data = reader.take(octal(header, 'size'));
    const padding = reader.take(-data.length & (BLOCK - 1));
    const type = textOf(fieldOf(header, 'type'));
    const isExtension = Object.values(EXTENSION).includes(type);
    const lead = isExtension ? `extended header ${++extensions}, ` : '';
    addHeader(member, header, padding, lead);
    if (extensions > 8) throw new Malformed('a member has too many headers');
    if (isExtension) {
      addExtension(member, type, data, lead);
      continue;
    }
    // GNU tar keeps other things where POSIX has the prefix.
    const isPosix = textOf(fieldOf(header, 'format')) === 'ustar\x0000';
    const parts = [isPosix && textOf(fieldOf(header, 'prefix')), textOf(fieldOf(header, 'name'))];
    const name = member.name || parts.filter(Boolean).join('/');
    if (members.push({ ...member, name, content: data }) > MOST_MEMBERS)
      throw new Malformed('it has too many members');
    [member, extensions, end] = [newMember(), 0, reader.position];
  }
  const trailing = bytes.subarray(end);
  if (!isZero(trailing.subarray(0, BLOCK))) throw new Malformed('a header is damaged');
  return { members, trailing };
}
