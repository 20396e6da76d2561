import { type Call, usageError } from '../call.js';
import { COMPLETIONS } from '../completions.js';
import { manPage } from '../man-page.js';
import type { Command } from '../syntax.js';
import { STDOUT, writeRaw } from '../terminal.js';

export function runCompletion(call: Call, commands: Command[]): boolean {
  const script = COMPLETIONS.get(call.operand(0));
  if (!script)
    throw usageError(
      `completion takes ${[...COMPLETIONS.keys()].join(', ')}; got "${call.operand(0)}".`,
    );
  writeRaw(STDOUT, script(commands));
  return true;
}

export function runMan(commands: Command[]): boolean {
  writeRaw(STDOUT, manPage(commands));
  return true;
}
