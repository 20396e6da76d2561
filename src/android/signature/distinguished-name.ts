/**
 * The names in a certificate (RFC 5280, 4.1.2.4), spelled and compared as Java's X500Principal
 * does.
 */
import { shorten } from '../../base/words.js';
import { type Asn1, TAG } from './asn1.js';

const LABELS: Record<string, string> = {
  '2.5.4.3': 'CN',
  '2.5.4.4': 'SURNAME',
  '2.5.4.5': 'SERIALNUMBER',
  '2.5.4.6': 'C',
  '2.5.4.7': 'L',
  '2.5.4.8': 'ST',
  '2.5.4.9': 'STREET',
  '2.5.4.10': 'O',
  '2.5.4.11': 'OU',
  '2.5.4.12': 'T',
  '2.5.4.42': 'GIVENNAME',
  '0.9.2342.19200300.100.1.1': 'UID',
  '0.9.2342.19200300.100.1.25': 'DC',
  '1.2.840.113549.1.9.1': 'EMAILADDRESS',
};

const STRING = { utf8: 0x0c, printable: 0x13, teletex: 0x14, ia5: 0x16, bmp: 0x1e };

/** Real names are far shorter, and this text goes into every report. */
const LONGEST_TEXT = 2000;

export interface DistinguishedName {
  /** Most specific part first, as keytool and apksigner print it. */
  text: string;
  /** Equal for names that X.500 holds equal: case, spacing and string type aside. */
  canonical: string;
  /** In bytes, as it is encoded. */
  size: number;
}

function decode({ tag, content, raw }: Asn1): string {
  if (tag === STRING.utf8) return content.toString();
  if (tag === STRING.bmp && content.length % 2 === 0)
    return Buffer.from(content).swap16().toString('utf16le');
  if (tag === STRING.printable || tag === STRING.teletex || tag === STRING.ia5)
    return content.toString('latin1');
  return `#${raw.toString('hex')}`;
}

function canonicalValue(value: Asn1): string {
  if (value.tag !== STRING.utf8 && value.tag !== STRING.printable)
    return `#${value.raw.toString('hex')}`;
  // As in Java, both kinds are read as UTF-8, and only ASCII's spaces and controls are trimmed.
  const trimmed = value.content
    .toString()
    .replace(/^[^!-\uffff]+|(?<=[!-\uffff])[^!-\uffff]+$/g, '');
  return JSON.stringify(trimmed.replace(/ +/g, ' ').toLowerCase().normalize('NFKD'));
}

function quoted(text: string): string {
  return /[,+=<>;"\\]|^ | $/.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
}

export function readName(name: Asn1): DistinguishedName {
  const parts = name.items().map((part) =>
    part.items(TAG.set).map((attribute) => {
      const fields = attribute.fields();
      return { oid: fields.next().oid(), value: fields.next() };
    }),
  );
  return {
    size: name.raw.length,
    text: shorten(
      parts
        .map((part) =>
          part
            .map(({ oid, value }) => `${LABELS[oid] ?? `OID.${oid}`}=${quoted(decode(value))}`)
            .join(' + '),
        )
        .reverse()
        .join(', '),
      LONGEST_TEXT,
    ),
    canonical: parts
      .map((part) =>
        part
          .map(({ oid, value }) => `${oid}=${canonicalValue(value)}`)
          .sort()
          .join('+'),
      )
      .join(','),
  };
}
