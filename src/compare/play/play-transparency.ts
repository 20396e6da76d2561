/**
 * The developer signs the code-transparency file with a key of their own, so nobody else can build
 * it. It is checked against the build instead, and what its signer can choose freely is bounded.
 */
import { createHash } from 'node:crypto';
import { type Apk, withApk } from '../../android/apk/apk.js';
import {
  type CodeTransparency,
  type ListedFile,
  readCodeTransparency,
} from '../../android/formats/code-transparency.js';
import { APP_DEX } from '../../android/formats/dex/markers.js';
import type { ZipEntry } from '../../android/zip/entry.js';
import { idleDeflateBytes, readContent, streamContent } from '../../android/zip/entry-data.js';
import { dataParts } from '../../android/zip/extra-field.js';
import { digestOf } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';
import { error, type Finding, notice, warning } from '../../base/findings.js';
import type { NamedFile } from '../../base/io/source.js';
import { MIB } from '../../base/limits.js';
import { SIDE_NAMES, type Sides } from '../../base/sides.js';
import { formatBytes, plural, shorten } from '../../base/words.js';

const LIBRARY = /^lib\/.*\.so$/;
const LARGEST_TOKEN = MIB;
const HASH_SIZE = 32;
/** The bytes that do not follow from the build. One certificate and its signature take about 1,700. */
const FREE_BYTES = { withoutWarning: 8192, most: 16384 };

/** A DEX file goes by its hash alone, since bundletool renumbers those of several modules. */
const identityOf = ({ apkPath = '', sha256 }: ListedFile): string => `${apkPath} ${sha256}`;

/** The name of each DEX file and library of the builds, by what the token must list for it. */
async function builtCode(
  build: Apk,
  splits: NamedFile[],
  signal?: AbortSignal,
): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  const addCodeOf = async ({ source, entries }: Apk): Promise<void> => {
    for (const entry of entries.filter(({ key }) => APP_DEX.test(key) || LIBRARY.test(key))) {
      const hash = createHash('sha256');
      await streamContent(source, entry, (chunk) => hash.update(chunk), signal);
      const apkPath = LIBRARY.test(entry.key) ? entry.name : undefined;
      names.set(identityOf({ apkPath, sha256: hash.digest('hex') }), entry.name);
    }
  };
  await addCodeOf(build);
  for (const split of splits) await withApk(split, addCodeOf);
  return names;
}

function readToken({ source }: Apk, entry: ZipEntry): CodeTransparency {
  if (Math.max(entry.size, entry.compressedSize) > LARGEST_TOKEN)
    throw new Malformed(`it is larger than ${formatBytes(LARGEST_TOKEN)}`);
  const { content, unused } = readContent(source, entry, 'explainedEntry');
  const fields = [entry.localExtra, entry.centralExtra].flatMap(dataParts);
  if (unused + fields.length + entry.comment.length + idleDeflateBytes(source, entry) > 0)
    throw new Malformed('other data is packed with it');
  return readCodeTransparency(content);
}

/** The certificates, the signature, the modules' names, and all of a file that no build has. */
function freeBytesIn(token: CodeTransparency, unbuilt: ListedFile[]): number {
  const names = new Set([
    ...token.files.map(({ path = '' }) => path.split('/')[0] ?? ''),
    ...unbuilt.flatMap(({ path = '' }) => path.split('/')),
  ]);
  const parts = [...token.certificates.map(({ raw }) => raw), token.signature, ...names];
  return parts.reduce((sum, { length }) => sum + length, unbuilt.length * HASH_SIZE);
}

async function verifyToken(
  { reference, build }: Sides<Apk>,
  entry: ZipEntry,
  splits: NamedFile[],
  signal?: AbortSignal,
): Promise<Finding[]> {
  const token = readToken(reference, entry);
  const unlisted = await builtCode(build, splits, signal);

  const unbuilt = token.files.filter((file) => !unlisted.delete(identityOf(file)));
  const [missing] = unlisted.values();
  if (missing)
    throw new Malformed(`it does not list the hash that ${missing} has in ${SIDE_NAMES.build}`);
  const free = freeBytesIn(token, unbuilt);
  const freedom = `${formatBytes(free)} in it do not follow from ${SIDE_NAMES.build}`;
  if (free > FREE_BYTES.most) throw new Malformed(freedom);

  const [signer] = token.certificates;
  const subject = shorten(signer.subject?.replaceAll('\n', ', ') ?? '', 200);
  const fingerprint = digestOf('sha256', signer.raw).toString('hex');
  const rest =
    unbuilt.length > 0
      ? ` It also lists ${plural(unbuilt.length, 'file')} that no built split has.`
      : '';
  const message = `It is signed by ${subject} (${fingerprint}), and has the right hash for every DEX file and native library of ${SIDE_NAMES.build}.${rest}`;
  const findings = [
    notice('store-rewritten', message, { entry: entry.name, title: 'Code transparency' }),
  ];
  if (free <= FREE_BYTES.withoutWarning) return findings;
  const fix =
    'Check against every split, as `bundletool build-apks` makes them with no device spec.';
  return [...findings, warning('signature-payload', `${freedom}.`, { entry: entry.name, fix })];
}

/**
 * A notice if the file is valid, and otherwise an error.
 *
 * @param splits the builds of the app's other splits, whose code it lists too
 */
export async function transparencyFindings(
  apks: Sides<Apk>,
  entry: ZipEntry,
  splits: NamedFile[],
  signal?: AbortSignal,
): Promise<Finding[]> {
  try {
    return await verifyToken(apks, entry, splits, signal);
  } catch (thrown) {
    if (!(thrown instanceof Malformed)) throw thrown;
    const message = `Only ${SIDE_NAMES.reference} has this file, and it cannot be accepted as code transparency: ${shorten(thrown.message, 300)}.`;
    return [
      error('entry-only-in-reference', message, {
        entry: entry.name,
        title: 'The code transparency file is not valid',
        fix: 'Build every split from the commit that was published. If the code is then the same, make the file again with `bundletool add-transparency`, from the very bundle that goes to Google Play.',
      }),
    ];
  }
}
