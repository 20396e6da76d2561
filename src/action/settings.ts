import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { ApkgraftError } from '../base/errors.js';
import { MEND_CODES } from '../base/mends.js';
import { digestsIn, REQUIREMENTS, type RunOptions } from '../commands/check/check-settings.js';
import type { FetchOptions } from '../inputs/fetcher.js';
import { actionsJob, isRunnersToken, type Job } from '../inputs/forges/job.js';
import { parseReleasePage, releasePageOf } from '../inputs/forges/release-page.js';
import { isUrl } from '../inputs/net/address.js';
import {
  asPath,
  booleanInput,
  choiceInput,
  choicesInput,
  linesInput,
  matchingInput,
  numberInput,
  textInput,
  wrongInput,
} from './input-values.js';
import { workspace } from './runner-folders.js';

export interface ApksignerSettings {
  /** `auto`, a build-tools version, or a path. */
  wanted: string;
  baseUrl: string;
  sha256?: string;
}

export interface ArtifactSettings {
  name?: string;
  retentionDays?: number;
}

export interface Settings {
  mode: 'check' | 'preflight';
  revision?: string;
  builds: string[];
  references: string[];
  options: RunOptions;
  apksigner?: ApksignerSettings;
  artifact?: ArtifactSettings;
}

export const BUILD_TOOLS_VERSION = /^\d+\.\d+\.\d+$/;

