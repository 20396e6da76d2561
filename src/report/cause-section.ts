/** Lays out one cause: where it is, what is wrong, the evidence, what follows from it, and the fix. */
import { DIFF_IS_CUT, type Evidence, type Finding } from '../base/findings.js';
import { groupBy } from '../base/groups.js';
import { both, otherSide, SIDES, type Sides } from '../base/sides.js';
import { formatCount, listOf, plural } from '../base/words.js';
import { type Block, cut, type Room, type Section } from './blocks.js';
import { type Cause, consequenceOf, distinct, entriesOf, type Sighting } from './causes.js';

/** What a cause's layout needs to know of the whole report. */
export interface Context {
  /** A short name for each APK. */
  apks: string[];
  /** What to call the two sides, where two files are compared. */
  sides?: Sides<string>;
  /** How a reader gets every difference, such as "pass" and "`--diff FILE`". */
  wholeDiff?: { verb: string; place: string };
}

/** Stands for the lines that a report leaves out of a diff. */
const GAP = '@ …';

export function toGetWholeDiff({ wholeDiff }: Context): string | undefined {
  return wholeDiff && `${wholeDiff.verb} ${wholeDiff.place}`;
}

function uniqueBy<T>(items: T[], keyOf: (item: T) => unknown): T[] {
  return Array.from(
    groupBy(items, (item) => JSON.stringify(keyOf(item))).values(),
    ([first]) => first,
  );
}

/** "lib/x86/liba.so and lib/x86_64/liba.so", and among several APKs, which have it. */
export function subjectOf(files: string[], own: number[], { apks }: Context, most: number): string {
  const entries = listOf(files, most);
  if (apks.length < 2 || own.length === 0) return entries;
  const names = listOf(
    own.map((index) => apks[index] ?? ''),
    most,
  );
  const every = apks.length === 2 ? 'both APKs' : `all ${apks.length} APKs`;
  return `${entries ? `${entries} in` : 'In'} ${own.length === apks.length ? every : names}`;
}

export function subjectOfAll(sightings: Sighting[], context: Context, most: number): string {
  const apks = distinct(sightings.flatMap(({ apk }) => apk ?? []));
  return subjectOf(entriesOf(sightings), apks, context, most);
}

/** Each item once. One that only some of the entries or APKs have says which. */
function mergedEvidence(sightings: Sighting[], context: Context): Evidence[] {
  const all = sightings.flatMap((sighting) =>
    (sighting.finding.evidence ?? []).map((item) => ({ item, sighting })),
  );
  const isOneEntry = entriesOf(sightings).length < 2;
  const ownerOf = ({ finding, apk = 0 }: Sighting): string =>
    (isOneEntry ? context.apks[apk] : finding.entry) ?? '';
  const ownerCount = distinct(sightings.map(ownerOf)).length;
  return Array.from(groupBy(all, ({ item }) => JSON.stringify(item)).values(), (group) => {
    const [{ item }] = group;
    const owners = distinct(group.map(({ sighting }) => ownerOf(sighting)));
    if (owners.length === ownerCount || owners.join() === item.label) return item;
    return { ...item, where: distinct([item.where ?? [], listOf(owners, 2)].flat()).join(', ') };
  });
}

/** "the published APK" as the head of a column. */
export function columnsOf(sides: Sides<string>): Sides<string> {
  return both(sides, (name) => name.replace(/^the /, ''));
}

/** A table of what changed, and a list of what each side alone has, in the order of their first items. */
function evidenceBlocks(evidence: Evidence[], sides: Sides<string> | undefined): Block[] {
  const kindOf = (item: Evidence): string =>
    SIDES.filter((side) => item[side] !== undefined).join();
  return Array.from(groupBy(evidence, kindOf).values(), (items): Block => {
    const side = SIDES.find((one) => items[0][one] !== undefined);
    if (side && items[0][otherSide(side)] !== undefined) {
      const columns = sides ? columnsOf(sides) : { reference: 'expected', build: 'found' };
      return { kind: 'changes', columns, rows: items };
    }
    return {
      kind: 'list',
      heading: side && sides && `Only in ${sides[side]}:`,
      items: items.map((item) => ({ ...item, value: side && item[side] })),
    };
  });
}

/** Cuts each run of removed or added lines, so that a long one leaves room for the other side. */
function abridgedDiff(diff: string[], most: number): { lines: string[]; isCut: boolean } {
  const lines: string[] = [];
  let run = 0;
  for (const [index, line] of diff.entries()) {
    run = /^[-+]/.test(line) && line[0] === diff[index - 1]?.[0] ? run + 1 : 0;
    const isLeftOut = line === DIFF_IS_CUT || run >= most / 3 || lines.length >= most;
    if (!isLeftOut) lines.push(line);
    else if (lines.at(-1) !== GAP) lines.push(GAP);
  }
  const isCut = lines.includes(GAP);
  return { lines: lines.at(-1) === GAP ? lines.slice(0, -1) : lines, isCut };
}

/** A diff adds to a list of evidence if it shows the lines around a change. */
function addsToEvidence({ code, diff = [], evidence = [] }: Finding): boolean {
  // A commit's diff says no more than its message. It stays in the JSON, where released reports have it.
  if (code === 'vcs-info') return false;
  return evidence.length === 0 || diff.some((line) => line.startsWith(' '));
}

