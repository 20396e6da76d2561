import { check } from '../../src/index.js';
import { textOf } from '../support/files.js';
import { listIn, PAIRS } from '../support/samples.js';

const isBarred = (item) => item.startsWith('!');

describe.each(PAIRS)(
  '$name',
  ({ folder, reference, build, verdict, findings, mentions, classes }) => {
    let result;
    beforeAll(async () => {
      result = await check(reference, build, { allowUnsignedReference: folder === 'misread' });
    });

    test('has its verdict, findings and mentions', () => {
      expect(result.verdict).toBe(verdict);
      const codes = result.findings.flatMap(({ code, entry }) => [code, `${code}@${entry}`]);
      const holds = (item, within) => within.includes(item.replace(/^!/, '')) !== isBarred(item);
      expect(listIn(findings).filter((item) => !holds(item, codes))).toEqual([]);
      expect(listIn(mentions).filter((item) => !holds(item, textOf(result)))).toEqual([]);
    });

    if (folder !== 'release-builds') return;
    test('has one cause, which comes first', () => {
      const causes = result.findings.filter(
        ({ severity, symptomOf }) => severity === 'error' && !symptomOf,
      );
      expect(new Set(causes.map(({ code }) => code)).size).toBe(1);
      for (const words of listIn(mentions).filter((item) => !isBarred(item)))
        expect(result.findings[0].message).toContain(words);
      const named = result.findings.flatMap((finding) =>
        Object.values(finding.classes ?? {}).flat(),
      );
      expect(named.length).toBeLessThanOrEqual(classes === '-' ? 0 : Number(classes));
    });
  },
);
