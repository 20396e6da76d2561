/** An app's metadata file, as F-Droid's Build Metadata Reference describes it. */
import { A_WEB_PAGE, isWebPage } from '../android/apk/file-kind.js';
import { ApkgraftError } from '../base/errors.js';
import { attempt, Malformed } from '../base/failures.js';
import { decodeText } from '../base/io/small-file.js';
import type { App } from '../base/results.js';
import { listOf, shorten } from '../base/words.js';
import { isUrl, publicText } from './net/address.js';
import { readYamlDocuments, type YamlValue } from './yaml-fields.js';

interface RecipeBuild {
  versionCode: string;
  versionName?: string;
  binary?: string;
  isDisabled: boolean;
}

/** What an F-Droid recipe says of the published APKs. */
interface FdroidRecipe {
  name: string;
  binaries?: string;
  builds: RecipeBuild[];
  pins: string[];
}

type Fields = Map<string, YamlValue>;

const PINS_FIELD = 'AllowedAPKSigningKeys';
const LONGEST_ADDRESS = 1_000_000;

function unusable(name: string, cause: string): ApkgraftError {
  return new ApkgraftError('invalid-option', `The recipe ${name} cannot be used: ${cause}.`);
}

function textIn(value: YamlValue | undefined): string | undefined {
  return (typeof value === 'string' && value.trim()) || undefined;
}

function fieldsOf(name: string, bytes: Buffer): Fields {
  if (isWebPage(bytes))
    throw unusable(name, `it is ${A_WEB_PAGE}. Give the address of the raw file`);
  const text = decodeText(bytes);
  if (text === undefined) throw unusable(name, 'it is not UTF-8 or UTF-16 text');
  const documents = attempt(() => readYamlDocuments(text, name));
  if (documents instanceof Malformed)
    throw unusable(name, `it is not YAML that can be read (${documents.message})`);
  const [fields, ...others] = documents;
  if (others.length > 0)
    throw unusable(name, 'it holds more than one YAML document. Remove the `---` between them');
  if (fields instanceof Map && (fields.has('Builds') || fields.has('Binaries'))) return fields;
  throw unusable(
    name,
    'it has neither `Builds` nor `Binaries`. For an address, give that of the raw file',
  );
}

/** A pin that is misspelt, or indented into another field, would pin nothing. */
function refuseStrayPins(name: string, fields: Fields): void {
  const values = new Set<YamlValue>([fields]);
  for (const value of values) {
    if (typeof value === 'string') continue;
    for (const [key, inner] of value.entries()) {
      values.add(inner);
      const isInPlace = value === fields && key === PINS_FIELD;
      if (!isInPlace && /^allowed.{0,20}key/i.test(String(key)))
        throw unusable(
          name,
          `\`${shorten(String(key), 80)}\` pins nothing where it stands. Write \`${PINS_FIELD}\`, with no indent`,
        );
    }
  }
}

function pinsOf(name: string, fields: Fields): string[] {
  refuseStrayPins(name, fields);
  const keys = [fields.get(PINS_FIELD) || []].flat();
  return keys.map((key) => {
    const digits = textIn(key)?.replace(/[:\s]/g, '').toLowerCase() ?? '';
    if (/^[0-9a-f]{64}$/.test(digits)) return digits;
    throw unusable(
      name,
      `${PINS_FIELD} holds "${shorten(textIn(key) ?? '', 80)}", which is no SHA-256 fingerprint`,
    );
  });
}

function buildOf(item: Fields): RecipeBuild {
  return {
    versionCode: textIn(item.get('versionCode')) ?? '',
    versionName: textIn(item.get('versionName')),
    binary: textIn(item.get('binary')),
    // Its value is the reason.
    isDisabled: !/^(false|null|~)?$/i.test(textIn(item.get('disable')) ?? ''),
  };
}

export function parseFdroidRecipe(name: string, bytes: Buffer): FdroidRecipe {
  const fields = fieldsOf(name, bytes);
  const items = [fields.get('Builds') ?? []].flat().filter((item) => item instanceof Map);
  return {
    name,
    binaries: textIn(fields.get('Binaries')),
    builds: items.map(buildOf),
    pins: pinsOf(name, fields),
  };
}

/**
 * A version that the recipe does not list yet gets the address that it will have. Without an app,
 * it is that of the last build that is not disabled, since F-Droid publishes no other.
 */
export function publishedAddress({ name, binaries, builds }: FdroidRecipe, app?: App): string {
  const enabled = builds.filter(({ isDisabled }) => !isDisabled);
  const versionCode = app ? String(app.versionCode) : enabled.at(-1)?.versionCode;
  if (versionCode === undefined)
    throw unusable(name, builds.length > 0 ? 'all its builds are disabled' : 'it lists no build');
  const isThatVersion = (item: RecipeBuild): boolean => item.versionCode === versionCode;
  const build = enabled.findLast(isThatVersion) ?? builds.findLast(isThatVersion);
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
  // Each `%v` repeats the version, so a long one in a long address would multiply.
  if (template.length * Math.max(versionName.length, versionCode.length) > LONGEST_ADDRESS)
    throw unusable(name, 'the address of its APK is too long');
  const address = template.replace(/%[vc]/g, (escape) =>
    escape === '%v' ? versionName : versionCode,
  );
  if (!isUrl(address))
    throw unusable(name, `"${shorten(publicText(address), 200)}" is not an http or https address`);
  return address;
}
