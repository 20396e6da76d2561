// A release and a build whose code differs in one string, and a mapping of any size for that build.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { deflated } from './apk-maker.js';

const compiled = (name) =>
  fs.readFileSync(new URL(`../__tests__/fixtures/project/compiled/${name}`, import.meta.url));

/** About 3 kB, with inlined frames, as the classes of an app with Compose have. */
function fillerClass(number) {
  const name = `androidx.compose.foundation.generated${number % 97}.ComponentKt$content$${number}`;
  const ranges = Array.from({ length: 12 }, (_, at) => [
    `    ${at + 1}:${at + 1}:void androidx.compose.runtime.ComposerImpl.startGroup(int,java.lang.Object):${900 + at}:${900 + at} -> ${'abc'[at % 3]}`,
    `    ${at + 1}:${at + 1}:java.lang.Object invoke(androidx.compose.runtime.Composer,java.lang.Integer):${40 + at} -> ${'abc'[at % 3]}`,
  ]);
  const header = [
    `${name} -> filler.c${number}:`,
    '# {"id":"sourceFile","fileName":"Component.kt"}',
  ];
  return `${[...header, ...ranges.flat()].join('\n')}\n`;
}

/** The build's own classes come last, so all of the file must be read. */
function writeMapping(file, megabytes) {
  const [header, own] = String(compiled('mapping.txt')).split(/(?<=pg_map_hash: SHA-256 )\w+\n/);
  const descriptor = fs.openSync(file, 'w');
  const hash = createHash('sha256');
  const append = (text) => hash.update(text) && fs.writeSync(descriptor, text);
  let size = fs.writeSync(descriptor, `${header}${'0'.repeat(64)}\n`);
  for (let number = 0; size < megabytes * 1e6; number++) size += append(fillerClass(number));
  append(own);
  fs.writeSync(descriptor, hash.digest('hex'), header.length);
  fs.closeSync(descriptor);
}

/** One pair, with mappings of three sizes. */
export const FAILING_MAPPED = [0, 25, 100].map((megabytes) => ({
  id: 'mapping',
  title: `a small app, with a mapping of ${megabytes ? `${megabytes} MB` : 'its own size'}`,
  code: 'dex-code',
  released: () => [['classes.dex', deflated(compiled('host.dex'))]],
  rebuilt: () => [['classes.dex', deflated(compiled('build.dex'))]],
  flagsIn(folder) {
    const file = path.join(folder, 'mapping.txt');
    writeMapping(file, megabytes);
    return ['--mapping', file, '--source-root', folder];
  },
}));
