import { RESOURCES_ENTRY } from '../../../android/apk/app.js';
import { isPng, type Png, type PngChunk, readPng } from '../../../android/formats/png.js';
import { ResourceTable } from '../../../android/formats/resource-table.js';
import { digestOf } from '../../../base/bytes.js';
import { causedBy, error, type Finding, notice, warning } from '../../../base/findings.js';
import {
  areEqual,
  areEqualBy,
  both,
  contrast,
  onBoth,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { formatBytes, formatCount, listOf, plural, printable } from '../../../base/words.js';
import type { Cause, Probe } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { spendOnCostlyWork } from '../costly-work.js';
import { resourcesOf } from '../resources/resource-names.js';
import {
  NO_PNGS_FROM_VECTORS,
  type VectorImage,
  vectorImagesIn,
} from '../resources/vector-images.js';
import type { ChangedEntry } from '../subtraction.js';
import { firstChanges, lineDiff } from '../text/diff.js';
import { otherSourceFix } from './content.js';

const FROM_VECTOR = 'A PNG that Gradle drew from a vector';
const NO_CRUNCHING =
  "Stop Gradle from compressing PNGs again. In the module's Gradle file, set `android { buildTypes { release { isCrunchPngs = false } } }`.";
const LONGEST_SHOWN = 2000;
/** In bytes of other costly work. */
const COST = { row: 200, chunk: 400 };
const FULL = 0xffff;
/** Two renderers disagree on how much of a pixel a shape covers, but not by more than this. */
const MOST_EDGE_DIFFERENCE = FULL / 2;

/** What encoders add and drop at will, and what changes nothing that Android draws, in hex. */
const ROUTINE_CHUNKS = new Map([
  ['tIME', /^.{14}$/],
  ['pHYs', /^.{18}$/],
  ['bKGD', /^.{2,12}$/],
  // These three say only that the colours are sRGB, which Android assumes anyway.
  ['sRGB', /^0[0-3]$/],
  ['gAMA', /^0000b18f$/],
  ['cHRM', /^00007a26000080840000fa00000080e8000075300000ea6000003a9800001770$/],
]);
const ROUTINE_TEXT = /^(Software|Creation Time|date:\w+)\0[ -~]{1,48}$/;

function isRoutine({ type, data }: PngChunk, index: number, all: PngChunk[]): boolean {
  if (index >= 16 || data.length > 64) return false;
  if (type === 'tEXt') return ROUTINE_TEXT.test(data.toString('latin1'));
  const isFirst = all.findIndex((other) => other.type === type) === index;
  return isFirst && (ROUTINE_CHUNKS.get(type)?.test(data.toString('hex')) ?? false);
}

/** Two different runs of bytes never read alike. */
function spell(data: Buffer): string {
  if (data.length > LONGEST_SHOWN) {
    const hash = digestOf('sha256', data).toString('hex');
    return `${formatBytes(data.length)} with SHA-256 ${hash}: ${spell(data.subarray(0, 100))}`;
  }
  const text = data.toString('latin1');
  return /[ -~]{8}/.test(text) ? printable(JSON.stringify(text)) : data.toString('hex');
}

/** Nine-patch borders, colour profiles, animation frames, and all else that is not the still image. */
function otherDataIn({ before, after, trailing }: Png): string[] {
  const linesOf = (chunks: PngChunk[], place: string): string[] =>
    chunks
      .filter((...chunk) => !isRoutine(...chunk))
      .map(({ type, data }) => `${JSON.stringify(type)} chunk${place}: ${spell(data)}`);
  return [
    ...linesOf(before, ''),
    ...linesOf(after, ' after the pixels'),
    ...(trailing.length > 0 ? [`bytes after the image: ${spell(trailing)}`] : []),
  ];
}

function otherData(entry: string, images: Sides<Png>, comparison: Comparison): Finding[] {
  const lines = both(images, otherDataIn);
  if (areEqualBy(lines, (list) => list.join('\n'))) return [];
  const diff = lineDiff(lines, () => 'outside the pixels');
  const isReencoded = !areEqual(both(images, ({ image }) => image));
  return [
    error('content', `The image's data outside its pixels differs: ${firstChanges(diff)}.`, {
      entry,
      summary: "The image's data outside its pixels differs.",
      fix: `${otherSourceFix(comparison)}${isReencoded ? ` If both were built from the same image, Gradle rewrote it. ${NO_CRUNCHING}` : ''}`,
      ...comparison.diff(() => diff),
    }),
  ];
}

function routineData({ before, after }: Png): string {
  const chunks = [...before.filter(isRoutine), ...after.filter(isRoutine)];
  return chunks.map(({ type, data }) => `${type} ${spell(data)}`).join(', ') || 'none';
}

/** A sample of an image, on a scale of 16 bits. */
type Samples = (at: number) => number;

function samplesOf(image: Png): Samples {
  const samples = image.decode();
  const scale = samples instanceof Uint16Array ? 1 : 257;
  return (at) => (samples[at] ?? 0) * scale;
}

interface PixelChanges {
  count: number;
  first: number;
  /** Pixels that cannot be seen, and whose colour one side has cleared, as encoders do. */
  cleared: number;
  /** Whether each lies on the edge of a shape on both sides, and differs by little. */
  areOnEdges: boolean;
}

function comparePixels(images: Sides<Png>, comparison: Comparison): PixelChanges {
  const changes = { count: 0, first: 0, cleared: 0, areOnEdges: true };
  if (areEqual(both(images, ({ image }) => image))) return changes;
  const { width, height } = images.build;
  spendOnCostlyWork(comparison, (width * 8 + COST.row) * height);
  const { reference: a, build: b } = both(images, samplesOf);
  const isEqual = (x: Samples, at: number, y: Samples, to: number): boolean =>
    x(at) === y(to) &&
    x(at + 1) === y(to + 1) &&
    x(at + 2) === y(to + 2) &&
    x(at + 3) === y(to + 3);
  const isBlack = (x: Samples, at: number): boolean => x(at) + x(at + 1) + x(at + 2) === 0;
  const seen = (x: Samples, at: number, channel: number): number =>
    channel === 3 ? x(at + 3) : (x(at + channel) * x(at + 3)) / FULL;
  const around = [-1, 0, 1].flatMap((row) =>
    [-1, 0, 1].map((column) => (row * width + column) * 4),
  );
  const isOnEdge = (x: Samples, at: number): boolean =>
    around.some((step) => !isEqual(x, at, x, at + step));

  for (let at = 0; at < width * height * 4; at += 4) {
    if (isEqual(a, at, b, at)) continue;
    if (a(at + 3) + b(at + 3) === 0 && (isBlack(a, at) || isBlack(b, at))) {
      changes.cleared++;
      continue;
    }
    if (changes.count++ === 0) changes.first = at / 4;
    changes.areOnEdges &&=
      isOnEdge(a, at) &&
      isOnEdge(b, at) &&
      [0, 1, 2, 3].every(
        (channel) => Math.abs(seen(a, at, channel) - seen(b, at, channel)) <= MOST_EDGE_DIFFERENCE,
      );
  }
  return changes;
}

function vectorsOf(comparison: Comparison): VectorImage[] {
  const { build } = comparison.once(resourcesOf);
  return build ? vectorImagesIn(build.table) : [];
}

function otherPixels(
  entry: string,
  { width, height }: Png,
  { count, first, areOnEdges }: PixelChanges,
  comparison: Comparison,
): Finding {
  const pixels = `${formatCount(count)} of ${plural(width * height, 'pixel')}`;
  const drawable = comparison.once(vectorsOf).find(({ images }) => images.has(entry));
  const hasSameVector =
    drawable && comparison.entries.same.some(({ build }) => build.name === drawable.vector);
  if (drawable && hasSameVector && areOnEdges) {
    const summary =
      'Gradle draws a vector drawable into PNGs for old devices. The vector is the same, but the edges in the PNG are not: each JDK draws them a little differently.';
    const label = `${drawable.name} (${drawable.images.get(entry)}): it differs in ${pixels}`;
    return error('png-encoding', `${summary} ${label}.`, {
      entry,
      title: FROM_VECTOR,
      summary,
      evidence: [{ label }],
      ...NO_PNGS_FROM_VECTORS,
    });
  }
  return error(
    'content',
    `The image differs in ${pixels}, first at ${first % width},${Math.floor(first / width)}.`,
    {
      entry,
      fix: otherSourceFix(comparison),
      ...(drawable &&
        !hasSameVector &&
        causedBy({ code: 'binary-xml', entry: drawable.vector }, 'Gradle drew other pixels')),
    },
  );
}

function otherEncoding(entry: string, images: Sides<Png>, cleared: number): Finding[] {
  const routine = both(images, routineData);
  if (areEqual(both(images, ({ image }) => image)) && areEqual(routine)) return [];
  const summary = 'The image looks the same, but it is stored in another way.';
  const sizes = both(
    images,
    ({ encoding, image }) => `${formatBytes(image.length)} of ${encoding}`,
  );
  const hidden = `${plural(cleared, 'transparent pixel')} with a colour on one side only`;
  const message = [
    summary,
    ...(areEqual(sizes) ? [] : [`It is ${contrast(sizes)}.`]),
    ...(areEqual(routine) ? [] : [`Its metadata is ${contrast(routine)}.`]),
    ...(cleared > 0 ? [`It has ${hidden}.`] : []),
  ];
  return [
    error('png-encoding', message.join(' '), {
      entry,
      summary,
      evidence: [
        ...(areEqual(sizes) ? [] : [{ label: 'pixel data', ...sizes }]),
        ...(areEqual(routine) ? [] : [{ label: 'metadata', ...routine }]),
        ...(cleared > 0 ? [{ label: hidden }] : []),
      ],
      fix: NO_CRUNCHING,
      gradleSetting: 'buildTypes',
    }),
  ];
}

function otherImage(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  if (!onBoth<Buffer>(entry, isPng)) return undefined;
  const { name } = entry;
  const images = both(entry, readPng);
  for (const side of SIDES)
    spendOnCostlyWork(
      comparison,
      (images[side].before.length + images[side].after.length) * COST.chunk,
    );
  const outside = otherData(name, images, comparison);
  const sizes = both(images, ({ width, height }) => `${width}×${height}`);
  if (!areEqual(sizes)) {
    const message = `The image is ${contrast(sizes)}.`;
    return [
      error('content', message, { entry: name, fix: otherSourceFix(comparison) }),
      ...outside,
    ];
  }
  const changes = comparePixels(images, comparison);
  if (changes.count > 0) return [otherPixels(name, images.build, changes, comparison), ...outside];
  // With other nine-patch borders or another colour profile, equal pixels need not look the same.
  return outside.length > 0 ? outside : otherEncoding(name, images, changes.cleared);
}

/** These libraries bring such PNGs ready-made. */
const OF_LIBRARY = /^drawable\/(abc|design|mtrl|m3|material|exo|mr|notification|ic_call|ic_mtrl)_/;
/** Android Studio's wizard writes icons in these densities into the sources. Gradle draws ldpi too. */
const OF_WIZARD = /^hdpi,mdpi,xhdpi,xxhdpi(,xxxhdpi)?$/;

const drawnInThisBuild: Probe = {
  names: RESOURCES_ENTRY,
  hazards({ bytes }, { app }) {
    const drawn = vectorImagesIn(new ResourceTable(bytes)).filter(
      ({ name, level = 0 }) => level > (app?.minSdkVersion ?? 0) && !OF_LIBRARY.test(name),
    );
    if (drawn.length === 0) return [];
    const certain = drawn.filter(
      ({ images }) => !OF_WIZARD.test([...images.values()].sort().join()),
    );
    const shown = certain.length > 0 ? certain : drawn;
    const names = shown.map(({ name }) => name);
    const message = `${listOf(names, 3)} ${names.length > 1 ? 'have' : 'has'} PNGs beside a vector. Gradle draws such PNGs for old devices, and each JDK draws their edges a little differently.`;
    const [entry] = shown[0]?.images.keys() ?? [];
    const details = { entry, title: FROM_VECTOR, ...NO_PNGS_FROM_VECTORS };
    return [
      certain.length > 0
        ? warning('png-encoding', message, details)
        : notice(
            'png-encoding',
            `${message} It does not matter if they are in your sources.`,
            details,
          ),
    ];
  },
};

export const pngEncoding: Cause = {
  code: 'png-encoding',
  probes: [drawnInThisBuild],
  describe: otherImage,
};
