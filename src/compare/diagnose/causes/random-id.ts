import { APP_DEX } from '../../../android/formats/dex/markers.js';
import { stringResources } from '../../../android/formats/resource-table.js';
import { listXml } from '../../../android/formats/xml-listing.js';
import { error, type Finding, warning } from '../../../base/findings.js';
import { MIB } from '../../../base/limits.js';
import { contrast, onBoth } from '../../../base/sides.js';
import type { Cause, Probe } from '../cause.js';
import { buildConfigOf } from '../dex/build-config.js';
import { byPattern, type Match } from '../lockstep.js';

const ID =
  /(?<![0-9a-z])(?:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|[0-9a-f]{32})(?![0-9a-z])/gi;
/** A UUID of version 4 is random by definition. */
const RANDOM_UUID = /^.{14}4.{4}[89ab].{16}$/i;

/** Tools that put a new ID into every build, by the name that they give it. */
const MAKERS: [name: RegExp, fix: string][] = [
  [
    /crashlytics\S*(mapping_file_id|build_id)/i,
    "Turn off Crashlytics' ID in the module's Gradle file: `firebaseCrashlytics { mappingFileUploadEnabled = false }` in the release build type.",
  ],
  [
    /bugsnag\S*BUILD_UUID/i,
    "Bugsnag's Gradle plugin makes it. Give it a fixed value, such as the commit, or apply the plugin only to the flavours that need it.",
  ],
  [
    /io\.sentry\.(ProguardUuids|proguard-uuid|bundle-ids)/i,
    "Sentry's Gradle plugin makes it. In the module's Gradle file: `sentry { includeProguardMapping = false; includeSourceContext = false }`",
  ],
];
const OTHER_MAKER = /build[_.-]?(uu)?id\W{0,8}$/i;
const OTHER_FIX =
  'If the build makes it up, as with `UUID.randomUUID()`, derive it from the commit instead. If it stands in the source, the two sides are not the same source.';

function isMadeUp({ text, before }: Match): boolean {
  return (
    RANDOM_UUID.test(text) || OTHER_MAKER.test(before) || MAKERS.some(([name]) => name.test(before))
  );
}

/** What the text just before an ID says of who made it. */
function makerFix(text: Buffer, id: string): string | undefined {
  const at = text.indexOf(id);
  return MAKERS.find(([name]) =>
    name.test(text.toString('latin1', Math.max(0, at - 160), at)),
  )?.[1];
}

/** An ID in the source stays as it is, so only its name can show that the build makes it up. */
function madeUpIn(entry: string, text: string): Finding[] {
  for (const { 0: id, index } of text.matchAll(new RegExp(ID.source, 'gi'))) {
    const before =
      text
        .slice(Math.max(0, index - 160), index)
        .split('\n')
        .at(-1) ?? '';
    const fix = MAKERS.find(([name]) => name.test(before))?.[1];
    if (/^[0-]+$/.test(id) || !(fix ?? (OTHER_MAKER.test(before) && RANDOM_UUID.test(id))))
      continue;
    const message = `It holds an ID that each build makes anew: ${before.trim()}${id}.`;
    return [
      warning('random-id', message, {
        entry,
        fix: fix ?? 'Derive it from the commit, or leave it out.',
      }),
    ];
  }
  return [];
}

const PROBES: Probe[] = [
  {
    names: /^assets\/.*\.properties$/,
    largest: MIB,
    hazards: ({ name, bytes }) => madeUpIn(name, bytes.toString('latin1')),
  },
  {
    names: /^AndroidManifest\.xml$/,
    hazards: ({ name, bytes }) =>
      madeUpIn(
        name,
        listXml(bytes)
          .join('\n')
          .replace(/^ *<meta-data android:name="(.*)">\n *android:value="/gm, '$1='),
      ),
  },
  {
    names: /^resources\.arsc$/,
    hazards: ({ name, bytes }) => madeUpIn(name, stringResources(bytes, 'crashlytics').join('\n')),
  },
  { names: APP_DEX, hazards: ({ name, bytes }) => madeUpIn(name, buildConfigOf(bytes).join('\n')) },
];

export const randomId: Cause = {
  code: 'random-id',
  probes: PROBES,
  inText: {
    ...byPattern(ID, 160, (matches) => onBoth(matches, isMadeUp)),
    finding(entry, found, texts) {
      const [ids = { reference: '', build: '' }] = found;
      const fix = makerFix(texts.build, ids.build);
      const message = `${fix ? 'A random ID is built in' : 'An ID of the random kind differs'}: ${contrast(ids)}.`;
      return error('random-id', message, { entry, fix: fix ?? OTHER_FIX });
    },
  },
};
