import { parseDocument } from 'yaml';
import { ApkgraftError } from '../base/errors.js';
import { messageOf } from '../base/failures.js';
import { decodeText } from '../base/io/small-file.js';
import type { App } from '../base/results.js';
import { listOf, shorten } from '../base/words.js';
import { type Json, objectsIn, textIn } from './forges/forge.js';
import { isUrl, publicText } from './net/address.js';

/** What an F-Droid recipe says of the published APKs. */
export interface FdroidRecipe {
  name: string;
  binaries?: string;
  builds: { versionCode: string; versionName?: string; binary?: string }[];
  pins: string[];
}

function unusable(name: string, cause: string): ApkgraftError {
  return new ApkgraftError('invalid-option', `The recipe ${name} cannot be used: ${cause}.`);
}

function fieldsOf(name: string, bytes: Buffer): Json {
  const text = decodeText(bytes);
  if (text === undefined) throw unusable(name, 'it is not UTF-8 or UTF-16 text');
  let fields: unknown;
  try {
    // Every value is text: 1.10 is not 1.1, and a fingerprint of digits is no number.
    const document = parseDocument(text, { schema: 'failsafe', merge: true, logLevel: 'silent' });
    if (document.errors[0]) throw document.errors[0];
    fields = document.toJS();
  } catch (error) {
    throw unusable(name, `it is not YAML (${messageOf(error).split(/:?\n/)[0]})`);
  }
  const isRecipe =
    typeof fields === 'object' && fields !== null && ('Builds' in fields || 'Binaries' in fields);
  if (!isRecipe)
    throw unusable(
      name,
      'it has neither `Builds` nor `Binaries`. For an address, give that of the raw file',
    );
  return fields as Json;
}

export function parseFdroidRecipe(name: string, bytes: Buffer): FdroidRecipe {
  const { Binaries, Builds, AllowedAPKSigningKeys: keys } = fieldsOf(name, bytes);
  const optional = (value: unknown): string | undefined => textIn(value).trim() || undefined;
  const pins = (keys === undefined || keys === '' ? [] : [keys].flat()).map((key) => {
    const digits = textIn(key).replace(/[:\s]/g, '').toLowerCase();
    if (/^[0-9a-f]{64}$/.test(digits)) return digits;
    throw unusable(
      name,
      `AllowedAPKSigningKeys holds "${shorten(textIn(key), 80)}", which is no SHA-256 fingerprint`,
    );
  });
  const builds = objectsIn(Builds).map(({ versionCode, versionName, binary }) => ({
    versionCode: textIn(versionCode).trim(),
    versionName: optional(versionName),
    binary: optional(binary),
  }));
  return { name, binaries: optional(Binaries), builds, pins };
}

/** A version that the recipe does not list yet gets the address that it will have. */
export function publishedAddress({ name, binaries, builds }: FdroidRecipe, app?: App): string {
  const versionCode = app ? String(app.versionCode) : builds.at(-1)?.versionCode;
  if (versionCode === undefined) throw unusable(name, 'it lists no build');
  const build = builds.findLast((item) => item.versionCode === versionCode);
  const template = build?.binary ?? binaries;
  if (template === undefined) {
    const listed = builds.filter(({ binary }) => binary).map((item) => item.versionCode);
    const cause =
      listed.length > 0
        ? `it has a \`binary\` for versionCode ${listOf(listed.reverse())}, and the build is ${versionCode}`
        : "it has no `Binaries` and no `binary`, so it names no APK of the developer's";
    throw unusable(name, cause);
  }
  // The APK's own text must not add a query or a path segment.
  const versionName =
    build?.versionName ?? encodeURIComponent(Buffer.from(app?.versionName ?? '').toString());
  const address = template.replace(/%[vc]/g, (escape) =>
    escape === '%v' ? versionName : versionCode,
  );
  if (!isUrl(address))
    throw unusable(name, `"${shorten(publicText(address), 200)}" is not an http or https address`);
  return address;
}
