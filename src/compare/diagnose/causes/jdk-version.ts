import { error, type Finding } from '../../../base/findings.js';
import { areEqualBy, both, otherSide, type Sides } from '../../../base/sides.js';
import { listOf, plural } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import { appCodeOf } from '../dex/app-code.js';
import { type Change, classOf, entryOf, type ProgramChanges } from '../dex/changes.js';
import { labelOf, listingsOf, spellersOf } from '../dex/spelling.js';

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

/** More changes than this come from more than a JDK, and are not listed to find out. */
const MOST_CHANGES_READ = 20_000;

/** What shows another JDK in a member, if nothing else in it differs. */
function evidenceIn(lines: Sides<string[]>): string[] {
  const evidence = new Set<string>();
  const isAbout = (line: string, { annotation }: Telltale): boolean =>
    line.trimStart().startsWith(`.annotation system L${annotation};`);
  const rest = both(lines, (own, side) =>
    own.filter((line) => {
      const telltale = TELLTALES.find((item) => isAbout(line, item));
      if (!telltale || lines[otherSide(side)].some((text) => isAbout(text, telltale))) return true;
      evidence.add(`only the ${side} has ${telltale.annotation} (${telltale.hint})`);
      return false;
    }),
  );
  return areEqualBy(rest, (list) => list.join('\n')) ? [...evidence] : [];
}

/** Takes out the classes that differ in nothing but such annotations. */
export function otherJdk(code: ProgramChanges): Finding[] {
  if (code.changes.length > MOST_CHANGES_READ) return [];
  const spellers = spellersOf(code);
  const evidence = code.changes.map((change) => {
    const { reference, build } = change;
    return reference && build && reference.gist === build.gist && reference.shape !== build.shape
      ? evidenceIn(listingsOf(change, spellers))
      : [];
  });
  const unexplained = new Set(
    code.changes.filter((_, index) => evidence[index]?.length === 0).map(classOf),
  );
  const explained = code.changes.filter((change) => !unexplained.has(classOf(change)));
  const first = explained[0]?.reference;
  if (!first) return [];

  const names = [...new Set(explained.map(classOf))].map(labelOf);
  const shown = new Set(
    evidence.filter((_, index) => !unexplained.has(classOf(code.changes[index] as Change))).flat(),
  );
  code.changes = code.changes.filter((change) => unexplained.has(classOf(change)));
  return [
    error(
      'jdk-version',
      `The two sides were compiled by different JDKs: in ${plural(names.length, 'class', 'classes')} (${listOf(names, 3)}), ${listOf([...shown])}.`,
      {
        entry: entryOf(code.programs.reference, first),
        fix: "Build with the JDK that the release used. Pin it in the module's Gradle file, as in `java { toolchain { languageVersion = JavaLanguageVersion.of(17) } }`, and in `actions/setup-java`.",
      },
    ),
  ];
}

export const jdkVersion: Cause = {
  code: 'jdk-version',
  inPair(comparison) {
    const code = comparison.once(appCodeOf);
    return code ? otherJdk(code) : [];
  },
};
