/** The closed list of the files that Google Play edits. No file is ever skipped. */
import { MANIFEST_ENTRY } from '../../android/apk/apk.js';
import { RESOURCES_ENTRY } from '../../android/apk/app.js';
import {
  encodeXmlDocument,
  readXmlDocument,
  type XmlDocument,
} from '../../android/formats/xml-document.js';
import { both, type Sides } from '../../base/sides.js';
import { undoLanguageEdits } from './play-languages.js';
import { type SplitFacts, undoManifestEdits } from './play-manifest.js';
import { withTableEdits } from './play-table.js';

/** Two contents in which Play's edits make no difference. They are equal only if nothing else did. */
export interface Undone {
  contents: Sides<Buffer>;
  /** Each edit with its value, as a phrase: "minSdkVersion raised from 24 to 32". */
  edits: string[];
}

function inXml(contents: Sides<Buffer>, undo: (documents: Sides<XmlDocument>) => string[]): Undone {
  const documents = both(contents, readXmlDocument);
  const edits = undo(documents);
  return { edits, contents: both(documents, encodeXmlDocument) };
}

function inTable(contents: Sides<Buffer>): Undone {
  const { table, edits } = withTableEdits(contents);
  return { edits, contents: { reference: contents.reference, build: table } };
}

/** By the entry's name. Each throws `Malformed` for a file that it cannot read whole. */
export const PLAY_EDITS = new Map<string, (contents: Sides<Buffer>, split: SplitFacts) => Undone>([
  [
    MANIFEST_ENTRY,
    (contents, split) => inXml(contents, (documents) => undoManifestEdits(documents, split)),
  ],
  ['res/xml/splits0.xml', (contents) => inXml(contents, undoLanguageEdits)],
  [RESOURCES_ENTRY, inTable],
]);
