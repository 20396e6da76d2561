import { fstatSync, writeSync } from 'node:fs';
import type { Progress } from '../base/control.js';
import { systemCodeOf } from '../base/failures.js';
import { formatBytes } from '../base/words.js';
import { logSafe, safeJson } from '../report/log-safety.js';
import type { Terminal } from '../report/text.js';

export const STDOUT = 1;
export const STDERR = 2;
const WIDEST_PROSE = 110;
const PROGRESS_INTERVAL_MS = 100;

type Output = typeof STDOUT | typeof STDERR;

const streamOf = (output: Output): NodeJS.WriteStream =>
  output === STDOUT ? process.stdout : process.stderr;

/** Node takes milliseconds to set up a stream, so that is done only for what may be a terminal. */
export function isTerminal(output: Output): boolean {
  return fstatSync(output).isCharacterDevice() && streamOf(output).isTTY;
}

export function writeRaw(output: Output, data: Uint8Array | string): void {
  if (isTerminal(output)) return void streamOf(output).write(data);
  const bytes = Buffer.from(data);
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(output, bytes, done);
    } catch (error) {
      if (systemCodeOf(error) === 'EPIPE') return; // The reader has had enough, as `head` does.
      if (systemCodeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

let isProgressShown = false;

export function print(text: string, output: Output = STDOUT): void {
  if (isProgressShown) writeRaw(STDERR, '\r\x1b[K');
  isProgressShown = false;
  writeRaw(output, `${logSafe(text)}\n`);
}

export function printJson(value: unknown): void {
  print(safeJson(value).trimEnd());
}

export function terminalOf(output: Output = STDOUT): Terminal {
  if (!isTerminal(output)) return { color: false };
  const stream = streamOf(output);
  return {
    color: stream.hasColors(),
    width: Math.min(stream.columns || WIDEST_PROSE, WIDEST_PROSE),
  };
}

/** Shows a download on one line of a terminal, and nowhere else. */
export function downloadProgress(): (progress: Progress) => void {
  let shownAt = 0;
  return ({ phase, done, total }) => {
    if (phase !== 'download' || Date.now() - shownAt < PROGRESS_INTERVAL_MS) return;
    shownAt = Date.now();
    if (!isTerminal(STDERR)) return;
    isProgressShown = true;
    writeRaw(
      STDERR,
      `\r\x1b[KDownloading: ${formatBytes(done)}${total ? ` of ${formatBytes(total)}` : ''}`,
    );
  };
}
