import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { which } from '@actions/io';
import * as toolCache from '@actions/tool-cache';
import { unzipSync } from 'fflate';
import { ApkgraftError } from '../base/errors.js';
import { messageOf } from '../base/failures.js';
import { isFolder } from '../base/io/paths.js';
import { withTemporaryFolder } from '../base/io/temporary.js';
import { listOf } from '../base/words.js';
import { publicText } from '../inputs/net/address.js';
import { log } from './log.js';
import { runnerTemp } from './runner-folders.js';
import { type ApksignerSettings, BUILD_TOOLS_VERSION } from './settings.js';

const TOOL = 'apksigner';
const JAR = 'apksigner.jar';
/** Some builds of apksigner keep their library, apksig, in a jar beside them. */
const JAR_PATHS = /^([^/]+\/)?lib\/apksig(ner)?\.jar$/;
const NEWEST_KNOWN = '37.0.0';
/** The Linux archives, from F-Droid's transparency log. The jar inside runs on every system. */
const ARCHIVE_DIGESTS: Record<string, string> = {
  '34.0.0': 'e858c4b60069d0431051b225d384413b1643e1289b00a4825aed347f25bd510f',
  '35.0.0': 'bd3a4966912eb8b30ed0d00b0cda6b6543b949d5ffe00bea54c04c81e1561d88',
  '35.0.1': '5993499f3229a021b89f87088c57242aeefaa62316bf3d69da7de40bfd5350f1',
  '36.0.0': '5d9ac77fb6ff43d9da518a337b4fcf8f9097113df531d99ccefe80ef7ce8250b',
  '36.1.0': 'a7b5889e4a79fcf3b0976bef40d401f4240fb1eed891d9d91169da1111e11d78',
  [NEWEST_KNOWN]: '01af179347cbcd9c208b7f8171f7b21f6dd1d2f85bcd15e88caa51d5d7b86060',
};

function newestFirst(versions: string[]): string[] {
  return versions
    .filter((version) => BUILD_TOOLS_VERSION.test(version))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
}

function inSdk(wanted: string): string | undefined {
  const root = join(
    process.env.ANDROID_HOME || process.env.ANDROID_SDK_ROOT || '\0',
    'build-tools',
  );
  const versions = newestFirst(isFolder(root) ? readdirSync(root) : []).filter(
    (version) => wanted === 'auto' || version === wanted,
  );
  return versions
    .flatMap((version) => [join(root, version, 'lib', JAR), join(root, version, TOOL)])
    .find((path) => existsSync(path));
}

function inToolCache(wanted: string): string | undefined {
  const [version] = wanted === 'auto' ? newestFirst(toolCache.findAllVersions(TOOL)) : [wanted];
  const folder = version && toolCache.find(TOOL, version);
  return folder ? join(folder, JAR) : undefined;
}

function archiveName(version: string): string {
  return `build-tools_r${version.replace(/(\.0)+$/, '')}${parseInt(version) < 35 ? '-' : '_'}linux.zip`;
}

function downloadError(message: string): ApkgraftError {
  return new ApkgraftError('download-failed', message);
}

/** fflate cuts an entry off silently at the size that the archive states, so each jar must open as well. */
function jarsIn(archive: Uint8Array, name: string): [fileName: string, content: Uint8Array][] {
  let jars: [string, Uint8Array][];
  try {
    jars = Object.entries(unzipSync(archive, { filter: (file) => JAR_PATHS.test(file.name) }));
    for (const [, jar] of jars) unzipSync(jar, { filter: () => false });
  } catch (error) {
    throw downloadError(`${name}, or a jar in it, is damaged: ${messageOf(error)}.`);
  }
  if (!jars.some(([path]) => basename(path) === JAR))
    throw downloadError(`${name} holds no lib/${JAR}.`);
  return jars.map(([path, jar]) => [basename(path), jar]);
}

async function downloadArchive(url: string, name: string, sha256: string): Promise<Buffer> {
  log(`Downloading ${name}`);
  const path = await toolCache.downloadTool(url).catch((error: unknown) => {
    throw downloadError(`Cannot download ${name}: ${messageOf(error)}.`);
  });
  const archive = readFileSync(path);
  rmSync(path);
  const actual = createHash('sha256').update(archive).digest('hex');
  if (actual === sha256) return archive;
  throw downloadError(
    `${name} has the SHA-256 checksum ${actual}, and ${sha256} was expected. It was not used.`,
  );
}

/** Gives the path of the jar in the runner's tool cache. */
async function download(
  version: string,
  { baseUrl, sha256 = ARCHIVE_DIGESTS[version] }: ApksignerSettings,
): Promise<string> {
  if (!sha256) {
    throw downloadError(
      `Build-tools ${version} is not installed, and its digest is not known. Set \`apksigner-sha256\`, or use one of ${listOf(Object.keys(ARCHIVE_DIGESTS), 10)}.`,
    );
  }
  const url = `${baseUrl}/${archiveName(version)}`;
  const name = publicText(url);
  const jars = jarsIn(await downloadArchive(url, name, sha256), name);
  return withTemporaryFolder(async (folder) => {
    for (const [fileName, content] of jars) writeFileSync(join(folder, fileName), content);
    return join(await toolCache.cacheDir(folder, TOOL, version), JAR);
  }, runnerTemp());
}

async function locate(settings: ApksignerSettings): Promise<string> {
  const { wanted } = settings;
  if (wanted !== 'auto' && !BUILD_TOOLS_VERSION.test(wanted)) return resolve(wanted);
  const onPath = async (): Promise<string | undefined> =>
    (wanted === 'auto' && (await which(TOOL))) || undefined;
  return (
    inSdk(wanted) ??
    (await onPath()) ??
    inToolCache(wanted) ??
    download(wanted === 'auto' ? NEWEST_KNOWN : wanted, settings)
  );
}

export function missingJava(): ApkgraftError {
  return new ApkgraftError(
    'invalid-option',
    'apksigner needs Java, and there is none in JAVA_HOME or on PATH. Add actions/setup-java before this step, or set `apksigner: none`.',
  );
}

/** The program that runs apksigner, and its first arguments. */
export type Command = [program: string, ...args: string[]];

export async function apksignerCommand(settings: ApksignerSettings): Promise<Command> {
  const path = await locate(settings);
  // A batch file would need a shell, and only starts the jar beside it.
  const tool = /\.bat$/i.test(path) ? join(dirname(path), 'lib', JAR) : path;
  if (!tool.endsWith('.jar')) return [tool];
  const { JAVA_HOME } = process.env;
  const java =
    (JAVA_HOME && (await which(join(JAVA_HOME, 'bin', 'java')))) || (await which('java'));
  if (!java) throw missingJava();
  return [java, '-jar', tool];
}
