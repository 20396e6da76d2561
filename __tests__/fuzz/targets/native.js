import assert from 'node:assert/strict';
import { readElf } from '../../../src/android/formats/elf.js';
import { attempt, Malformed } from '../../../src/base/failures.js';
import { part } from '../../support/files.js';
import { goLibrary, pyc } from '../../support/native.js';
import { explaining } from '../explaining.js';

/** Mutates the second, and compares it with the first. */
function besideCause(name, reference, build) {
  const [, explainChange] = explaining(name, reference);
  return [build, explainChange];
}

const go = (version, folder) =>
  goLibrary({
    version,
    lines: ['dep example.net/wrap v1.2.0', `=> ${folder} (devel)`, 'build vcs.modified=true'],
    files: [`${folder}/main.go`],
  });

export default {
  "a library's stretches": [
    part('arm-long.lld.so'),
    (bytes) => {
      const elf = attempt(() => readElf(bytes));
      if (elf instanceof Malformed) return;
      assert.ok(Buffer.concat(elf.stretches.map((stretch) => stretch.bytes)).equals(bytes));
    },
  ],
  ...Object.fromEntries(
    ['arm64', 'arm', 'x86', 'x64'].map((processor) => [
      `moved addresses for ${processor}`,
      besideCause('a.so', part(`${processor}-short.lld.so`), part(`${processor}-long.lld.so`)),
    ]),
  ),
  "Go's record": besideCause(
    'a.so',
    go('go1.23.4', '/home/a/core'),
    go('go1.24.0', '/builds/b/core'),
  ),
  'Python bytecode': besideCause(
    'a.pyc',
    pyc({ path: '/home/a/b/main.py', date: 5 }),
    pyc({ path: '/builds/c/main.py', date: 9 }),
  ),
};
