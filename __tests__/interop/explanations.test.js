import { check } from '../../src/index.js';
import { describeWith, listIn, pairsIn, unmet } from '../support/samples.js';

for (const folder of ['reported', 'reported-again', 'misread'])
  describeWith([folder], folder, () => {
    test.each(pairsIn(folder))('$name has its verdict, findings and mentions', async (row) => {
      const options = { allowUnsignedReference: folder === 'misread' };
      const { verdict, findings } = await check(row.reference, row.build, options);
      expect([verdict, unmet(row, findings)]).toEqual([row.verdict, []]);
    });
  });

describeWith(['release-builds'], 'release-builds', () => {
  test.each(pairsIn('release-builds'))('$name has one cause, which comes first', async (row) => {
    const { verdict, findings } = await check(row.reference, row.build);
    expect([verdict, unmet(row, findings)]).toEqual([row.verdict, []]);

    const causes = findings.filter(({ severity, symptomOf }) => severity === 'error' && !symptomOf);
    expect(new Set(causes.map(({ code }) => code)).size).toBe(1);
    for (const words of listIn(row.mentions).filter((item) => !item.startsWith('!')))
      expect(findings[0].message).toContain(words);
    const named = findings.flatMap((finding) => Object.values(finding.classes ?? {}).flat());
    expect(named.length).toBeLessThanOrEqual(row.classes === '-' ? 0 : Number(row.classes));
  });
});
