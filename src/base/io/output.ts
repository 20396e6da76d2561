import { closeSync, openSync, renameSync, rmSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Control } from '../control.js';
import { ApkgraftError } from '../errors.js';
import { fileError } from '../failures.js';
import { isSameFile } from './paths.js';
import { scan, type Sink } from './scan.js';
import type { Source } from './source.js';

/**
 * Makes `path` appear whole or not at all: `produce` fills a hidden file beside it, which takes the
 * final name only if `produce` succeeds.
 */
export async function publishFile(
  path: string,
  produce: (draftPath: string) => void | Promise<void>,
): Promise<void> {
  const draft = join(
    dirname(path),
    `.apkgraft-${process.pid}-${Math.random().toString(36).slice(2)}.part`,
  );
  try {
    await produce(draft);
    renameSync(draft, path);
  } catch (error) {
    try {
      rmSync(draft, { force: true });
    } catch {
      // The first failure is the one to report.
    }
    throw fileError('unwritable-output', path, error);
  }
}

export function writeAll(descriptor: number, bytes: Buffer, position: number): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  }
}

/** Creates a file and gives `fill` a sink that writes to it. */
export async function fillNewFile<T>(
  path: string,
  fill: (file: Sink) => T | Promise<T>,
): Promise<T> {
  const descriptor = openSync(path, 'wx');
  try {
    return await fill({ write: (chunk, position) => writeAll(descriptor, chunk, position) });
  } finally {
    closeSync(descriptor);
  }
}

/** Writes every file before any of them appears. */
export async function writeTogether([first, ...rest]: [
  path: string,
  content: Buffer | string,
][]): Promise<void> {
  if (!first) return;
  await publishFile(first[0], async (draft) => {
    await fillNewFile(draft, (file) => file.write(Buffer.from(first[1]), 0));
    await writeTogether(rest);
  });
}

export function writeBytes(path: string, content: Buffer | string): Promise<void> {
  return writeTogether([[path, content]]);
}

export interface WriteSteps {
  /** See every byte that is written. */
  sinks?: Sink[];
  /** Throws to keep the finished file from appearing. */
  approve?: (draftPath: string) => void | Promise<void>;
}

export function writeSource(
  path: string,
  source: Source,
  control: Control,
  { sinks = [], approve }: WriteSteps = {},
): Promise<void> {
  const { signal, onProgress } = control;
  const named: Control = { signal, onProgress: (progress) => onProgress?.({ ...progress, path }) };
  return publishFile(path, async (draft) => {
    await fillNewFile(draft, (file) => scan(source, [file, ...sinks], 'write', named));
    await approve?.(draft);
  });
}

export function refuseToOverwrite(output: string, inputs: readonly string[]): void {
  const input = inputs.find((path) => isSameFile(output, path));
  if (input === undefined) return;
  throw new ApkgraftError(
    'invalid-option',
    `The output ${output} is the input ${input}. Inputs are never changed: name another output.`,
  );
}
