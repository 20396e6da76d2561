/** The small files in which an APK states the version of a tool or of a library. */
import type { Range } from '../subtraction.js';

/** Such a file has a few lines. */
export const LARGEST_VERSION_FILE = 64 * 1024;

/** A version, with its place in the file. */
interface Statement extends Range {
  version: string;
}

const VERSION = String.raw`(\d[\w.+-]{0,60})`;

function matchesOf(pattern: string, bytes: Buffer): Statement[] {
  return Array.from(bytes.toString('latin1').matchAll(new RegExp(pattern, 'gmd')), (match) => {
    const [start = 0, end = 0] = match.indices?.[1] ?? [];
    return { version: match[1] as string, start, end };
  });
}

/** The value of `key=1.2` or `"key": "1.2"`. */
export function versionAt(key: string, bytes: Buffer): Statement | undefined {
  return matchesOf(String.raw`(?<![\w.])${key}"? ?[=:] ?"?${VERSION}`, bytes)[0];
}

/** AndroidX and kotlinx write the first kind, Google Play services and Firebase the second, and Maven the third. */
export const LIBRARY_FILE =
  /^(?:META-INF\/([\w.-]+)\.version|((?:play-services|firebase|transport|billing|review|app-update|integrity)[\w-]*)\.properties|META-INF\/maven\/([\w.-]+\/[\w.-]+)\/pom\.properties)$/;

export interface Library {
  /** `group:artifact`, or the artifact alone where the file gives no more. */
  name: string;
  /** Each place where the file states the version. Some AndroidX files hold a task's name by mistake, and so have none. */
  statements: Statement[];
  /** Whether the file holds nothing but what its kind is for. */
  isPlain: boolean;
}

const TASK_NAME = /^task '[\w:.-]{1,200}' property 'version'$/;
const LINE_OF_PROPERTIES =
  /^((version|client|[\w-]+_client|groupId|artifactId)=[\w.+-]{1,100}|#.{0,80})$/;

export function libraryIn(entry: string, bytes: Buffer): Library | undefined {
  const [, versionFile, client, maven] = LIBRARY_FILE.exec(entry) ?? [];
  const text = bytes.toString('latin1').trim();
  if (versionFile) {
    const name = versionFile.replace(/^([^_]*\.[^_]*)_/, '$1:');
    const statements = matchesOf(String.raw`^${VERSION}\r?$`, bytes).slice(0, 1);
    const isPlain = TASK_NAME.test(text) || text === statements[0]?.version;
    return statements.length > 0 || isPlain ? { name, statements, isPlain } : undefined;
  }
  const name = client ?? maven?.replace('/', ':');
  const statements = matchesOf(String.raw`^(?:version|[\w-]+_client)=${VERSION}`, bytes);
  const isPlain = text.split(/\r?\n/).every((line) => LINE_OF_PROPERTIES.test(line));
  return name && statements.length > 0 ? { name, statements, isPlain } : undefined;
}
