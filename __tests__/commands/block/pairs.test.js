import fs from 'node:fs';
import path from 'node:path';
import {
  getPair,
  inspect,
  listPairs,
  putPair,
  readChannels,
  removePair,
  verify,
  writeChannels,
} from '../../../src/index.js';
import { digestOf, fixture, newFolder, newPath, read, RELEASE, save } from '../../support/files.js';
import { le, withPairs } from '../../support/zip.js';

const ID = 0x12345678;
const unpadded = save(withPairs(read(RELEASE), (pairs) => pairs.slice(0, 2)));
const blockSize = async (apk) =>
  (await listPairs(apk)).reduce((sum, { size }) => sum + 12 + size, 32);

describe('block', () => {
  test.each([RELEASE, fixture('verity.apk'), fixture('stamped.apk'), unpadded])(
    'remove undoes put at any size (%#)',
    async (apk) => {
      const room =
        4096 -
        ((await listPairs(apk))
          .filter(({ name }) => name !== 'padding')
          .reduce((sum, { size }) => sum + 12 + size, 44) %
          4096);
      for (const size of [
        0,
        1,
        room - 13,
        room - 12,
        room - 11,
        room - 1,
        room,
        room + 1,
        10_000,
      ]) {
        const [value, output, restored] = [Buffer.alloc(size, 7), newPath(), newPath()];
        await putPair(apk, ID, value, { output });
        expect(value.equals(await getPair(output, ID))).toBe(true);
        expect((await verify(output)).verified).toBe(true);
        if (apk !== unpadded) expect((await blockSize(output)) % 4096).toBe(0);
        await removePair(output, ID, { output: restored });
        expect([size, digestOf(restored)]).toEqual([size, digestOf(apk)]);
      }
    },
  );

  test.each([0x7109871a, 0xf05368c0, 0x1b93ad61, 0x70e1c89f, 0x6dff800d])(
    "refuses the signer's pair %i",
    async (id) => {
      await expect(putPair(RELEASE, id, 'x', { output: newPath() })).rejects.toThrow(
        'only a signer may change',
      );
      await expect(removePair(RELEASE, id, { output: newPath() })).rejects.toThrow(
        'only a signer may change',
      );
    },
  );

  test('says why there is no block, or no such pair', async () => {
    await expect(listPairs(fixture('v1-only.apk'))).rejects.toThrow('signed with v1 only');
    await expect(getPair(RELEASE, ID)).rejects.toMatchObject({ code: 'pair-not-found' });
  });
});

describe('channel', () => {
  const LIST = '# stores\n华为|huawei\n\n  play  # the bare kind\n';
  const write = (list, options = {}, apks = RELEASE) =>
    writeChannels(apks, {
      channels: save(list, 'channels.txt'),
      outputDirectory: newFolder(),
      ...options,
    });
  const namesOf = (outputs) => outputs.map((output) => path.basename(output.path));

  test.each([
    ['walle', 0x71777777, '{"channel":"huawei"}'],
    ['apkpacker', 0x71cccccc, 'huawei'],
    ['vasdolly', 0x881155ff, 'huawei'],
  ])("writes %s's pair, and the signature holds", async (format, id, value) => {
    const [{ path: apk }] = await write(LIST, { format });
    expect(String(Buffer.from(await getPair(apk, id)))).toBe(value);
    expect(await readChannels(apk)).toEqual([{ format, channel: 'huawei', extras: {} }]);
    const { verified, signingBlock } = await inspect(apk);
    expect([verified, signingBlock.at(-2).channel.channel]).toEqual([true, 'huawei']);
  });

  test('takes several APKs and extra keys, and reports each file', async () => {
    const counts = [];
    const outputs = await write(
      LIST,
      { extras: { build: '7' }, onWritten: (_, done, total) => counts.push(`${done}/${total}`) },
      [RELEASE, fixture('ec.apk')],
    );
    expect(namesOf(outputs)).toEqual([
      'release_华为_huawei.apk',
      'release_play.apk',
      'ec_华为_huawei.apk',
      'ec_play.apk',
    ]);
    expect(counts.join()).toBe('1/4,2/4,3/4,4/4');
    expect(await readChannels(outputs[3].path)).toMatchObject([
      { channel: 'play', extras: { build: '7' } },
    ]);
  });

  test("reads packer-ng's pair", async () => {
    const [payload, output] = [Buffer.from('CHANNEL∘store∙'), newPath()];
    await putPair(
      RELEASE,
      0x7a786b21,
      Buffer.concat([
        Buffer.from('Packer Ng Sig V2'),
        le([4, payload.length]),
        payload,
        le([4, payload.length]),
      ]),
      { output },
    );
    expect(await readChannels(output)).toMatchObject([{ format: 'packer-ng', channel: 'store' }]);
  });

  test('takes deeply nested JSON for no channel', async () => {
    const [depth, output] = [100_000, newPath()];
    const value = `{"channel":"a","b":${'['.repeat(depth)}${']'.repeat(depth)}}`;
    await putPair(RELEASE, 0x71777777, value, { output });
    expect(await readChannels(output)).toEqual([]);
  });

  const gbk = Buffer.concat([Buffer.from('bbaaceaa', 'hex'), Buffer.from('|huawei\nplay')]);
  test.each([
    ['a byte-order mark', `\ufeff${LIST}`, {}],
    ['CRLF', LIST.replaceAll('\n', ' \r\n'), {}],
    ['UTF-16', Buffer.from(`\ufeff${LIST}`, 'utf16le'), {}],
    ['big-endian UTF-16 with no mark', Buffer.from(LIST, 'utf16le').swap16(), {}],
    ['a named code page', gbk, { encoding: 'gbk' }],
  ])('reads a file with %s', async (_, list, options) => {
    expect(namesOf(await write(list, options))).toEqual([
      'release_华为_huawei.apk',
      'release_play.apk',
    ]);
  });

  test.each([
    [gbk, /line 1.*legacy code page/],
    ['a\n../../b', /line 2.*cannot hold "\/"/],
    ['a\n..\\b|c', /line 2.*cannot hold/],
    ['a|b\nA_b', /line 1 and .*line 2 would both be written/],
    ['a|b|c', /line 1: expected/],
    ['# none', /lists no channel/],
  ])('refuses a bad file before it writes anything (%#)', async (list, words) => {
    const outputDirectory = newFolder();
    await expect(write(list, { outputDirectory })).rejects.toThrow(words);
    expect(fs.readdirSync(outputDirectory)).toEqual([]);
  });
});
