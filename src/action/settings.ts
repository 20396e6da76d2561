import { existsSync } from 'node:fs';
import { ApkgraftError } from '../base/errors.js';
import type { SdkOptions } from '../base/options.js';
import type { Requirement } from '../base/results.js';
import { REQUIREMENTS } from '../check/settings.js';
import { isUrl } from '../net/address.js';
import { checkSdkOptions } from '../signature/signatures.js';
import {
  asPath,
  booleanInput,
  choiceInput,
  linesInput,
  matchingInput,
  numberInput,
  textInput,
  wrongInput,
} from './input-values.js';
import { checkTemplate } from './template.js';

const LONGEST_DEADLINE_SECONDS = 86_400;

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
  builds: string[];
  references: string[];
  release?: { tag: string; repository: string };
  apiUrl: string;
  token?: string;
  deadlineSeconds?: number;
  referenceDigests: string[];
  signer: string[];
  check: SdkOptions & { require?: Requirement; strict: boolean; allowUnsignedReference: boolean };
  apksigner?: ApksignerSettings;
  outputDirectory?: string;
  artifact?: ArtifactSettings;
}

export const BUILD_TOOLS_VERSION = /^\d+\.\d+\.\d+$/;

/** Takes lines as sha256sum and GitHub's release pages show them too. */
function digestsInput(name: string): string[] {
  return linesInput(name).flatMap((line) => {
    const digests = line.toLowerCase().match(/(?<![0-9a-z])[0-9a-f]{64}(?![0-9a-z])/g);
    if (!digests) throw wrongInput(name, 'SHA-256 digests of 64 hex digits, one a line', line);
    return digests;
  });
}

function referencesInput(): string[] {
  return linesInput('reference').map((line) => {
    checkTemplate(line);
    if (!/^[a-z][a-z+]+:\/\//i.test(line)) return asPath(line);
    if (!isUrl(line) || !URL.canParse(line.replace(/\{\w+\}/g, 'x')))
      throw wrongInput('reference', 'paths, globs, and http or https addresses', line);
    return line;
  });
}

function releaseInput(): Settings['release'] {
  const tag = matchingInput('release', /^[^\s~^:?*[\\]+$/, "a release's tag, or latest")?.replace(
    /^refs\/tags\//,
    '',
  );
  const given = textInput('repository') ?? process.env.GITHUB_REPOSITORY ?? '';
  const repository = given.replace(/^https:\/\/[^/]+\/|(\.git)?\/?$/g, '');
  if ((tag ?? textInput('repository')) && !/^[\w-][\w.-]*\/(?!\.+$)[\w.-]+$/.test(repository))
    throw wrongInput('repository', 'a repository as owner/name', given);
  return tag === undefined ? undefined : { tag, repository };
}

function apksignerInput(): ApksignerSettings | undefined {
  const given = textInput('apksigner') ?? 'none';
  const baseUrl = textInput('apksigner-base-url') ?? 'https://dl.google.com/android/repository';
  if (!isUrl(baseUrl) || !URL.canParse(baseUrl))
    throw wrongInput('apksigner-base-url', 'an http or https address', baseUrl);
  const [sha256] = digestsInput('apksigner-sha256');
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
  const deadlineSeconds = numberInput('download-timeout', 'a number of seconds, 1 or more', 1);
  const outputDirectory = textInput('output-directory');
  const signer = textInput('signer');
  const settings: Settings = {
    builds: linesInput('apk').map(asPath),
    references: referencesInput(),
    release: releaseInput(),
    apiUrl: (process.env.GITHUB_API_URL || 'https://api.github.com').replace(/\/+$/, ''),
    token: textInput('token'),
    deadlineSeconds: deadlineSeconds && Math.min(deadlineSeconds, LONGEST_DEADLINE_SECONDS),
    referenceDigests: digestsInput('reference-sha256'),
    signer: signer === undefined ? [] : [asPath(signer)],
    check: {
      require: choiceInput('require', REQUIREMENTS),
      strict: booleanInput('strict', false),
      allowUnsignedReference: booleanInput('allow-unsigned-reference', false),
      minSdkVersion: apiLevel('min-sdk-version'),
      maxSdkVersion: apiLevel('max-sdk-version'),
    },
    apksigner: apksignerInput(),
    outputDirectory: outputDirectory && asPath(outputDirectory),
    artifact: artifactInput(),
  };
  checkSdkOptions(settings.check);
  if (settings.builds.length === 0)
    throw wrongInput('apk', 'the paths or globs of the builds, one a line, and it is required');
  if (settings.references.length === 0 && !settings.release) {
    throw new ApkgraftError(
      'invalid-option',
      'Say what to check against: set the input `reference` (paths or URLs) or `release` (a tag, or latest).',
    );
  }
  return settings;
}
