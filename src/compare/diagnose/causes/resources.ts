import { RESOURCES_ENTRY } from '../../../android/apk/app.js';
import { stringResources } from '../../../android/formats/resource-table.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { error, type Finding, warning } from '../../../base/findings.js';
import { both, contrast, otherSide, type Side, SIDES, type Sides } from '../../../base/sides.js';
import { formatCount, hex, listOf, plural, shorten } from '../../../base/words.js';
import type { Cause, ChangedEntry, Probe } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { aroundDifference, bounded, byteDiff, firstDifference } from '../diff.js';
import { fileLabels, labelIn, namerOf, type Resources, resourcesOf } from '../resource-names.js';

const DEV_SERVER_FIX =
  'Fix the value in the module\'s Gradle file: `android { buildTypes { release { resValue("string", "react_native_dev_server_ip", "localhost") } } }`';
const VALUE_FIX =
  "Build the released commit and variant. If the build makes this value up, fix it with `resValue` in the module's Gradle file.";
const SET_FIX =
  'Build the released commit and variant, with the same versions of all dependencies: they bring resources too.';

type ChangedValue = { key: string } & Sides<string | undefined>;

function valuesOf(resources: Resources): Map<string, string> {
  const values = new Map<string, string>();
  const nameOf = namerOf(resources);
  for (const resource of resources.table.resources) {
    const [key, value] = [
      labelIn(resources.names, resource),
      resources.table.describe(resource, nameOf),
    ];
    // Two values under one name and configuration must not hide each other.
    values.set(key, values.has(key) ? `${values.get(key)} and ${value}` : value);
  }
  return values;
}

function changedValues(tables: Sides<Resources>): ChangedValue[] {
  const values = both(tables, valuesOf);
  return [...new Set([...values.reference.keys(), ...values.build.keys()])]
    .map((key) => ({ key, ...both(values, (byKey) => byKey.get(key)) }))
    .filter(({ reference, build }) => reference !== build);
}

function describeChange({ key, reference, build }: ChangedValue): string {
  if (reference === undefined || build === undefined)
    return `${key} (${shorten(reference ?? build ?? '', 80)}) is only in the ${reference === undefined ? 'build' : 'reference'}`;
  return `${key} is ${contrast({ reference: aroundDifference(reference, build, 100), build: aroundDifference(build, reference, 100) })}`;
}

function otherValues(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  const { name } = entry;
  const { reference, build } = name === RESOURCES_ENTRY ? comparison.once(resourcesOf) : {};
  if (!reference || !build) return undefined;
  const all = changedValues({ reference, build });
  const isPath = (change: ChangedValue): boolean =>
    SIDES.every((side) =>
      ({ reference, build })[side].files.has(change[side]?.slice(1, -1) ?? ''),
    ) && comparison.found('entry-renamed') !== undefined;
  const changes = all.filter((change) => !isPath(change));
  if (changes.length === 0 && all.length > 0) {
    const message = `It holds the paths of ${plural(all.length, 'renamed file')}.`;
    return [
      error('resources', message, {
        entry: name,
        fix: 'Mend the names first.',
        symptomOf: comparison.found('entry-renamed')?.entry,
      }),
    ];
  }
  if (changes.length === 0) {
    const moved = [...reference.names].find(([id, own]) => build.names.get(id) !== own);
    const evidence = moved
      ? `IDs do: ${hex(moved[0])} is ${contrast({ reference: moved[1], build: build.names.get(moved[0]) ?? 'not used' })}.`
      : `From byte ${formatCount(firstDifference(entry))} on, something else does, such as flags, order or a string that nothing uses.`;
    const fix =
      'Use one version of the Android Gradle plugin on both sides, and build from a clean tree.';
    return [
      error('resources', `No value was found to differ. ${evidence}`, {
        entry: name,
        fix,
        ...comparison.diff(() => (moved ? [] : byteDiff(entry))),
      }),
    ];
  }

  const linesOn = (side: Side, change: ChangedValue): string[] =>
    change[side] === undefined ? [] : [`${change.key} = ${change[side]}`];
  const proved = comparison.prove(
    name,
    both({ reference, build }, (_, side) =>
      changes.flatMap((change) => linesOn(side, change)).join('\n'),
    ),
  );
  if (proved) return proved;
  const rest =
    changes.length > 3 ? [plural(changes.length - 3, 'more differs', 'more differ')] : [];
  let fix = changes.every((change) => change.reference === undefined || change.build === undefined)
    ? SET_FIX
    : VALUE_FIX;
  if (changes.some(({ key }) => key.includes('react_native_dev_server_ip'))) fix = DEV_SERVER_FIX;
  const diff = (): string[] =>
    bounded(
      changes
        .slice(0, 100)
        .flatMap((change) =>
          SIDES.flatMap((side) =>
            linesOn(side, change).map((line) => (side === 'build' ? '+' : '-') + line),
          ),
        ),
    );
  return [
    error(
      'resources',
      `The resource ${listOf([...changes.slice(0, 3).map(describeChange), ...rest])}.`,
      { entry: name, fix, ...comparison.diff(diff) },
    ),
  ];
}

/** The file of a resource that only one side has. */
function fileOfLoneResource(
  side: Side,
  { name }: ZipEntry,
  comparison: Comparison,
): Finding | undefined {
  if (!comparison.found('resources')) return undefined;
  const tables = comparison.once(resourcesOf);
  const label = tables[side]?.files.get(name);
  if (label === undefined || comparison.once(fileLabels)[otherSide(side)].has(label))
    return undefined;
  return error(`entry-only-in-${side}`, `It is the file of a resource that only the ${side} has.`, {
    entry: name,
    fix: `Mend ${RESOURCES_ENTRY} first.`,
    symptomOf: RESOURCES_ENTRY,
  });
}

const devServer: Probe = {
  names: /^resources\.arsc$/,
  hazards: ({ name, bytes }) =>
    stringResources(bytes, 'react_native_dev_server_ip')
      .filter((line) => /=(?!127\.)\d/.test(line))
      .map((line) =>
        warning(
          'resources',
          `React Native put in the address of the machine that built it: ${line}.`,
          { entry: name, title: "The machine's address is built in", fix: DEV_SERVER_FIX },
        ),
      ),
};

export const resources: Cause = {
  code: 'resources',
  probes: [devServer],
  inEntry: otherValues,
  inLoneEntry: fileOfLoneResource,
};
