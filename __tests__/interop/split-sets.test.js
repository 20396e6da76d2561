// Sets of splits from the real bundletool, with the edits of Google Play that it does not make.
import { runAction } from '../support/action.js';
import { cli } from '../support/process.js';
import { describeWith, pairsIn, unmet } from '../support/samples.js';

for (const folder of ['split-sets', 'play-2026'])
  describeWith([folder], folder, () => {
    test.each(pairsIn(folder))(
      '$name is $verdict, from the command line and from the action',
      async (row) => {
        const { reference, build, verdict } = row;
        const flags = row.flags === '-' ? [] : row.flags.split(' ');
        const [command, step] = await Promise.all([
          cli(['check', reference, build, flags, '--json']),
          runAction({ reference, apk: build, store: flags[1] ?? '' }),
        ]);
        const status = verdict === 'reproducible' || verdict === 'store-equivalent' ? 0 : 1;
        expect([command.status, step.status]).toEqual([status, status]);
        expect(step.outputs.verdict).toBe(verdict);
        for (const report of [JSON.parse(command.stdout), step.report]) {
          const findings = [report, ...report.results].flatMap((part) => part.findings);
          expect([report.verdict, unmet(row, findings)]).toEqual([verdict, []]);
          const faults = findings.filter(({ severity }) => severity !== 'notice');
          expect(faults.length > 0).toBe(status === 1);
        }
        expect(unmet(row, [], step.summary)).toEqual([]);
      },
    );
  });
