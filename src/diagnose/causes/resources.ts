import { RESOURCES_ENTRY } from '../../apk/app.js';
import { error } from '../../base/findings.js';
import { both, contrast, type Sides } from '../../base/sides.js';
import { listOf, plural, shorten } from '../../base/words.js';
import type { Resource, ResourceTable } from '../../formats/resource-table.js';
import { bounded, byteDiff, MOST_DIFF_LINES } from '../diff.js';
import type { Explainer } from '../sides.js';
import { proveCauses } from '../text-causes.js';
import { buildPath } from './build-path.js';
import { timestamp } from './timestamp.js';

const KNOWN_FIXES: [RegExp, string][] = [
  [
    /react_native_dev_server_ip/,
    'Fix the value in the module\'s Gradle file: `android { buildTypes { release { resValue("string", "react_native_dev_server_ip", "localhost") } } }`',
  ],
  [
    /crashlytics.*(mapping_file_id|build_id)/,
    "Turn off the random ID in the module's Gradle file: `firebaseCrashlytics { mappingFileUploadEnabled = false }` in the release build type.",
  ],
];
const GENERAL_FIX =
  "Build the released commit and variant. If the build makes this value up, fix it with `resValue` in the module's Gradle file.";

function byNameAndConfiguration({ resources }: ResourceTable): Map<string, Resource> {
  return new Map(
    resources.map((item) => [
      item.configuration ? `${item.name} [${item.configuration}]` : item.name,
      item,
    ]),
  );
}

function changedValues(
  tables: Sides<ResourceTable>,
): ({ key: string } & Sides<string | undefined>)[] {
  const maps = both(tables, byNameAndConfiguration);
  return [...new Set([...maps.reference.keys(), ...maps.build.keys()])].flatMap((key) => {
    const values = both(maps, (map, side) => {
      const resource = map.get(key);
      return resource && tables[side].describe(resource);
    });
    return values.reference === values.build ? [] : [{ key, ...values }];
  });
}

export const resources: Explainer = (entry, context) => {
  if (entry.name !== RESOURCES_ENTRY) return undefined;
  const { reference, build } = context.resources();
  if (!reference || !build) return undefined;
  const changes = changedValues({ reference, build });
  if (changes.length === 0) {
    const message =
      'Every resource has the same value; their IDs, order, text styles or encoding are not the same.';
    const fix =
      'Use one version of the Android Gradle plugin on both sides, and build from a clean tree.';
    return [error('resources', message, { entry: entry.name, fix, diff: byteDiff(entry) })];
  }

  const line = (mark: string, key: string, value?: string): string[] =>
    value === undefined ? [] : [`${mark}${key} = ${value}`];
  const diff = bounded(
    changes.flatMap((change) => [
      ...line('-', change.key, change.reference),
      ...line('+', change.key, change.build),
    ]),
    MOST_DIFF_LINES,
  );
  const texts = both({ reference, build }, (_, side) =>
    changes.flatMap((change) => line('', change.key, change[side])).join('\n'),
  );
  const described = changes
    .slice(0, 3)
    .map(
      ({ key, ...values }) =>
        `${key} is ${contrast(both(values, (value) => shorten(value ?? 'missing', 80)))}`,
    );
  const rest =
    changes.length > 3 ? [plural(changes.length - 3, 'more differs', 'more differ')] : [];
  const fix =
    KNOWN_FIXES.find(([pattern]) => changes.some(({ key }) => pattern.test(key)))?.[1] ??
    GENERAL_FIX;
  return (
    proveCauses(entry.name, texts, [buildPath, timestamp], () => diff) ?? [
      error('resources', `The resource ${listOf([...described, ...rest])}.`, {
        entry: entry.name,
        fix,
        diff,
      }),
    ]
  );
};
