import { NO_BYTES } from '../../base/bytes.js';
import { attempt } from '../../base/failures.js';
import { type TypedValue, VALUE } from '../formats/resource-chunks.js';
import { readBinaryXml, type XmlElement } from '../formats/xml-reader.js';
import { readContent } from '../zip/entry-data.js';
import { type Apk, MANIFEST_ENTRY } from './apk.js';

/** What an APK needs of the other splits of its app, and what it is to them. */
export interface SplitNeeds {
  /** Whether it needs at least one split, of whatever kind. */
  needsAny: boolean;
  /** Such as `base__abi`. */
  neededTypes: string[];
  ownTypes: string[];
  neededSplits: string[];
}

/** Attributes of `android.R.attr`. */
const ID = {
  name: 0x01010003,
  value: 0x01010024,
  isSplitRequired: 0x01010591,
  requiredSplitTypes: 0x0101064e,
  splitTypes: 0x0101064f,
};

/** `isSplitRequired` and the types are the platform's own; the `<meta-data>` is bundletool's older form. */
function addNeeds(element: XmlElement, needs: SplitNeeds): void {
  const attributes = element.attributes();
  const valueOf = (id: number): TypedValue | undefined =>
    attributes.find(({ resourceId }) => resourceId === id)?.value;
  const listIn = (value?: TypedValue): string[] =>
    value?.type === VALUE.string ? (element.strings.get(value.data).match(/[^,\s]+/g) ?? []) : [];
  const [name] = listIn(valueOf(ID.name));
  if (valueOf(ID.isSplitRequired)?.data) needs.needsAny = true;
  if (
    element.name === 'meta-data' &&
    name === 'com.android.vending.splits.required' &&
    valueOf(ID.value)?.data
  )
    needs.needsAny = true;
  if (element.name === 'uses-split' && name) needs.neededSplits.push(name);
  if (element.depth > 1) return;
  needs.neededTypes.push(...listIn(valueOf(ID.requiredSplitTypes)).slice(0, 256));
  needs.ownTypes.push(...listIn(valueOf(ID.splitTypes)).slice(0, 256));
  needs.neededSplits.push(
    ...listIn(
      attributes.find((item) => item.resourceId === 0 && item.name() === 'configForSplit')?.value,
    ).slice(0, 1),
  );
}

export function splitNeedsOf({ source, byKey }: Apk): SplitNeeds {
  const needs: SplitNeeds = { needsAny: false, neededTypes: [], ownTypes: [], neededSplits: [] };
  const entry = byKey.get(MANIFEST_ENTRY);
  const bytes = entry ? readContent(source, entry, 'manifest').content : NO_BYTES;
  for (const node of readBinaryXml(bytes))
    if (node.kind === 'element') attempt(() => addNeeds(node, needs));
  return needs;
}
