import { createHash } from 'node:crypto';
import fs from 'node:fs';
import zlib from 'node:zlib';
import fc from 'fast-check';
import { readElf } from '../../../src/android/formats/elf.js';
import { check } from '../../../src/index.js';
import { runAction } from '../../support/action.js';
import { EFFORT } from '../../support/effort.js';
import {
  BUILD,
  contentOf,
  digestOf,
  ENTRIES,
  fingerprint,
  newPath,
  part,
  readText,
  RELEASE,
  save,
} from '../../support/files.js';
import { profile } from '../../support/formats.js';
import { signed } from '../../support/keys.js';
import { cli } from '../../support/process.js';
import { withSigningBlock } from '../../support/signer.js';
import { asJava, changed, extraField, le, writeZip } from '../../support/zip.js';

const SERVICE = 'META-INF/services/a.B';
const [LIBRARY, PROFILE] = ['lib/x86_64/libhello.so', 'assets/dexopt/baseline.prof'];
const words = Array.from({ length: 3000 }, (_, index) => (index * index) % 997).join(' ');

function javaProfile(dex) {
  const bytes = profile({ 'classes.dex': dex });
  const packed = Buffer.concat([
    bytes.subarray(17, 19),
    asJava(zlib.inflateSync(bytes.subarray(17)), 1),
    bytes.subarray(-4),
  ]);
  return Buffer.concat([bytes.subarray(0, 13), le([4, packed.length]), packed]);
}

/** The fixtures were edited after smali summed them. zlib ends a stream with its Adler-32. */
function sealed(given) {
  const dex = Buffer.from(given);
  createHash('sha1').update(dex.subarray(32)).digest().copy(dex, 12);
  zlib.deflateSync(dex.subarray(12)).subarray(-4).reverse().copy(dex, 8);
  return { 'classes.dex': dex, [PROFILE]: javaProfile(dex) };
}

const APP = changed(ENTRIES, {
  [SERVICE]: 'a.C\na.D\n',
  'assets/words.txt': words,
  ...sealed(contentOf('classes.dex')),
}).map((entry) => ({ ...entry, java: true }));
const build = save(writeZip(APP));
const CHANGES = {
  'line-endings': (entries) => changed(entries, { [SERVICE]: 'a.C\r\na.D\r\n' }),
  'r8-map-id': (entries) => changed(entries, sealed(part('map-id.dex'))),
  'elf-build-id': (entries) => changed(entries, { [LIBRARY]: part('build-id.so') }),
  compression: (entries) => changed(entries, { 'assets/words.txt': { level: 1 } }),
  'entry-order': (entries) => entries.toReversed(),
  'zip-metadata': (entries) =>
    entries.map((entry) => ({ ...entry, date: 0x5c250821, flags: 0x800, attributes: 0x81a40000 })),
};
const ALL = Object.keys(CHANGES);
const everything = ALL.reduce((entries, code) => CHANGES[code](entries), APP);
const release = (entries) => signed(save(writeZip(entries)));

test.each([...ALL.map((code) => [[code]]), [ALL]])(
  '%s is offered, and once allowed gives the reference',
  async (codes) => {
    const reference = await release(codes.reduce((entries, code) => CHANGES[code](entries), APP));
    const [output, before] = [newPath(), digestOf(build)];
    for (const mend of [[], codes.slice(1)]) {
      const offered = await check(reference, build, { output, mend });
      expect(offered).toMatchObject({ passed: false, mend: { codes, applied: false } });
      expect([offered.graft, fs.existsSync(output)]).toEqual([undefined, false]);
    }
    const result = await check(reference, build, { output, mend: codes, strict: true });
    expect(result).toMatchObject({
      passed: true,
      mend: { codes, applied: true },
      verdict: (await check(reference, build)).verdict,
    });
    expect(result.verdict).not.toBe('reproducible');
    expect([digestOf(output), digestOf(build)]).toEqual([digestOf(reference), before]);
  },
);

test('a build ID is named with its leading zeros', async () => {
  const content = Buffer.from(contentOf(LIBRARY));
  const [{ offset, length }] = readElf(content).buildIds;
  content.fill(0, offset, offset + 2);
  const { mend } = await check(await release(changed(APP, { [LIBRARY]: content })), build);
  expect(JSON.stringify(mend)).toContain(content.toString('hex', offset, offset + length));
});

