import { rmSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import type { Control } from '../base/control.js';
import { fileError, systemCodeOf } from '../base/failures.js';
import { type Finding, warning } from '../base/findings.js';
import { LIMITS } from '../base/limits.js';
import { formatBytes } from '../base/words.js';
import { fillNewFile } from '../io/output.js';
import type { NamedFile } from '../io/source.js';
import { withTemporaryFolder } from '../io/temporary.js';
import { parseUrl, publicAddress } from './address.js';
import { Fault, get, type HttpOptions } from './http.js';

export interface DownloadOptions extends HttpOptions, Control {
  /** The size that the file is known to have, for servers that do not say. */
  expectedSize?: number;
}

export interface Download extends NamedFile {
  findings: Finding[];
}

/** A response's body, refused if it is larger than `limit` or shorter than announced. */
export async function* bodyOf(
  response: IncomingMessage,
  limit: number,
  expectedSize?: number,
): AsyncGenerator<Buffer> {
  const announced = response.headers['content-length'];
  const total = announced === undefined ? expectedSize : Number(announced);
  const tooLarge = (): Fault => new Fault(`it is over the size limit of ${formatBytes(limit)}`);
  if (total !== undefined && total > limit) throw tooLarge();

  let size = 0;
  const cutOff = (): Fault => {
    return new Fault(
      `it was cut off after ${formatBytes(size)}${total ? ` of ${formatBytes(total)}` : ''}`,
      { passing: true },
    );
  };
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > limit) throw tooLarge();
      yield chunk;
    }
  } catch (error) {
    throw systemCodeOf(error) === 'ECONNRESET' ? cutOff() : error;
  }
  if (size < (total ?? 0)) throw cutOff();
}

/** Downloads to `path`, which must be in a folder of the caller's own. */
export function download(url: URL, path: string, options: DownloadOptions): Promise<Download> {
  const name = options.name ?? publicAddress(url);
  return get(url, options, async ({ response, insecure }) => {
    const total = Number(response.headers['content-length']) || options.expectedSize;
    rmSync(path, { force: true });
    await fillNewFile(path, async (file) => {
      let done = 0;
      for await (const chunk of bodyOf(response, LIMITS.fileSize.max, options.expectedSize)) {
        try {
          file.write(chunk, done);
        } catch (error) {
          throw fileError('unwritable-output', path, error);
        }
        done += chunk.length;
        options.onProgress?.({ phase: 'download', path: name, done, total });
      }
    });
    const message = `${name} came over plain http, so anyone on the way could have replaced it.`;
    const fix = 'Use an https address. Pin the signer too, so that a replaced file cannot pass.';
    return {
      path,
      name,
      findings: insecure ? [warning('insecure-download', message, { fix })] : [],
    };
  });
}

export function withDownload<T>(
  address: string,
  options: DownloadOptions,
  use: (file: Download) => Promise<T>,
): Promise<T> {
  const url = parseUrl(address);
  return withTemporaryFolder(async (folder) =>
    use(await download(url, join(folder, 'reference.apk'), options)),
  );
}
