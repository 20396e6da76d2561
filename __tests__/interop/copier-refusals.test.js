// apksigcopier itself confirms what the core suite takes it to do.
import { check } from '../../src/index.js';
import { COPIER_PAIRS } from '../support/copier-pairs.js';
import { codesOf, read } from '../support/files.js';
import { run } from '../support/process.js';
import { CARRIED, CASES, describeWith, GOLDEN, PAIRS } from '../support/samples.js';

const refuses = async (...args) => (await run('apksigcopier', ['compare', ...args])).status !== 0;

describeWith(['apksigcopier', 'apksigner'], 'pairs made here', () => {
  test.each(COPIER_PAIRS)('$name', async ({ isRefused, make }) => {
    expect(await refuses('--unsigned', make())).toBe(isRefused);
  });
});

describeWith(
  ['apksigcopier', 'apksigner', 'apksig-corpus', 'cases', 'carried-data'],
  'the samples',
  () => {
    // It cannot read a file under 1 KiB, which no real app is.
    const passing = [...CASES, ...PAIRS, ...CARRIED].filter(
      ({ verdict, build }) => verdict === 'reproducible' && read(build).length >= 1024,
    );

    test.each([...passing, ...GOLDEN])(
      '$name draws a warning if apksigcopier refuses it',
      async ({ reference, build }) => {
        const result = await check(reference, build, { minSdkVersion: 28 });
        const isWarned = codesOf(result).some(
          (code) => code === 'copier-will-fail' || code === 'padding-rewritten',
        );
        const unsigned = read(build).includes('.SF') ? [] : ['--unsigned'];
        const range = GOLDEN.some((golden) => golden.reference === reference)
          ? ['--min-sdk-version', '28']
          : [];
        expect([result.passed, isWarned]).toEqual([
          true,
          await refuses(unsigned, range, reference, build),
        ]);
      },
    );
  },
);
