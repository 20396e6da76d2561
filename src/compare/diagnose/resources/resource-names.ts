/** Resources by name, since one more resource shifts the IDs of many. */
import { RESOURCES_ENTRY } from '../../../android/apk/app.js';
import { appNamesOf, onOneLine, spellResource } from '../../../android/formats/resource-listing.js';
import { ResourceTable } from '../../../android/formats/resource-table.js';
import type { AppNames } from '../../../android/formats/resource-values.js';
import type { ZipArchive } from '../../../android/zip/archive.js';
import { keyOf } from '../../../android/zip/entry.js';
import { Budget } from '../../../base/budget.js';
import { unlessMalformed, unlessUnreadable } from '../../../base/failures.js';
import type { Finding } from '../../../base/findings.js';
import { both, exclusive, type Side, SIDES, type Sides } from '../../../base/sides.js';
import { hex, shorten } from '../../../base/words.js';
import type { Comparison } from '../comparison.js';

const LONGEST_PATH = 1024;

/** Where the files of resources lie. Tools that shorten their paths use `r/`. */
export const RESOURCE_FILE = /^(res|r)\//;

export interface Resources {
  table: ResourceTable;
  /** Unique, and the same for one resource on both sides. */
  names: Map<number, string>;
  /** For spelling values with these names. */
  app: AppNames;
  /** Such as `layout/main [land]`, by the path of the file. */
  files: Map<string, string>;
}

/** How many characters a table's values can take when they are spelled out, for each of its bytes. */
export const CHARACTERS_PER_BYTE = 32;

/** Such as `layout/main [land]`, or the name alone for the default configuration. */
export function joinLabel(name: string, configuration: string): string {
  return configuration ? `${name} [${configuration}]` : name;
}

export function splitLabel(label: string): { name: string; configuration?: string } {
  const [, name = label, configuration] = /^(.*) \[([^[\]]*)\]$/s.exec(label) ?? [];
  return { name, configuration };
}

function tableOf(comparison: Comparison, side: Side): ResourceTable | undefined {
  const entry = comparison.archives[side].byKey.get(RESOURCES_ENTRY);
  return entry && unlessUnreadable(() => new ResourceTable(comparison.contentOf(side, entry)));
}

/** aapt2 can give all resources one and the same name. Each then goes by its first value. */
function namesByValue(table: ResourceTable): Map<number, string> {
  const uses = new Map<string, number>();
  const use = (name: string): number =>
    uses.set(name, (uses.get(name) ?? 0) + 1).get(name) as number;
  table.names.forEach(use);
  const names = new Map<number, string>();
  if (uses.size === table.names.size) return names;
  const budget = new Budget(table.bytes.length, CHARACTERS_PER_BYTE);
  // The IDs that a value refers to may have shifted, so they are no part of its name.
  const withoutIds: AppNames = { resource: () => '', value: () => undefined };
  for (const resource of table.resources) {
    const name = table.names.get(resource.id) ?? '';
    if (uses.get(name) === 1 || names.has(resource.id)) continue;
    const value = onOneLine(spellResource(table, resource, withoutIds, budget));
    const own = `${name.replace(/[^/]*$/, '')}(${shorten(value, 60)})`;
    const count = use(own);
    names.set(resource.id, count > 1 ? `${own} ${count}` : own);
  }
  return names;
}

/** A nameless resource whose value changed has only its ID left to go by. */
function nameChangedById(byValue: Sides<Map<number, string>>): void {
  const lone = both(exclusive(both(byValue, (names) => names.values())), (names) => new Set(names));
  for (const [id, name] of byValue.reference) {
    if (!lone.reference.has(name) || !lone.build.has(byValue.build.get(id) ?? '')) continue;
    for (const side of SIDES)
      byValue[side].set(id, `${name.slice(0, name.indexOf('/'))}/${hex(id)}`);
  }
}

function filesIn(
  table: ResourceTable,
  names: Map<number, string>,
  { byKey }: ZipArchive,
): Map<string, string> {
  const files = new Map<string, string>();
  for (const block of table.blocks.filter(({ type }) => type !== 'string'))
    for (const resource of block.resources()) {
      const path = table.textOf(resource);
      if (path && path.length < LONGEST_PATH && byKey.has(keyOf(path)))
        files.set(path, joinLabel(names.get(resource.id) ?? '', resource.configuration));
    }
  return files;
}

export function resourcesOf(comparison: Comparison): Sides<Resources | undefined> {
  const reference = tableOf(comparison, 'reference');
  const isSame = comparison.entries.same.some(({ build }) => build.key === RESOURCES_ENTRY);
  const tables = { reference, build: isSame ? reference : tableOf(comparison, 'build') };
  const resources = unlessMalformed(() => {
    const byValue = both(tables, (table) =>
      table ? namesByValue(table) : new Map<number, string>(),
    );
    nameChangedById(byValue);
    return both(tables, (table, side): Resources | undefined => {
      if (!table) return undefined;
      const names = new Map([...table.names, ...byValue[side]]);
      const files = filesIn(table, names, comparison.archives[side]);
      return { table, names, app: appNamesOf(table, names), files };
    });
  });
  return resources ?? { reference: undefined, build: undefined };
}

/** `res/m7.xml` says nothing, so a finding about it starts with its resource's name. */
export function withResourceNames(findings: Finding[], comparison: Comparison): Finding[] {
  return findings.map((finding) => {
    const { entry = '', message, summary } = finding;
    if (!RESOURCE_FILE.test(entry) || !comparison.entriesDiffer) return finding;
    const { reference, build } = comparison.once(resourcesOf);
    const label = reference?.files.get(entry) ?? build?.files.get(entry);
    const name = label && /\/([\w.]+)/.exec(label)?.[1];
    const isInEvidence = finding.evidence?.some((item) =>
      item.label.startsWith(splitLabel(label ?? '').name),
    );
    if (!name || entry.includes(`/${name}.`) || isInEvidence) return finding;
    const named = (text: string): string => `This is ${label}. ${text}`;
    return { ...finding, message: named(message), ...(summary && { summary: named(summary) }) };
  });
}

/** The path of each resource that is a file, by its label. */
export function fileLabels(comparison: Comparison): Sides<Map<string, string>> {
  return both(
    comparison.once(resourcesOf),
    (resources) => new Map([...(resources?.files ?? [])].map(([path, label]) => [label, path])),
  );
}
