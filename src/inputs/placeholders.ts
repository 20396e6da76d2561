/** References with `{package}` and the like, which are filled in from each build. */
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { ApkgraftError } from '../base/errors.js';
import type { App } from '../base/results.js';
import { listOf } from '../base/words.js';
import { isUrl } from './net/address.js';

const PLACEHOLDER = /\{(\w+)\}/g;
const NAMES = ['package', 'versionCode', 'versionName', 'name'] as const;

/** A file may have braces in its own name. */
export function isTemplate(reference: string): boolean {
  return reference.search(PLACEHOLDER) >= 0 && !existsSync(reference);
}

export function checkTemplate(reference: string): void {
  for (const [whole, name] of reference.matchAll(PLACEHOLDER)) {
    if (NAMES.some((known) => known === name)) continue;
    const known = listOf(NAMES.map((item) => `{${item}}`));
    throw new ApkgraftError(
      'invalid-option',
      `A reference takes the placeholders ${known}; got "${whole}".`,
    );
  }
}

/** The values are the APK author's text, so none may add a path segment, a query or a glob. */
export function fillTemplate(template: string, buildPath: string, app: App): string {
  const escape = isUrl(template)
    ? encodeURIComponent
    : (text: string): string => text.replace(/[/\\]/g, '_').replace(/[*?[]/g, '[$&]');
  return template.replace(PLACEHOLDER, (_, name: (typeof NAMES)[number], at: number) => {
    // Both `{name}` and `{name}.apk` give the file's name.
    const fileName = /\.(apk|zip|apks|xapk)\b/i.test(template.slice(at))
      ? basename(buildPath).replace(/\.apk$/i, '')
      : basename(buildPath);
    const value = Buffer.from(name === 'name' ? fileName : String(app[name])).toString();
    return escape(/^\.+$/.test(value) ? value.replaceAll('.', '_') : value);
  });
}
