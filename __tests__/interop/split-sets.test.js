import { runAction } from '../support/action.js';
import { textOf } from '../support/files.js';
import { cli } from '../support/process.js';
import { listIn, SPLIT_SETS } from '../support/samples.js';

test.each(SPLIT_SETS)(
  '$name is $verdict, from the command line and from the action',
  async ({ reference, build, flags, verdict, mentions }) => {
    const given = flags === '-' ? [] : flags.split(' ');
    const [command, step] = await Promise.all([
      cli(['check', reference, build, given, '--json']),
      runAction({ reference, apk: build, store: given[1] ?? '' }),
    ]);
    const status = verdict === 'reproducible' || verdict === 'store-equivalent' ? 0 : 1;
    expect([command.status, step.status, step.outputs.verdict]).toEqual([status, status, verdict]);
    for (const report of [JSON.parse(command.stdout), step.report]) {
      expect(report.verdict).toBe(verdict);
      const findings = [report, ...report.results].flatMap((part) => part.findings);
      for (const words of listIn(mentions)) expect(textOf({ findings })).toContain(words);
      if (status === 0)
        expect(findings.filter(({ severity }) => severity !== 'notice')).toEqual([]);
    }
    for (const words of listIn(mentions)) expect(step.summary).toContain(words);
  },
);
