import fs from 'node:fs';
import path from 'node:path';
import { check, compare, copy, extract, patch, verify } from '../../../src/index.js';
import {
  BUILD,
  buildWith,
  codesOf,
  digestOf,
  ENTRIES,
  fixture,
  newFolder,
  newPath,
  OTHER_BUILD,
  readText,
  RELEASE,
  repacked,
  save,
} from '../../support/files.js';
import { signed } from '../../support/keys.js';
import { v1Entries, withSigningBlock } from '../../support/signer.js';
import { asJava, extraField, le, virtualEntry, writeZip } from '../../support/zip.js';

const AUTO = { v1Only: 'auto' };
const V1_ONLY = fixture('v1-only.apk');
const KINDS = ['ec', 'rotated', 'stamped', 'two-signers', 'v1-only', 'v2-only', 'verity'];

/**
 * Extracts, and then rewrites files of the folder: a function of the text, or null to delete it.
 */
async function folderOf(apk, edits = {}) {
  const folder = newFolder();
  await extract(apk, folder, AUTO);
  for (const [name, edit] of Object.entries(edits)) {
    const file = path.join(folder, name);
    if (edit) fs.writeFileSync(file, edit(readText(file)));
    else fs.rmSync(file);
  }
  return folder;
}

const patched = async (folder, build = BUILD) =>
  digestOf((await patch(folder, build, newPath(), AUTO)).path);
const editLayout = (edit) => ({
  'apkgraft.json': (text) => {
    const layout = JSON.parse(text);
    edit(layout);
    return JSON.stringify(layout);
  },
});

describe.each(KINDS)('%s.apk', (name) => {
  const apk = fixture(`${name}.apk`);

  test('comes back byte for byte from copy, and from a folder with or without its layout', async () => {
    expect(digestOf((await copy(apk, BUILD, newPath(), AUTO)).path)).toBe(digestOf(apk));
    expect(await patched(await folderOf(apk))).toBe(digestOf(apk));
    expect(await patched(await folderOf(apk, { 'apkgraft.json': null }))).toBe(digestOf(apk));
  });

  test('as a folder is a reference, for this build and no other', async () => {
    const [folder, range] = [await folderOf(apk), { minSdkVersion: name === 'v2-only' ? 24 : 21 }];
    expect(await check(folder, BUILD, range)).toMatchObject({
      verdict: 'reproducible',
      basis: 'signature',
      findings: [{ code: 'signature-only' }],
    });
    const other = await check(folder, OTHER_BUILD, range);
    expect(other.verdict).toBe('different');
    expect(other.findings.map(({ entry }) => entry)).toContain('classes.dex');
  });
});

test('a layout that no signer writes survives through the layout file', async () => {
  const apk = await signed(
    buildWith(
      { 'classes.dex': { before: virtualEntry(77), extra: Buffer.alloc(9) } },
      { comment: Buffer.alloc(5) },
    ),
  );
  expect(await patched(await folderOf(apk))).toBe(digestOf(apk));
  expect((await check(await folderOf(apk, { 'apkgraft.json': null }), BUILD)).passed).toBe(false);
});

test('so does the longest ZIP comment, and it is held to the build', async () => {
  const build = buildWith({}, { comment: 'x'.repeat(65535) });
  const apk = await signed(build);
  expect(await patched(await folderOf(apk), build)).toBe(digestOf(apk));
  expect((await check(apk, build)).verdict).toBe('reproducible');
  expect((await check(apk, BUILD)).verdict).toBe('different');
});

test('without the recorded hash, a v1-only folder proves only the contents', async () => {
  expect((await check(await folderOf(V1_ONLY, { 'apkgraft.json': null }), BUILD)).verdict).toBe(
    'equivalent',
  );
});

test.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a folder saved with %s reads the same', async (_, edit) => {
  expect(
    await patched(await folderOf(RELEASE, { 'apkgraft.json': edit, APKSigningBlockOffset: edit })),
  ).toBe(digestOf(RELEASE));
});

describe('the layout file cannot bring in other bytes', () => {
  function bringing(entry) {
    const zip = writeZip([{ content: 'payload', ...entry }]);
    const directoryAt = zip.readUInt32LE(zip.length - 6);
    const [local, record] = [zip.subarray(0, directoryAt), zip.subarray(directoryAt, -22)].map(
      (bytes) => bytes.toString('base64'),
    );
    return (layout) =>
      layout.signatureEntries.push({
        local,
        record,
        before: [],
        fileIndex: 99,
        directoryIndex: 99,
      });
  }

  test.each([
    ['an ordinary entry', bringing({ name: 'classes2.dex' }), 'not a signature file'],
    [
      'an extra field',
      bringing({ name: 'META-INF/X.SF', extra: extraField(7, le([8, 1])) }),
      'no part of',
    ],
    [
      'bytes as padding',
      (layout) => (layout.afterEntries = [{ buildOffset: 0, length: 9 }]),
      'unknown key',
    ],
    ['a newer version', (layout) => (layout.formatVersion = 2), 'needs a newer apkgraft'],
  ])('%s is refused', async (_, edit, words) => {
    const folder = await folderOf(V1_ONLY, editLayout(edit));
    await expect(patched(folder)).rejects.toMatchObject({
      code: 'bad-signature-folder',
      message: expect.stringContaining(words),
    });
    expect((await check(folder, BUILD)).verdict).toBe('invalid');
  });

  test('nor can an entry that is only named like a signature', async () => {
    const addEntry = editLayout((layout) => {
      bringing({ name: 'META-INF/X.SF' })(layout);
      const { local, record } = layout.signatureEntries.at(-1);
      layout.apk.size += Buffer.byteLength(local, 'base64') + Buffer.byteLength(record, 'base64');
    });
    await expect(patched(await folderOf(V1_ONLY, addEntry))).rejects.toThrow(
      'it brings META-INF/X.SF',
    );
  });

  test('nor can a file that is only named like a signature', async () => {
    const folder = await folderOf(V1_ONLY);
    fs.writeFileSync(path.join(folder, 'X.SF'), 'payload');
    fs.rmSync(path.join(folder, 'apkgraft.json'));
    expect((await check(folder, BUILD)).findings[0]).toMatchObject({
      code: 'entry-only-in-reference',
      entry: 'META-INF/X.SF',
    });
  });
});

