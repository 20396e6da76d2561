import { Malformed } from '../../base/failures.js';
import { hex } from '../../base/words.js';
import { describeValue } from './resource-chunks.js';
import { readBinaryXml, type XmlElement } from './xml-reader.js';

const DEEPEST_INDENT = 16;
const LARGEST_LISTING = 32 * 1024 * 1024;

function attributeLines(element: XmlElement, nameOf?: (id: number) => string): string[] {
  return element.attributes().map(({ name, namespace, resourceId, value }) => {
    const uri = namespace();
    const prefix = uri.endsWith('/res-auto')
      ? 'app:'
      : uri && `${uri.slice(uri.lastIndexOf('/') + 1)}:`;
    return `${prefix}${name() || hex(resourceId)}=${describeValue(value, element.strings, nameOf)}`;
  });
}

/** An element on one line with the attribute that names it, and each other attribute on its own. */
export function listXml(bytes: Buffer, nameOf?: (id: number) => string): string[] {
  const lines: string[] = [];
  let size = 0;
  for (const node of readBinaryXml(bytes)) {
    const indent = '  '.repeat(Math.max(0, Math.min(node.depth - 1, DEEPEST_INDENT)));
    const attributes = node.kind === 'element' ? attributeLines(node, nameOf) : [];
    const label = attributes.find((line) => /^android:(name|id)=/.test(line));
    const first =
      node.kind === 'element' ? `<${node.name}${label ? ` ${label}` : ''}>` : node.text();
    for (const line of [
      first,
      ...attributes.filter((item) => item !== label).map((item) => `    ${item}`),
    ]) {
      size += line.length;
      if (size > LARGEST_LISTING) throw new Malformed('it unfolds to far more than its size');
      lines.push(indent + line);
    }
  }
  return lines;
}
