import { KIND } from '../../../android/formats/dex/tokens.js';
import { error, type Finding } from '../../../base/findings.js';
import {
  areEqualBy,
  both,
  otherSide,
  type Side,
  SIDE_NAMES,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { listOf, plural } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import { appCodeOf } from '../dex/app-code.js';
import { type Change, classOf, hasSameDebugInfo, type ProgramChanges } from '../dex/changes.js';
import { keyOf, type Line, linesOf } from '../dex/lines.js';
import type { Node } from '../dex/node.js';
import { labelOf } from '../dex/names.js';

/** Annotations that one JDK's javac writes and another's does not. */
const TELLTALES = new Map([
  ['Ldalvik/annotation/MethodParameters;', 'javac writes it from JDK 21 on, and not in 17'],
  ['Ldalvik/annotation/Signature;', 'javac in JDK 11 and in 17 writes it for other members'],
]);
const FIX =
  "Build with the JDK that built the published APK. Pin it in the module's Gradle file, as in `java { toolchain { languageVersion = JavaLanguageVersion.of(17) } }`, and in `actions/setup-java`.";
/** More changes than this come from more than a JDK, and are not read to find out. */
const MOST_CHANGES_READ = 20_000;

interface Sign {
  side: Side;
  annotation: string;
}

/** The telltale annotations that one side lacks, if nothing else in the member differs. */
function signsIn({ programs }: ProgramChanges, { reference, build }: Change): Sign[] {
  if (!reference || !build || reference.gist !== build.gist || !hasSameDebugInfo(reference, build))
    return [];
  const nodes: Sides<Node> = { reference, build };
  if (
    areEqualBy(nodes, ({ shape }) => shape) ||
    SIDES.every((side) => nodes[side].definition.annotations === 0)
  )
    return [];
  const lines = both(nodes, (node, side) => linesOf(programs[side], node));
  const annotationOf = ({ name, operands }: Line, side: Side): string =>
    name === '.annotation' && operands[1]?.kind === KIND.type
      ? nodes[side].definition.dex.type(operands[1].value)
      : '';
  const present = both(lines, (own, side) => new Set(own.map((line) => annotationOf(line, side))));
  const isSign = (annotation: string, side: Side): boolean =>
    TELLTALES.has(annotation) && !present[otherSide(side)].has(annotation);
  const rest = both(lines, (own, side) =>
    own.filter((line) => !isSign(annotationOf(line, side), side)),
  );
  if (!areEqualBy(rest, (own) => own.map(keyOf).join('\n'))) return [];
  return SIDES.flatMap((side) =>
    [...present[side]]
      .filter((name) => isSign(name, side))
      .map((annotation) => ({ side, annotation })),
  );
}

/** Takes out the members that differ in nothing but such annotations. */
export function otherJdk(code: ProgramChanges): Finding[] {
  if (code.changes.length > MOST_CHANGES_READ) return [];
  const signs = new Map(code.changes.map((change) => [change, signsIn(code, change)]));
  // In a class with other changes, the annotation may have come with those.
  const changedClasses = new Set(
    code.changes.filter((change) => signs.get(change)?.length === 0).map(classOf),
  );
  const explained = code.changes.filter((change) => !changedClasses.has(classOf(change)));
  const first = explained[0]?.reference;
  if (!first) return [];
  code.changes = code.changes.filter((change) => changedClasses.has(classOf(change)));

  const classes = [...new Set(explained.map(classOf))].map(labelOf);
  const kinds = new Map(
    explained
      .flatMap((change) => signs.get(change) ?? [])
      .map((sign) => [sign.side + sign.annotation, sign]),
  );
  const shown = [...kinds.values()].map(({ side, annotation }) => ({
    side,
    name: annotation.slice(1, -1),
    hint: TELLTALES.get(annotation),
  }));
  const summary = `The two were compiled by different JDKs. ${plural(classes.length, 'class differs', 'classes differ')} only in an annotation that javac adds.`;
  const phrases = shown.map(
    ({ side, name, hint }) => `only ${SIDE_NAMES[side]} has ${name} (${hint})`,
  );
  return [
    error('jdk-version', `${summary} In ${listOf(classes, 3)}, ${listOf(phrases)}.`, {
      entry: first.file.entry,
      summary,
      evidence: shown.map(({ side, name, hint }) => ({
        label: 'annotation',
        [side]: `${name} (${hint})`,
        where: listOf(classes, 3),
      })),
      fix: FIX,
      gradleSetting: 'android',
    }),
  ];
}

export const jdkVersion: Cause = {
  code: 'jdk-version',
  inPair(comparison) {
    const code = comparison.once(appCodeOf);
    return code ? otherJdk(code) : [];
  },
};
