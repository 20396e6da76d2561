/**
 * The file that `bundletool add-transparency` makes: a list of the hashes of an app's code, signed
 * as a compact JWS (RFC 7515). Its fields are those of bundletool's `code_transparency.proto`.
 * It is held to bundletool's spelling, or else it could carry other data.
 */
import { verify, X509Certificate } from 'node:crypto';
import { Malformed } from '../../base/failures.js';

export const TRANSPARENCY_ENTRY = 'META-INF/code_transparency_signed.jwt';
/** As bundletool's `AddTransparencyCommand` requires. */
const SHORTEST_KEY = 3072;
const MODULE = String.raw`\w{1,64}`;
const DEX_PATH = new RegExp(String.raw`^${MODULE}/dex/classes\d{0,4}\.dex$`);
const LIBRARY_PATH = new RegExp(String.raw`^${MODULE}/(lib/[\w-]{1,16}/[\w.+@~-]{1,128}\.so)$`);
/** The code of the stub that stands in for an archived app. It comes with bundletool. */
const ARCHIVE_PATH =
  /^\/com\/android\/tools\/build\/bundletool\/archive\/dex\/[\w/]{0,24}classes\.dex$/;

export interface ListedFile {
  /** In the bundle, such as `base/dex/classes.dex`. The archived app's code has none. */
  path?: string;
  /** For a native library, its name in an APK. */
  apkPath?: string;
  sha256: string;
}

export interface CodeTransparency {
  /** The first is the signer's. */
  certificates: [X509Certificate, ...X509Certificate[]];
  signature: Buffer;
  files: ListedFile[];
}

function decode(text: unknown, encoding: 'base64' | 'base64url'): Buffer {
  const bytes = Buffer.from(typeof text === 'string' ? text : '', encoding);
  if (bytes.length === 0 || bytes.toString(encoding) !== text)
    throw new Malformed('it is not a signed token');
  return bytes;
}

function fieldsOf(value: unknown, allowed: string[]): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new Malformed('it is not in the form that bundletool writes');
  const other = Object.keys(value).find((name) => !allowed.includes(name));
  if (other !== undefined)
    throw new Malformed(`it has a field that bundletool does not write, ${JSON.stringify(other)}`);
  return value as Record<string, unknown>;
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString('latin1'));
  } catch {
    throw new Malformed('it is not JSON inside');
  }
}

/** JSON as protobuf's `JsonFormat` lays it out, which bundletool uses for the list. */
function indented(value: unknown, indent = ''): string {
  if (Array.isArray(value)) return `[${value.map((item) => indented(item, indent)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).map(
    ([name, item]) => `\n${indent}  "${name}": ${indented(item, `${indent}  `)}`,
  );
  return `{${fields.join(',')}\n${indent}}`;
}

/** JSON.parse passes over a repeated field, an escape and white space, each of which can spell data. */
function requirePlainJson(bytes: Buffer, value: unknown): void {
  const text = bytes.toString('latin1');
  if (text !== JSON.stringify(value) && text !== indented(value))
    throw new Malformed('its JSON holds more than its fields');
}

function readCertificate(text: unknown): X509Certificate {
  const bytes = decode(text, 'base64');
  try {
    const certificate = new X509Certificate(bytes);
    if (certificate.raw.equals(bytes) && certificate.publicKey) return certificate;
  } catch {
    // OpenSSL's own words would say nothing to the reader.
  }
  throw new Malformed('a certificate in it cannot be read');
}

function readHeader(bytes: Buffer): CodeTransparency['certificates'] {
  const header = fieldsOf(parseJson(bytes), ['alg', 'x5c']);
  const [signer, ...others] = Array.isArray(header.x5c) ? header.x5c.map(readCertificate) : [];
  const key = signer?.publicKey;
  const bits = key?.asymmetricKeyType === 'rsa' ? key.asymmetricKeyDetails?.modulusLength : 0;
  if (header.alg !== 'RS256' || !signer || (bits ?? 0) < SHORTEST_KEY)
    throw new Malformed('it is not signed with RS256 and a key of at least 3,072 bits');
  requirePlainJson(bytes, header);
  return [signer, ...others];
}

function readFile(item: unknown, isLast: boolean): ListedFile {
  const fields = fieldsOf(item, ['path', 'type', 'apkPath', 'sha256', 'bundletoolRepoPath']);
  if (!Object.values(fields).every((value) => typeof value === 'string'))
    throw new Malformed('a file in its list has a field that is not text');
  // Before bundletool 1.8.1, a DEX file had no type.
  const {
    path,
    type = 'DEX',
    apkPath,
    sha256 = '',
    bundletoolRepoPath,
  } = fields as Record<string, string | undefined>;
  const isDex = type === 'DEX' && apkPath === undefined;
  const isKnown =
    bundletoolRepoPath === undefined
      ? isDex
        ? DEX_PATH.test(path ?? '')
        : type === 'NATIVE_LIBRARY' && !!apkPath && LIBRARY_PATH.exec(path ?? '')?.[1] === apkPath
      : isDex && isLast && path === undefined && ARCHIVE_PATH.test(bundletoolRepoPath);
  if (!isKnown || !/^[0-9a-f]{64}$/.test(sha256))
    throw new Malformed('it lists something that is neither a DEX file nor a native library');
  return { path, apkPath, sha256 };
}

function readFiles(bytes: Buffer): ListedFile[] {
  const payload = fieldsOf(parseJson(bytes), ['codeRelatedFile', 'version']);
  const { codeRelatedFile: items = [], version = 1 } = payload;
  if (version !== 1 || !Array.isArray(items)) throw new Malformed('its version is unknown');
  const files = items.map((item, index) => readFile(item, index === items.length - 1));
  if (files.some(({ path }, index) => path && path <= (files[index - 1]?.path ?? '')))
    throw new Malformed('its files are not in order');
  requirePlainJson(bytes, payload);
  return files;
}

/** Throws `Malformed`, with a clause about the file, unless it is well formed and its signature holds. */
export function readCodeTransparency(token: Buffer): CodeTransparency {
  const [header, payload, last, ...more] = token.toString('latin1').split('.', 4);
  if (more.length > 0) throw new Malformed('it is not a signed token');
  const signature = decode(last, 'base64url');
  const certificates = readHeader(decode(header, 'base64url'));
  const signed = token.subarray(0, token.lastIndexOf('.'));
  if (!verify('sha256', signed, certificates[0].publicKey, signature))
    throw new Malformed('its signature is wrong');
  return { certificates, signature, files: readFiles(decode(payload, 'base64url')) };
}
