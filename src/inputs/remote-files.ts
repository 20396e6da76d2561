import type { Control } from '../base/control.js';
import { ApkgraftError } from '../base/errors.js';
import { error } from '../base/findings.js';
import { sha256Of } from '../base/io/scan.js';
import { withFile } from '../base/io/source.js';
import type { Scratch } from '../base/io/temporary.js';
import type { DownloadSettings } from '../base/options.js';
import { type ForgeTokens, jobTokenFor } from './forges/access.js';
import type { Asset } from './forges/forge.js';
import type { Job } from './forges/job.js';
import { findRelease } from './forges/release.js';
import type { ReleasePage } from './forges/release-page.js';
import { type Input, unavailable } from './input.js';
import { isUrl, parseUrl, publicAddress } from './net/address.js';
import { download, type DownloadOptions } from './net/download.js';
import { detailsOf } from './net/faults.js';
import type { Token } from './net/http.js';

export interface FetchOptions extends Control, DownloadSettings {
  job?: Job;
  /** Where downloads and unpacked APKs go. By default, the system's folder for that. */
  temporaryFolder?: string;
  /** Is told of each download and retry. */
  log?: (message: string) => void;
}

/** A timer cannot wait for much longer. */
const LONGEST_DEADLINE_SECONDS = 86_400;

export class Downloader {
  private readonly http: DownloadOptions;

  constructor(
    private readonly tokens: ForgeTokens,
    private readonly scratch: Scratch,
    private readonly options: FetchOptions,
  ) {
    const { proxyFor, downloadTimeout, signal, onProgress, log } = options;
    const deadlineSeconds = downloadTimeout && Math.min(downloadTimeout, LONGEST_DEADLINE_SECONDS);
    this.http = { proxyFor, deadlineSeconds, signal, onProgress, onRetry: log };
  }

  file(address: string): Promise<Input> {
    const url = parseUrl(address);
    const accept = url.pathname.includes('/releases/assets/') ? 'application/octet-stream' : '*/*';
    return this.download(url, {
      headers: { accept },
      token: jobTokenFor(this.tokens.job, url.pathname),
    });
  }

  /** One APK that cannot be had hides no other. */
  async release(page: ReleasePage): Promise<Input[]> {
    const { title, apks, token } = await findRelease(page, this.tokens, this.http);
    const files: Input[] = [];
    for (const asset of apks) {
      const name = `${title}/${asset.name}`;
      try {
        files.push(await this.confirmed(await this.asset(asset, name, token), asset.sha256));
      } catch (thrown) {
        files.push(unavailable(name, thrown));
      }
    }
    return files;
  }

  private download(url: URL, options: DownloadOptions): Promise<Input> {
    this.options.log?.(`Downloading ${options.name ?? publicAddress(url)}`);
    return download(url, this.scratch.newPath(), { ...this.http, ...options });
  }

  private async asset(asset: Asset, name: string, token?: Token): Promise<Input> {
    const {
      addresses: [address = '', ...others],
      accept = '*/*',
      size,
      isUnfinished,
    } = asset;
    if (isUnfinished || !isUrl(address)) {
      const cause = isUnfinished
        ? 'its upload has not finished. Run this after the upload, or delete the asset and upload it again'
        : 'the release gives no http or https address for it';
      throw new ApkgraftError('download-failed', `Cannot download ${name}: ${cause}.`);
    }
    try {
      return await this.download(parseUrl(address), {
        name,
        token,
        headers: { accept },
        expectedSize: size,
      });
    } catch (thrown) {
      if (others.length === 0 || ![401, 403, 404].includes(detailsOf(thrown)?.status ?? 0))
        throw thrown;
      return this.asset({ ...asset, addresses: others }, name, token);
    }
  }

  private async confirmed(file: Input, stated: string | undefined): Promise<Input> {
    const { signal } = this.options;
    const actual = stated && (await withFile(file, (source) => sha256Of(source, { signal })));
    if (actual === stated) return file;
    const finding = error(
      'reference-digest-mismatch',
      `${file.name} came with the SHA-256 ${actual}, and its release states ${stated}.`,
      {
        fix: 'Run it again. If that gives the same, something between the forge and this machine changes the file.',
      },
    );
    return { ...file, failure: { finding } };
  }
}
