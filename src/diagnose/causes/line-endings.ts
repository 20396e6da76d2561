import { error } from '../../base/findings.js';
import { both, contrast } from '../../base/sides.js';
import type { TextCause } from '../text-causes.js';

function styleOf(text: string): string {
  if (!text.includes('\r\n')) return 'LF';
  return /(^|[^\r])\n/.test(text) ? 'a mix of CRLF and LF' : 'CRLF';
}

export const lineEndings: TextCause = {
  remove: (texts) => both(texts, (text) => text.replaceAll('\r\n', '\n')),
  finding: (entry, texts, diff) =>
    error(
      'line-endings',
      `The lines end in ${contrast(both(texts, styleOf))}. One side was built on Windows.`,
      {
        entry,
        fix: 'Build releases on Linux or macOS. For files from the repository, add `* text=auto eol=lf` to .gitattributes.',
        diff,
      },
    ),
};
