import { type Gzip, isGzip, readGzip } from '../../../android/formats/gzip.js';
import { spellBytes } from '../../../android/formats/resource-leftovers.js';
import type { Finding } from '../../../base/findings.js';
import { areEqual, both, type Sides } from '../../../base/sides.js';
import { spellEpoch } from '../dates.js';
import { leftoverFindings } from '../resources/leftover-changes.js';
import {
  type ArchiveFormat,
  dataLines,
  dataOutsideFiles,
  otherData,
  spendUnpacked,
} from './inner.js';

const AFTER_THE_END = 'after the compressed data';
const LEVEL_HINT = 'the hint at the level';

/** Each field of the header but the date, by what it is. */
function fieldsOf({ flags, system, levelHint, name, comment, extra }: Gzip): Map<string, string> {
  return new Map([
    ['the set of flags', String(flags)],
    ['the operating system', String(system)],
    [LEVEL_HINT, String(levelHint)],
    ['the file name', name ? spellBytes(name) : 'none'],
    ['the comment', comment ? spellBytes(comment) : 'none'],
    ['the extra field', extra ? spellBytes(extra) : 'none'],
  ]);
}

function otherHeader(files: Sides<Gzip>, hasOtherCompression: boolean): Finding[] {
  const fields = both(files, fieldsOf);
  const evidence = [...fields.reference.keys()]
    .filter((label) => label !== LEVEL_HINT || !hasOtherCompression)
    .map((label) => ({ label, ...both(fields, (own) => own.get(label) ?? '') }))
    .filter((item) => !areEqual(item));
  return leftoverFindings('content', 'The gzip header differs.', evidence, {
    title: 'Another gzip header',
    fix: 'Compress it with the same tool in every build, and with no name, as `gzip -n` does.',
  });
}

export const gzipFormat: ArchiveFormat = {
  is: isGzip,
  unpack(name, bytes, largest) {
    const file = readGzip(bytes, largest);
    const index = [
      `the date: ${spellEpoch(file.time || undefined)}`,
      ...Array.from(fieldsOf(file), ([label, value]) => `${label}: ${value}`),
      ...dataLines(AFTER_THE_END, file.trailing),
    ];
    const inner = name.replace(/^.*\/|\.gz(ip)?$/gs, '');
    return { index, files: new Map([[inner, file.content]]) };
  },
  async explain(entry, explainer) {
    const { shared } = explainer.comparison;
    const files = both<Buffer, Gzip>(entry, (bytes) => readGzip(bytes, shared.nestedBytesLeft));
    const contents = both(files, ({ content }) => content);
    spendUnpacked(shared, Math.max(contents.reference.length, contents.build.length));
    const packing = explainer.inGzip(entry.name, files);
    const hasOtherCompression = packing.some(({ code }) => code === 'compression');
    const trailing = both(files, (file) => file.trailing);
    return [
      ...packing,
      ...otherHeader(files, hasOtherCompression),
      ...dataOutsideFiles(otherData(AFTER_THE_END, trailing)),
      ...(areEqual(contents) ? [] : await explainer.content({ name: entry.name, ...contents })),
    ];
  },
};
