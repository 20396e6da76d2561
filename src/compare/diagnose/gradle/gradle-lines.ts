/** Finds the line of the build's Gradle files that sets a version or a setting. */
import type { Finding } from '../../../base/findings.js';
import type { Comparison } from '../comparison.js';

const GRADLE_FILE =
  /(^|\/)((build|settings)\.gradle(\.kts)?|[\w-]+\.versions\.toml|gradle(-wrapper)?\.properties)$/;
const MOST_FILES = 150;
const LONGEST_LINE = 500;

interface GradleLine {
  file: string;
  number: number;
  text: string;
}

function gradleLinesOf({ source }: Comparison): GradleLine[] {
  const files = source?.tree.filesMatching(GRADLE_FILE) ?? [];
  // In a part of the files, a line could seem to be the only one.
  if (!source || files.length > MOST_FILES) return [];
  return files
    .flatMap((file) =>
      (source.tree.linesOf(file) ?? []).map((text, index) => ({ file, number: index + 1, text })),
    )
    .filter(({ text }) => text.length <= LONGEST_LINE && !/^\s*(\/\/|#)/.test(text));
}

const escaped = (text: string): string => text.replace(/\W/g, '\\$&');

function linesMatching(comparison: Comparison, pattern: RegExp): GradleLine[] {
  return comparison.once(gradleLinesOf).filter(({ text }) => pattern.test(text));
}

/** A wrong line is worse than none, so there must be only one. */
function asLocations(lines: GradleLine[], { source }: Comparison): Pick<Finding, 'locations'> {
  const [line] = lines;
  return line && source && lines.length === 1
    ? { locations: [source.tree.locationIn(line.file, line.number)] }
    : {};
}

/** The line on which the name of a setting comes before the build's value. */
export function placeOfSetting(
  comparison: Comparison,
  name: RegExp,
  value: string,
): Pick<Finding, 'locations'> {
  const pattern = new RegExp(`(?:${name.source}).*(?<![\\w.])${escaped(value)}(?![\\w.])`, 'i');
  return asLocations(linesMatching(comparison, pattern), comparison);
}

/** @param library such as `androidx.core:core-ktx` */
function declarationsOf(comparison: Comparison, library: string): GradleLine[] {
  const [group = '', artifact = ''] = library.split(':').map(escaped);
  return linesMatching(
    comparison,
    new RegExp(`["']${group}(:|["'], *name *[=:] *["'])${artifact}["':]`),
  );
}

export function isDeclared(comparison: Comparison, library: string): boolean {
  return declarationsOf(comparison, library).length > 0;
}

/** The line that declares a library, or for its version the line of the catalog that it refers to. */
export function placeOfLibrary(
  comparison: Comparison,
  library: string,
  isAboutVersion: boolean,
): Pick<Finding, 'locations'> {
  const lines = declarationsOf(comparison, library);
  const key = isAboutVersion
    ? /version\.ref *= *"([\w.-]+)"/.exec(lines[0]?.text ?? '')?.[1]
    : undefined;
  return asLocations(
    key ? linesMatching(comparison, new RegExp(`^${escaped(key)} *= *"`)) : lines,
    comparison,
  );
}
