/** Where a method's instructions stand, in its code and in its source. */
import type { Definition } from './classes.js';
import { Code } from './code.js';
import { forEachLine } from './debug-info.js';
import { NO_INDEX } from './dex-file.js';

const SOURCE_FILE_AT = 16;

export interface Instruction {
  /** In 16-bit units. R8's mapping goes by it where there is no line. */
  offset: number;
  /** What the debug information says. In minified code, only R8's mapping makes a source line of it. */
  line?: number;
}

/** In the order of the method's tokens. Other definitions have none. */
export function instructionsOf({ dex, kind, offset }: Definition): Instruction[] {
  if (kind !== 'method' || offset === 0) return [];
  const { starts, debugOffset } = new Code(dex, offset);
  const instructions: Instruction[] = starts.map((start) => ({ offset: start }));
  if (debugOffset === 0) return instructions;
  let next = 0;
  let current: number | undefined;
  const assignBefore = (address: number): void => {
    for (; next < starts.length && (starts[next] as number) < address; next++)
      (instructions[next] as Instruction).line = current;
  };
  forEachLine(dex, debugOffset, (address, line) => {
    assignBefore(address);
    current = line;
    return next < starts.length;
  });
  assignBefore(Infinity);
  return instructions;
}

/** The file that a class says it was compiled from. */
export function sourceFileOf({ dex, offset }: Definition): string | undefined {
  const index = dex.at(offset + SOURCE_FILE_AT).u32();
  return index === NO_INDEX ? undefined : dex.string(index);
}
