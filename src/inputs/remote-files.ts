import { A_WEB_PAGE, headOf, isApkSetName, isWebPage } from '../android/apk/file-kind.js';
import type { Control } from '../base/control.js';
import { ApkgraftError } from '../base/errors.js';
import { messageOf } from '../base/failures.js';
import { error, notice } from '../base/findings.js';
import { withFile } from '../base/io/source.js';
import type { Scratch } from '../base/io/temporary.js';
import { MIB } from '../base/limits.js';
import type { DownloadSettings } from '../base/options.js';
import { formatBytes } from '../base/words.js';
import { apksIn } from './apks-inside.js';
import {
  adviceForJobs,
  type Endpoint,
  forgeOf,
  type ForgeTokens,
  jobTokenFor,
} from './forges/access.js';
import type { Asset } from './forges/forge.js';
import type { Job } from './forges/job.js';
import { findRelease, noApkIn } from './forges/release.js';
import type { ReleasePage } from './forges/release-page.js';
import { fileDigestOf, type Input, isRecipeName, unavailable, unopened } from './input.js';
import { isUrl, parseUrl, publicAddress } from './net/address.js';
import { download, type DownloadOptions } from './net/download.js';
import { detailsOf } from './net/faults.js';

export interface FetchOptions extends Control, DownloadSettings {
  job?: Job;
  /** Where downloads and unpacked APKs go. By default, the system's folder for that. */
  temporaryFolder?: string;
  /** Gets a line for each download and retry. */
  log?: (message: string) => void;
}

/** A timer cannot wait for much longer. */
const LONGEST_DEADLINE_SECONDS = 86_400;

/** A release can have a ZIP file for each desktop system, and those are rarely small. */
const LARGEST_OPTIONAL_ZIP = 64 * MIB;

const CHECK_IT_ALONE = 'If it holds an APK of this app, download it and name that APK.';

/** A 200 is a refusal if it brought a web page. */
function isRefusal(thrown: unknown): boolean {
  const { status = 0, isRateLimit } = detailsOf(thrown) ?? {};
  return [200, 401, 403, 404].includes(status) && !isRateLimit;
}

function withAdvice(thrown: unknown, advice: string | undefined): unknown {
  if (advice === undefined || !isRefusal(thrown)) return thrown;
  return new ApkgraftError('download-failed', `${messageOf(thrown)} ${advice}`);
}

function notDownloaded(name: string, reason: string): Input {
  const message = `${name} (${reason}) was not downloaded, so any APK in it was not checked.`;
  return unopened({ path: '', name }, message, CHECK_IT_ALONE, notice);
}

function holdsWebPage(file: Input): Promise<boolean> {
  return withFile(file, (source) => isWebPage(headOf(source)));
}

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

  async file(address: string): Promise<Input> {
    const url = parseUrl(address);
    const { job } = this.tokens;
    const token = jobTokenFor(job, url.pathname);
    const isOnJobServer = job !== undefined && token?.origins.includes(url.origin) === true;
    const advice = isOnJobServer ? adviceForJobs(forgeOf(job), url.pathname) : undefined;
    const accept = url.pathname.includes('/releases/assets/') ? 'application/octet-stream' : '*/*';
    const file = await this.download(url, { headers: { accept }, token }).catch(
      (thrown: unknown) => {
        throw withAdvice(thrown, advice);
      },
    );
    if (isRecipeName(file.name) || !(await holdsWebPage(file))) return file;
    const finding = error('not-an-apk', `${file.name} is not an APK: it is ${A_WEB_PAGE}.`, {
      fix:
        advice ?? "Give the address that downloads the APK itself, or that of its release's page.",
    });
    return { ...file, failure: { finding } };
  }

  /** The APKs of a release. One that cannot be had hides no other. */
  async release(page: ReleasePage): Promise<Input[]> {
    const { title, assets, otherArchives, endpoint } = await findRelease(
      page,
      this.tokens,
      this.http,
    );
    const files: Input[] = [];
    for (const asset of assets) {
      const file = await this.asset(asset, `${title}/${asset.name}`, endpoint);
      files.push(...(await apksIn(file, this.scratch, this.options.signal)));
    }
    if (files.length === 0) throw noApkIn(title, assets);
    return [
      ...files,
      ...otherArchives.map((name) => notDownloaded(`${title}/${name}`, 'not a ZIP archive')),
    ];
  }

  private download(url: URL, options: DownloadOptions): Promise<Input> {
    this.options.log?.(`Downloading ${options.name ?? publicAddress(url)}`);
    return download(url, this.scratch.newPath(), { ...this.http, ...options });
  }

  private async asset(asset: Asset, name: string, endpoint: Endpoint): Promise<Input> {
    const { isOptional, size = 0 } = asset;
    if (isOptional && !isApkSetName(name) && size > LARGEST_OPTIONAL_ZIP)
      return notDownloaded(name, formatBytes(size));
    try {
      return await this.confirmed(await this.firstToAnswer(asset, name, endpoint), asset.sha256);
    } catch (thrown) {
      const file = unavailable(name, thrown);
      return isOptional
        ? unopened(file, `${messageOf(thrown)} It was not checked.`, CHECK_IT_ALONE)
        : file;
    }
  }

  private async firstToAnswer(asset: Asset, name: string, endpoint: Endpoint): Promise<Input> {
    const { accept = '*/*', size: expectedSize, isUnfinished } = asset;
    const { forge, token, isGivenToken } = endpoint;
    const cannotDownload = (cause: string): ApkgraftError =>
      new ApkgraftError('download-failed', `Cannot download ${name}: ${cause}.`);
    if (isUnfinished)
      throw cannotDownload(
        'its upload has not finished. Run this after the upload, or delete the asset and upload it again',
      );

    let failure: unknown = cannotDownload('the release gives no http or https address for it');
    for (const address of asset.addresses.filter(isUrl)) {
      const options = { name, token, headers: { accept }, expectedSize, refusesWebPages: true };
      try {
        return await this.download(parseUrl(address), options);
      } catch (thrown) {
        if (!isRefusal(thrown)) throw thrown;
        const advice = isGivenToken || !token ? undefined : adviceForJobs(forge, address);
        failure = withAdvice(thrown, advice);
      }
    }
    throw failure;
  }

  private async confirmed(file: Input, stated: string | undefined): Promise<Input> {
    const actual = stated && (await fileDigestOf(file, this.options.signal));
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
