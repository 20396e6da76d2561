// Feeds mutated inputs to every reader, and watches what each input costs.
// Usage: npm run fuzz [-- --inputs N --seed N --only TARGET]
import { randomInt } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';

const MIB = 1024 * 1024;
const inFuzzFolder = (name) => new URL(`../__tests__/fuzz/${name}`, import.meta.url);

const { values: flags } = parseArgs({
  options: {
    inputs: { type: 'string', default: '200000' },
    seed: { type: 'string', default: String(randomInt(2 ** 31)) },
    only: { type: 'string', default: '' },
    folder: { type: 'string', default: fileURLToPath(inFuzzFolder('targets')) },
    // The caps for one input. The time is the processor's, which a busy machine does not stretch.
    seconds: { type: 'string', default: '5' },
    mebibytes: { type: 'string', default: '300' },
  },
});

function processorSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const worker = new Worker(inFuzzFolder('worker.js'), {
  workerData: { ...flags, inputs: Number(flags.inputs), seed: Number(flags.seed) },
  resourceLimits: { maxOldGenerationSizeMb: Number(flags.mebibytes) },
});
const targets = new Set();
let [inputs, failures] = [0, 0];
let current;
let memoryAtStart;

function fail(reason) {
  failures++;
  console.error(`FAIL ${current?.target} after ${JSON.stringify(current?.edits)}: ${reason}`);
}

worker.on('message', ({ target, edits, failure }) => {
  if (failure) return fail(failure);
  memoryAtStart ??= process.memoryUsage.rss();
  current = { target, edits, startedAt: processorSeconds() };
  targets.add(target);
  inputs++;
});
worker.on('error', (error) => fail(error.stack));

function brokenCap() {
  if (processorSeconds() - current.startedAt > Number(flags.seconds))
    return `it takes more than ${flags.seconds} s`;
  if (process.memoryUsage.rss() - memoryAtStart > Number(flags.mebibytes) * MIB)
    return `it takes more than ${flags.mebibytes} MiB`;
  return undefined;
}

const watch = setInterval(() => {
  const reason = current && brokenCap();
  if (!reason) return;
  fail(reason);
  clearInterval(watch);
  void worker.terminate();
}, 50);

worker.on('exit', () => {
  clearInterval(watch);
  console.log(
    `${inputs} inputs to ${targets.size} targets with the seed ${flags.seed}: ${failures} failed`,
  );
  process.exitCode = failures > 0 || inputs === 0 ? 1 : 0;
});
