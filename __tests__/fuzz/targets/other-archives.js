import { gzipSync } from 'node:zlib';
import { bufferSource } from '../../../src/base/io/source.js';
import { holdsApk } from '../../../src/inputs/other-archives.js';

export default {
  'a gzipped archive among the published files': [
    gzipSync('notes.txt\0'.repeat(50)),
    (bytes) => holdsApk(bufferSource('a.tgz', bytes), true),
  ],
};
