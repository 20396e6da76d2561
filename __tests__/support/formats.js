// Small writers for the formats that no fixture covers.
import { crc32, deflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { le } from './zip.js';

export function png({ red = 200, ...encoding } = {}) {
  const image = new PNG({ width: 8, height: 8 });
  for (let at = 0; at < image.data.length; at += 4) image.data.set([at, 90, 30, 255], at);
  image.data[4 * 19] = red;
  return PNG.sync.write(image, encoding);
}

/** baseline.prof for DEX files given as { name: content }. */
export function profile(dexFiles, { hotClass = 1, level = 6, damage = (body) => body } = {}) {
  const files = Object.entries(dexFiles);
  const headers = files.flatMap(([name, dex]) => [
    le([2, name.length], [2, 1], [4, 0], [4, crc32(dex)], [4, 4]),
    Buffer.from(name),
  ]);
  const body = damage(Buffer.concat([...headers, ...files.map(() => le([2, hotClass], [1, 0]))]));
  const packed = deflateSync(body, { level });
  return Buffer.concat([
    Buffer.from('pro\x00010\0'),
    le([1, files.length], [4, body.length], [4, packed.length]),
    packed,
  ]);
}
