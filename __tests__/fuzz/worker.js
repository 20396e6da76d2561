// Feeds each target mutations of its sound input. It may refuse them, and must not throw anything else.
import fs from 'node:fs';
import { register } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { mutated, someEdits } from './mutations.js';

register('../../scripts/typescript-hooks.js', import.meta.url);
const { ApkgraftError } = await import('../../src/base/errors.js');
const { Malformed } = await import('../../src/base/failures.js');

const { folder, inputs, seed, only } = workerData;
const targets = [];
for (const file of fs.readdirSync(folder)) {
  const { default: own } = await import(pathToFileURL(path.join(folder, file)));
  targets.push(...Object.entries(own).filter(([name]) => name.includes(only)));
}

for (const [target, [original, read]] of targets) {
  for (const edits of someEdits(Math.ceil(inputs / targets.length), seed)) {
    // The other thread must know the input in case this one never comes back from it.
    parentPort.postMessage({ target, edits });
    try {
      await read(mutated(original, edits));
    } catch (error) {
      if (error instanceof Malformed || error instanceof ApkgraftError) continue;
      parentPort.postMessage({ failure: error.stack });
      break;
    }
  }
}
