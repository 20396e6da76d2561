// The kinds of entry that the example app has, and a few more.
import { gzipSync } from 'node:zlib';
import { contentOf, part } from '../../support/files.js';
import { png, profile } from '../../support/formats.js';
import { writeZip } from '../../support/zip.js';
import { explaining } from '../explaining.js';

function profileBody() {
  let body;
  profile({ 'classes.dex': 'x' }, { damage: (bytes) => (body = bytes) });
  return body;
}

export default {
  'binary XML': explaining('AndroidManifest.xml', contentOf('AndroidManifest.xml')),
  'resources.arsc': explaining('resources.arsc', contentOf('resources.arsc')),
  DEX: explaining('assets/a.dex', part('jdk.dex')),
  'minified code': explaining('classes.dex', part('logging.r8.dex')),
  'a Hermes bundle': explaining('a.bundle', part('base.hbc')),
  'a nested archive': explaining(
    'a.zip',
    writeZip([
      { name: 'a.txt', content: 'a\r\n2026-01-05 /home/a/b.c' },
      { name: 'b.gz', content: gzipSync('b') },
    ]),
  ),
  'a gzip file': explaining('a.gz', gzipSync('one\ntwo\n')),
  'a database': explaining('a.db', Buffer.concat([Buffer.from('SQLite format 3\0')], 120)),
  text: explaining(
    'a.txt',
    Buffer.from('id=1eb75b0e-8b09-4075-a9ee-9db6df15c24f\r\ntime=1767605400 größe\n/home/a/b.c\n'),
  ),
  ELF: explaining('a.so', contentOf('lib/x86_64/libhello.so')),
  PNG: explaining('a.png', png()),
  'a profile': explaining(
    'a.prof',
    profileBody(),
    (body) => profile({ 'classes.dex': 'x' }, { damage: () => body }),
    { 'classes.dex': contentOf('classes.dex') },
  ),
};
