// Tar archives, JSON and XML as text, tables with arrays, and the readable forms of all these.
import assert from 'node:assert/strict';
import { readArchive } from '../../../src/android/zip/archive.js';
import { bufferSource } from '../../../src/base/io/source.js';
import { CAUSES } from '../../../src/compare/diagnose/cause-list.js';
import { Comparison, sharedBy } from '../../../src/compare/diagnose/comparison.js';
import { pairEntries } from '../../../src/compare/diagnose/entry-pairs.js';
import { readableParts } from '../../../src/compare/diff-file/readable-forms.js';
import { gzip, tar, zip } from '../../support/archives.js';
import { contentOf, part } from '../../support/files.js';
import { table } from '../../support/tables.js';
import { explaining } from '../explaining.js';

const TAR = tar({ 'a.txt': 'one\n', 'b.gz': gzip('two\n') });
const ARRAYS = table({ array: { a: ['x', 'y'] }, string: { b: '2026-01-05' } });

/** Whatever differs, the readable form has a part whose sides differ. */
function reading(name, reference) {
  const archiveOf = (bytes) =>
    readArchive(bufferSource('fuzzed', zip({ [name]: bytes }, { stored: true })));
  const read = async (build) => {
    if (build.equals(reference)) return;
    const archives = { reference: archiveOf(reference), build: archiveOf(build) };
    const lists = { reference: archives.reference.entries, build: archives.build.entries };
    const comparison = new Comparison(
      archives,
      await pairEntries(archives, lists, {}),
      sharedBy(CAUSES, {}),
    );
    const parts = [...readableParts(name, { reference, build }, comparison)];
    assert.ok(parts.length > 0);
    for (const { lines, bytes } of parts)
      assert.notDeepEqual((lines ?? bytes).reference, (lines ?? bytes).build);
  };
  return [reference, read];
}

export default {
  'a tar archive': explaining('a.tar', TAR),
  'JSON items': explaining('a.json', Buffer.from('{"a":[1,2,{"b":"\\""}],"c":[[],[3,3]]}')),
  'XML items': explaining('a.xml', Buffer.from('<?a?><a><b c=">"/><!-- d --><b>e</b></a>')),
  'a table with arrays': explaining('resources.arsc', ARRAYS),
  'a table with styled strings': explaining('resources.arsc', part('bold.arsc')),
  'a layout': explaining('res/layout/main.xml', contentOf('res/layout/main.xml')),
  'the readable form of XML': reading('a.xml', contentOf('AndroidManifest.xml')),
  'the readable form of a table': reading('resources.arsc', ARRAYS),
  'the readable form of archives': reading('a.zip', zip({ 'a.tar': TAR }, { stored: true })),
};