test('without its layout, a folder tells how Gradle wrote the v1 files', async () => {
  const v1 = v1Entries(ENTRIES).map((entry) => ({
    ...entry,
    flags: 0,
    data: asJava(entry.content, 1),
    attributes: 0o100664 * 0x10000,
  }));
  const apk = save(withSigningBlock(writeZip([...ENTRIES, ...v1])));
  const build = save(writeZip(ENTRIES));
  const noLayout = { 'apkgraft.json': null };
  expect(await patched(await folderOf(apk, noLayout), build)).toBe(digestOf(apk));
  const bare = await folderOf(apk, { ...noLayout, 'differences.json': null });
  expect(await patched(bare, build)).not.toBe(digestOf(apk));
});

test.each([
  [{ APKSigningBlockOffset: null }, 'APKSigningBlockOffset is missing'],
  [{ APKSigningBlockOffset: () => '-1' }, 'one whole number'],
  [{ APKSigningBlock: (text) => text }, 'git may have converted it'],
  [{ 'RELEASE.SF': (text) => `${text}x` }, 'from another APK than RELEASE.SF'],
  [{ 'apkgraft.json': () => '{' }, 'not valid JSON'],
  [editLayout((layout) => (layout.commentZeros = 65536)), 'from 0 to 65535'],
])('a damaged folder is refused, with the file and the cause (%#)', async (edits, words) => {
  await expect(patched(await folderOf(RELEASE, edits))).rejects.toMatchObject({
    code: 'bad-signature-folder',
    message: expect.stringContaining(words),
  });
});

test('a layout whose padding passes 4 GiB is refused', async () => {
  const huge = editLayout((layout) => (layout.afterEntries = [{ zeros: 2 ** 32 - 1 }]));
  await expect(patched(await folderOf(V1_ONLY, huge))).rejects.toThrow('limit of 4 GiB');
});

test('v1Only decides whether a signing block is needed or ignored', async () => {
  await expect(extract(V1_ONLY, newFolder())).rejects.toMatchObject({ code: 'no-signing-block' });
  await expect(extract(BUILD, newFolder(), AUTO)).rejects.toMatchObject({ code: 'unsigned' });
  const { files } = await extract(RELEASE, newFolder(), { v1Only: 'yes' });
  expect(files.map((file) => path.basename(file)).sort()).toEqual([
    'MANIFEST.MF',
    'RELEASE.RSA',
    'RELEASE.SF',
  ]);
});

test("ignoring the block keeps the build's stamp entry only if v1 covers it", async () => {
  const stamped = fixture('stamped.apk');
  for (const reference of [stamped, V1_ONLY]) {
    const { path: apk } = await copy(reference, stamped, newPath(), { v1Only: 'yes' });
    expect(await verify(apk, { maxSdkVersion: 23 })).toMatchObject({
      verified: true,
      schemes: ['v1'],
    });
  }
});

test('copy writes without verifying, unless the signature cannot fit', async () => {
  const result = await copy(RELEASE, OTHER_BUILD, newPath());
  expect([result.digestHolds, (await verify(result.path)).verified]).toEqual([false, false]);
  const larger = buildWith({ big: { content: Buffer.alloc(9000), stored: true } });
  await expect(copy(RELEASE, larger, newPath())).rejects.toMatchObject({
    code: 'signature-does-not-fit',
  });
});

describe('compare', () => {
  const unsigned = { unsigned: true };

  test('needs a second APK that verifies, unless told otherwise', async () => {
    expect((await compare(RELEASE, fixture('ec.apk'))).passed).toBe(true);
    expect((await compare(RELEASE, BUILD)).passed).toBe(false);
    expect((await compare(RELEASE, BUILD, unsigned)).passed).toBe(true);
  });

  test('passes equal contents only under a v1-only signature', async () => {
    const repacked = buildWith({ 'classes.dex': { stored: true } });
    expect((await compare(V1_ONLY, repacked, unsigned)).passed).toBe(true);
    expect((await compare(RELEASE, repacked, unsigned)).passed).toBe(false);
  });

  test('fails when the first APK holds more', async () => {
    const injected = repacked(V1_ONLY, { 'META-INF/channel_a': '' });
    expect(await compare(injected, BUILD, unsigned)).toMatchObject({
      passed: false,
      verdict: 'different',
    });
  });

  test('lets another verifier refuse', async () => {
    expect(
      codesOf(
        await compare(RELEASE, BUILD, { ...unsigned, verifyWith: (file) => file === RELEASE }),
      ),
    ).toEqual(['second-opinion']);
  });
});
