/** A tar archive: POSIX's ustar and pax formats, and GNU tar's long names. */
import { ByteReader } from '../../base/byte-reader.js';
import { isZero, withoutTrailingZeros } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';

const BLOCK = 512;
const MOST_MEMBERS = 100_000;
const MOST_EXTENSIONS = 8;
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

const USUAL_FORMS: Partial<Record<FieldName, string>> = {
  size: '00000000000',
  time: '00000000000',
  checksum: '000000\0 ',
};

/** A header with the data and the padding that follow it. */
interface TarRecord {
  type: string;
  header: Buffer;
  data: Buffer;
  padding: Buffer;
}

export interface TarMember {
  name: string;
  content: Buffer;
  /** Its records as they are in the archive. */
  bytes: Buffer;
}

export interface TarHeaders {
  /** Seconds since 1970, by what they are the time of. */
  times: Map<string, number>;
  /** All else that they hold, by name, and bytes that should be zero if they are not. */
  fields: Map<string, string>;
}

export interface Tar {
  members: TarMember[];
  /** What follows the last member: zeros, in a sound archive. */
  trailing: Buffer;
}

const isExtension = (type: string): boolean => Object.values(EXTENSION).includes(type);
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

function readRecord(reader: ByteReader): TarRecord {
  const header = reader.take(BLOCK);
  const data = reader.take(octal(header, 'size'));
  const type = textOf(fieldOf(header, 'type'));
  if (isExtension(type) && data.length > LARGEST_EXTENSION)
    throw new Malformed('a header is too long');
  return { type, header, data, padding: reader.take(-data.length & (BLOCK - 1)) };
}

function addFields(
  { times, fields }: TarHeaders,
  { header, padding }: TarRecord,
  lead: string,
): void {
  times.set(`${lead}time`, octal(header, 'time'));
  for (const name of Object.keys(FIELD) as FieldName[]) {
    const text = textOf(fieldOf(header, name));
    const usualForm = USUAL_FORMS[name];
    // The value of such a number is known, so only how it is written is left.
    const form = usualForm && !Number.isNaN(octal(header, name)) && text.replace(/\d/g, '0');
    if (form && form !== usualForm) fields.set(`${lead}form of the ${name}`, form);
    if (!form && text) fields.set(lead + name, text);
  }
  if (!isZero(padding))
    fields.set(
      `${lead}padding`,
      textOf(padding).replace(/^\0+/, ({ length }) => `(${length} zeros) `),
    );
}

function addExtension(
  { times, fields }: TarHeaders,
  { type, data }: TarRecord,
  lead: string,
): void {
  const lines: string[] = [];
  for (const line of data.toString('latin1').split('\n')) {
    const [, key, time] = (type === EXTENSION.pax && PAX_TIME.exec(line)) || [];
    if (key && !times.has(key)) times.set(key, Number(time));
    else lines.push(line);
  }
  fields.set(`${lead}data`, lines.join('\n'));
}

export function headersOf({ name, bytes }: TarMember): TarHeaders {
  const headers: TarHeaders = { times: new Map(), fields: new Map() };
  const reader = new ByteReader(bytes);
  for (let number = 1; reader.remaining > 0; number++) {
    const record = readRecord(reader);
    const lead = isExtension(record.type) ? `extended header ${number}, ` : '';
    addFields(headers, record, lead);
    if (lead) addExtension(headers, record, lead);
  }
  if (headers.fields.get('name') === name) headers.fields.delete('name');
  return headers;
}

function nameIn({ type, header, data }: TarRecord): string | undefined {
  if (type === EXTENSION.longName) return textOf(data);
  if (type === EXTENSION.pax) return /^\d+ path=(.*)$/m.exec(data.toString('latin1'))?.[1];
  if (type === EXTENSION.longLink) return undefined;
  // GNU tar keeps other things where POSIX has the prefix.
  const isPosix = textOf(fieldOf(header, 'format')) === 'ustar\x0000';
  return [isPosix && textOf(fieldOf(header, 'prefix')), textOf(fieldOf(header, 'name'))]
    .filter(Boolean)
    .join('/');
}

export function readTar(bytes: Buffer): Tar {
  const reader = new ByteReader(bytes);
  const members: TarMember[] = [];
  let [start, extensions] = [0, 0];
  let name: string | undefined;
  while (isTar(bytes.subarray(reader.position))) {
    const record = readRecord(reader);
    name ??= nameIn(record);
    if (isExtension(record.type)) {
      if (++extensions > MOST_EXTENSIONS) throw new Malformed('a member has too many headers');
      continue;
    }
    const member = {
      name: name ?? '',
      content: record.data,
      bytes: bytes.subarray(start, reader.position),
    };
    if (members.push(member) > MOST_MEMBERS) throw new Malformed('it has too many members');
    [start, extensions, name] = [reader.position, 0, undefined];
  }
  const trailing = bytes.subarray(start);
  if (!isZero(trailing.subarray(0, BLOCK))) throw new Malformed('a header is damaged');
  return { members, trailing };
}
