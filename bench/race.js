// Times whole processes in turns.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

// Extra certificates add tens of milliseconds to every start of Node.
const environment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** A contender that ends in another way than it should has not done the job that is being timed. */
function runOnce({ command, env, status: wanted = 0, says = '' }, scratch, wrapper = []) {
  fs.rmSync(scratch, { recursive: true, force: true });
  fs.mkdirSync(scratch, { recursive: true });
  const [program, ...args] = [...wrapper, ...command];
  const start = process.hrtime.bigint();
  const { status, stdout, stderr } = spawnSync(program, args, {
    env: { ...environment, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const time = Number(process.hrtime.bigint() - start) / 1e6;
  if (wrapper.includes('timeout') && status === 124) return undefined;
  // apkverifier ends with 0 whatever it finds.
  if (status !== wanted || !stdout.includes(says) || /verification failed/i.test(stdout + stderr))
    throw new Error(`${command.join(' ')} failed:\n${(stdout + stderr).slice(0, 2000)}`);
  return { time, mebibytes: Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024) };
}

const WITH_MEMORY = ['/usr/bin/time', '-f', '%M'];

/** Each one's median time and peak memory. The run that measures memory also warms the page cache. */
export function race(contenders, rounds, scratch) {
  const entries = Object.entries(contenders).map(([name, contender]) => ({
    name,
    contender,
    mebibytes: runOnce(contender, scratch, WITH_MEMORY).mebibytes,
    times: [],
  }));
  for (let round = 0; round < rounds; round++) {
    // Both ways round, so that none always starts on the heels of the same neighbour.
    const turns = round % 2 ? entries.toReversed() : entries;
    for (const { contender, times } of turns) times.push(runOnce(contender, scratch).time);
  }
  return Object.fromEntries(
    entries.map(({ name, mebibytes, times }) => [
      name,
      { mebibytes, time: times.sort((a, b) => a - b)[times.length >> 1] },
    ]),
  );
}

/** One run of a slow peer, or nothing if it takes longer than `seconds`. */
export function runWithin(seconds, contender, scratch) {
  return runOnce(contender, scratch, ['timeout', String(seconds), ...WITH_MEMORY]);
}
