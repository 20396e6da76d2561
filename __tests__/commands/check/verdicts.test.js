import fs from 'node:fs';
import path from 'node:path';
import { check } from '../../../src/index.js';
import {
  BUILD,
  buildWith,
  codesOf,
  digestOf,
  ENTRIES,
  explain,
  fixture,
  newPath,
  OTHER_BUILD,
  part,
  read,
  RELEASE,
  repacked,
  save,
  textOf,
} from '../../support/files.js';
import { signed } from '../../support/keys.js';
import {
  extraField,
  flipped,
  le,
  virtualEntry,
  withComment,
  withPairs,
  writeZip,
} from '../../support/zip.js';

const NOTES = 'assets/notes.txt';
const V1_ONLY = fixture('v1-only.apk');
const checkUnsigned = (reference, build = BUILD) =>
  check(reference, build, { allowUnsignedReference: true });
const alignmentField = (padding) =>
  extraField(0xd935, Buffer.concat([le([2, 4]), Buffer.from(padding)]));
const PADDINGS = [
  ['zeros between entries', { [NOTES]: { before: Buffer.alloc(77) } }],
  ['a virtual entry', { [NOTES]: { before: virtualEntry(132) } }],
  ['zeros in an extra field', { [NOTES]: { extra: Buffer.alloc(11) } }],
  ['an alignment field', { [NOTES]: { extra: alignmentField('\0\0\0') } }],
  ['zeros as the comment', {}, { comment: Buffer.alloc(100) }],
  ['zeros after the entries', {}, { afterEntries: Buffer.alloc(100) }],
];

describe('reproducible', () => {
  const references = ['ec', 'dsa', 'rotated', 'stamped', 'two-signers', 'v1-only', 'verity'];

  test.each(references)('gives %s.apk byte for byte, and accounts for every byte', async (name) => {
    const [reference, output] = [fixture(`${name}.apk`), newPath()];
    const result = await check(reference, BUILD, { output });
    expect(result).toMatchObject({ verdict: 'reproducible', passed: true });
    expect(codesOf(result)).toEqual(name === 'stamped' ? ['copier-will-fail'] : []);
    expect([digestOf(output), result.reference.sha256, result.build.sha256]).toEqual(
      [reference, reference, BUILD].map(digestOf),
    );
    expect(Object.values(result.graft.origins).reduce((a, b) => a + b)).toBe(
      read(reference).length,
    );
  });

  test.each(references)('takes %s.apk as a build that is already signed', async (name) => {
    expect((await check(RELEASE, fixture(`${name}.apk`))).verdict).toBe('reproducible');
  });

  test.each(PADDINGS)('with %s on either side', async (_, changes, options = {}) => {
    expect((await check(RELEASE, buildWith(changes, options))).verdict).toBe('reproducible');
    expect((await checkUnsigned(buildWith(changes, options))).verdict).toBe('reproducible');
  });

  test('drops from the build what signers drop', async () => {
    const build = buildWith({ 'res/': '', 'META-INF/MANIFEST.MF': 'x', 'META-INF/old.sf': 'x' });
    expect((await check(RELEASE, build)).verdict).toBe('reproducible');
  });

  test("warns when F-Droid's copier would get other bytes", async () => {
    const reference = await signed(
      buildWith({ 'lib/x86_64/libhello.so': { extra: alignmentField('') } }),
    );
    const result = await check(reference, BUILD);
    expect(result).toMatchObject({
      verdict: 'reproducible',
      passed: true,
      findings: expect.arrayContaining([expect.objectContaining({ code: 'padding-rewritten' })]),
    });
    expect(await check(reference, BUILD, { strict: true })).toMatchObject({
      verdict: 'reproducible',
      passed: false,
    });
  });

  test('warns of a payload in the signing block, and of a file compared with itself', async () => {
    const reference = save(
      withPairs(read(RELEASE), (pairs) => [...pairs, [0x71777777, '{"channel":"store-a"}']]),
    );
    expect(textOf(await check(reference, BUILD))).toContain('the channel "store-a"');
    expect(codesOf(await check(RELEASE, RELEASE))).toEqual(['same-file']);
  });

  test('checks an .idsig beside the reference, and copies it', async () => {
    const output = newPath();
    expect((await check(fixture('v4.apk'), BUILD, { output })).signature.schemes).toContain('v4');
    expect(digestOf(`${output}.idsig`)).toBe(digestOf(fixture('v4.apk.idsig')));
    fs.writeFileSync(`${output}.idsig`, flipped(read(`${output}.idsig`), 30));
    expect((await check(output, BUILD)).verdict).toBe('invalid');
  });
});

describe('equivalent', () => {
  test.each([
    ['compression', buildWith({ [NOTES]: { stored: true } }), 'stored in your build'],
    ['entry-order', save(writeZip(ENTRIES.toReversed())), 'in the archive.'],
    [
      'entry-order',
      buildWith({}, { order: (records) => records.reverse() }),
      "archive's directory",
    ],
    [
      'zip-metadata',
      buildWith({ [NOTES]: { date: 0x5c210000 } }),
      '2026-01-01 00:00:00 in your build',
    ],
    ['zip-metadata', buildWith({ [NOTES]: { descriptor: 'signed' } }), 'data descriptor'],
    ['zip-metadata', buildWith({ [NOTES]: { extra: extraField(0x7777, 'x') } }), 'extra field'],
  ])('%s (%#)', async (code, build, words) => {
    const output = newPath();
    const result = await check(RELEASE, build, { output, require: 'equivalent' });
    expect(result).toMatchObject({
      verdict: 'equivalent',
      passed: true,
      findings: [{ code, severity: 'notice' }],
    });
    expect(textOf(result)).toContain(words);
    expect(fs.existsSync(output)).toBe(false);
    expect((await check(RELEASE, build)).passed).toBe(false);
  });

  test('a v1-only signature still holds, so the signed APK is written', async () => {
    const output = newPath();
    const result = await check(fixture('jarsigner.apk'), BUILD, { output, require: 'equivalent' });
    expect(result).toMatchObject({ verdict: 'equivalent', graft: { sha256: digestOf(output) } });
    expect((await check(output, BUILD)).signature.verified).toBe(true);
  });
});

