import * as core from '@actions/core';
import type { Progress } from '../base/control.js';
import { formatBytes, printable } from '../base/words.js';
import { logSafe } from '../report/log-safety.js';

const PROGRESS_INTERVAL_MS = 3000;

/** For lines that are already printable. */
export function logLines(lines: string[]): void {
  core.info(logSafe(lines.join('\n')));
}

/** The log's viewer shows a group folded. */
export function logGroup(title: string, lines: string[]): void {
  if (lines.length === 0) return;
  core.startGroup(title);
  logLines(lines[0] === '' ? lines.slice(1) : lines);
  core.endGroup();
}

export function log(message: string): void {
  logLines([printable(message)]);
}

/** Logs a download now and then, and when it is complete. */
export function progressLog(): (progress: Progress) => void {
  let loggedAt = Date.now();
  return ({ phase, done, total }) => {
    if (phase !== 'download') return;
    if (done !== total && Date.now() - loggedAt < PROGRESS_INTERVAL_MS) return;
    loggedAt = Date.now();
    log(
      `  ${formatBytes(done)}${total ? ` of ${formatBytes(total)} (${Math.floor((100 * done) / total)}%)` : ''}`,
    );
  };
}