test('every front says what was mended, and how to accept it', async () => {
  const reference = await release(CHANGES['r8-map-id'](CHANGES['line-endings'](APP)));
  const offered = await cli(['check', reference, build]);
  expect(offered.status).toBe(1);
  for (const text of [
    '--mend line-endings --mend r8-map-id',
    `fix-newlines $$OUT$$ '${SERVICE}'`,
    'fix-pg-map-id $$OUT$$',
  ])
    expect(offered.stdout).toContain(text);

  const [html, junit] = [newPath('a.html'), newPath('a.xml')];
  const passed = await cli([
    'check',
    reference,
    build,
    '--mend',
    'line-endings',
    '--mend',
    'r8-map-id',
    '--html',
    html,
    '--junit',
    junit,
  ]);
  const step = await runAction({ reference, apk: build, mend: 'Line-Endings,\r\nr8-map-id' });
  expect([passed.status, step.status, step.errors]).toEqual([0, 0, '']);
  expect(step.outputs).toMatchObject({ verdict: 'different', reproducible: 'false' });
  expect(digestOf(step.outputs['signed-apk'])).toBe(digestOf(reference));
  for (const report of [
    passed.stdout,
    readText(html),
    readText(junit),
    step.summary,
    step.annotations.map(({ title, message }) => title + message).join(),
  ])
    expect(report).toMatch(/End\s+the\s+lines\s+of\s+META-INF/);
});

test.each([
  ['mixed line endings', { [SERVICE]: 'a.C\r\na.D\n' }],
  ['line endings in a binary file', { 'classes.dex': part('crlf.r8.dex') }],
  ['a map ID beside other code', { 'classes.dex': part('map-id-and-code.dex') }],
  ['an extra field', { [SERVICE]: { extra: extraField(0x5455, le([1, 1], [4, 7])) } }],
  ['the flag of an encrypted entry', { [SERVICE]: { flags: 0x40 } }],
  ['a comment', { [SERVICE]: { comment: 'x' } }],
  ['a data descriptor', { [SERVICE]: { descriptor: 'signed' } }],
  [
    'another deflater',
    {
      'assets/words.txt': { data: zlib.deflateRawSync(words, { strategy: zlib.constants.Z_RLE }) },
    },
  ],
])('%s has no mend', async (_, changes) => {
  const result = await check(await release(changed(APP, changes)), build, { mend: ALL });
  expect([result.passed, result.mend]).toEqual([false, undefined]);
});

test('a wrong code, and a wrong signer, are refused', async () => {
  await expect(check(RELEASE, BUILD, { mend: 'vcs-info' })).rejects.toMatchObject({
    code: 'invalid-option',
  });
  expect(
    await check(await release(everything), build, { mend: ALL, signer: fingerprint('release') }),
  ).toMatchObject({ verdict: 'invalid', passed: false });
});

test('a mendable reference with any other byte changed, and signed again, never passes', async () => {
  const [own, other] = [contentOf(LIBRARY), part('build-id.so')];
  const idAt = other.findIndex((byte, at) => byte !== own[at]);
  const property = fc.asyncProperty(
    fc.constantFrom(...everything),
    fc.noBias(fc.nat()),
    fc.integer({ min: 1, max: 255 }),
    async (entry, place, mask) => {
      const content = Buffer.from(entry.content);
      const at = place % content.length;
      fc.pre(entry.name !== LIBRARY || at < idAt || at >= idAt + 20);
      content[at] ^= mask;
      const reference = save(
        withSigningBlock(writeZip(changed(everything, { [entry.name]: content }))),
      );
      const result = await check(reference, build, { mend: ALL, minSdkVersion: 24 });
      expect([result.passed, result.mend]).toEqual([false, undefined]);
    },
  );
  const unchanged = save(withSigningBlock(writeZip(everything)));
  expect((await check(unchanged, build, { mend: ALL, minSdkVersion: 24 })).passed).toBe(true);
  await fc.assert(property, { seed: 1, numRuns: 40 * EFFORT });
});
