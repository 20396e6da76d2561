import { ApkgraftError } from '../../base/errors.js';
import { decodeText, readSmallFile } from '../../base/io/small-file.js';
import type { ChannelSpec } from '../../base/results.js';
import { printable, shorten } from '../../base/words.js';

// Byte-order marks turn up mid-file when files are joined, and Ctrl-Z ends those from DOS.
// eslint-disable-next-line no-control-regex
const INVISIBLE = /[\ufeff\u200b\x1a]/g;

/** A channel, with the words that place it for a message. */
export interface PlacedChannel extends ChannelSpec {
  place: string;
}

function notText(path: string, bytes: Buffer, encoding: string | undefined): ApkgraftError {
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const line =
    lines.findIndex((text) => decodeText(Buffer.from(text, 'latin1'), encoding) === undefined) + 1;
  const cause =
    encoding === undefined ? 'UTF-8 or UTF-16: it is probably in a legacy code page' : encoding;
  return new ApkgraftError(
    'invalid-option',
    `${path}${line > 0 ? `, line ${line},` : ''} is not valid ${cause}. Save it as UTF-8, or name its encoding, as in --encoding gbk or --encoding windows-1252.`,
  );
}

function parseLine(line: string, place: string): PlacedChannel {
  const fields = line.split('|').map((field) => field.trim());
  const [name, channel] = fields.length === 1 ? [undefined, fields[0]] : fields;
  if (!channel || name === '' || fields.length > 2) {
    throw new ApkgraftError(
      'invalid-option',
      `${place}: expected \`name|channel\` or a bare channel, and found "${printable(shorten(line, 80))}".`,
    );
  }
  return { name, channel, place };
}

/**
 * A line has `name|channel` or a bare channel. `#` starts a comment, at the line's start or after a
 * space.
 */
export function readChannelFile(path: string, encoding?: string): PlacedChannel[] {
  const bytes = readSmallFile(path);
  const text = decodeText(bytes, encoding);
  if (text === undefined) throw notText(path, bytes, encoding);
  const channels = text.split(/\r\n?|\n/).flatMap((whole, index) => {
    const line = whole
      .replace(INVISIBLE, '')
      .replace(/(^|\s)#.*/s, '')
      .trim()
      .normalize('NFC');
    return line === '' ? [] : [parseLine(line, `${path}, line ${index + 1}`)];
  });
  if (channels.length === 0) throw new ApkgraftError('invalid-option', `${path} lists no channel.`);
  return channels;
}