function diffBlocks(findings: Finding[], context: Context, room: Room): Block[] {
  const { sides } = context;
  if (!sides) return [];
  const withDiffs = uniqueBy(
    findings.filter((one) => one.diff?.length && (room.isVerbose || addsToEvidence(one))),
    ({ diff }) => diff,
  );
  const shown = withDiffs.slice(0, room.diffs).map(({ entry, code, diff = [] }) => ({
    name: entry ?? code,
    ...abridgedDiff(diff, room.diffLines),
  }));
  const isCut = withDiffs.length > shown.length || shown.some((diff) => diff.isCut);
  return [
    ...shown.map(({ name, lines }): Block => ({
      kind: 'diff',
      name,
      columns: columnsOf(sides),
      lines,
    })),
    ...(isCut ? [cut('more lines', toGetWholeDiff(context) ?? room.rest)] : []),
  ];
}

/** Only the likeliest place shows its lines of source. */
function placeBlocks(findings: Finding[], room: Room): Block[] {
  const places = uniqueBy(
    findings.flatMap(({ locations = [] }) => locations),
    (location) => ({ ...location, excerpt: undefined }),
  );
  const hidden = places.length - room.places;
  return [
    ...places.slice(0, room.places).map((location, index): Block => ({
      kind: 'place',
      location: index === 0 ? location : { ...location, excerpt: undefined },
    })),
    ...(hidden > 0 ? [cut(plural(hidden, 'more place'), room.rest)] : []),
  ];
}

/** The evidence is shown beside it, so the shorter form will do. */
function statementOf({ message, summary }: Finding): string {
  return summary ?? message;
}

/** For findings that all say the same, of different entries or APKs. */
function statementBlocks(
  sightings: [Sighting, ...Sighting[]],
  context: Context,
  room: Room,
): Block[] {
  const findings = sightings.map(({ finding }) => finding);
  const evidence = mergedEvidence(sightings, context);
  const hidden = Math.max(0, evidence.length - room.items);
  const unlisted = findings.reduce((most, one) => Math.max(most, one.moreEvidence ?? 0), 0);
  const hiddenEntries = entriesOf(sightings).length > room.entries;
  // The diff has what the sides do not share. A warning is about something else.
  const restOfUnlisted =
    sightings[0].finding.severity === 'warning' ? undefined : toGetWholeDiff(context);
  const subject = subjectOfAll(sightings, context, room.entries);
  return [
    ...placeBlocks(findings, room),
    { kind: 'prose', ...(subject && { subject }), text: statementOf(sightings[0].finding) },
    ...(hiddenEntries ? [{ kind: 'cut', text: `For all the files, ${room.rest}.` } as const] : []),
    ...evidenceBlocks(evidence.slice(0, room.items), context.sides),
    ...(hidden + unlisted > 0
      ? [
          cut(
            `${formatCount(hidden + unlisted)} more`,
            unlisted === 0 ? room.rest : (restOfUnlisted ?? (hidden > 0 ? room.rest : undefined)),
          ),
        ]
      : []),
    ...diffBlocks(findings, context, room),
  ];
}

function fixBlocks(sightings: Sighting[], { statements: most, rest }: Room): Block[] {
  const fixes = distinct(sightings.flatMap(({ finding }) => finding.fix ?? []));
  return [
    ...fixes.slice(0, most).map((text): Block => ({ kind: 'fix', text })),
    ...(fixes.length > most
      ? [cut(plural(fixes.length - most, 'more fix', 'more fixes'), rest)]
      : []),
  ];
}

export function causeSection(cause: Cause, context: Context, room: Room): Section {
  const { code, severity, title, sightings } = cause;
  const statements = [...groupBy(sightings, ({ finding }) => statementOf(finding)).values()];
  const shown = statements.slice(0, room.statements);
  const hidden = statements.slice(room.statements).flat();
  const consequence = consequenceOf(cause);
  // One fix for all comes last. Otherwise each stands beside what it fixes.
  const hasOneFix = fixBlocks(shown.flat(), room).length < 2 || shown.length === 1;
  const others = listOf(entriesOf(hidden), room.entries);
  return {
    code,
    severity,
    title,
    blocks: [
      ...shown.flatMap((group) => [
        ...statementBlocks(group, context, room),
        ...(hasOneFix ? [] : fixBlocks(group, room)),
      ]),
      ...(hidden.length > 0
        ? [cut(`${formatCount(hidden.length)} more${others && ` (${others})`}`, room.rest)]
        : []),
      ...(consequence ? [{ kind: 'prose', text: consequence } as const] : []),
      ...(hasOneFix ? fixBlocks(shown.flat(), room) : []),
    ],
  };
}

/** A cause's symptoms in full, for a reader who asks for them. */
export function symptomSections({ symptoms }: Cause, context: Context, room: Room): Section[] {
  const kinds = groupBy(symptoms, ({ finding }) => [finding.code, finding.title].join());
  return Array.from(kinds.values(), (group) => {
    // The cause's fix is theirs too.
    const sightings = group.map((one) => ({ ...one, finding: { ...one.finding, fix: undefined } }));
    const { code, severity, title = code } = group[0].finding;
    const { blocks } = causeSection(
      { code, severity, title, sightings, symptoms: [] },
      context,
      room,
    );
    return { code, title, blocks };
  });
}
