import { error, type Finding } from '../../base/findings.js';
import { areEqual, both, contrast, type Sides } from '../../base/sides.js';
import { listOf } from '../../base/words.js';
import type { Explainer } from '../sides.js';
import { textDiff } from '../text-causes.js';
import { changedText } from './content.js';
import { lineEndings } from './line-endings.js';

const VERSION_FILES =
  /(^|\/)(app-metadata\.properties|kotlin-tooling-metadata\.json)$|^META-INF\/[^/]+\.version$/;
const VERSION = /\b\d{1,9}(?:\.\d{1,9}){1,5}(?:-[\w.]{1,40})?/g;
const TOOL_NAMES: Record<string, string> = {
  androidGradlePluginVersion: 'The Android Gradle plugin',
  buildSystemVersion: 'Gradle',
  buildPluginVersion: 'The Kotlin plugin',
};

/** Each version in the text, by the key before it. */
function versionsIn(text: string, fallbackName: string): Map<string, string> {
  return new Map(
    Array.from(text.matchAll(VERSION), ({ 0: version, index }) => {
      const key =
        /([\w.]+)"?\s*[=:]\s*"?$/.exec(text.slice(Math.max(0, index - 80), index))?.[1] ??
        fallbackName;
      return [Object.hasOwn(TOOL_NAMES, key) ? (TOOL_NAMES[key] ?? key) : key, version];
    }),
  );
}

/** The tools that both sides name, with other versions. */
export function toolVersionFinding(
  entry: string,
  versions: Sides<Map<string, string>>,
  diff?: string[],
): Finding | undefined {
  const changed = [...versions.reference].flatMap(([tool, reference]) => {
    const build = versions.build.get(tool);
    return build === undefined || build === reference ? [] : [{ tool, reference, build }];
  });
  const [first] = changed;
  if (!first) return undefined;
  const fix = /Android Gradle|^[RDL]8$/.test(first.tool)
    ? `Use one Android Gradle plugin, which brings its own R8, on both sides. To match the release, pin ${first.tool.replace(/^The/, 'the')} to ${first.reference}, and build with \`./gradlew\`.`
    : `Pin it to ${first.reference} in the Gradle files, with no \`+\` or \`latest\` in any version, and build with \`./gradlew\`.`;
  const message = `${listOf(
    changed.map((item) => `${item.tool} is ${contrast(item)}`),
    3,
  )}.`;
  return error('tool-version', message, { entry, fix, ...(diff && { diff }) });
}

export const toolVersion: Explainer = (entry) => {
  if (!VERSION_FILES.test(entry.name)) return undefined;
  const texts = both(entry, String);
  const library = entry.name.replace(/^META-INF\/|\.version$/g, '');
  const finding = toolVersionFinding(
    entry.name,
    both(texts, (text) => versionsIn(text, library)),
    textDiff(texts),
  );
  if (!finding) return undefined;
  const rest = both(texts, (text) => text.replace(VERSION, '<version>'));
  if (areEqual(rest)) return [finding];
  return [
    finding,
    areEqual(lineEndings.remove(rest))
      ? lineEndings.finding(entry.name, rest, textDiff(texts))
      : changedText(entry.name, rest),
  ];
};
