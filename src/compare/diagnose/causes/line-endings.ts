import { dexFilesIn } from '../../../android/formats/dex/dex-file.js';
import { APP_DEX } from '../../../android/formats/dex/markers.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { readContent } from '../../../android/zip/entry-data.js';
import { error, type Finding, notice, warning } from '../../../base/findings.js';
import { MIB } from '../../../base/limits.js';
import { both, contrast, type Sides } from '../../../base/sides.js';
import { shorten } from '../../../base/words.js';
import type { Cause, Probe, Subject } from '../cause.js';
import type { Range } from '../subtraction.js';

const [TAB, LF, CR, ESCAPE, SPACE, BACKSLASH] = [0x09, 0x0a, 0x0d, 0x1b, 0x20, 0x5c];
const TEXT_AROUND = 32;

function lineEndingsOf(text: Buffer): 'LF' | 'CRLF' | 'a mix of CRLF and LF' {
  if (!text.includes('\r\n')) return text.includes('\\r\\n') ? 'CRLF' : 'LF';
  for (let at = 0; at < text.length; at++)
    if (text[at] === LF && text[at - 1] !== CR) return 'a mix of CRLF and LF';
  return 'CRLF';
}

/** How long the CR at this place is, if an LF follows. Code and JSON spell both with a backslash. */
function returnAt(text: Buffer, at: number): number {
  if (text[at] === CR) return text[at + 1] === LF ? 1 : 0;
  return text[at - 1] === BACKSLASH && text.toString('latin1', at, at + 3) === 'r\\n' ? 2 : 0;
}

function isControl(byte: number): boolean {
  return byte < TAB || (byte > CR && byte < SPACE && byte !== ESCAPE);
}

/** In binary data, a CR before an LF is only a byte. */
function isAmidText(bytes: Buffer, at: number): boolean {
  return !bytes.subarray(Math.max(0, at - TEXT_AROUND), at + TEXT_AROUND).some(isControl);
}

/** All the text from here on in which only the line endings differ, up to the last that does. */
function otherEndingsFrom(
  { reference, build }: Sides<Buffer>,
  places: Sides<number>,
): Sides<Range> | undefined {
  if (!isAmidText(reference, places.reference) || !isAmidText(build, places.build))
    return undefined;
  let [left, right] = [places.reference, places.build];
  let [leftEnd, rightEnd] = [left, right];
  while (left < reference.length && right < build.length) {
    const byte = reference[left] as number;
    if (byte === build[right]) {
      if (isControl(byte)) break;
      left++;
      right++;
      continue;
    }
    const inReference = returnAt(reference, left);
    const inBuild = returnAt(build, right);
    if (inReference + inBuild === 0) break;
    leftEnd = left += inReference;
    rightEnd = right += inBuild;
  }
  return {
    reference: { start: places.reference, end: leftEnd },
    build: { start: places.build, end: rightEnd },
  };
}

function crlfFix(isInCode: boolean): string {
  return `${isInCode ? 'A code generator copied them from its input or its system.' : 'Tools write CRLF on Windows, and git can check files out with it.'} Build releases on Linux or macOS, and add \`* text=auto eol=lf\` to .gitattributes.`;
}

export function otherLineEndings(entry: string, texts: Sides<Buffer>): Finding {
  const styles = both(texts, lineEndingsOf);
  const isInCode = entry.endsWith('.dex');
  // Libraries bring files with CRLF, and Gradle joins those with the rest on every system.
  if (Object.values(styles).every((style) => style !== 'LF')) {
    return error('line-endings', 'Both APKs have CRLF line endings, but not on the same lines.', {
      entry,
      fix: 'Each line keeps the ending of the file that it came from. Give those files one ending (`* text=auto eol=lf` in .gitattributes), and use the same versions of all dependencies.',
    });
  }
  const lead = isInCode ? 'The lines of a string in the code end in' : 'The lines end in';
  return error('line-endings', `${lead} ${contrast(styles)}.`, {
    entry,
    fix: crlfFix(isInCode),
  });
}

const CRLF_TITLE = 'CRLF in generated text';

const SERVICES = 'META-INF/services/';
const MOST_SERVICES = 32;

/** A build on Windows writes CRLF into every list, and comments into none. */
function cameWithLibrary(list: Buffer, { apk, app }: Subject): boolean {
  if (app && list.includes(`${app.package}.`)) return false;
  const hasLf = (entry: ZipEntry): boolean => {
    const { content } = readContent(apk.source, entry, 'manifest');
    return content.includes(LF) && !content.includes(CR);
  };
  const lists = apk.entries.filter(({ key, size }) => key.startsWith(SERVICES) && size < MIB);
  return (
    list.includes('#') ||
    (lineEndingsOf(list) === 'CRLF' && lists.slice(0, MOST_SERVICES).some(hasLf))
  );
}

const inGeneratedText: Probe = {
  names:
    /^META-INF\/(services\/.|version-control-info\.|com\/android\/build\/gradle\/)|^kotlin-tooling-metadata\.json$/,
  largest: MIB,
  hazards({ name, bytes }, subject) {
    if (!bytes.includes('\r\n')) return [];
    const message = `Its lines end in ${lineEndingsOf(bytes)}.`;
    const details = { entry: name, title: CRLF_TITLE, fix: crlfFix(false) };
    return [
      name.startsWith(SERVICES) && cameWithLibrary(bytes, subject)
        ? notice(
            'line-endings',
            `${message} That matters only if it is your own file, and not a library's.`,
            details,
          )
        : warning(
            'line-endings',
            `${message} The build writes or joins this file, and on Linux its own lines end in LF.`,
            details,
          ),
    ];
  },
};

/** Protocols need CRLF and SQL does not: Room copies a query as its source file has it. */
const QUERY =
  /^\s*(select\s[^]*\sfrom|insert\s[^]*into|update\s[^]*\sset|delete\s+from|create\s+(table|view|trigger|index))\s/i;

const inQueries: Probe = {
  names: APP_DEX,
  hazards({ name, bytes }) {
    const query = dexFilesIn(bytes)
      .flatMap((dex) => dex.stringsWith('\r\n'))
      .find((text) => QUERY.test(text.slice(0, 2000)));
    if (query === undefined) return [];
    const message = `The lines of a query in the code end in CRLF: ${JSON.stringify(shorten(query, 80))}.`;
    return [
      warning('line-endings', message, { entry: name, title: CRLF_TITLE, fix: crlfFix(true) }),
    ];
  },
};

export const lineEndings: Cause = {
  code: 'line-endings',
  probes: [inGeneratedText, inQueries],
  inText: {
    isEverywhere: true,
    at: otherEndingsFrom,
    finding: (entry, _, texts) => otherLineEndings(entry, texts),
  },
};
