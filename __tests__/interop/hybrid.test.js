// APKs with v3.2 signatures from another signer than the core suite's, through the command line.
import { check, extract, patch } from '../../src/index.js';
import { digestOf, newFolder, newPath } from '../support/files.js';
import { cli } from '../support/process.js';
import { casesIn, describeWith, inSamples, unmet } from '../support/samples.js';

describeWith(['hybrid'], 'v3.2 signatures', () => {
  const [rows, build] = [casesIn('hybrid'), inSamples('hybrid', 'build.apk')];

  test.each(rows)('$name', async (row) => {
    const flags = row.flags === '-' ? [] : row.flags.split(' ');
    const { status, stdout } = await cli(['verify', inSamples('hybrid', row.apk), flags, '--json']);
    expect([status, unmet(row, JSON.parse(stdout).results[0].findings)]).toEqual([
      Number(row.exit),
      [],
    ]);
  });

  test.each(rows.filter(({ name, flags }) => name.startsWith('good') && flags === '-'))(
    '$name passes a strict check, and comes back whole from its extracted signature',
    async (row) => {
      const [apk, folder, output] = [inSamples('hybrid', row.apk), newFolder(), newPath()];
      expect(await check(apk, build, { strict: true })).toMatchObject({ passed: true });
      await extract(apk, folder);
      await patch(folder, build, output);
      expect(digestOf(output)).toBe(digestOf(apk));
    },
  );
});
