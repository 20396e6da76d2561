import { ApkgraftError, type ErrorCode, type UnsoundInputCode } from './errors.js';

/** Bytes that break their format. The parser's caller decides what that means for the APK. */
export class Malformed extends Error {}

/** Runs a parser, and gives the `Malformed` in place of its result if it throws one. */
export function attempt<T>(parse: () => T): T | Malformed {
  try {
    return parse();
  } catch (error) {
    if (error instanceof Malformed) return error;
    throw error;
  }
}

/** Runs a parser, and gives nothing if the bytes break their format. */
export function unlessMalformed<T>(parse: () => T): T | undefined {
  const result = attempt(parse);
  return result instanceof Malformed ? undefined : result;
}

export function isUnsoundInput(
  error: unknown,
): error is ApkgraftError & { code: UnsoundInputCode } {
  return (
    error instanceof ApkgraftError &&
    (error.code === 'not-an-apk' ||
      error.code === 'malformed-zip' ||
      error.code === 'limit-exceeded')
  );
}

/** Runs a step, and gives nothing if it finds an APK damaged or over a limit. */
export function unlessUnsound<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (isUnsoundInput(error)) return undefined;
    throw error;
  }
}

/** Both of those, for a file inside an APK, which can break its format or be an unsound archive. */
export function unlessUnreadable<T>(read: () => T): T | undefined {
  return unlessUnsound(() => unlessMalformed(read));
}

export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | undefined)?.message;
  return typeof message === 'string' ? message : String(error);
}

export function systemCodeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would pass the largest size allowed here',
  ENAMETOOLONG: 'the name is too long',
};

/** Turns a failed file-system call into an error that names the file and the cause. */
export function fileError(
  code: Extract<ErrorCode, 'unreadable-input' | 'unwritable-output'>,
  path: string,
  error: unknown,
): ApkgraftError {
  if (error instanceof ApkgraftError) return error;
  const cause = SYSTEM_CAUSES[systemCodeOf(error) ?? ''] ?? messageOf(error);
  const verb = code === 'unreadable-input' ? 'read' : 'write';
  return new ApkgraftError(code, `Cannot ${verb} ${path}: ${cause}.`, { cause: error });
}

export function throwIfAborted(signal: { aborted: boolean; reason?: unknown } | undefined): void {
  if (signal?.aborted) {
    throw new ApkgraftError('aborted', 'The call was aborted.', { cause: signal.reason });
  }
}
