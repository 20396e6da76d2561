import { type Gzip, isGzip, readGzip } from '../../../android/formats/gzip.js';
import { error, type Evidence, type Finding } from '../../../base/findings.js';
import { areEqual, areEqualBy, both, type Sides } from '../../../base/sides.js';
import { describeBytes } from '../../../android/formats/resource-leftovers.js';
import { aboutLeftovers } from '../leftover-changes.js';
import { type ArchiveFormat, dataOutsideFiles, otherData, spendUnpacked } from './inner.js';

function otherHeader(files: Sides<Gzip>, hasOtherCompression: boolean): Finding[] {
  const numbers = {
    flags: 'the set of flags',
    system: 'the operating system',
    levelHint: 'the hint at the level',
  } as const;
  const evidence: Evidence[] = (['flags', 'system', 'levelHint'] as const)
    .filter((field) => !areEqualBy(files, (file) => file[field]))
    .filter((field) => field !== 'levelHint' || !hasOtherCompression)
    .map((field) => ({ label: numbers[field], ...both(files, (file) => String(file[field])) }));
  for (const [field, label] of [
    ['name', 'the file name'],
    ['comment', 'the comment'],
    ['extra', 'the extra field'],
  ] as const) {
    const values = both(files, ({ [field]: bytes }) =>
      bytes ? describeBytes('long', bytes) : 'none',
    );
    if (!areEqual(values)) evidence.push({ label, ...values });
  }
  if (evidence.length === 0) return [];
  const [message, details] = aboutLeftovers('The gzip header differs.', evidence);
  const fix = 'Compress it with the same tool in every build, and with no name, as `gzip -n` does.';
  return [error('content', message, { ...details, title: 'Another gzip header', fix })];
}

export const gzipFormat: ArchiveFormat = {
  is: isGzip,
  async explain(entry, explainer) {
    const { shared } = explainer.comparison;
    const files = both<Buffer, Gzip>(entry, (bytes) => readGzip(bytes, shared.nestedBytesLeft));
    const contents = both(files, ({ content }) => content);
    spendUnpacked(shared, Math.max(contents.reference.length, contents.build.length));
    const packing = explainer.inGzip(entry.name, files);
    return [
      ...packing,
      ...otherHeader(
        files,
        packing.some(({ code }) => code === 'compression'),
      ),
      ...dataOutsideFiles(
        otherData(
          'after the compressed data',
          both(files, ({ trailing }) => trailing),
        ),
      ),
      ...(areEqual(contents) ? [] : await explainer.content({ name: entry.name, ...contents })),
    ];
  },
};
