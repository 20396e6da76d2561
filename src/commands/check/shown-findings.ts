/** The last step for findings that quote an APK's content, before any report sees them. */
import type { Finding } from '../../base/findings.js';
import { isCredential, Secrets } from '../../base/secrets.js';
import { SIDE_NAMES, SIDES } from '../../base/sides.js';
import { capitalised, TWO_BUILDS } from '../../base/words.js';

/** Applies `change` to each of the fields that `item` has. */
function withChanged<T extends object>(
  item: T,
  fields: (keyof T)[],
  change: (text: string) => string,
): T {
  const changed = fields.flatMap((field) =>
    typeof item[field] === 'string' ? [[field, change(item[field])]] : [],
  );
  return { ...item, ...(Object.fromEntries(changed) as Partial<T>) };
}

const SENTENCES: (keyof Finding)[] = ['title', 'message', 'summary', 'fix', 'effect'];

/** The values that the findings show under a name such as `api_key`. */
export function secretsIn(findings: Finding[]): Secrets {
  const secrets = new Secrets();
  for (const { message, evidence = [], diff = [], locations = [] } of findings) {
    const source = locations.flatMap(({ excerpt }) => excerpt?.lines ?? []);
    secrets.learnFrom([message, ...diff.map((line) => line.slice(1)), ...source].join('\n'));
    for (const item of evidence)
      for (const side of SIDES) {
        const value = item[side]?.replace(/^"|"$/g, '') ?? '';
        // Of a place such as `Sync.API_KEY`, only the member names the value.
        const member = /[A-Z_]+$/.exec(item.where ?? '')?.[0] ?? '';
        if (isCredential(`${item.label} ${member}`, value)) secrets.learn(value);
      }
  }
  return secrets;
}

export function withoutSecrets(findings: Finding[], secrets = secretsIn(findings)): Finding[] {
  const hide = (text: string): string => secrets.hide(text);
  const hideLine = (line: string): string => line.slice(0, 1) + hide(line.slice(1));
  return findings.map(({ ...finding }) => {
    finding.evidence &&= finding.evidence.map((item) =>
      withChanged(item, ['label', ...SIDES], hide),
    );
    finding.diff &&= finding.diff.map(hideLine);
    finding.locations &&= finding.locations.map(({ ...location }) => {
      location.excerpt &&= { ...location.excerpt, lines: location.excerpt.lines.map(hide) };
      return location;
    });
    return withChanged(finding, SENTENCES, hide);
  });
}

/** What a sentence quotes is the APK's own text, which must stay as it is. */
const QUOTATION = /("(?:[^"\\]|\\.)*"|`[^`]*`)/;

/** With an unsigned reference nothing was published, so the sides go by other names. */
export function asTwoBuilds(findings: Finding[]): Finding[] {
  const renameIn = (text: string): string =>
    SIDES.reduce(
      (result, side) =>
        result
          .replaceAll(SIDE_NAMES[side], TWO_BUILDS[side])
          .replaceAll(capitalised(SIDE_NAMES[side]), capitalised(TWO_BUILDS[side])),
      text,
    );
  const rename = (text: string): string =>
    text
      .split(QUOTATION)
      .map((part, index) => (index % 2 ? part : renameIn(part)))
      .join('');
  return findings.map((finding) => withChanged(finding, SENTENCES, rename));
}
