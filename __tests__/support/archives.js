// Small writers for the archives that an APK can hold.
import { gzipSync } from 'node:zlib';
import { le, writeZip } from './zip.js';

export const zip = (files, fields, options) =>
  writeZip(
    Object.entries(files).map(([name, content]) => ({ name, content, ...fields })),
    options,
  );

export const gzip = (content, time = 0) => gzipSync(content).fill(le([4, time]), 4, 8);

function tarHeader(name, size, { time = 0, owner = 'root', type = '0' }) {
  const header = Buffer.alloc(512);
  const octal = (value, digits) => value.toString(8).padStart(digits, '0');
  header.write(name);
  header.write(
    ['0000644', octal(0, 7), octal(0, 7), octal(size, 11), octal(time, 11)].join('\0'),
    100,
  );
  header.write(`${' '.repeat(8)}${type}`, 148);
  header.write(`ustar\x0000${owner}`, 257);
  header.write(
    `${octal(
      header.reduce((sum, byte) => sum + byte, 0),
      6,
    )}\0`,
    148,
  );
  return header;
}

/** `fields` may set `time` in seconds, `owner` and `type`. */
export function tar(files, fields = {}) {
  const members = Object.entries(files).flatMap(([name, text]) => {
    const content = Buffer.from(text);
    return [tarHeader(name, content.length, fields), content, Buffer.alloc(-content.length & 511)];
  });
  return Buffer.concat([...members, Buffer.alloc(1024)]);
}
