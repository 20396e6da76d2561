/** Settings of the Gradle build that an APK gives away, in its manifest or in the compiler's marker. */
import { MANIFEST_ENTRY } from '../../../android/apk/apk.js';
import type { Marker } from '../../../android/formats/dex/markers.js';
import { listXml } from '../../../android/formats/xml-listing.js';
import { causedBy, type Evidence, type Finding, warning } from '../../../base/findings.js';
import { areEqual, both, onBoth, otherSide, SIDE_NAMES, type Sides } from '../../../base/sides.js';
import { plural } from '../../../base/words.js';
import type { Difference } from '../attribution.js';
import type { Cause, Probe } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { appCodeOf } from '../dex/app-code.js';
import { type CodeCause, noteCodeCause } from '../gradle/code-causes.js';
import { placeOfSetting } from '../gradle/gradle-lines.js';
import { keptOnOneSide } from '../gradle/keep-rules.js';
import { attributeIn, compilerMarkers, hasFlag, manifestLines } from '../gradle/stated-facts.js';
import { isOfAnotherAbi } from '../native/abis.js';
import { resourcesOf } from '../resources/resource-names.js';
import { statedFinding } from '../sentences.js';
import { packagesOfOtherLibraries } from './dependencies.js';

interface OtherSetting {
  evidence: Evidence;
  entry: string;
  fix: string;
  gradleSetting?: string;
  /** The manifest's attributes that only repeat the setting. */
  attributes?: string[];
  /** How it changes the code, if it does. */
  code?: Omit<CodeCause, 'cause' | 'packages'>;
  /** Other differences that follow from it. */
  follows?: { effect: string; covers: (difference: Difference) => boolean };
}

const AS_PUBLISHED = `as ${SIDE_NAMES.reference} has it`;
const RUN_BUTTON =
  'Android Studio sets `testOnly` when its Run button builds an APK, and leaves out the ABIs and screen densities that the device does not need.';

/** Once minSdk reaches 21, aapt2 drops a resource's `-v21` and the older values that this one replaces. */
function dependsOnMinSdk(
  levels: Sides<number>,
  comparison: Comparison,
): (difference: Difference) => boolean {
  const lowerSide = levels.reference < levels.build ? 'reference' : 'build';
  const isReached = (configuration: string): boolean => {
    const level = Number(/\bv(\d+)$/.exec(configuration)?.[1]);
    return levels[lowerSide] < level && level <= levels[otherSide(lowerSide)];
  };
  const namesWithSuchValue = (): Set<string | undefined> => {
    const { table, names } = comparison.once(resourcesOf)[lowerSide] ?? {};
    const reached = new Set<string | undefined>();
    for (const { id, configuration } of table?.resources ?? [])
      if (isReached(configuration)) reached.add(names?.get(id));
    return reached;
  };
  return (difference) =>
    difference.kind === 'resource' && comparison.once(namesWithSuchValue).has(difference.name);
}

