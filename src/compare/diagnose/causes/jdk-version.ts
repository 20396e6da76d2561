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
import { type KeyedLine, keyOf, linesOf } from '../dex/lines.js';
import type { Node } from '../dex/matching/node.js';
import { labelOf } from '../dex/showing/names.js';

const METHOD_PARAMETERS = 'Ldalvik/annotation/MethodParameters;';
/** Annotations that one JDK's javac writes and another's does not. A flag or a type argument adds them too. */
const TELLTALES = new Map([
  [METHOD_PARAMETERS, 'javac writes it from JDK 21 on, and not in 17'],
  ['Ldalvik/annotation/Signature;', 'javac in JDK 11 and in 17 writes it for other members'],
]);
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
  const annotationOf = ({ name, operands }: KeyedLine, side: Side): string =>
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

/** Which JDK each side probably had. Only one of the annotations tells. */
function likelyJdks(signs: Sign[]): Sides<string> | undefined {
  const [newer, other] = signs.filter(({ annotation }) => annotation === METHOD_PARAMETERS);
  return newer && !other
    ? both(SIDE_NAMES, (_, side) => (side === newer.side ? '21 or newer' : '17 or older'))
    : undefined;
}

function fixFor(jdks: Sides<string> | undefined): string {
  const version = jdks ? parseInt(jdks.reference) : 17;
  return `Build with the JDK that built ${SIDE_NAMES.reference}. Pin it in \`actions/setup-java\` and in the module's Gradle file, as in \`java { toolchain { languageVersion = JavaLanguageVersion.of(${version}) } }\`.`;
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
  const summary = `The two builds probably used different JDKs. ${plural(classes.length, 'class differs', 'classes differ')} only in an annotation that javac adds.`;
  const jdks = likelyJdks([...kinds.values()]);
  const phrases = shown.map(
    ({ side, name, hint }) => `only ${SIDE_NAMES[side]} has ${name} (${hint})`,
  );
  return [
    error('jdk-version', `${summary} In ${listOf(classes, 3)}, ${listOf(phrases)}.`, {
      entry: first.file.entry,
      summary,
      evidence: [
        ...(jdks ? [{ label: 'JDK, probably', ...jdks }] : []),
        ...shown.map(({ side, name }) => ({
          label: 'annotation',
          [side]: name,
          where: listOf(classes, 3),
        })),
      ],
      fix: fixFor(jdks),
      gradleSetting: 'toolchain',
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
