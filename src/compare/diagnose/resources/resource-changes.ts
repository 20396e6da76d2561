/** The values in which two resource tables differ, by name, since IDs shift. */
import type { Leftovers } from '../../../android/formats/resource-leftovers.js';
import {
  onOneLine,
  type SpelledValue,
  spellResource,
  tableLeftovers,
} from '../../../android/formats/resource-listing.js';
import type { Block } from '../../../android/formats/resource-table.js';
import { Budget } from '../../../base/budget.js';
import { Malformed } from '../../../base/failures.js';
import type { Evidence } from '../../../base/findings.js';
import { groupBy } from '../../../base/groups.js';
import { both, type Side, SIDES, type Sides } from '../../../base/sides.js';
import { hex } from '../../../base/words.js';
import type { Comparison } from '../comparison.js';
import { cutToDifference } from '../text/diff.js';
import { hunksOf } from '../text/hunks.js';
import { CHARACTERS_PER_BYTE, joinLabel, type Resources, resourcesOf } from './resource-names.js';

const MOST_CHANGES = 300_000;
/** People recognise these sooner than the IDs, attributes and styles that come with them. */
const TELLING_TYPES =
  'string plurals array bool integer color dimen layout drawable mipmap raw xml'.split(' ');

export interface ChangedValue extends Partial<Sides<SpelledValue>> {
  /** Such as `string/app_name`. */
  name: string;
  configuration: string;
}

export function labelOf({ name, configuration }: ChangedValue): string {
  return joinLabel(name, configuration);
}

export function onlySideOf({ reference, build }: ChangedValue): Side | undefined {
  if (reference === undefined) return 'build';
  return build === undefined ? 'reference' : undefined;
}

function valuesIn(
  blocks: Block[],
  { table, names, app }: Resources,
  budget: Budget,
): Map<string, SpelledValue> {
  const values = new Map<string, SpelledValue>();
  for (const block of blocks)
    for (const resource of block.resources()) {
      const name = names.get(resource.id) ?? '';
      const value = spellResource(table, resource, app, budget);
      const earlier = values.get(name);
      // Two values under one name and configuration must not hide each other.
      values.set(
        name,
        earlier === undefined ? value : `${onOneLine(earlier)} and ${onOneLine(value)}`,
      );
    }
  return values;
}

/** The values of one type in one configuration at a time, so that a large table takes little memory. */
function* valuesByBlock(
  tables: Sides<Resources>,
): Generator<{ configuration: string } & Sides<Map<string, SpelledValue>>> {
  const blocks = SIDES.flatMap((side) =>
    tables[side].table.blocks.map((block) => ({ side, block })),
  );
  const groups = groupBy(blocks, ({ block }) => `${block.type} ${block.configuration}`);
  const budgets = both(tables, ({ table }) => new Budget(table.bytes.length, CHARACTERS_PER_BYTE));
  for (const group of groups.values())
    yield {
      configuration: group[0].block.configuration,
      ...both(tables, (table, side) => {
        const own = group.flatMap((item) => (item.side === side ? item.block : []));
        return valuesIn(own, table, budgets[side]);
      }),
    };
}

export function changedValues(tables: Sides<Resources>): ChangedValue[] {
  const changes: ChangedValue[] = [];
  for (const { configuration, ...values } of valuesByBlock(tables)) {
    for (const [name, reference] of values.reference) {
      const build = values.build.get(name);
      if (build === undefined || onOneLine(reference) !== onOneLine(build))
        changes.push({ name, configuration, reference, build });
    }
    for (const [name, build] of values.build)
      if (!values.reference.has(name)) changes.push({ name, configuration, build });
    if (changes.length > MOST_CHANGES) throw new Malformed('too many of its values differ');
  }
  return changes;
}

/** Each resource once, in its plainest configuration, and only then its translations and the like. */
export function mostTellingFirst(changes: ChangedValue[]): {
  first: ChangedValue[];
  all: ChangedValue[];
} {
  const rank = ({ name }: ChangedValue): number => {
    const index = TELLING_TYPES.indexOf(name.slice(0, name.indexOf('/')));
    // aapt2 makes a resource with `$` in its name from a part of another.
    const isGenerated = name.includes('/$');
    return (
      (index < 0 ? TELLING_TYPES.length : index) + (isGenerated ? TELLING_TYPES.length + 1 : 0)
    );
  };
  const sorted = changes.toSorted(
    (a, b) => Number(a.configuration !== '') - Number(b.configuration !== '') || rank(a) - rank(b),
  );
  const first = new Set(Array.from(groupBy(sorted, ({ name }) => name).values(), ([one]) => one));
  return { first: [...first], all: [...first, ...sorted.filter((change) => !first.has(change))] };
}

/** Of an array or a style that both sides have, only the items that differ are shown. */
function shownValues(change: ChangedValue): Partial<Sides<string>> {
  const { name, reference, build } = change;
  const only = onlySideOf(change);
  // aapt2 gives every ID a value that means nothing.
  if (only && name.startsWith('id/') && /^(false|""|@null)$/.test(onOneLine(change[only] ?? '')))
    return { [only]: 'an ID' };
  if (typeof reference !== 'object' || typeof build !== 'object')
    return { reference: reference && onOneLine(reference), build: build && onOneLine(build) };
  const hunks = hunksOf({ reference: reference.items, build: build.items });
  return both({ reference, build }, ({ isArray, items }, side) => {
    const own = hunks.flatMap((hunk) => items.slice(hunk[side].start, hunk[side].end));
    return onOneLine({ isArray, items: own.length < items.length ? [...own, '…'] : own });
  });
}

export function evidenceOf(change: ChangedValue): Evidence {
  const { name, configuration } = change;
  return {
    label: name,
    ...cutToDifference(shownValues(change)),
    ...(configuration && { where: configuration }),
  };
}

export function shiftedIds({ reference, build }: Sides<Resources>): Evidence[] {
  const idsInBuild = new Map([...build.names].map(([id, name]) => [name, id]));
  return [...reference.names].flatMap(([id, name]) => {
    const other = idsInBuild.get(name) ?? id;
    return other === id
      ? []
      : { label: `the ID of ${name}`, reference: hex(id), build: hex(other) };
  });
}

export function leftoversOfTables(comparison: Comparison): Sides<Leftovers> | undefined {
  const { reference, build } = comparison.once(resourcesOf);
  return reference && build && both({ reference, build }, ({ table }) => tableLeftovers(table));
}
