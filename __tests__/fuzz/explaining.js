import assert from 'node:assert/strict';
import { readArchive } from '../../src/android/zip/archive.js';
import { bufferSource } from '../../src/base/io/source.js';
import { both } from '../../src/base/sides.js';
import { CAUSES } from '../../src/compare/diagnose/cause-list.js';
import { Comparison, sharedBy } from '../../src/compare/diagnose/comparison.js';
import { pairEntries } from '../../src/compare/diagnose/entry-pairs.js';
import { explain } from '../../src/compare/diagnose/explain.js';
import { contentOf } from '../support/files.js';
import { writeZip } from '../support/zip.js';

/**
 * A target that fuzzes a format's reader through its explanation, which must find something in
 * every difference. `wrap` makes the entry from the mutated bytes, and `beside` has other entries.
 */
export function explaining(name, reference, wrap = (bytes) => bytes, beside = {}) {
  const archiveOf = (bytes) => {
    const files = { 'resources.arsc': contentOf('resources.arsc'), ...beside, [name]: wrap(bytes) };
    const entries = Object.entries(files).map(([key, content]) => ({
      name: key,
      content,
      stored: true,
    }));
    return readArchive(bufferSource('fuzzed', writeZip(entries)));
  };
  const original = archiveOf(reference);
  const explainChange = async (bytes) => {
    const archives = { reference: original, build: archiveOf(bytes) };
    const entries = await pairEntries(
      archives,
      both(archives, ({ inFileOrder }) => inFileOrder),
      {},
    );
    const findings = await explain(new Comparison(archives, entries, sharedBy(CAUSES, {})));
    assert.equal(findings.length > 0, !bytes.equals(reference));
  };
  return [reference, explainChange];
}