function inManifest(comparison: Comparison): OtherSetting[] {
  const manifests = comparison.once(manifestLines);
  if (!onBoth(manifests, ({ length }) => length > 0)) return [];
  const valuesOf = (tag: string, name: string, unset: string): Sides<string> =>
    both(manifests, (lines) => attributeIn(lines, tag, `android:${name}`) ?? unset);
  const settings: OtherSetting[] = [];
  const addLevel = (setting: string, values: Sides<string>, more: Partial<OtherSetting>): void => {
    if (areEqual(values) || !onBoth(values, (value) => /^\d+$/.test(value))) return;
    settings.push({
      evidence: { label: `${setting}Version`, ...values },
      entry: MANIFEST_ENTRY,
      fix: `Set \`${setting} = ${values.reference}\` in the module's Gradle file, ${AS_PUBLISHED}.`,
      gradleSetting: setting,
      attributes: [`android:${setting}Version`],
      ...more,
    });
  };

  const testOnly = valuesOf('application', 'testOnly', 'false');
  if (!areEqual(testOnly))
    settings.push({
      evidence: { label: 'testOnly', ...testOnly },
      entry: MANIFEST_ENTRY,
      fix:
        testOnly.build === 'true'
          ? `${RUN_BUTTON} Build with \`./gradlew assembleRelease\` instead.`
          : `${RUN_BUTTON} That is how ${SIDE_NAMES.reference} was made. Publish a new release that \`./gradlew assembleRelease\` built.`,
      attributes: ['android:testOnly'],
      // The Run button compiles for the device's API level, and not for minSdk.
      code: { kind: 'compiler' },
      follows: {
        effect: 'the ABIs differ',
        covers: (difference) => isOfAnotherAbi(difference, comparison),
      },
    });
  // A split has no <uses-sdk>.
  const minSdk = valuesOf('uses-sdk', 'minSdkVersion', '');
  addLevel('minSdk', minSdk, {
    code: { kind: 'compiler' },
    follows: {
      effect: 'the resources for old versions of Android differ',
      covers: dependsOnMinSdk(both(minSdk, Number), comparison),
    },
  });
  addLevel('targetSdk', valuesOf('uses-sdk', 'targetSdkVersion', ''), {});
  addLevel('compileSdk', valuesOf('manifest', 'compileSdkVersion', ''), {
    attributes: [
      'android:compileSdkVersion',
      'android:compileSdkVersionCodename',
      'platformBuildVersionCode',
      'platformBuildVersionName',
    ],
    code: { kind: 'compiler' },
  });
  const extracts = valuesOf('application', 'extractNativeLibs', 'true');
  if (!areEqual(extracts) && onBoth(extracts, (value) => /^(true|false)$/.test(value)))
    settings.push({
      evidence: { label: 'extractNativeLibs', ...extracts },
      entry: MANIFEST_ENTRY,
      // Its default follows minSdk.
      fix: settings.some(({ gradleSetting }) => gradleSetting === 'minSdk')
        ? ''
        : `Set \`android { packaging { jniLibs.useLegacyPackaging = ${extracts.reference} } }\`, ${AS_PUBLISHED}.`,
      gradleSetting: 'packaging',
      attributes: ['android:extractNativeLibs'],
    });
  return settings;
}

function settingIn({ text }: Marker, key: string): string | undefined {
  return new RegExp(`"${key}":"?([\\w-]{1,40})`).exec(text)?.[1];
}

function inMarker(comparison: Comparison, ofManifest: OtherSetting[]): OtherSetting[] {
  const markers = comparison.once(compilerMarkers);
  if (!markers) return [];
  const { entry } = markers;
  const isMinified = both<Marker, string>(markers, ({ tool }) => String(tool === 'R8'));
  if (!areEqual(isMinified))
    return [
      {
        evidence: { label: 'isMinifyEnabled', ...isMinified },
        entry,
        fix: `Set \`isMinifyEnabled = ${isMinified.reference}\` in the release build type, ${AS_PUBLISHED}, and build that type.`,
        gradleSetting: 'isMinifyEnabled',
        code: {
          kind: 'keep-rules',
          keepsMore: isMinified.build === 'true' ? 'reference' : 'build',
        },
      },
    ];

  const settings: OtherSetting[] = [];
  const differing = (key: string): Sides<string> | undefined => {
    const { reference, build } = both<Marker, string | undefined>(markers, (marker) =>
      settingIn(marker, key),
    );
    return reference && build && reference !== build ? { reference, build } : undefined;
  };
  const mode = differing('r8-mode');
  if (mode)
    settings.push({
      evidence: { label: "R8's mode", ...mode },
      entry,
      fix: `Set \`android.enableR8.fullMode=${mode.reference === 'full'}\` in gradle.properties, ${AS_PUBLISHED}. Look in ~/.gradle/gradle.properties too.`,
      code: { kind: 'keep-rules', keepsMore: mode.build === 'full' ? 'reference' : 'build' },
    });
  const level = differing('min-api');
  if (
    level &&
    !ofManifest.some(({ evidence }) => /^(minSdkVersion|testOnly)$/.test(evidence.label))
  )
    settings.push({
      evidence: { label: 'minSdk of the code', ...level },
      entry,
      fix: `Build with \`minSdk = ${level.reference}\` and \`./gradlew assembleRelease\`. Android Studio's Run button compiles for the device's API level instead.`,
      gradleSetting: 'minSdk',
      code: { kind: 'compiler' },
    });
  const isDesugared = both<Marker, string>(markers, ({ text }) =>
    String(text.includes('"desugared-library-identifiers"')),
  );
  if (!areEqual(isDesugared))
    settings.push({
      evidence: { label: 'isCoreLibraryDesugaringEnabled', ...isDesugared },
      entry,
      fix: `Set \`isCoreLibraryDesugaringEnabled = ${isDesugared.reference}\` in \`compileOptions\`, ${AS_PUBLISHED}.`,
      gradleSetting: 'compileOptions',
      code: { kind: 'keep-rules', keepsMore: isDesugared.build === 'true' ? 'build' : 'reference' },
    });
  return settings;
}

