import { basename, join } from 'node:path';
import { getProxyForUrl } from 'proxy-from-env';
import { MANIFEST_ENTRY } from '../apk/apk.js';
import { nestedApks } from '../apk/file-kind.js';
import { ApkgraftError } from '../base/errors.js';
import { isUnsoundInput } from '../base/failures.js';
import { error, type Finding } from '../base/findings.js';
import { enforceLimit } from '../base/limits.js';
import type { App } from '../base/results.js';
import type { LocalReference } from '../check/local-files.js';
import { isFolder } from '../io/paths.js';
import { withFile } from '../io/source.js';
import { isUrl, parseUrl, publicAddress, publicText } from '../net/address.js';
import type { HttpOptions } from '../net/http.js';
import { readArchive } from '../zip/archive.js';
import { appOf, describeMiss, expand } from './files.js';
import type { Asset } from './github-release.js';
import { log, progressLog } from './log.js';
import type { Settings } from './settings.js';
import { unpackEntry } from './unpack.js';

/** A reference on this machine, or the reason why it could not be had. */
export interface Reference extends LocalReference {
  app?: App;
  /** The ZIP file that it came out of. */
  archive?: string;
  failure?: Finding;
}

/** The last part of a path or an address, as people would write it. */
export function fileNameOf({ name }: { name: string }): string {
  try {
    return basename(isUrl(name) ? decodeURIComponent(name) : name);
  } catch {
    return basename(name);
  }
}

/** Fetches and unpacks references, each only once. */
export class ReferenceStore {
  private readonly fetched = new Map<string, Reference[]>();
  private readonly http: HttpOptions;
  private files = 0;

  constructor(
    private readonly settings: Settings,
    private readonly folder: string,
  ) {
    const { token, apiUrl, deadlineSeconds } = settings;
    this.http = {
      token: token ? { origin: parseUrl(apiUrl).origin, value: token } : undefined,
      proxyFor: getProxyForUrl,
      deadlineSeconds,
      onRetry: log,
    };
  }

  /** The references that a path, a glob or a URL names. */
  async named(spec: string): Promise<Reference[]> {
    if (isUrl(spec)) return this.once(spec, publicText(spec), () => this.download(spec));
    const paths = await expand(
      spec,
      this.settings.references.filter((line) => line.startsWith('!')),
    );
    if (paths.length === 0)
      return this.once(spec, spec, () =>
        Promise.reject(new ApkgraftError('unreadable-input', describeMiss('reference', spec))),
      );
    const references: Reference[] = [];
    for (const path of paths)
      references.push(...(await this.once(path, path, () => this.open({ path, name: path }))));
    return references;
  }

  async ofRelease(): Promise<Reference[]> {
    const { release, apiUrl } = this.settings;
    if (!release) return [];
    const title = `${release.repository}@${release.tag}`;
    return this.once(title, title, async () => {
      const { releaseApks } = await import('./github-release.js');
      const references: Reference[] = [];
      for (const asset of await releaseApks(apiUrl, release, this.http)) {
        const name = `${title}/${asset.name}`;
        references.push(
          ...(await this.once(asset.url, name, () => this.download(asset.url, { ...asset, name }))),
        );
      }
      return references;
    });
  }

  all(): Reference[] {
    return [...new Set([...this.fetched.values()].flat())];
  }

  private async once(
    key: string,
    name: string,
    fetch: () => Promise<Reference[]>,
  ): Promise<Reference[]> {
    let references = this.fetched.get(key);
    try {
      references ??= await fetch();
    } catch (failure) {
      if (!(failure instanceof ApkgraftError)) throw failure;
      references = [
        {
          path: '',
          name,
          failure: error(
            isUnsoundInput(failure) ? failure.code : 'reference-unavailable',
            failure.message,
          ),
        },
      ];
    }
    this.fetched.set(key, references);
    return references;
  }

  private newPath(): string {
    return join(this.folder, `reference-${++this.files}`);
  }

  private async download(address: string, asset?: Asset): Promise<Reference[]> {
    const url = parseUrl(address);
    const { download } = await import('../net/download.js');
    log(`Downloading ${asset?.name ?? publicAddress(url)}`);
    const headers = {
      accept: url.pathname.includes('/releases/assets/') ? 'application/octet-stream' : '*/*',
    };
    const options = {
      ...this.http,
      headers,
      name: asset?.name,
      expectedSize: asset?.size,
      onProgress: progressLog(),
    };
    return this.open(await download(url, this.newPath(), options));
  }

  /** A ZIP file that holds APKs, as a workflow artifact does, stands for those APKs. */
  private async open(file: LocalReference): Promise<Reference[]> {
    const app = await appOf(file.path);
    if (app ?? isFolder(file.path)) return [{ ...file, app }];
    return withFile(file, async (source) => {
      let zip;
      try {
        zip = readArchive(source);
      } catch (failure) {
        if (isUnsoundInput(failure)) return [file]; // The check names it for what it is.
        throw failure;
      }
      const inner = zip.byKey.has(MANIFEST_ENTRY) ? [] : nestedApks(zip);
      enforceLimit('nestedApks', inner.length, file.name);
      const references: Reference[] = [];
      for (const entry of inner) {
        const path = this.newPath();
        await unpackEntry(source, entry, path);
        references.push({
          ...file,
          path,
          name: `${file.name}/${entry.name}`,
          archive: file.path,
          app: await appOf(path),
        });
      }
      return inner.length > 0 ? references : [file];
    });
  }
}
