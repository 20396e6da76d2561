/** The closed list of Google Play's edits. Each is taken out of a copy; no file is ever skipped. */
import { MANIFEST_ENTRY } from '../../android/apk/apk.js';
import { RESOURCES_ENTRY } from '../../android/apk/app.js';
import { chunksIn } from '../../android/formats/resource-chunks.js';
import {
  encodeXmlDocument,
  readXmlDocument,
  type XmlDocument,
} from '../../android/formats/xml-document.js';
import { areEqual, both, contrast, type Sides } from '../../base/sides.js';
import { listOf } from '../../base/words.js';
import { undoLanguageEdits } from './play-languages.js';
import { undoManifestEdits } from './play-manifest.js';

const TABLE = { package: 0x0200, type: 0x0201, typeSpec: 0x0202 };
const [TYPE_ID_AT, TYPE_COUNT_AT] = [8, 10];

/** Two contents without Play's edits. They are equal only if nothing else differed. */
export interface Undone {
  contents: Sides<Buffer>;
  edits: string[];
}

function inXml(contents: Sides<Buffer>, undo: (documents: Sides<XmlDocument>) => string[]): Undone {
  const documents = both(contents, readXmlDocument);
  const edits = undo(documents);
  return { edits, contents: both(documents, encodeXmlDocument) };
}

/** Sets each type-spec's count of types to 0, as older aapt2 writes it, if the count is true. */
function clearTypeCounts(table: Buffer): number[] {
  const [whole] = chunksIn(table);
  const packages = whole ? [...chunksIn(whole.bytes, whole.headerSize)] : [];
  return packages
    .filter(({ type }) => type === TABLE.package)
    .flatMap(({ bytes, headerSize }) => {
      const chunks = [...chunksIn(bytes, headerSize)].filter(
        (chunk) => chunk.headerSize > TYPE_COUNT_AT + 1,
      );
      const counts = new Map<number | undefined, number>();
      for (const {
        type,
        bytes: { [TYPE_ID_AT]: id },
      } of chunks)
        if (type === TABLE.type) counts.set(id, (counts.get(id) ?? 0) + 1);
      return chunks
        .filter(({ type }) => type === TABLE.typeSpec)
        .map(({ bytes: spec }) => {
          const stated = spec.readUInt16LE(TYPE_COUNT_AT);
          if (stated === counts.get(spec[TYPE_ID_AT])) spec.writeUInt16LE(0, TYPE_COUNT_AT);
          return stated;
        });
    });
}

function inTable(given: Sides<Buffer>): Undone {
  const contents = both(given, (bytes) => Buffer.from(bytes));
  const counts = both(contents, (table) => listOf(clearTypeCounts(table).map(String), 40));
  return {
    contents,
    edits: areEqual(counts) ? [] : [`The type-specs' counts of types are ${contrast(counts)}.`],
  };
}

/** The entries that Play edits, and how to undo that. */
export const PLAY_EDITS = new Map<string, (contents: Sides<Buffer>, isBase: boolean) => Undone>([
  [
    MANIFEST_ENTRY,
    (contents, isBase) => inXml(contents, (documents) => undoManifestEdits(documents, isBase)),
  ],
  ['res/xml/splits0.xml', (contents) => inXml(contents, undoLanguageEdits)],
  [RESOURCES_ENTRY, inTable],
]);
