/** Each finding code's meaning, usual causes and fix: for `apkgraft explain`, and as docs/findings.md. */
import { type FindingCode, TITLES } from '../../base/finding-codes.js';
import { proseLines, sectionLines, type Terminal } from '../text-blocks.js';
import { CONTENT, PACKAGING } from './differences.js';
import type { Chapter, Explanation } from './explanation.js';
import { PAIRING, REFUSED } from './refusals.js';
import { WARNINGS } from './warnings.js';

const CHAPTERS: Chapter[] = [CONTENT, PACKAGING, REFUSED, PAIRING, WARNINGS];
/** Its type makes the compiler ask for every code. */
const EXPLANATIONS: Record<FindingCode, Explanation> = {
  ...CONTENT.codes,
  ...PACKAGING.codes,
  ...REFUSED.codes,
  ...PAIRING.codes,
  ...WARNINGS.codes,
};

const INTRODUCTION = `# Findings

<!-- \`node scripts/make-docs.js\` writes this page from src/report/explain/. -->

Every finding has one of these codes, and \`apkgraft explain CODE\` prints its section. Errors say why a check fails; when \`require\` or \`mend\` accepts the result, they become notices. [Preflight](preflight.md) uses the same codes for what one APK shows.

A cause that could hide a change, such as \`line-endings\` or \`timestamp\`, takes out only what it proves to be of its kind, and whatever is left is reported too. Archives inside the APK are explained by the same causes. No explanation changes the verdict.`;

const codesOf = (chapter: Chapter): FindingCode[] => Object.keys(chapter.codes) as FindingCode[];

export function explanationText(code: FindingCode, terminal: Terminal): string {
  const { meaning, causes, fix, page } = EXPLANATIONS[code];
  const effect = CHAPTERS.find((chapter) => code in chapter.codes)?.effect ?? '';
  const part = (title: string, text?: string): string[] =>
    text ? sectionLines({ title, blocks: [{ kind: 'prose', text }] }, terminal) : [];
  return [
    ...part(`${code}: ${TITLES[code]}`, `${meaning} ${effect}`).slice(1),
    ...part('Usual causes', causes),
    ...part('Fix', fix),
    ...(page ? ['', `More is in docs/${page}, in apkgraft's repository.`] : []),
  ].join('\n');
}

/** Every code with its title. */
export function codeList(terminal: Terminal): string {
  const width = Math.max(...Object.keys(TITLES).map(({ length }) => length)) + 2;
  const lines = CHAPTERS.flatMap((chapter) => [
    ...sectionLines({ title: chapter.title, blocks: [] }, terminal),
    ...codesOf(chapter).flatMap((code) =>
      proseLines(TITLES[code], `  ${code.padEnd(width)}`, terminal),
    ),
  ]);
  return lines.slice(1).join('\n');
}

export function findingsPage(): string {
  const section = (code: FindingCode): string => {
    const { meaning, causes, fix, page } = EXPLANATIONS[code];
    const more = page ? ` See [${page}](${page}).` : '';
    return `### \`${code}\`\n\n${meaning}\n\n- **Usual causes:** ${causes}\n- **Fix:** ${fix}${more}`;
  };
  const chapters = CHAPTERS.flatMap((chapter) => [
    `## ${chapter.title}`,
    chapter.effect,
    ...codesOf(chapter).map(section),
  ]);
  return `${[INTRODUCTION, ...chapters].join('\n\n')}\n`;
}
