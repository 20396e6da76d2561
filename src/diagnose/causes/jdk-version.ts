import { error, type Finding } from '../../base/findings.js';
import { areEqual, both, type Sides } from '../../base/sides.js';
import { listOf, plural } from '../../base/words.js';
import { type ClassChange, classDiffs, membersOf } from '../class-changes.js';

/** Annotations that one JDK's javac writes and another's does not. */
const TELLTALES = [
  {
    annotation: 'dalvik/annotation/MethodParameters',
    hint: 'javac writes it from JDK 21 on, and not in 17',
  },
  {
    annotation: 'dalvik/annotation/Signature',
    hint: 'javac in JDK 11 and in 17 writes it for other members',
  },
];

type Telltale = (typeof TELLTALES)[number];

/** Takes out the telltale annotations that a member has on one side only. */
function withoutJdkAnnotations(lines: Sides<string[]>): {
  rest: Sides<string[]>;
  found: Map<Telltale, keyof Sides<never>>;
} {
  const members = both(lines, membersOf);
  const found = new Map<Telltale, keyof Sides<never>>();
  const rest = both(members, (own, side) =>
    [...own].flatMap(([member, body]) => {
      const other = members[side === 'build' ? 'reference' : 'build'].get(member);
      return body.filter((line) => {
        const isAbout = ({ annotation }: Telltale, text = line): boolean =>
          text.trimStart().startsWith(`.annotation system L${annotation};`);
        const telltale = TELLTALES.find((item) => isAbout(item));
        if (!telltale || !other || other.some((text) => isAbout(telltale, text))) return true;
        found.set(telltale, side);
        return false;
      });
    }),
  );
  return { rest, found };
}

/** Splits off the classes that differ in nothing but such annotations. */
export function jdkVersion(
  entry: string,
  changes: ClassChange[],
): { finding?: Finding; others: ClassChange[] } {
  const evidence = new Map<Telltale, string>();
  const explained = new Set(
    changes.filter(({ reference, build }) => {
      if (!reference || !build) return false;
      const { rest, found } = withoutJdkAnnotations({ reference, build });
      if (found.size === 0 || !areEqual(both(rest, (lines) => lines.join('\n')))) return false;
      for (const [telltale, side] of found)
        evidence.set(telltale, `only the ${side} has ${telltale.annotation} (${telltale.hint})`);
      return true;
    }),
  );
  if (explained.size === 0) return { others: changes };
  const names = [...explained].map(({ name }) => name);
  const finding = error(
    'jdk-version',
    `The two sides were compiled by different JDKs: in ${plural(names.length, 'class', 'classes')} (${listOf(names, 3)}), ${listOf([...evidence.values()])}.`,
    {
      entry,
      fix: "Build with the JDK that the release used. Pin it in the module's Gradle file, as in `java { toolchain { languageVersion = JavaLanguageVersion.of(17) } }`, and in `actions/setup-java`.",
      diff: classDiffs([...explained]),
    },
  );
  return { finding, others: changes.filter((change) => !explained.has(change)) };
}
