// A PNG whose CRCs are right, so that a mutation reaches the decoder.
import { crc32, deflateSync, inflateSync } from 'node:zlib';
import { png } from '../../support/formats.js';
import { explaining } from '../explaining.js';

const HEADER_SIZE = 13;
const sound = png();

function chunk(type, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

export default {
  "a PNG's header and rows": explaining(
    'a.png',
    Buffer.concat([sound.subarray(16, 16 + HEADER_SIZE), inflateSync(sound.subarray(41, -16))]),
    (bytes) =>
      Buffer.concat([
        sound.subarray(0, 8),
        chunk('IHDR', bytes.subarray(0, HEADER_SIZE)),
        chunk('IDAT', deflateSync(bytes.subarray(HEADER_SIZE))),
        sound.subarray(-12),
      ]),
  ),
};
