import type { Finding } from '../base/findings.js';
import { both, exclusive, type Sides } from '../base/sides.js';
import { DexFile } from '../formats/dex/dex-file.js';
import { buildPath } from './causes/build-path.js';
import { dexCode, dexLayout } from './causes/dex-code.js';
import { jdkVersion } from './causes/jdk-version.js';
import { r8MapId, withoutMapId } from './causes/r8-map-id.js';
import { timestamp } from './causes/timestamp.js';
import { toolVersionFinding } from './causes/tool-version.js';
import { type ClassChange, classDiffs, compareClasses } from './class-changes.js';
import { proveCauses } from './text-causes.js';

export const APP_DEX = /^classes\d*\.dex$/;
const MARKER = /^~~([RDL]8)\{.*"version":"([^"]+)"/;

function compilerVersions(strings: string[]): Map<string, string> {
  const markers = strings
    .filter((text) => text.startsWith('~~'))
    .map((text) => MARKER.exec(text) ?? []);
  return new Map(
    markers.flatMap(([, tool, version]) => (tool && version ? [[tool, version] as const] : [])),
  );
}

/** Type names and markers show up elsewhere in the report. */
function isPlainString(text: string): boolean {
  return !/^(\[*L.*;$|~~|r8-map-id-)/s.test(text);
}

function explainClasses(
  entry: string,
  changes: ClassChange[],
  strings: Sides<string[]>,
): Finding[] {
  const { finding, others } = jdkVersion(entry, changes);
  if (others.length === 0) return finding ? [finding] : [];
  const texts = both(strings, (_, side) =>
    others.flatMap((change) => (change[side] ? [change.name, ...change[side]] : [])).join('\n'),
  );
  const explained = proveCauses(entry, texts, [buildPath, timestamp], () => classDiffs(others));
  return [...(finding ? [finding] : []), ...(explained ?? [dexCode(entry, others, strings)])];
}

/**
 * Explains the DEX files that differ, or that one side lacks, as one program: a class may move from
 * one file to another. Every file that both sides have gets a finding.
 */
export function explainDex(contents: Sides<Map<string, Buffer>>): Finding[] {
  const findings: Finding[] = [];
  const files = both(
    contents,
    (byName) =>
      new Map([...byName].map(([name, bytes]) => [name, new DexFile(bytes, withoutMapId)])),
  );
  for (const [name, reference] of contents.reference) {
    const build = contents.build.get(name);
    const finding = build && r8MapId(name, { reference, build });
    if (!finding) continue;
    findings.push(finding);
    both(files, (byName) => byName.delete(name));
  }

  const { changes, moved } = compareClasses(files);
  const everywhere = both(files, (byName) => [...byName.values()].flatMap((dex) => dex.strings()));
  const onOneSide = both(
    exclusive(everywhere),
    (strings) => new Set(strings.filter(isPlainString)),
  );
  const unexplained: [string, Sides<string[]>][] = [];
  for (const name of new Set([...files.reference.keys(), ...files.build.keys()])) {
    const all = both(files, (byName) => byName.get(name)?.strings() ?? []);
    const strings = both(all, (list, side) => list.filter((text) => onOneSide[side].has(text)));
    const own = [
      toolVersionFinding(name, both(all, compilerVersions)) ?? [],
      explainClasses(name, changes.get(name) ?? [], strings),
    ].flat();
    findings.push(...own);
    if (own.length > 0 || !files.reference.has(name) || !files.build.has(name)) continue;
    unexplained.push([name, both(exclusive(all), (list) => (moved.has(name) ? [] : list))]);
  }

  // Changed code moves classes from file to file.
  const cause = findings.find(({ code }) => code === 'dex-code')?.entry;
  return [
    ...findings,
    ...unexplained.map(([name, strings]) =>
      dexLayout(name, moved.get(name) ?? [], strings, moved.has(name) ? cause : undefined),
    ),
  ];
}
