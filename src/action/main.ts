import '../node-version.js';
import { runStep } from './step.js';

// Nothing may end the step with success but a check that says so.
process.exitCode = 1;
void runStep().then((passed) => {
  process.exitCode = passed ? 0 : 1;
});
