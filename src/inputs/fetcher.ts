import { resolve } from 'node:path';
import type { Control } from '../base/control.js';
import { ApkgraftError } from '../base/errors.js';
import { Scratch } from '../base/io/temporary.js';
import type { DownloadSettings } from '../base/options.js';
import { unpacked } from './apks-inside.js';
import type { ForgeTokens } from './forges/access.js';
import type { Job } from './forges/job.js';
import { parseReleasePage } from './forges/release-page.js';
import { failureOf, type Input } from './input.js';
import { localFiles } from './local-paths.js';
import { isUrl, publicText } from './net/address.js';

export interface FetchOptions extends Control, DownloadSettings {
  job?: Job;
  /** Where downloads and unpacked APKs go. By default, the system's folder for that. */
  temporaryFolder?: string;
  /** Is told of each download and retry. */
  log?: (message: string) => void;
}

/** Turns paths, globs, archives and addresses into files on this machine, each only once. */
export class Fetcher {
  private readonly fetched = new Map<string, Input[]>();
  private readonly scratch: Scratch;
  private readonly tokens: ForgeTokens;

  /** @param specs all that will be fetched, since a token is for the first release among them */
  constructor(
    specs: readonly string[],
    private readonly options: FetchOptions,
  ) {
    const { job, token: value, temporaryFolder, downloadTimeout = 1 } = options;
    if (!(downloadTimeout > 0))
      throw new ApkgraftError(
        'invalid-option',
        `download-timeout takes a number of seconds above 0; got ${downloadTimeout}.`,
      );
    const origin = specs.map(parseReleasePage).find(Boolean)?.repository.origin;
    this.tokens = { job, given: value && origin ? { origin, value } : undefined };
    this.scratch = new Scratch(temporaryFolder);
  }

  /** What cannot be had is an input with a `failure`, so that it hides no other. */
  async fetch(spec: string, exclusions: string[] = []): Promise<Input[]> {
    if (isUrl(spec)) return this.once(spec, publicText(spec), () => this.remote(spec));
    return this.once(JSON.stringify([spec, exclusions]), spec, async () => {
      const inputs: Input[] = [];
      for (const file of await localFiles(spec, exclusions))
        inputs.push(...(await this.once(resolve(file.path), file.name, () => this.unpack(file))));
      return inputs;
    });
  }

  close(): void {
    this.scratch.remove();
  }

  private async once(key: string, name: string, fetch: () => Promise<Input[]>): Promise<Input[]> {
    let inputs = this.fetched.get(key);
    try {
      inputs ??= await fetch();
    } catch (thrown) {
      inputs = [{ path: '', name, failure: failureOf('reference-unavailable', thrown) }];
    }
    this.fetched.set(key, inputs);
    return inputs;
  }

  private unpack(file: Input): Promise<Input[]> {
    return file.failure
      ? Promise.resolve([file])
      : unpacked(file, this.scratch, this.options.signal);
  }

  private async remote(address: string): Promise<Input[]> {
    const { Downloader } = await import('./remote-files.js');
    const downloader = new Downloader(this.tokens, this.scratch, this.options);
    const page = parseReleasePage(address);
    const files = page ? await downloader.release(page) : [await downloader.file(address)];
    const inputs: Input[] = [];
    for (const [index, file] of files.entries())
      inputs.push(
        ...(await this.once(`${index} of ${address}`, file.name, () => this.unpack(file))),
      );
    return inputs;
  }
}
