import { fstatSync, writeSync } from 'node:fs';
import { basename } from 'node:path';
import type { Progress } from '../base/control.js';
import { systemCodeOf } from '../base/failures.js';
import { formatBytes, printable, shorten } from '../base/words.js';
import { logSafe, safeJson } from '../report/log-safety.js';
import type { Terminal } from '../report/text-blocks.js';

export const STDOUT = 1;
export const STDERR = 2;
const WIDEST_PROSE = 110;
const PROGRESS_INTERVAL_MS = 100;
/** A check that passes sooner than this shows no progress. */
const QUIET_START_MS = 400;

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

/** In a pipe, text wraps only if COLUMNS asks for it. */
export function terminalOf(output: Output = STDOUT): Terminal {
  if (!isTerminal(output)) return { color: false, width: Number(process.env.COLUMNS) || undefined };
  const stream = streamOf(output);
  return {
    color: stream.hasColors(),
    width: Math.min(stream.columns || WIDEST_PROSE, WIDEST_PROSE),
  };
}

const ACTIVITIES: Record<Progress['phase'], string> = {
  download: 'Downloading',
  verify: 'Verifying',
  compare: 'Comparing',
  write: 'Writing',
};

function describeProgress({ phase, path, done, total }: Progress): string {
  if (phase === 'download')
    return `Downloading: ${formatBytes(done)}${total ? ` of ${formatBytes(total)}` : ''}`;
  const share = total ? ` ${Math.floor((100 * done) / total)}%` : '';
  return `${ACTIVITIES[phase]}:${share} ${printable(basename(path))}`;
}

/** Shows a download, and any work that takes a while, on one line of a terminal and nowhere else. */
export function showProgress(): (progress: Progress) => void {
  let shownAt = 0;
  let phase: Progress['phase'] | undefined;
  const startedAt = Date.now();
  return (progress) => {
    const now = Date.now();
    if (progress.phase === 'verify' && now - startedAt < QUIET_START_MS) return;
    // A step may take long and say no more, so its start is always shown.
    const isNewStep = progress.phase !== phase || progress.done === 0;
    if (!isNewStep && now - shownAt < PROGRESS_INTERVAL_MS) return;
    [shownAt, phase] = [now, progress.phase];
    if (!isTerminal(STDERR)) return;
    isProgressShown = true;
    // A line that wrapped could not be erased.
    const line = shorten(describeProgress(progress), (process.stderr.columns || WIDEST_PROSE) - 1);
    writeRaw(STDERR, `\r\x1b[K${line}`);
  };
}
