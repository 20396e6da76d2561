import { ApkgraftError } from '../base/errors.js';
import { isFolder } from '../base/io/paths.js';
import { Scratch } from '../base/io/temporary.js';
import { apksIn } from './apks-inside.js';
import type { ForgeTokens } from './forges/access.js';
import { parseReleasePage } from './forges/release-page.js';
import { type Input, isRecipe, unavailable } from './input.js';
import { localFiles, nothingAt } from './local-paths.js';
import { isUrl, publicText } from './net/address.js';
import type { FetchOptions } from './remote-files.js';

export type { FetchOptions };

/** Turns paths, globs, archives and addresses into files on this machine. */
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

  /**
   * Gives at least one input. What cannot be had is one with a `failure`, so that it hides no other.
   *
   * @param isWanted narrows the local files before they are opened
   */
  async fetch(
    spec: string,
    exclusions: string[] = [],
    isWanted?: (file: Input) => boolean,
  ): Promise<Input[]> {
    // Several builds may name one file, which is then fetched and unpacked once.
    const isShared = isUrl(spec) || (!isWanted && exclusions.length === 0);
    let inputs = isShared ? this.fetched.get(spec) : undefined;
    try {
      inputs ??= await (isUrl(spec) ? this.remote(spec) : this.local(spec, exclusions, isWanted));
    } catch (thrown) {
      inputs = [unavailable(isUrl(spec) ? publicText(spec) : spec, thrown)];
    }
    if (isShared) this.fetched.set(spec, inputs);
    return inputs;
  }

  close(): void {
    this.scratch.remove();
  }

  private async apksAmong(files: Input[]): Promise<Input[]> {
    const inputs: Input[] = [];
    for (const file of files)
      inputs.push(
        ...(isRecipe(file) ? [file] : await apksIn(file, this.scratch, this.options.signal)),
      );
    return inputs;
  }

  private async local(
    spec: string,
    exclusions: string[],
    isWanted: (file: Input) => boolean = () => true,
  ): Promise<Input[]> {
    const files = await localFiles(spec, exclusions);
    const inputs = await this.apksAmong(files.filter(isWanted));
    if (inputs.length > 0) return inputs;
    // The check can say what these are instead: a damaged signature folder, or an app bundle.
    const others =
      isFolder(spec) && exclusions.length === 0
        ? [{ path: spec, name: spec }]
        : files.filter(({ container }) => !container);
    if (others.length === 0) throw nothingAt(spec, exclusions);
    return others;
  }

  private async remote(address: string): Promise<Input[]> {
    const { Downloader } = await import('./remote-files.js');
    const downloader = new Downloader(this.tokens, this.scratch, this.options);
    const page = parseReleasePage(address);
    if (page) return downloader.release(page);
    return this.apksAmong([{ ...(await downloader.file(address)), isNamedAlone: true }]);
  }
}