function referencesInput(): string[] {
  return linesInput('reference').map((line) => {
    if (!/^[a-z][a-z+]+:\/\//i.test(line)) return asPath(line);
    if (!isUrl(line))
      throw wrongInput('reference', 'paths, globs, and http or https addresses', line);
    return line;
  });
}

/** The page of the repository, which is on the job's own server unless an address says otherwise. */
function repositoryInput(job: Job, isNeeded: boolean): string {
  const given = textInput('repository') ?? job.repository ?? '';
  const [, origin, path = ''] = /^(https?:\/\/[^/@]+\/)?(.*?)(?:\.git)?\/?$/i.exec(given) ?? [];
  const name = String.raw`(?!\.+(/|$))[\w.-]+`;
  const isValid = new RegExp(`^${name}(/${name})${origin ? '+' : ''}$`).test(path);
  if (!isValid && (isNeeded || textInput('repository')))
    throw wrongInput(
      'repository',
      'a repository as owner/name, or its address on any forge',
      given,
    );
  return (origin ?? `${job.serverUrl}/`) + path;
}

/** The release's page, if one is asked for. */
function releaseInput(job: Job): string[] {
  const given = textInput('release');
  const page = given && parseReleasePage(given) ? given : undefined;
  const repository = repositoryInput(job, given !== undefined && !page);
  if (given === undefined || page) return page ? [page] : [];
  if (/[\s~^:?*[\\]/.test(given))
    throw wrongInput('release', "a release's tag, latest, or a release's page", given);
  // A workflow that runs for the tag "latest" means that tag.
  const isThatTag =
    process.env.GITHUB_REF === `refs/tags/${given}` &&
    repository === `${job.serverUrl}/${job.repository}`;
  const isLatest = given.toLowerCase() === 'latest' && !isThatTag;
  return [releasePageOf(repository, isLatest ? undefined : given.replace(/^refs\/tags\//, ''))];
}

/** The runner fills `token` with the job's own unless one is given, and `job-token` tells which. */
function credentials(job: Job, references: string[]): Pick<FetchOptions, 'job' | 'token'> {
  const [token, own] = [textInput('token'), textInput('job-token')];
  const isJobs = token !== undefined && (own ? token === own : isRunnersToken(token, process.env));
  // With no release to go to, a given token serves for addresses on the job's server.
  return isJobs || !references.some(parseReleasePage) ? { job: { ...job, token } } : { job, token };
}

function apksignerInput(): ApksignerSettings | undefined {
  const given = textInput('apksigner') ?? 'none';
  const baseUrl = textInput('apksigner-base-url') ?? 'https://dl.google.com/android/repository';
  if (!isUrl(baseUrl) || !URL.canParse(baseUrl))
    throw wrongInput('apksigner-base-url', 'an http or https address', baseUrl);
  const [sha256] = digestsIn('apksigner-sha256', linesInput('apksigner-sha256'));
  if (/^(none|false)$/i.test(given)) return undefined;

  // YAML reads 35.0 as the number 35.
  const wanted = /^\d+(\.\d+)?$/.test(given)
    ? `${given}.0.0`.split('.', 3).join('.')
    : asPath(given).replace(/^auto$/i, 'auto');
  if (wanted !== 'auto' && !BUILD_TOOLS_VERSION.test(wanted) && !existsSync(wanted)) {
    throw wrongInput(
      'apksigner',
      'none, auto, a build-tools version such as 35.0.0, or the path of an apksigner that exists',
      given,
    );
  }
  return { wanted, baseUrl: baseUrl.replace(/\/+$/, ''), sha256 };
}

function artifactInput(): ArtifactSettings | undefined {
  const name = matchingInput(
    'artifact-name',
    /^[^":<>|*?\\/\r\n]+$/,
    'a name without any of " : < > | * ? \\ /',
  );
  const retentionDays =
    numberInput('retention-days', "a number of days, or 0 for the repository's default") ||
    undefined;
  return booleanInput('upload-artifact', true) ? { name, retentionDays } : undefined;
}

/** Reads and checks every input, so that a wrong one is found before any download. */
export function readSettings(): Settings {
  const apiLevel = (name: string): number | undefined =>
    numberInput(name, 'an API level, such as 24');
  const [outputDirectory, signer] = [textInput('output-directory'), textInput('signer')];
  const job = actionsJob(process.env);
  const references = [...releaseInput(job), ...referencesInput()];
  const mode = choiceInput('mode', ['check', 'preflight'] as const) ?? 'check';
  const settings: Settings = {
    mode,
    revision: textInput('revision'),
    builds: linesInput('apk').map((line) => (isUrl(line) ? line : asPath(line))),
    references,
    options: {
      ...credentials(job, references),
      downloadTimeout: numberInput('download-timeout', 'a number of seconds, 1 or more', 1),
      referenceSha256: linesInput('reference-sha256'),
      signer: signer === undefined ? [] : [asPath(signer)],
      require: choiceInput('require', REQUIREMENTS),
      strict: booleanInput('strict', false),
      store: choiceInput('store', ['play'] as const),
      mend: choicesInput('mend', MEND_CODES),
      allowUnsignedReference: booleanInput('allow-unsigned-reference', false),
      mapping: linesInput('mapping').map(asPath),
      sourceRoot: resolve(workspace(), asPath(textInput('source-root') ?? '.')),
      minSdkVersion: apiLevel('min-sdk-version'),
      maxSdkVersion: apiLevel('max-sdk-version'),
      outputDirectory: outputDirectory && resolve(asPath(outputDirectory)),
    },
    apksigner: apksignerInput(),
    artifact: artifactInput(),
  };
  if (mode === 'preflight') {
    if (settings.builds.length + references.length > 0) return settings;
    throw wrongInput(
      'apk',
      'the APKs to look at, one a line, unless `release` or `reference` names them',
    );
  }
  // A commit that nothing checks must not look checked.
  if (settings.revision !== undefined)
    throw wrongInput('revision', 'a commit only with `mode: preflight`');
  if (settings.builds.length === 0)
    throw wrongInput('apk', 'the paths or globs of the builds, one a line, and it is required');
  if (references.length === 0) {
    throw new ApkgraftError(
      'invalid-option',
      'Say what to check against: set the input `reference` (paths or URLs) or `release` (a tag, or latest).',
    );
  }
  return settings;
}
