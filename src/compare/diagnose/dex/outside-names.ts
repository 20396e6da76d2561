/** The names of classes and methods that Android finds outside the code, and then looks up in it. */
import { MANIFEST_ENTRY } from '../../../android/apk/apk.js';
import { RESOURCES_ENTRY } from '../../../android/apk/app.js';
import { VALUE } from '../../../android/formats/resource-chunks.js';
import { isBinaryXml, readBinaryXml } from '../../../android/formats/xml-reader.js';
import { readContent } from '../../../android/zip/entry-data.js';
import { attempt } from '../../../base/failures.js';
import { LIMITS } from '../../../base/limits.js';
import { both, type Sides } from '../../../base/sides.js';
import type { Comparison } from '../comparison.js';
import { resourcesOf } from '../resources/resource-names.js';

export const SERVICES = 'META-INF/services/';
const LARGEST_FILE = LIMITS.manifest.max;

function* namesInXml(bytes: Buffer): Generator<string> {
  let appPackage = '';
  for (const element of readBinaryXml(bytes)) {
    if (element.kind !== 'element') continue;
    yield element.name;
    for (const { name, value } of element.attributes()) {
      if (value.type !== VALUE.string) continue;
      const text = element.strings.get(value.data);
      if (element.name === 'manifest' && name() === 'package') appPackage = text;
      yield text;
      // A manifest may name a class relative to its package.
      if (appPackage && text.lastIndexOf('.') <= 0)
        yield `${appPackage}.${text.replace(/^\./, '')}`;
    }
  }
}

/** Each side's names, each with an entry that holds it. Lists of services that changed are left out: R8 rewrites those. */
export function outsideNamesOf(comparison: Comparison): Sides<Map<string, string>> {
  const unchanged = new Set(comparison.entries.same.map(({ build }) => build.key));
  return both(comparison.archives, ({ source, entries }, side) => {
    const names = new Map<string, string>();
    const table = comparison.once(resourcesOf)[side]?.table;
    // Styles and string resources can name a class, such as a layout's behaviour.
    attempt(() => {
      for (const resource of table?.resources ?? []) {
        const values =
          'items' in resource.value ? resource.value.items.map(([, own]) => own) : [resource.value];
        for (const value of values)
          names.set(table?.textOf({ ...resource, value }) ?? '', RESOURCES_ENTRY);
      }
    });
    let bytesLeft = LIMITS.explainedEntry.max;
    for (const entry of entries) {
      const { key, name, size } = entry;
      const isList = key.startsWith(SERVICES) && unchanged.has(key);
      if (!(isList || key === MANIFEST_ENTRY || /^(res|r)\/.*\.xml$/.test(key))) continue;
      if (size > LARGEST_FILE || (bytesLeft -= size) < 0) continue;
      const { content } = readContent(source, entry, 'explainedEntry');
      attempt(() => {
        const own = isList
          ? [name.slice(SERVICES.length), ...content.toString().split(/\s+/)]
          : isBinaryXml(content)
            ? namesInXml(content)
            : [];
        for (const text of own) names.set(text, name);
      });
    }
    return names;
  });
}
