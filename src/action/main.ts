import { run } from './run.js';

// Nothing may end the step with success but a check that says so.
process.exitCode = 1;
void run().then((passed) => {
  process.exitCode = passed ? 0 : 1;
});
