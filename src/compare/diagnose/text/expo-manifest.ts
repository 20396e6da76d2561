/** The package expo-updates writes a random `id` and, as `commitTime`, the time of the build. */

export const EXPO_FIX =
  'expo-updates has no switch for this. Remove the package from this build, or give `id` and `commitTime` fixed values in its utils/build/createManifestForBuildAsync.js, as with patch-package.';

export function isExpoManifest(entry: string, text: Buffer): boolean {
  return entry === 'assets/app.manifest' && text.includes('"commitTime"');
}
