import type { BuiltWith } from '../base/results.js';
import { areEqual, both, SIDES, type Sides } from '../base/sides.js';
import { listOf, plural } from '../base/words.js';
import type { Fact } from './blocks.js';

const LABELS: Record<Exclude<keyof BuiltWith, 'libraries'>, string> = {
  revision: 'Commit',
  androidGradlePlugin: 'Android Gradle plugin',
  r8: 'R8 or D8',
  gradle: 'Gradle',
  kotlin: 'Kotlin',
  clang: 'clang',
  ndk: 'NDK',
  rustc: 'Rust',
  go: 'Go',
  dart: 'Dart',
  hermesBytecode: 'Hermes bytecode',
};
const MOST_LIBRARIES = 10;

function toolsOf(builtWith: BuiltWith): Map<string, string> {
  return new Map(
    Object.entries(LABELS).flatMap(([field, label]) => {
      const value = builtWith[field as keyof typeof LABELS];
      return value === undefined ? [] : [[label, [value].flat().join(', ')]];
    }),
  );
}

export function builtWithFacts(builtWith: BuiltWith): Fact[] {
  const libraries = Object.entries(builtWith.libraries ?? {}).map((library) => library.join(' '));
  return [
    ...Array.from(toolsOf(builtWith), ([label, text]) => ({ label, text })),
    ...(libraries.length > 0 ? [{ label: 'Libraries', text: listOf(libraries, 3) }] : []),
  ];
}

function differing(rows: Sides<Map<string, string>>, names: Sides<string>): Fact[] {
  return [...new Set([...rows.reference.keys(), ...rows.build.keys()])].flatMap((label) => {
    const values = both(rows, (row) => row.get(label) ?? 'not stated');
    const text = listOf(SIDES.map((side) => `${values[side]} in ${names[side]}`));
    return areEqual(values) ? [] : [{ label, text }];
  });
}

export function builtWithDifferences(sides: Sides<BuiltWith>, names: Sides<string>): Fact[] {
  const versions = both(sides, (side) => new Map(Object.entries(side.libraries ?? {})));
  const libraries = differing(versions, names);
  const rest = libraries.length - MOST_LIBRARIES;
  return [
    ...differing(both(sides, toolsOf), names),
    ...libraries
      .slice(0, MOST_LIBRARIES)
      .map(({ label, text }) => ({ label: 'Library', text: `${label} is ${text}` })),
    ...(rest > 0
      ? [
          {
            label: 'Library',
            text: `${plural(rest, 'more differs', 'more differ')}; see the JSON report`,
          },
        ]
      : []),
  ];
}
