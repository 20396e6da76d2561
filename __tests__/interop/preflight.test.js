import { inspect, preflight } from '../../src/index.js';
import { cli, mustRun, run } from '../support/process.js';
import { CASES, describeWith, inReal, PAIRS, pairsIn, REAL } from '../support/samples.js';

const pairNamed = (name) =>
  [...CASES, ...PAIRS, ...pairsIn('reported-again')].find((pair) => pair.name === name);
const warningsOf = async (apk) => [
  ...new Set(
    (await preflight(apk)).results[0].findings
      .filter(({ severity }) => severity === 'warning')
      .map(({ code }) => code),
  ),
];

describeWith(
  ['cases', 'release-builds', 'reported', 'reported-again'],
  'preflight on the pairs',
  () => {
    test.each([
      ['apksigner-35-default', 'reference', 'padding-rewritten'],
      ['source-stamp', 'reference', 'copier-will-fail'],
      ['utf8-name-without-flag', 'build', 'copier-will-fail'],
      ['v1-files-other-deflater', 'reference', 'copier-will-fail'],
      ['walle-channel', 'reference', 'signing-block-payload'],
      ['dependency-metadata', 'reference', 'dependency-metadata'],
      ['bytes-between-entries', 'reference', 'unexplained-bytes'],
      ['channel-in-zip-comment', 'reference', 'unexplained-bytes'],
      ['line-endings', 'build', 'line-endings'],
      ['mixed-line-endings', 'reference', 'line-endings'],
      ['crlf-in-dex-string', 'reference', 'line-endings'],
      ['build-path', 'build', 'build-path'],
      ['flutter-build-path', 'reference', 'build-path'],
      ['hermes-source-path', 'reference', 'build-path'],
      ['elf-build-id', 'build', 'elf-build-id'],
      ['timestamp', 'build', 'timestamp'],
      ['random-id-in-manifest', 'reference', 'random-id'],
      ['random-id-in-asset', 'reference', 'random-id'],
      ['rust-cargo-home', 'reference', 'build-path'],
      ['go-module-cache', 'reference', 'build-path'],
      ['go-replace-path', 'reference', 'build-path'],
      ['go-vcs-modified', 'build', 'vcs-info'],
      ['pyc-paths-in-tar', 'reference', 'build-path'],
      ['expo-manifest', 'reference', 'random-id'],
      ['resource-value', 'build', 'resources'],
    ])('%s shows in its %s as %s', async (name, side, code) => {
      expect(await warningsOf(pairNamed(name)[side])).toContain(code);
    });

    test('a clean release passes a strict preflight', async () => {
      expect(
        (await cli(['preflight', '--strict', pairNamed('dex-other-cut').reference])).status,
      ).toBe(0);
    });

    test.each([
      ['rust-version', { rustc: ['1.94.0'] }],
      ['go-version', { go: ['go1.26.2'] }],
    ])('%s names its compiler', async (name, compiler) => {
      expect((await inspect(pairNamed(name).reference)).builtWith).toMatchObject(compiler);
    });
  },
);

describeWith(['real-apks', 'unzip', 'strings'], 'preflight on published apps', () => {
  test.each(REAL)(
    '%s draws only its true warnings, and builtWith is what unzip and strings show',
    async (name) => {
      const apk = inReal(name);
      const expected = name.startsWith('repadded')
        ? ['version-mismatch', 'timestamp', 'padding-rewritten']
        : [
            'debug-certificate',
            'version-mismatch',
            ...(/^agp[24]/.test(name) ? ['copier-will-fail'] : []),
          ];
      expect(await warningsOf(apk)).toEqual(expected);

      const textIn = async (pattern) =>
        (await run('sh', ['-c', 'unzip -p "$0" "$1" | strings', apk, pattern])).stdout;
      const all = async (pattern, regex) => [
        ...new Set(Array.from((await textIn(pattern)).matchAll(regex), ([, value]) => value)),
      ];
      const { builtWith } = await inspect(apk);
      const { revision, androidGradlePlugin, r8, clang, ndk, libraries = {} } = builtWith;
      expect(
        [revision, androidGradlePlugin, r8, clang, ndk].map((value) => [value ?? []].flat()),
      ).toEqual([
        await all('*.textproto', /revision: "(\w+)"/g),
        await all('*/app-metadata.properties', /PluginVersion=(.*)/g),
        await all('classes*.dex', /~~[RD]8\{.*"version":"(.*?)"/g),
        await all('lib/*.so', /clang version (\S+)/g),
        await all('lib/*.so', /^(r\d\d\w)$/gm),
      ]);
      const files = (await mustRun('unzip', ['-Z1', apk])).match(/^META-INF\/.*\.version$/gm) ?? [];
      const stated = await Promise.all(
        files.map(async (file) => [file, (await mustRun('unzip', ['-p', apk, file])).trim()]),
      );
      expect(
        Object.entries(libraries)
          .map(([library, version]) => [`META-INF/${library.replace(':', '_')}.version`, version])
          .sort(),
      ).toEqual(stated.filter(([, version]) => /^\d/.test(version)).sort());
    },
  );
});
