/** The tools of a Gradle build that write their version into the APK. */
import type { BuiltWith } from '../../../base/results.js';

interface GradleTool {
  label: string;
  title: string;
  field: keyof BuiltWith;
  /** The entry that states the version, and the key of the version in it. */
  entry: string;
  key: string;
  /** What stands before the version in a Gradle file or a version catalog. */
  inGradle: RegExp;
  fix(version: string): string;
}

const KOTLIN_METADATA = 'kotlin-tooling-metadata.json';

export const PLUGIN: GradleTool = {
  label: 'Android Gradle plugin',
  title: 'Another version of the Android Gradle plugin',
  field: 'androidGradlePlugin',
  entry: 'META-INF/com/android/build/gradle/app-metadata.properties',
  key: 'androidGradlePluginVersion',
  inGradle: /agp|android[.-]?(application|gradle)|tools\.build/,
  fix: (version) =>
    `Set the Android Gradle plugin (\`com.android.application\`) to ${version}, in the version catalog or the root Gradle file.`,
};

export const KOTLIN: GradleTool = {
  label: 'Kotlin plugin',
  title: 'Another version of Kotlin',
  field: 'kotlin',
  entry: KOTLIN_METADATA,
  key: 'buildPluginVersion',
  inGradle: /kotlin/,
  fix: (version) => `Set the Kotlin plugin to ${version}.`,
};

export const GRADLE: GradleTool = {
  label: 'Gradle',
  title: 'Another version of Gradle',
  field: 'gradle',
  entry: KOTLIN_METADATA,
  key: 'buildSystemVersion',
  inGradle: /distributionUrl/,
  fix: (version) =>
    `Run \`./gradlew wrapper --gradle-version ${version}\`, and build with \`./gradlew\`.`,
};

export const GRADLE_TOOLS = [PLUGIN, KOTLIN, GRADLE];

/** The Android Gradle plugin records the commit from this version on. */
export function recordsCommit(pluginVersion: string): boolean {
  const [major = 0, minor = 0] = pluginVersion.split('.').map(Number);
  return major > 8 || (major === 8 && minor >= 3);
}
