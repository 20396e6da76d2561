import { RESOURCES_ENTRY } from '../../../android/apk/app.js';
import { onOneLine } from '../../../android/formats/resource-listing.js';
import { stringResources } from '../../../android/formats/resource-table.js';
import type { ZipEntry } from '../../../android/zip/entry.js';
import { causedBy, error, type Finding, warning } from '../../../base/findings.js';
import { groupBy } from '../../../base/groups.js';
import {
  areEqualBy,
  both,
  contrast,
  otherSide,
  type Side,
  SIDE_NAMES,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { plural } from '../../../base/words.js';
import type { Cause, Probe } from '../cause.js';
import type { Comparison } from '../comparison.js';
import {
  leftoverDiff,
  leftoverFindings,
  otherStorageIn,
  STRAY_FIX,
  strayBytesIn,
  unusedStringsIn,
} from '../resources/leftover-changes.js';
import {
  type ChangedValue,
  changedValues,
  evidenceOf,
  labelOf,
  leftoversOfTables,
  mostTellingFirst,
  onlySideOf,
  shiftedIds,
} from '../resources/resource-changes.js';
import { fileLabels, type Resources, resourcesOf } from '../resources/resource-names.js';
import { firstSentences } from '../sentences.js';
import type { ChangedEntry } from '../subtraction.js';
import { asEvidence, bounded, MARKS } from '../text/diff.js';
import { otherSourceFix } from './content.js';
import { orderFinding, type OtherOrder } from './item-order.js';

const MOST_SENTENCES = 3;
const DEV_SERVER = 'react_native_dev_server_ip';
const DEV_SERVER_ADVICE = {
  fix: `Give it a fixed value in the module's Gradle file: \`android { buildTypes { release { resValue("string", "${DEV_SERVER}", "localhost") } } }\``,
  gradleSetting: 'buildTypes',
};
const STORAGE_FIX =
  'Use the same Android Gradle plugin as the release, and run `./gradlew clean` first: an incremental build keeps the IDs of earlier ones.';
/** The Google Services plugin writes these from google-services.json. */
const GOOGLE_SERVICES =
  /^string\/(google_(app_id|api_key|crash_reporting_api_key|storage_bucket)|gcm_defaultSenderId|default_web_client_id|firebase_database_url|project_id)$/;
const TABLE_CAUSE = { code: 'resources', entry: RESOURCES_ENTRY } as const;

/** What one step took out, and the changes that are left. */
interface Step {
  findings: Finding[];
  changes: ChangedValue[];
}

function otherOrderOf(change: ChangedValue): OtherOrder | undefined {
  const { reference, build } = change;
  if (typeof reference !== 'object' || typeof build !== 'object') return undefined;
  const lists = { reference: reference.items, build: build.items };
  // No item holds a line break.
  if (
    !reference.isArray ||
    !build.isArray ||
    !areEqualBy(lists, (items) => items.toSorted().join('\n'))
  )
    return undefined;
  const index = lists.reference.findIndex((item, at) => item !== lists.build[at]);
  return {
    list: labelOf(change),
    length: lists.build.length,
    index,
    ...both(lists, (items) => items[index] ?? ''),
  };
}

function withoutOtherOrder(changes: ChangedValue[]): Step {
  const orders = changes.map(otherOrderOf);
  const lists = orders.filter((order) => order !== undefined);
  return {
    findings: lists.length > 0 ? [orderFinding(RESOURCES_ENTRY, lists)] : [],
    changes: changes.filter((_, index) => !orders[index]),
  };
}

/** A file that has another path on the other side changes its value in the table. */
function withoutRenamedFiles(
  changes: ChangedValue[],
  tables: Sides<Resources>,
  comparison: Comparison,
): Step {
  const renamed = new Set(
    comparison.findings.filter(({ code }) => code === 'entry-renamed').map(({ entry }) => entry),
  );
  const pathOn = (change: ChangedValue, side: Side): string =>
    onOneLine(change[side] ?? '').slice(1, -1);
  const isRenamed = (change: ChangedValue): boolean =>
    renamed.has(pathOn(change, 'reference')) &&
    SIDES.every((side) => tables[side].files.get(pathOn(change, side)) === labelOf(change));
  const paths = changes.filter(isRenamed);
  if (!paths[0]) return { findings: [], changes };
  const finding = error(
    'resources',
    `It holds the paths of ${plural(paths.length, 'renamed file')}.`,
    {
      entry: RESOURCES_ENTRY,
      ...causedBy(
        { code: 'entry-renamed', entry: pathOn(paths[0], 'reference') },
        'the paths of resources changed',
      ),
      fix: 'The table matches again once the files have the same names.',
    },
  );
  return { findings: [finding], changes: changes.filter((change) => !isRenamed(change)) };
}

function withoutTextCauses(changes: ChangedValue[], comparison: Comparison): Step {
  const shared = changes.filter((change) => !onlySideOf(change));
  const leadOf = (change: ChangedValue): string =>
    `${JSON.stringify(labelOf(change)).slice(1, -1)} = `;
  const textOn = (side: Side): string =>
    shared.map((change) => leadOf(change) + onOneLine(change[side] ?? '')).join('\n');
  const { findings, rest } = comparison.subtractText(RESOURCES_ENTRY, {
    reference: textOn('reference'),
    build: textOn('build'),
  });
  const lines = String(rest.build).split('\n');
  if (findings.length === 0 || lines.length !== shared.length) return { findings: [], changes };
  const left = shared.flatMap((change, index) => {
    const build = (lines[index] as string).slice(leadOf(change).length);
    if (build === onOneLine(change.reference ?? '')) return [];
    return build === onOneLine(change.build ?? '') ? change : { ...change, build };
  });
  return { findings, changes: [...left, ...changes.filter(onlySideOf)] };
}

function sentenceOf(change: ChangedValue): string {
  const { reference = '', build = '' } = evidenceOf(change);
  const only = onlySideOf(change);
  if (!only) return `${labelOf(change)} is ${contrast({ reference, build })}.`;
  return `Only ${SIDE_NAMES[only]} has ${labelOf(change)}${change.name.startsWith('id/') ? '' : ` (${reference || build})`}.`;
}

function adviceOn(
  changes: ChangedValue[],
  comparison: Comparison,
): Pick<Finding, 'fix' | 'gradleSetting'> {
  if (changes.some(({ name }) => name === `string/${DEV_SERVER}`)) return DEV_SERVER_ADVICE;
  if (changes.every(({ name }) => GOOGLE_SERVICES.test(name)))
    return {
      fix: 'These values come from google-services.json. Build with the same file as the release.',
    };
  const sides = new Set(changes.map(onlySideOf));
  const isLanguage = ({ configuration }: ChangedValue): boolean =>
    /^(?!car\b)[a-z]{2,3}(-|$)/.test(configuration);
  if (
    sides.size === 1 &&
    !sides.has(undefined) &&
    changes.length >= 20 &&
    changes.every(isLanguage)
  )
    return {
      fix: `Only translations differ. Keep the same languages as the release in \`localeFilters\` or \`resourceConfigurations\`. If they are in your own res/ folder: ${otherSourceFix(comparison)}`,
    };
  const hint = sides.has(undefined)
    ? ' If Gradle makes a value with `resValue`, make it the same in every build.'
    : '';
  return { fix: otherSourceFix(comparison) + hint };
}

function changedResources(
  changes: ChangedValue[],
  moreDiff: string[],
  comparison: Comparison,
): Finding {
  const { first, all } = mostTellingFirst(changes);
  const shown = all.slice(0, 60);
  const evidence = shown.map(evidenceOf);
  const lines = shown.flatMap((change, index) =>
    SIDES.flatMap((side) => {
      const value = evidence[index]?.[side];
      return value === undefined ? [] : `${MARKS[side]}${labelOf(change)} = ${value}`;
    }),
  );
  return error('resources', firstSentences(first, MOST_SENTENCES, sentenceOf, 'resource'), {
    entry: RESOURCES_ENTRY,
    summary: `${plural(first.length, 'resource differs', 'resources differ')}.`,
    ...asEvidence(evidence, all.length),
    ...adviceOn(changes, comparison),
    ...comparison.diff(() => bounded([...lines, ...moreDiff])),
  });
}

function otherTable(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  const { reference, build } = entry.name === RESOURCES_ENTRY ? comparison.once(resourcesOf) : {};
  if (!reference || !build) return undefined;
  const tables = { reference, build };
  const leftovers = comparison.once(leftoversOfTables);
  if (!leftovers) return undefined;
  const order = withoutOtherOrder(changedValues(tables));
  const paths = withoutRenamedFiles(order.changes, tables, comparison);
  const text = withoutTextCauses(paths.changes, comparison);
  const findings = [...order.findings, ...text.findings];

  const byCause = groupBy(text.changes, (change) =>
    comparison.attributionOf({ kind: 'resource', name: change.name, only: onlySideOf(change) }),
  );
  const unattributedFirst = [...byCause].sort(([a], [b]) => Number(!!a) - Number(!!b));
  let unused = unusedStringsIn(leftovers);
  for (const [attribution, changes] of unattributedFirst) {
    findings.push({
      ...changedResources(changes, leftoverDiff(unused), comparison),
      ...(attribution && causedBy(attribution.cause, attribution.effect)),
    });
    unused = [];
  }
  const strays = strayBytesIn(leftovers);
  findings.push(
    // After the changed values, which are what the symptoms of this table follow.
    ...paths.findings,
    ...leftoverFindings(
      'resources',
      'The table holds data that is no part of any resource.',
      strays,
      { entry: entry.name, fix: STRAY_FIX },
    ),
  );
  if (text.changes.length > 0) return findings;
  const ids = shiftedIds(tables);
  const storage = [
    ...unused,
    ...(ids.length + strays.length > 0 ? ids : otherStorageIn(leftovers)),
  ];
  const summary = 'The table differs outside the values of its resources.';
  return findings.concat(
    leftoverFindings('resources', summary, storage, { entry: entry.name, fix: STORAGE_FIX }),
  );
}

/** The file of a resource that only one side has. */
function fileOfLoneResource(
  side: Side,
  { name }: ZipEntry,
  comparison: Comparison,
): Finding | undefined {
  if (!comparison.hasFindingAbout(RESOURCES_ENTRY)) return undefined;
  const label = comparison.once(resourcesOf)[side]?.files.get(name);
  if (label === undefined || comparison.once(fileLabels)[otherSide(side)].has(label))
    return undefined;
  return error(
    `entry-only-in-${side}`,
    `It is the file of a resource that only ${SIDE_NAMES[side]} has.`,
    {
      entry: name,
      ...causedBy(
        TABLE_CAUSE,
        side === 'build' ? 'your build has extra resources' : 'your build lacks resources',
      ),
      fix: 'Both APKs have this file once they have the same resources.',
    },
  );
}

const devServer: Probe = {
  names: RESOURCES_ENTRY,
  hazards: ({ name, bytes }) =>
    stringResources(bytes, DEV_SERVER)
      .filter((line) => /=(?!127\.)\d/.test(line))
      .map((line) =>
        warning(
          'resources',
          `React Native put in the address of the machine that built it: ${line}.`,
          {
            entry: name,
            title: "The machine's address is built in",
            ...DEV_SERVER_ADVICE,
          },
        ),
      ),
};

export const resources: Cause = {
  code: 'resources',
  probes: [devServer],
  describe: otherTable,
  inLoneEntry: fileOfLoneResource,
};
