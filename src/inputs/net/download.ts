import { rmSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate } from 'node:zlib';
import { A_WEB_PAGE, isWebPage } from '../../android/apk/file-kind.js';
import type { Control } from '../../base/control.js';
import { fileError, systemCodeOf } from '../../base/failures.js';
import { type Finding, warning } from '../../base/findings.js';
import { fillNewFile } from '../../base/io/output.js';
import type { NamedFile } from '../../base/io/source.js';
import { LIMITS } from '../../base/limits.js';
import { formatBytes } from '../../base/words.js';
import { publicAddress } from './address.js';
import { Fault } from './faults.js';
import { get, type HttpOptions } from './http.js';

export interface DownloadOptions extends HttpOptions, Control {
  /** The size that the file is known to have, for servers that do not say. */
  expectedSize?: number;
  /** Fails at once, with the status 200, if the answer is a web page. */
  refusesWebPages?: boolean;
}

export interface Download extends NamedFile {
  findings: Finding[];
}

const DECODERS = new Map([
  ['gzip', createGunzip],
  ['x-gzip', createGunzip],
  ['deflate', createInflate],
  ['br', createBrotliDecompress],
]);

/** A response's body, refused if it is larger than `limit` or shorter than announced. */
export async function* bodyOf(
  response: IncomingMessage,
  limit: number,
  expectedSize?: number,
): AsyncGenerator<Buffer> {
  // Some servers compress although they were asked not to.
  const decoder = DECODERS.get(response.headers['content-encoding']?.toLowerCase() ?? '')?.();
  const announced = decoder ? undefined : response.headers['content-length'];
  const total = announced === undefined ? expectedSize : Number(announced);
  const tooLarge = (): Fault => new Fault(`it is over the size limit of ${formatBytes(limit)}`);
  if (total !== undefined && total > limit) throw tooLarge();

  let size = 0;
  const cutOff = (): Fault =>
    new Fault(
      `it was cut off after ${formatBytes(size)}${total ? ` of ${formatBytes(total)}` : ''}`,
      { isTransient: true },
    );
  try {
    const body = decoder ? pipeline(response, decoder, () => undefined) : response;
    for await (const chunk of body as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > limit) throw tooLarge();
      yield chunk;
    }
  } catch (error) {
    throw ['ECONNRESET', 'Z_BUF_ERROR'].includes(systemCodeOf(error) ?? '') ? cutOff() : error;
  }
  if (size < (total ?? 0)) throw cutOff();
}

/** Downloads to `path`, which must be in a folder of the caller's own. */
export function download(url: URL, path: string, options: DownloadOptions): Promise<Download> {
  const name = options.name ?? publicAddress(url);
  return get(url, options, async ({ response, insecure }) => {
    const { 'content-length': length, 'content-encoding': encoding } = response.headers;
    const total = (!encoding && Number(length)) || options.expectedSize;
    rmSync(path, { force: true });
    await fillNewFile(path, async (file) => {
      let done = 0;
      for await (const chunk of bodyOf(response, LIMITS.fileSize.max, options.expectedSize)) {
        if (done === 0 && options.refusesWebPages && isWebPage(chunk))
          throw new Fault(`the answer is ${A_WEB_PAGE}`, { status: 200 });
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
