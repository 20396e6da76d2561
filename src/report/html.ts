/** The report as one self-contained page, which runs no script and loads nothing. */
import type { ByteMap, RegionKind } from '../base/regions.js';
import { SIDE_NAMES } from '../base/sides.js';
import { VERSION } from '../base/version.js';
import { capitalised, formatBytes, formatCount, plural } from '../base/words.js';
import { type Room, type Section, UNLIMITED } from './blocks.js';
import { causeSection, symptomSections, toGetWholeDiff } from './cause-section.js';
import type { Cause } from './causes.js';
import { STYLE } from './html-style.js';
import { blockHtml, closingHtml, code, escape, openingHtml, prose } from './markup.js';
import { sideBySide } from './side-by-side.js';
import { factSections, mendSections, type View } from './view.js';

const ROOM: Room = {
  ...UNLIMITED,
  statements: 20,
  entries: 12,
  items: 40,
  places: 10,
  diffs: 10,
  isVerbose: false,
};
const LEGEND: Record<RegionKind | 'padding', string> = {
  differs: 'Differs',
  packaging: 'Packaged differently',
  same: 'The same',
  signature: 'Signature',
  structure: 'ZIP directory',
  padding: 'Padding',
};

function bodyOf({ blocks }: Section): string {
  return blocks
    .map((block) => (block.kind === 'diff' ? sideBySide(block) : blockHtml(block)))
    .join('\n');
}

function headingOf({ title, code: findingCode }: Section): string {
  return prose(title) + (findingCode ? ` ${code(findingCode)}` : '');
}

function causeHtml(cause: Cause, view: View): string {
  const section = causeSection(cause, view, ROOM);
  const symptoms = symptomSections(cause, view, ROOM).map(
    (symptom) => `<h3>${headingOf(symptom)}</h3>${bodyOf(symptom)}`,
  );
  const folded =
    symptoms.length > 0
      ? `<details class="symptoms"><summary>${plural(cause.symptoms.length, 'finding follows', 'findings follow')} from this</summary>${symptoms.join('\n')}</details>`
      : '';
  return `<section class="cause ${cause.severity}"><h2><span class="severity">${cause.severity}</span> ${headingOf(section)}</h2>\n${bodyOf(section)}${folded}</section>`;
}

function track({ size, regions }: ByteMap, name: string, largest: number): string {
  const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(3)}%`;
  const stretches = regions.map(({ kind, label, start, end }) => {
    const title = escape(`${label}: ${formatBytes(end - start)} at offset ${formatCount(start)}`);
    return `<i class="${kind}" style="left:${percent(start, size)};width:${percent(end - start, size)}" title="${title}"></i>`;
  });
  return `<div class="track">${capitalised(name)}, ${formatBytes(size)}<div class="bar" role="img" aria-label="The bytes of ${name}" style="width:${percent(size, largest)}">${stretches.join('')}</div></div>`;
}

function mapsHtml(mapsByApk: ByteMap[][], { apks, sides = SIDE_NAMES }: View): string {
  if (mapsByApk.every(({ length }) => length === 0)) return '';
  const drawn = mapsByApk.flatMap((maps, index) => {
    const largest = Math.max(...maps.map(({ size }) => size));
    return [
      ...(apks.length > 1 && maps.length > 0 ? [`<h3>${escape(apks[index] ?? '')}</h3>`] : []),
      ...maps.map((map) =>
        track(map, map.side === 'Build' ? sides.build : sides.reference, largest),
      ),
    ];
  });
  const legend = Object.entries(LEGEND).map(
    ([kind, label]) => `<span><i class="${kind}"></i>${label}</span>`,
  );
  return `<section><h2>Where the bytes lie</h2>${drawn.join('\n')}<div class="legend">${legend.join(' ')}</div></section>`;
}

const markOf = (passed: boolean): string => (passed ? '✓' : '✗');

/** @param maps go with the report's results by index */
export function reportHtml(view: View, maps: ByteMap[][] = []): string {
  const { passed, headline, causes } = view;
  const wholeDiff = toGetWholeDiff(view);
  const plain = (section: Section): string =>
    `<section><h2>${escape(section.title)}</h2>${bodyOf(section)}</section>`;
  const main = [
    `<h1 class="${passed ? 'passed' : 'failed'}">${markOf(passed)} ${escape(headline)}</h1>`,
    openingHtml(view, markOf),
    ...causes.map((cause) => causeHtml(cause, view)),
    ...mendSections(view, ROOM).map(plain),
    closingHtml(view),
    mapsHtml(maps, view),
    ...factSections(view).map(plain),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="apkgraft ${VERSION}">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escape(headline)}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${main.filter(Boolean).join('\n')}
</main>
<footer>Written by apkgraft ${VERSION}.${wholeDiff ? prose(` For every difference, ${wholeDiff}.`) : ''}</footer>
</body>
</html>
`;
}
