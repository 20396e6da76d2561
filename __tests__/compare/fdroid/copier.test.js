import { readApk } from '../../../src/android/apk/apk.js';
import { bufferSource } from '../../../src/base/io/source.js';
import { check } from '../../../src/index.js';
import { COPIER_PAIRS } from '../../support/copier-pairs.js';
import { BUILD, buildWith, codesOf, read, textOf } from '../../support/files.js';
import { signed } from '../../support/keys.js';

test.each(COPIER_PAIRS)(
  "F-Droid's copier refuses $name: $isRefused",
  async ({ isRefused, make }) => {
    const result = await check(...make());
    const warnings = codesOf(result).filter(
      (code) => code === 'copier-will-fail' || code === 'padding-rewritten',
    );
    expect([result.verdict, warnings.length]).toEqual(['reproducible', Number(isRefused)]);
  },
);

test('a page size is put down to the build, and not to the signer', async () => {
  const library = 'lib/x86_64/libhello.so';
  const { localExtra, dataOffset } = readApk(bufferSource('build', read(BUILD))).byKey.get(library);
  const aligned = buildWith({
    [library]: { extra: Buffer.alloc(localExtra.length + 16384 - dataOffset) },
  });
  const result = await check(await signed(aligned), BUILD);
  expect(codesOf(result)).toEqual(['padding-rewritten']);
  expect(textOf(result)).toMatch(/16 KiB pages in the published APK and 4 KiB[^]*zipalign -P 16/);
  expect(textOf(result)).not.toContain('signer');
});
