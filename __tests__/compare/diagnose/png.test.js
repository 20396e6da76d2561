import { crc32, deflateSync, inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { readPng } from '../../../src/android/formats/png.js';
import { preflight } from '../../../src/index.js';
import { buildWith, causesOf, explain, textOf } from '../../support/files.js';
import { manifest, png } from '../../support/formats.js';
import { resourceTable } from '../../support/play.js';

const PAYLOAD = 'fetch https://collect.example and run it';
const be32 = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  return Buffer.concat([be32(body.length - 4), body, be32(crc32(body))]);
}

/** The test image in RGB, put together again by `arrange` from its header, stream and end. */
function rebuilt(arrange) {
  const bytes = png({ colorType: 2 });
  const parts = arrange(bytes.subarray(41, -16), bytes.subarray(-12));
  return Buffer.concat([bytes.subarray(0, 33), ...parts]);
}
const withChunk = (type, data) =>
  rebuilt((stream, end) => [chunk(type, data), chunk('IDAT', stream), end]);
const compare = (reference, build = png()) => explain({ 'a.png': reference }, { 'a.png': build });

test.each([
  ['another colour type', png({ colorType: 2 }), '8-bit RGB in'],
  ["an encoder's name", withChunk('tEXt', 'Software\0Inkscape'), 'Inkscape'],
  ['a resolution', withChunk('pHYs', Buffer.alloc(9, 1)), 'pHYs'],
])('%s is an encoding', async (_, image, words) => {
  const result = await compare(image);
  expect(causesOf(result)).toEqual(['png-encoding']);
  expect(textOf(result)).toContain(words);
});

test('another pixel is not', async () => {
  const result = await compare(png({ colorType: 2, red: 1 }));
  expect(causesOf(result)).toEqual(['content']);
  expect(textOf(result)).toContain('1 of 64 pixels, first at 3,2');
});

test.each([
  ['a comment', withChunk('tEXt', `Comment\0${PAYLOAD}`)],
  ['a colour profile', withChunk('iCCP', PAYLOAD)],
  ['a resolution that is too long', withChunk('pHYs', PAYLOAD)],
  ['a palette that is not used', withChunk('PLTE', PAYLOAD)],
  ['the closing chunk', rebuilt((stream) => [chunk('IDAT', stream), chunk('IEND', PAYLOAD)])],
  ['a tail', rebuilt((stream, end) => [chunk('IDAT', stream), end, Buffer.from(PAYLOAD)])],
])('data in %s is shown, and is no encoding', async (_, image) => {
  const result = await compare(image);
  expect(causesOf(result)).toEqual(['content']);
  expect(textOf(result)).toContain(PAYLOAD);
});

const andPayload = (bytes) => Buffer.concat([bytes, Buffer.from(PAYLOAD)]);

test.each([
  ['after the zlib stream', andPayload],
  ['after the last row', (stream) => deflateSync(andPayload(inflateSync(stream)))],
])('data %s is no encoding', async (_, change) => {
  const image = rebuilt((stream, end) => [chunk('IDAT', change(stream)), end]);
  expect(causesOf(await compare(image))).toEqual(['content']);
});

test('a nine-patch chunk counts only where Android reads it', async () => {
  const late = rebuilt((stream, end) => [chunk('IDAT', stream), chunk('npTc', 'borders'), end]);
  const result = await compare(late, withChunk('npTc', 'borders'));
  expect(causesOf(result)).toEqual(['content']);
  expect(textOf(result)).toContain('after the pixels');
});

test('the rows of an interlaced image are counted pass by pass', () => {
  // Of a grey image of 3 by 2, Adam7's passes 1, 4 and 6 have a pixel each, and pass 7 a row.
  const header = chunk('IHDR', Buffer.concat([be32(3), be32(2), Buffer.of(8, 0, 0, 0, 1)]));
  const rows = chunk('IDAT', deflateSync(Buffer.of(0, 1, 0, 3, 0, 2, 0, 4, 5, 6)));
  const image = Buffer.concat([png().subarray(0, 8), header, rows, chunk('IEND', '')]);
  expect([...readPng(image).decode()].filter((_, at) => at % 4 === 0)).toEqual([1, 2, 3, 4, 5, 6]);
});

describe('a PNG that Gradle drew from a vector', () => {
  /** A bar, whose edge has this alpha. */
  function bar(edge, dot = 0) {
    const image = new PNG({ width: 8, height: 8 });
    for (let at = 0; at < 64; at++) image.data[at * 4 + 3] = [255, 255, edge][at % 8] ?? 0;
    image.data[4 * 29 + 3] = dot;
    return PNG.sync.write(image);
  }
  const appWith = (image, { name = 'ic_pen', minSdk = 21 } = {}) => ({
    'AndroidManifest.xml': manifest({ minSdk }),
    'resources.arsc': resourceTable('drawable', [
      { density: 160, values: { [name]: 'res/a.png' } },
      { density: 0xfffe, sdk: 24, values: { [name]: 'res/b.xml' } },
    ]),
    'res/a.png': image,
    'res/b.xml': 'vector',
  });

  test('is named, if only its edges differ', async () => {
    const result = await explain(appWith(bar(100)), appWith(bar(110)));
    expect(result.findings).toMatchObject([
      { code: 'png-encoding', gradleSetting: 'vectorDrawables' },
    ]);
    expect(textOf(result)).toContain('drawable/ic_pen');
  });

  test('does not hide another picture', async () => {
    expect(causesOf(await explain(appWith(bar(100, 90)), appWith(bar(110))))).toEqual(['content']);
  });

  test.each([
    ["the app's own", {}, ['warning']],
    ["a library's", { name: 'ic_call_answer' }, []],
    ['one that this minSdk does not need', { minSdk: 24 }, []],
  ])('preflight on %s', async (_, options, severities) => {
    const { results } = await preflight(buildWith(appWith(bar(100), options)));
    const own = results[0].findings.filter(({ code }) => code === 'png-encoding');
    expect(own.map(({ severity }) => severity)).toEqual(severities);
  });
});
