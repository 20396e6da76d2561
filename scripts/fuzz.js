// The fuzz tests, for longer. Usage: npm run fuzz [-- INPUTS [SEED]]
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';

const [inputs = '200000', seed = String(randomInt(2 ** 31))] = process.argv.slice(2);
// A parser that loops cannot be stopped from inside its process.
const timeout = 60_000 + Number(inputs) * 10;

console.log(`Fuzzing with ${inputs} inputs and the seed ${seed}`);
const jest = ['--experimental-vm-modules', '--no-warnings', 'node_modules/jest/bin/jest.js'];
const { status, error } = spawnSync(
  process.execPath,
  [...jest, '__tests__/fuzz', '--verbose', `--testTimeout=${timeout}`],
  {
    env: { ...process.env, FUZZ_INPUTS: inputs, FUZZ_SEED: seed },
    stdio: 'inherit',
    timeout,
    killSignal: 'SIGKILL',
  },
);
if (error) console.error(`The run did not end, so a parser probably hangs: ${error.message}`);
process.exitCode = status ?? 1;
