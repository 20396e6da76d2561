/** The elements of an XML source file, with the lines that they and their attributes stand in. */

export interface SourceElement {
  tag: string;
  line: number;
  parent?: SourceElement;
  /** By their names without a prefix. */
  attributes: Map<string, { value: string; line: number }>;
}

/** A comment, a CDATA section or a tag. One that is never closed takes the rest, so no text is searched twice. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)([\w.:$-]+)|(?<=\s)([\w.:-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')|\/?>/g;

export function sourceElementsIn(lines: string[]): SourceElement[] {
  const text = lines.join('\n');
  const elements: SourceElement[] = [];
  let open: SourceElement | undefined;
  let isInTag = false;
  let [line, lineEnd] = [1, lines[0]?.length ?? 0];
  for (const match of text.matchAll(MARKUP)) {
    const [whole, closing, tag, name, doubleQuoted, singleQuoted] = match;
    while (match.index > lineEnd) lineEnd += 1 + (lines[line++]?.length ?? 0);
    if (tag && !closing) {
      elements.push((open = { tag, line, parent: open, attributes: new Map() }));
      isInTag = true;
    } else if (name) {
      const value = doubleQuoted ?? singleQuoted ?? '';
      // The build drops the attributes that are meant for tools.
      if (isInTag && !name.startsWith('tools:'))
        open?.attributes.set(name.replace(/.*:/, ''), { value, line });
    } else {
      if (closing || (isInTag && whole === '/>')) open = open?.parent;
      isInTag = false;
    }
  }
  return elements;
}
