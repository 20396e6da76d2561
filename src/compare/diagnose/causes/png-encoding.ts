import { isPng, type Png, readPng } from '../../../android/formats/png.js';
import { error, type Finding } from '../../../base/findings.js';
import { areEqual, both, contrast, onBoth, type Sides } from '../../../base/sides.js';
import { formatBytes, formatCount, listOf, plural } from '../../../base/words.js';
import type { Cause, ChangedEntry } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { changedBytes, REBUILD_CLEAN } from './content.js';

/** Chunks that only say how the pixels are stored, or that encoders add and drop at will. */
const ENCODING_CHUNKS =
  /^(IHDR|PLTE|tRNS|IDAT|IEND|tEXt|zTXt|iTXt|tIME|pHYs|bKGD|sBIT|sRGB|gAMA|cHRM|iCCP|eXIf)$/;

/** Nine-patch borders, animation frames, and whatever else is not the still image. */
function otherData({ chunks, trailing }: Png): Buffer {
  const others = chunks.filter(({ type }) => !ENCODING_CHUNKS.test(type));
  return Buffer.concat([
    ...others.flatMap(({ type, data }) => [Buffer.from(type), data]),
    trailing,
  ]);
}

function comparePixels(images: Sides<Png>): { count: number; first: number } {
  const { reference: a, build: b } = both(images, ({ samples }) => samples);
  const [scaleA, scaleB] = [a instanceof Uint16Array ? 1 : 257, b instanceof Uint16Array ? 1 : 257];
  const isSame = (at: number): boolean => (a[at] ?? 0) * scaleA === (b[at] ?? 0) * scaleB;
  let [count, first] = [0, 0];
  for (let at = 0; at < a.length; at += 4) {
    // Encoders clear the colour of pixels that cannot be seen.
    if (isSame(at + 3) && (a[at + 3] === 0 || (isSame(at) && isSame(at + 1) && isSame(at + 2))))
      continue;
    if (count++ === 0) first = at / 4;
  }
  return { count, first };
}

function otherImage(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (!onBoth<Buffer>(entry, isPng)) return undefined;
  const images = both(entry, readPng);
  const changed = (message: string): Finding[] => [
    error('content', message, { entry: entry.name, fix: REBUILD_CLEAN }),
  ];
  const sizes = both(images, ({ width, height }) => `${width}×${height}`);
  if (!areEqual(sizes)) return changed(`The image is ${contrast(sizes)}.`);
  const { count, first } = comparePixels(images);
  const { width, height } = images.build;
  if (count > 0) {
    const place = `${first % width},${Math.floor(first / width)}`;
    return changed(
      `The image differs in ${formatCount(count)} of its ${plural(width * height, 'pixel')}, first at ${place}.`,
    );
  }
  if (!areEqual(both(images, otherData)))
    return [
      changedBytes(
        entry,
        comparison,
        'The pixels are the same, but other data in the image differs',
      ),
    ];

  const encodings = both(images, ({ encoding, chunks }, side) => {
    const extras = new Set(chunks.map(({ type }) => type).filter((type) => /^[a-z]/.test(type)));
    return `${formatBytes(entry[side].length)} of ${encoding}${extras.size > 0 ? ` with ${listOf([...extras])}` : ''}`;
  });
  return [
    error(
      'png-encoding',
      `The pixels are the same and their encoding is not: ${contrast(encodings)}.`,
      {
        entry: entry.name,
        fix: "In the module's Gradle file: `android { buildTypes { release { isCrunchPngs = false } } }`. For PNGs made from vectors, also `vectorDrawables.generatedDensities()` in defaultConfig.",
      },
    ),
  ];
}

export const pngEncoding: Cause = {
  code: 'png-encoding',
  inEntry: otherImage,
};
