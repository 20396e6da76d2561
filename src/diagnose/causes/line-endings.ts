import { error, type Finding } from '../../base/findings.js';
import { both, contrast, type Sides } from '../../base/sides.js';
import type { Cause } from '../cause.js';

const [CR, LF, BACKSLASH] = [0x0d, 0x0a, 0x5c];

export function lineEndingsOf(text: Buffer): 'LF' | 'CRLF' | 'a mix of CRLF and LF' {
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

export function otherLineEndings(entry: string, texts: Sides<Buffer>): Finding {
  const styles = both(texts, lineEndingsOf);
  const isInCode = entry.endsWith('.dex');
  // Libraries bring files with CRLF, and Gradle joins those with the rest on every system.
  if (Object.values(styles).every((style) => style !== 'LF')) {
    return error('line-endings', 'Both sides have CRLF line endings, and not on the same lines.', {
      entry,
      fix: 'Each line keeps the ending of the file that it came from. Give those files one ending (`* text=auto eol=lf` in .gitattributes), and use the same versions of all dependencies.',
    });
  }
  const lead = isInCode ? 'The lines of a string in the code end in' : 'The lines end in';
  return error('line-endings', `${lead} ${contrast(styles)}.`, {
    entry,
    fix: `${isInCode ? 'A code generator copied them from its input or its system.' : 'Tools write CRLF on Windows, and git can check files out with it.'} Build releases on Linux or macOS, and add \`* text=auto eol=lf\` to .gitattributes.`,
  });
}

export const lineEndings: Cause<'line-endings'> = {
  code: 'line-endings',
  title: 'Other line endings',
  inText: {
    at({ reference, build }, places) {
      const lengths = {
        reference: returnAt(reference, places.reference),
        build: returnAt(build, places.build),
      };
      if (lengths.reference + lengths.build === 0) return undefined;
      return both(places, (start, side) => ({ start, end: start + lengths[side] }));
    },
    finding: (entry, _, texts) => otherLineEndings(entry, texts),
  },
};
