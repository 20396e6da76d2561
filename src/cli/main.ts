#!/usr/bin/env node
import '../node-version.js';
import { run } from './dispatch.js';

// An interrupted command first removes its unfinished files, and then dies of the signal.
const interrupt = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interrupt.abort(signal));

// Nothing may end the process with success but a command that says so.
process.exitCode = 2;
void run(process.argv.slice(2), interrupt.signal).then((status) => {
  process.exitCode = status;
  if (interrupt.signal.aborted) process.kill(process.pid, interrupt.signal.reason as string);
  // Skips Node's teardown. Only on Windows can a terminal's output still be on its way.
  else if (process.platform !== 'win32') process.exit();
});
