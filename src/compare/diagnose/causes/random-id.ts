import { MANIFEST_ENTRY } from '../../../android/apk/apk.js';
import { RESOURCES_ENTRY } from '../../../android/apk/app.js';
import { APP_DEX } from '../../../android/formats/dex/markers.js';
import { stringResources } from '../../../android/formats/resource-table.js';
import { listXml } from '../../../android/formats/xml-listing.js';
import { error, type Finding, warning } from '../../../base/findings.js';
import { groupBy } from '../../../base/groups.js';
import { MIB } from '../../../base/limits.js';
import { contrast, onBoth, type Sides } from '../../../base/sides.js';
import type { Cause, Probe } from '../cause.js';
import { buildConfigOf } from '../dex/build-config.js';
import { firstSentences } from '../sentences.js';
import { asEvidence } from '../text/diff.js';
import { EXPO_FIX, isExpoManifest } from '../text/expo-manifest.js';
import { byPattern, type Match, nameBefore, type StretchSample } from '../text/lockstep.js';

const ID =
  /(?<![0-9a-z])(?:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|[0-9a-f]{32})(?![0-9a-z])/gi;
/** A UUID of version 4 is random by definition. */
const RANDOM_UUID = /^.{14}4.{4}[89ab].{16}$/i;

type Maker = { tool: string } & Pick<Finding, 'fix' | 'gradleSetting'>;

/** Tools that put a new ID into every build, by the name that they give it. */
const MAKERS: (Maker & { name: RegExp })[] = [
  {
    tool: 'Crashlytics',
    name: /crashlytics\S*(mapping_file_id|build_id)/i,
    fix: "Turn off Crashlytics' ID in the module's Gradle file: `firebaseCrashlytics { mappingFileUploadEnabled = false }` in the release build type.",
    gradleSetting: 'buildTypes',
  },
  {
    tool: 'Bugsnag',
    name: /bugsnag\S*BUILD_UUID/i,
    fix: "Bugsnag's Gradle plugin makes it. Give it a fixed value, such as the commit, or apply the plugin only to the flavours that need it.",
  },
  {
    tool: 'Sentry',
    name: /io\.sentry\.(ProguardUuids|proguard-uuid|bundle-ids)/i,
    fix: "Sentry's Gradle plugin makes it. In the module's Gradle file: `sentry { includeProguardMapping = false; includeSourceContext = false }`",
    gradleSetting: 'sentry',
  },
];
const EXPO: Maker = { tool: 'expo-updates', fix: EXPO_FIX };
const OTHER_MAKER = /build[_.-]?(uu)?id$/i;
const OTHER_FIX =
  'If the build makes it up, as with `UUID.randomUUID()`, derive it from the commit instead. If it stands in the source, the release was built from other source.';
const MOST_QUOTED = 4;

/** Only the ID's own name counts: the line above may be about another. */
function makerOf(before: string): Maker | undefined {
  const own = nameBefore(before) ?? '';
  return MAKERS.find(({ name }) => name.test(own));
}

function isMadeUp({ text, before }: Match): boolean {
  return RANDOM_UUID.test(text) || OTHER_MAKER.test(nameBefore(before) ?? '') || !!makerOf(before);
}

/** One finding for each tool that made IDs, and one for the IDs that no known tool made. */
function otherIds(entry: string, samples: StretchSample[], texts: Sides<Buffer>): Finding[] {
  const isExpo = isExpoManifest(entry, texts.build);
  const groups = groupBy(samples, ({ before }) =>
    isExpo && nameBefore(before) === 'id' ? EXPO : makerOf(before),
  );
  return [...groups].map(([maker, own]) => {
    const distinct = new Map(own.map((sample) => [sample.reference + sample.build, sample]));
    const evidence = Array.from(distinct.values(), ({ before, reference, build }) => ({
      label: nameBefore(before) ?? 'ID',
      reference,
      build,
    }));
    const summary = maker
      ? `${maker.tool} puts a new random ID into every build.`
      : 'An ID that looks random differs. apkgraft does not know which tool makes it.';
    const sentences = firstSentences(
      evidence,
      MOST_QUOTED,
      (id) => `${id.label} is ${contrast(id)}.`,
      'ID',
    );
    return error('random-id', `${summary} ${sentences}`, {
      entry,
      ...(!maker && { title: 'An ID differs' }),
      summary,
      ...asEvidence(evidence),
      fix: maker?.fix ?? OTHER_FIX,
      ...(maker?.gradleSetting && { gradleSetting: maker.gradleSetting }),
    });
  });
}

/** An ID in the source stays as it is, so only its name can show that the build makes it up. */
function madeUpIn(entry: string, text: string): Finding[] {
  const findings = new Map<string, Finding>();
  for (const { 0: id, index } of text.matchAll(new RegExp(ID.source, 'gi'))) {
    const before = text.slice(Math.max(0, index - 160), index);
    const [name = '', maker] = [nameBefore(before), makerOf(before)];
    if (/^[0-]+$/.test(id) || !(maker ?? (OTHER_MAKER.test(name) && RANDOM_UUID.test(id))))
      continue;
    const { fix = 'Derive it from the commit, or leave it out.', gradleSetting } = maker ?? {};
    const message = `It holds an ID that each build makes anew: ${name}=${id}.`;
    if (!findings.has(fix))
      findings.set(
        fix,
        warning('random-id', message, { entry, fix, ...(gradleSetting && { gradleSetting }) }),
      );
  }
  return [...findings.values()];
}

const inExpoManifest: Probe = {
  names: 'assets/app.manifest',
  largest: 16 * MIB,
  hazards({ name, bytes }) {
    const id = /"id":\s*"([^"]*)"/.exec(bytes.toString('latin1', 0, 200))?.[1] ?? '';
    if (!isExpoManifest(name, bytes) || !RANDOM_UUID.test(id)) return [];
    const message = `expo-updates put in a random ID (${id}) and the time of the build, which a rebuild will not have.`;
    return [warning('random-id', message, { entry: name, fix: EXPO_FIX })];
  },
};

const PROBES: Probe[] = [
  inExpoManifest,
  {
    names: /^assets\/.*\.properties$/,
    largest: MIB,
    hazards: ({ name, bytes }) => madeUpIn(name, bytes.toString('latin1')),
  },
  {
    names: MANIFEST_ENTRY,
    hazards: ({ name, bytes }) => madeUpIn(name, listXml(bytes).join('\n')),
  },
  {
    names: RESOURCES_ENTRY,
    hazards: ({ name, bytes }) => madeUpIn(name, stringResources(bytes, 'crashlytics').join('\n')),
  },
  { names: APP_DEX, hazards: ({ name, bytes }) => madeUpIn(name, buildConfigOf(bytes).join('\n')) },
];

export const randomId: Cause = {
  code: 'random-id',
  probes: PROBES,
  inText: {
    ...byPattern(ID, 160, (matches) => onBoth(matches, isMadeUp)),
    finding: otherIds,
  },
};