describe('nothing but a signature and empty padding comes from the reference', () => {
  const payload = Buffer.from('payload');
  test.each([
    ['before the first entry', { [ENTRIES[0].name]: { before: payload } }],
    ['between entries', { [NOTES]: { before: payload } }],
    ['in a virtual entry', { [NOTES]: { before: flipped(virtualEntry(132), 100) } }],
    ["in a virtual entry's header", { [NOTES]: { before: flipped(virtualEntry(132), 15) } }],
    ['in an alignment field', { [NOTES]: { extra: alignmentField(payload) } }],
    ['after the entries', {}, { afterEntries: payload }],
    ['after the directory', {}, { afterDirectory: payload }],
    ['as the comment', {}, { comment: payload }],
    [
      'after a deflate stream',
      { [NOTES]: { content: '', data: Buffer.concat([Buffer.of(3, 0), payload]) } },
    ],
  ])('bytes %s are unexplained, on either side', async (_, changes, options = {}) => {
    const dirty = buildWith(changes, options);
    for (const result of [await checkUnsigned(dirty), await check(RELEASE, dirty)]) {
      expect(result.verdict).toBe('different');
      expect(codesOf(result)).toContain('unexplained-bytes');
    }
  });

  const v1With = (changes) => repacked(V1_ONLY, changes);
  test.each([
    'META-INF/channel_a',
    'META-INF/EVIL.SF',
    'META-INF/EVIL.RSA',
    'META-INF/SIG-X',
    'META-INF/dir/',
  ])('%s under a v1-only signature is an ordinary entry', async (entry) => {
    const result = await check(v1With({ [entry]: 'payload' }), BUILD);
    expect(result.verdict).toBe('different');
    expect(result.findings[0]).toMatchObject({ code: 'entry-only-in-reference', entry });
  });

  test.each(['stamp-cert-sha256', 'META-INF/MANIFEST.MF'])(
    '%s with nothing to vouch for it is one too',
    async (entry) => {
      const result = await checkUnsigned(buildWith({ [entry]: 'x'.repeat(32) }));
      expect(result.findings[0]).toMatchObject({ code: 'entry-only-in-reference', entry });
    },
  );

  test("a v1 file's headers can hide nothing", async () => {
    expect((await check(v1With({}), BUILD)).verdict).toBe('reproducible');
    for (const hidden of [{ extra: extraField(0x7777, payload) }, { comment: payload }]) {
      expect(codesOf(await check(v1With({ 'META-INF/MANIFEST.MF': hidden }), BUILD))).toEqual([
        'unexplained-bytes',
      ]);
    }
    expect((await check(save(withComment(read(V1_ONLY), payload)), BUILD)).verdict).toBe(
      'different',
    );
  });

  test('v1 files that no platform reads are carried over, and not listed as a scheme', async () => {
    const build = buildWith({ 'AndroidManifest.xml': part('min-24.xml') });
    const result = await check(await signed(build, { v1SigningEnabled: true }), build);
    expect(result).toMatchObject({ verdict: 'reproducible', signature: { schemes: ['v2', 'v3'] } });
  });
});

describe('the call', () => {
  test('an unsigned reference never passes unless it is allowed', async () => {
    expect(await check(save(read(BUILD)), BUILD, { require: 'none' })).toMatchObject({
      verdict: 'invalid',
      passed: false,
    });
  });

  test('allowing one does not excuse a broken signature or a pin', async () => {
    expect((await checkUnsigned(save(flipped(read(RELEASE), 10)))).verdict).toBe('invalid');
    const pinned = await check(save(read(BUILD)), BUILD, {
      allowUnsignedReference: true,
      signer: RELEASE,
    });
    expect(codesOf(pinned)).toEqual(['signer-not-allowed']);
  });

  test('`require: none` passes a different build, and writes nothing', async () => {
    const output = newPath();
    expect(await check(RELEASE, OTHER_BUILD, { require: 'none', output })).toMatchObject({
      verdict: 'different',
      passed: true,
    });
    expect(fs.readdirSync(path.dirname(output))).toEqual([]);
  });

  test('an input is never the output', async () => {
    const build = save(read(BUILD));
    await expect(check(RELEASE, build, { output: build })).rejects.toMatchObject({
      code: 'invalid-option',
    });
    expect(digestOf(build)).toBe(digestOf(BUILD));
  });

  test('reports progress, and an abort leaves no output', async () => {
    const [controller, output, phases] = [new AbortController(), newPath(), []];
    const onProgress = ({ phase }) => {
      phases.push(phase);
      if (phase === 'write') controller.abort();
    };
    await expect(
      check(RELEASE, BUILD, { output, signal: controller.signal, onProgress }),
    ).rejects.toMatchObject({ code: 'aborted' });
    expect(phases).toEqual(['verify', 'write']);
    expect(fs.readdirSync(path.dirname(output))).toEqual([]);
  });
});

test('two builds go by other names, but not in what is quoted from them', async () => {
  const result = await explain({ 'assets/a.txt': 'your build' }, { 'assets/a.txt': 'other' });
  expect(textOf(result)).toContain('the first build has `your build` where the second build');
});
