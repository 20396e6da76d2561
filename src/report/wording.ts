/** Words that every report shares. */
import { ApkgraftError } from '../base/errors.js';
import { messageOf } from '../base/failures.js';
import type { Location } from '../base/findings.js';
import type { App } from '../base/results.js';
import { shorten } from '../base/words.js';

/** Who shows the report, which decides how it names a setting. */
export interface Front {
  name: 'command line' | 'action';
  /** Where the whole diff is, if one was written. */
  diffFile?: string;
}

export const COMMAND_LINE: Front = { name: 'command line' };

/** "`--strict`", or in the action "`strict`". */
export function settingName({ name }: Front, setting: string): string {
  return `\`${name === 'action' ? '' : '--'}${setting}\``;
}

/** "pass `--mend a --mend b`", or in the action "set `mend: a, b`". */
export function toSet({ name }: Front, setting: string, values: string[]): string {
  return name === 'action'
    ? `set \`${setting}: ${values.join(', ')}\``
    : `pass \`${values.map((value) => `--${setting} ${value}`).join(' ')}\``;
}

/** What ended a run before it had a report. */
export function describeFailure(thrown: unknown): string {
  return thrown instanceof ApkgraftError
    ? thrown.message
    : `Unexpected failure, which is a bug in apkgraft: ${messageOf(thrown)}`;
}

/** An APK's author chooses its names, and a long one must not push the verdict out of sight. */
export const LONGEST_NAME = 120;

export function describeAppVersion(app: App): string {
  const { package: name, versionName, versionCode, split } = app;
  return [name, versionName, `(${versionCode})`, split && `split ${split}`]
    .flatMap((part) => (part ? shorten(part, LONGEST_NAME) : []))
    .join(' ');
}

/** "app/src/main/java/org/example/Sync.java:42, in Sync.upload", or as much of it as is known. */
export function describeLocation(location: Location): string {
  const { file, sourceFile, line, class: className, member } = location;
  const path = file ?? sourceFile;
  // A file's path says the package already.
  const owner = file === undefined ? className : className?.split('.').at(-1);
  const code = [owner, member].filter(Boolean).join('.');
  const place = path && (line === undefined ? path : `${path}:${line}`);
  return [place, code].filter(Boolean).join(', in ');
}

const LONGEST_SOURCE_LINE = 160;

/** A location's lines of source, without the indentation that all share. */
export function excerptOf({ excerpt, line }: Location): SourceLine[] {
  const lines = excerpt?.lines.map((text) => text.replaceAll('\t', '    ').trimEnd()) ?? [];
  const indent = Math.min(...lines.filter(Boolean).map((text) => text.search(/\S/)));
  const firstLine = excerpt?.firstLine ?? 1;
  const width = String(firstLine + lines.length - 1).length;
  return lines.map((text, index) => ({
    number: String(firstLine + index).padStart(width),
    text: shorten(text.slice(indent), LONGEST_SOURCE_LINE),
    isMeant: firstLine + index === line,
  }));
}

interface SourceLine {
  /** Padded to the width of the last. */
  number: string;
  text: string;
  isMeant: boolean;
}
