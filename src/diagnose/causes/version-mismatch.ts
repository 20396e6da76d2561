import { type Apk, MANIFEST_ENTRY } from '../../apk/apk.js';
import { describeApp } from '../../apk/app.js';
import { attempt, Malformed } from '../../base/failures.js';
import { error, type Finding } from '../../base/findings.js';
import type { App } from '../../base/results.js';
import { areEqual, both, contrast, type Sides } from '../../base/sides.js';
import { readContent } from '../../zip/content.js';
import { listXml } from './binary-xml.js';

/** The manifest's lines, or none if it cannot be read. */
export function manifestLines(apk: Apk): string[] {
  const entry = apk.byKey.get(MANIFEST_ENTRY);
  const lines = entry && attempt(() => listXml(readContent(apk.source, entry, 'manifest').content));
  return lines && !(lines instanceof Malformed) ? lines : [];
}

export async function versionMismatch(
  apks: Sides<Apk>,
  manifests: Sides<string[]>,
): Promise<Finding[]> {
  const [reference, build] = [await describeApp(apks.reference), await describeApp(apks.build)];
  if (!reference || !build) return [];
  const traits = (spell: (app: App) => string): Sides<string> => both({ reference, build }, spell);
  const compared: [string, Sides<string>][] = [
    ['The package is', traits((app) => app.package)],
    [
      'The version is',
      traits(({ versionName, versionCode }) => `${versionName} (${versionCode})`.trim()),
    ],
    ['The split is', traits(({ split }) => split ?? 'the base')],
    ['The ABIs are', traits(({ abis }) => abis.join(', ') || 'none')],
    [
      'The app is',
      both(manifests, (lines) =>
        lines.some((line) => line.trim() === 'android:debuggable=true')
          ? 'debuggable'
          : 'not debuggable',
      ),
    ],
  ];
  const mismatches = compared.filter(([, sides]) => !areEqual(sides));
  if (mismatches.length === 0) return [];

  const isOtherVersion = mismatches.some(([lead]) => lead === 'The version is');
  const fix = isOtherVersion
    ? `Check out the tag of version ${reference.versionName || reference.versionCode} and build that, or take the reference from the release of ${build.versionName || build.versionCode}. Other differences may only follow from this.`
    : 'Build the variant (flavour, build type and ABIs) that was published. Other differences may only follow from this.';
  const evidence = mismatches.map(([lead, sides]) => `${lead} ${contrast(sides)}.`).join(' ');
  return [
    error(
      'version-mismatch',
      `The build is another ${isOtherVersion ? 'version' : 'variant'} of the app. ${evidence}`,
      { entry: MANIFEST_ENTRY, fix },
    ),
  ];
}