function inClassNames(comparison: Comparison): OtherSetting[] {
  const markers = comparison.once(compilerMarkers);
  const code =
    markers && onBoth<Marker>(markers, ({ tool }) => tool === 'R8') && comparison.once(appCodeOf);
  if (!code) return [];
  const packages = comparison.once(packagesOfOtherLibraries);
  const kept = keptOnOneSide(code, (name) => packages.some((start) => name.startsWith(start)));
  if (!kept) return [];
  const { side, classes, mainPackage, isNotObfuscated } = kept;
  const keep = `\`-keep class ${mainPackage && `${mainPackage}.`}** { *; }\``;
  const rule = isNotObfuscated ? `\`-dontobfuscate\` or ${keep}` : keep;
  const step =
    side === 'reference'
      ? `Add the rule that ${SIDE_NAMES.reference} was built with to proguard-rules.pro, such as ${rule}.`
      : `Remove the rule that keeps these classes in ${SIDE_NAMES.build}, such as ${rule}.`;
  const example =
    classes.find((name) => name.startsWith(mainPackage) && !name.includes('$')) ?? classes[0];
  return [
    {
      evidence: {
        label: 'kept by R8',
        [side]: `${plural(classes.length, 'more class', 'more classes')}, such as ${example}`,
      },
      entry: markers.entry,
      fix: `${step} app/build/outputs/mapping/release/configuration.txt lists every rule of your build, and the file or library that it came from.`,
      gradleSetting: 'proguardFiles',
      code: { kind: 'keep-rules', keepsMore: side },
    },
  ];
}

function otherSettings(comparison: Comparison): Finding[] {
  if (!comparison.apks || !comparison.entriesDiffer) return [];
  const ofManifest = inManifest(comparison);
  const settings = [
    ...ofManifest,
    ...inMarker(comparison, ofManifest),
    ...inClassNames(comparison),
  ];
  const [first] = settings;
  if (!first) return [];
  // A debug build is not minified, so what only its code shows follows from the variant.
  const variant = comparison.found('version-mismatch');
  const followsVariant =
    ofManifest.length === 0 && variant?.evidence?.some(({ label }) => label === 'debuggable');
  const cause = statedFinding(
    'build-setting',
    `The two APKs were built with ${settings.length > 1 ? 'other settings' : 'another setting'}.`,
    settings.map((setting) => setting.evidence),
    {
      entry: first.entry,
      ...(variant && followsVariant && causedBy(variant, 'the code was compiled otherwise')),
      fix: settings.flatMap(({ fix }) => fix || []).join(' '),
      ...(first.gradleSetting && { gradleSetting: first.gradleSetting }),
      ...(first.gradleSetting &&
        first.evidence.build &&
        placeOfSetting(comparison, new RegExp(first.gradleSetting), first.evidence.build)),
    },
  );
  for (const { attributes = [], code, follows } of settings) {
    comparison.attribute({
      cause,
      covers: (difference) =>
        difference.kind === 'element' &&
        /^(manifest|uses-sdk|application)$/.test(difference.tag) &&
        attributes.includes(difference.attribute ?? ''),
    });
    if (follows) comparison.attribute({ cause, ...follows });
    if (code) noteCodeCause(comparison, { cause, packages: [], ...code });
  }
  return [cause];
}

const fromRunButton: Probe = {
  names: MANIFEST_ENTRY,
  hazards({ name, bytes }) {
    const lines = listXml(bytes);
    // A debuggable APK gets the same advice from `version-mismatch`.
    if (!hasFlag(lines, 'testOnly') || hasFlag(lines, 'debuggable')) return [];
    return [
      warning(
        'build-setting',
        `The manifest sets \`testOnly\`, so a rebuild will differ and phones refuse to install it. ${RUN_BUTTON}`,
        {
          entry: name,
          title: 'Built by the Run button',
          fix: 'Publish what `./gradlew assembleRelease` builds.',
        },
      ),
    ];
  },
};

export const buildSetting: Cause = {
  code: 'build-setting',
  inPair: otherSettings,
  probes: [fromRunButton],
};
