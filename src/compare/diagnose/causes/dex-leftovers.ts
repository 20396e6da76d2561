/** What differs in two programs though no class's code does: bytes, pools, markers, and where members lie. */
import { javaName } from '../../../android/formats/dex/dex-file.js';
import { mapIdsIn } from '../../../android/formats/dex/markers.js';
import { error, type Evidence, type Finding } from '../../../base/findings.js';
import {
  areEqual,
  both,
  contrast,
  exclusive,
  onBoth,
  otherSide,
  SIDE_NAMES,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { capitalised, listOf, plural, shorten } from '../../../base/words.js';
import type { Comparison } from '../comparison.js';
import { type ProgramChanges, withPartner } from '../dex/changes.js';
import type { Leftover } from '../dex/leftovers.js';
import { labelOf } from '../dex/showing/names.js';
import { afterOtherCompiler } from '../dex/symptoms.js';
import { asEvidence } from '../text/diff.js';

const LONGEST_VALUE = 200;
const EDITED_FIX =
  'Compilers do not write this, so a tool probably changed the DEX file afterwards. Find that step, and remove it or add it to both builds. Until you know what it is, do not trust the file.';
const COMPILER_FIX =
  'Use the same Android Gradle plugin, JDK, `minSdk` and build type for both builds, and build from a fresh clone.';

function ofKinds({ leftovers }: ProgramChanges, ...kinds: Leftover['kind'][]): Sides<Leftover[]> {
  return both(leftovers, (own) => own.filter(({ kind }) => kinds.includes(kind)));
}

/** The marker may hold a short form of the ID that the classes have as their source file. */
export function mapIdsOf({ programs }: ProgramChanges): Sides<string> {
  return both(programs, ({ files }) => {
    const ids = [
      ...new Set([...files.keys()].flatMap(({ bytes }) => mapIdsIn(bytes).map(({ id }) => id))),
    ].sort();
    return ids.filter((id, index) => !ids[index + 1]?.startsWith(id)).join(', ');
  });
}

/** The entries that differ for a reason that this file or `r8-map-id` reports. */
export function entriesWithLeftovers(code: ProgramChanges): Set<string> {
  const leftovers = SIDES.flatMap((side) => code.leftovers[side]);
  const isInAllFiles =
    leftovers.some(({ kind }) => kind === 'marker' || kind === 'version') ||
    !areEqual(mapIdsOf(code));
  return new Set(isInAllFiles ? code.entries : leftovers.map(({ entry }) => entry));
}

function describe(evidence: Evidence[]): string {
  const phrases = evidence.map(({ label, reference, build }) =>
    reference !== undefined && build !== undefined
      ? `${label}: ${contrast({ reference, build })}`
      : `${label}: ${reference ?? build}, only in ${SIDE_NAMES[build === undefined ? 'reference' : 'build']}`,
  );
  return `${phrases.slice(0, 3).join('; ')}${phrases.length > 3 ? `; and ${phrases.length - 3} more` : ''}.`;
}

/** One finding for each entry with bytes or items that no class uses, or values that break the format. */
function unusedData(code: ProgramChanges): Finding[] {
  // Where neither side's maker writes right checksums, changed code explains why they differ.
  const isNeverRight =
    code.changes.length > 0 && onBoth(ofKinds(code, 'wrong-checksum'), ({ length }) => length > 0);
  const leftovers = ofKinds(
    code,
    'bytes',
    'unused',
    'oddity',
    ...(isNeverRight ? [] : ['wrong-checksum' as const]),
  );
  const entries = new Set(SIDES.flatMap((side) => leftovers[side].map(({ entry }) => entry)));
  return [...entries].map((entry) => {
    const own = SIDES.flatMap((side) =>
      leftovers[side].filter((item) => item.entry === entry).map((item) => ({ side, ...item })),
    );
    const evidence = own.slice(0, 20).map(({ side, kind, label, text }) => ({
      label: kind === 'unused' ? `unused ${label}` : label,
      [side]: shorten(text, LONGEST_VALUE),
    }));
    const hasData = own.some(({ kind }) => kind === 'bytes' || kind === 'unused');
    const summary = hasData
      ? 'The DEX file holds data that no class uses.'
      : 'The DEX file holds a value that does not fit the rest of it.';
    return error(
      own.some(({ kind }) => kind === 'bytes') ? 'unexplained-bytes' : 'dex-code',
      `${summary} ${capitalised(describe(evidence))}`,
      {
        entry,
        title: 'A DEX file differs outside its classes',
        summary,
        ...asEvidence(evidence, own.length),
        fix: EDITED_FIX,
      },
    );
  });
}

/** The settings in which the markers differ, or the markers themselves if that is not all. */
function markerEvidence(code: ProgramChanges): Evidence[] {
  const own = both(ofKinds(code, 'marker'), (list) => list.map(({ text }) => text));
  const SETTING = /"([\w-]{1,40})":("[^"]{0,200}"|\w+)/g;
  const forms = both(own, (texts) =>
    [...new Set(texts.map((text) => text.replace(SETTING, '').replace(/,+/g, ',')))].join(),
  );
  if (!areEqual(forms))
    return SIDES.flatMap((side) =>
      own[side].map((text) => ({ label: 'marker', [side]: shorten(text, 2 * LONGEST_VALUE) })),
    );
  const settings = exclusive(
    both(own, (texts) => texts.flatMap((text) => text.match(SETTING) ?? [])),
  );
  const nameOf = (setting: string): string => setting.slice(1, setting.indexOf('":'));
  const names = new Set(SIDES.flatMap((side) => settings[side].map(nameOf)));
  if (names.size === 0 && own.build.length > 0)
    return [{ label: 'marker', ...both(own, (texts) => texts.join(' ')) }];
  return [...names].map((label) => ({
    label,
    ...both(
      settings,
      (list) =>
        listOf(
          list.filter((item) => nameOf(item) === label).map((item) => item.slice(label.length + 3)),
        ) || 'not set',
    ),
  }));
}

/** What the compiler says of itself: its marker, the format's version, and its checksums of classes that are otherwise equal. */
function compilerStatements(code: ProgramChanges): Finding[] {
  const versions = both(code.programs, ({ files }) =>
    listOf([...new Set([...files.keys()].map(({ version }) => version))].sort()),
  );
  const hasFiles = SIDES.every((side) => code.programs[side].files.size > 0);
  // A class that changed has another checksum anyway.
  const checksums = both(ofKinds(code, 'checksum'), (own) =>
    code.changes.length > 0
      ? []
      : own.filter(({ label }) => SIDES.every((side) => !code.programs[side].classNamed(label))),
  );
  const classes = [
    ...new Set(SIDES.flatMap((side) => checksums[side].map(({ label }) => javaName(label)))),
  ];
  const hasBoth = SIDES.every((side) => checksums[side].length > 0);
  const evidence: Evidence[] = [
    ...markerEvidence(code),
    ...(areEqual(versions) ? [] : [{ label: 'DEX version', ...versions }]),
    ...(classes.length === 0
      ? []
      : [
          {
            label: `checksums of ${plural(classes.length, 'class file')}, such as ${classes[0]}`,
            ...both(checksums, (own, side) =>
              hasBoth
                ? (own[0]?.text ?? '')
                : checksums[otherSide(side)].length > 0
                  ? 'missing'
                  : 'present',
            ),
          },
        ]),
  ];
  const entry = SIDES.flatMap((side) => ofKinds(code, 'marker', 'version', 'checksum')[side])[0]
    ?.entry;
  if (evidence.length === 0 || !hasFiles) return [];
  const summary = "The compiler's record of how it ran differs.";

  return [
    error('dex-code', `${summary} ${capitalised(describe(evidence))}`, {
      entry,
      title: 'The code was compiled with other settings',
      summary,
      ...asEvidence(evidence),
      fix: COMPILER_FIX,
    }),
  ];
}

/** Members in other classes, with no change for that to follow from. */
function otherHomes({ changes, rehomed }: ProgramChanges): Finding[] {
  const [first] = rehomed;
  if (!first || changes.length > 0) return [];
  const evidence = rehomed.slice(0, 20).map((node) => ({
    label: node.definition.kind,
    ...both(withPartner(node), labelOf),
  }));
  const summary = `${plural(rehomed.length, 'member is', 'members are')} the same, but in another class.`;
  return [
    error('dex-code', `${summary} ${capitalised(describe(evidence))}`, {
      entry: first.file.entry,
      summary,
      ...asEvidence(evidence, rehomed.length),
      fix: COMPILER_FIX,
    }),
  ];
}

export function besideTheClasses(code: ProgramChanges, comparison: Comparison): Finding[] {
  return [
    ...otherHomes(code).map((finding) =>
      afterOtherCompiler(finding, comparison, 'members went to other classes'),
    ),
    ...unusedData(code),
    ...compilerStatements(code).map((finding) =>
      afterOtherCompiler(finding, comparison, "the compiler's record of its settings differs"),
    ),
  ];
}
