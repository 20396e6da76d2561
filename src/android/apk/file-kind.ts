/** What people hand over in place of an APK, each named for what it is. */
import { readBytes, type Source } from '../../base/io/source.js';
import { preview } from '../../base/words.js';
import type { ZipArchive } from '../zip/archive.js';

const HEAD_SIZE = 1024;
const WEB_PAGE =
  /^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)?<(!doctype\s+html|html|head|body|script|meta|title|div|h1|link|style)\b/i;

export const A_WEB_PAGE =
  'an HTML page. A web page in place of a file usually means a sign-in form for a private file, an error page, or a page that only links to the file';

const BY_FIRST_BYTES: [RegExp, string][] = [
  [WEB_PAGE, A_WEB_PAGE],
  [
    /^version https:\/\/git-lfs/,
    'a Git LFS pointer. Fetch the file itself with `git lfs pull`, or check out with `lfs: true`',
  ],
  [/^(\xef\xbb\xbf)?\s*<\?xml/, "an XML document, probably a server's error message"],
  [/^(\xef\xbb\xbf)?\s*[[{]\s*["{]/, "JSON, probably a server's answer in place of the file"],
  // eslint-disable-next-line no-control-regex
  [/^\x1f\x8b/, 'a gzip file. Unpack it first'],
  [/^dex\n/, 'a DEX file'],
  [/^%PDF/, 'a PDF document'],
  [/^-----BEGIN /, 'a PEM key or certificate'],
];

export function isWebPage(bytes: Buffer): boolean {
  return WEB_PAGE.test(bytes.toString('latin1', 0, HEAD_SIZE));
}

export function headOf(source: Source): Buffer {
  return readBytes(source, 0, Math.min(source.size, HEAD_SIZE));
}

/** Says what a file that is no ZIP archive is. A file that starts like one gives `undefined`. */
export function kindOfNonZip(source: Source): string | undefined {
  if (source.size === 0) return 'empty';
  const head = headOf(source);
  const text = head.toString('latin1');
  if (text.startsWith('PK')) return undefined;
  const known = BY_FIRST_BYTES.find(([pattern]) => pattern.test(text));
  return known?.[1] ?? `no ZIP archive at all (it starts with ${preview(head, 32)})`;
}

export function isAppBundle({ byKey }: ZipArchive): boolean {
  return byKey.has('BundleConfig.pb') || byKey.has('base/manifest/AndroidManifest.xml');
}

/** Says what a ZIP archive without AndroidManifest.xml is. */
export function kindOfZip(zip: ZipArchive): string {
  if (isAppBundle(zip)) {
    return 'an Android App Bundle (AAB). Build an APK with `./gradlew assembleRelease`, or the splits that Play makes with `bundletool build-apks --bundle=app.aab --output=app.apks`';
  }
  const inner = zip.entries.find(({ name }) => isApkName(name) && !name.startsWith('__MACOSX/'));
  if (inner) return `a ZIP archive that holds APKs, such as ${inner.name}. Unpack it first`;
  return 'a ZIP archive without AndroidManifest.xml';
}

export function isApkName(name: string): boolean {
  return /\.apk$/i.test(name);
}

/** The names under which bundletool and app stores pack the splits of one app. */
export function isApkSetName(name: string): boolean {
  return /\.(apks|xapk|apkm)$/i.test(name);
}

export function isCompressedApkName(name: string): boolean {
  return /\.(apk|apks|xapk|apkm)\.(7z|br|bz2|gz|rar|tar|tar\.\w+|tgz|xz|zst)$/i.test(name);
}

export function mayHoldApks(name: string): boolean {
  return isApkSetName(name) || isCompressedApkName(name) || /\.zip$/i.test(name);
}
