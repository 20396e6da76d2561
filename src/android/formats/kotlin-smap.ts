/**
 * kotlinc numbers the lines of an inlined function past the end of the caller's file, and explains
 * those numbers in a source map in the format of JSR 45.
 */

export interface InlinedLine {
  /** The Java name of the class that the inline function belongs to. */
  class: string;
  sourceFile: string;
  line: number;
  /** The line of the call, in the class's own file. */
  callLine?: number;
}

/** `7#2,5:23` says that lines 23 to 27 are lines 7 to 11 of file 2. */
const LINE_INFO = /^(\d+)#(\d+)(?:,(\d+))?:(\d+)(?:,(\d+))?$/gm;

function lookUp(stratum: string, output: number): { file: string; line: number } | undefined {
  for (const [, first, file = '', count = 1, start, step = 1] of stratum.matchAll(LINE_INFO)) {
    const distance = Math.floor((output - Number(start)) / Number(step));
    if (distance >= 0 && distance < Number(count)) return { file, line: Number(first) + distance };
  }
  return undefined;
}

/** Nothing for a line of the class's own file. */
export function inlinedLineIn(smap: string, output: number): InlinedLine | undefined {
  const [copies = '', calls = ''] = smap.split('*S KotlinDebug');
  const origin = lookUp(copies, output);
  if (!origin || (origin.file === '1' && origin.line === output)) return undefined;
  const [, sourceFile = '', path = ''] =
    new RegExp(`^\\+ ${origin.file} (.*)\\n(.*)`, 'm').exec(copies) ?? [];
  return {
    class: path.replaceAll('/', '.'),
    sourceFile,
    line: origin.line,
    callLine: lookUp(calls, output)?.line,
  };
}
