// Data that rides in signature material, in padding, or around an entry's content.
import fc from 'fast-check';
import { ALLOWANCE } from '../../../src/android/signature/ledger.js';
import { check, inspect, verify } from '../../../src/index.js';
import { EFFORT } from '../../support/effort.js';
import {
  BUILD,
  contentOf,
  ENTRIES,
  fingerprint,
  newPath,
  readText,
  RELEASE,
  save,
  textOf,
} from '../../support/files.js';
import { cli } from '../../support/process.js';
import { der, stampEntry, v1Entries, withSigningBlock } from '../../support/signer.js';
import { asJava, changed, extraField, le, virtualEntry, writeZip } from '../../support/zip.js';

const build = save(writeZip(ENTRIES));
// The test signer's block alone does not do for older devices.
const RANGE = { minSdkVersion: 24 };
const SECRET = Buffer.from('a secret payload');

function signedApp(tamper, { withBlock = true, withAttributes = false, stem } = {}) {
  const v1 = v1Entries(ENTRIES, { tamper, withAttributes, stem });
  if (!withBlock) return writeZip([...ENTRIES, ...v1]);
  return withSigningBlock(writeZip([...ENTRIES, ...v1]), { tamper });
}
const stampedApp = (tamper) => withSigningBlock(writeZip([...ENTRIES, stampEntry()]), { tamper });
const KINDS = {
  v1: (tamper) => signedApp(tamper, { withBlock: false }),
  'v1 with attributes': (tamper) => signedApp(tamper, { withBlock: false, withAttributes: true }),
  'v1, v2 and v3': signedApp,
  stamped: stampedApp,
};

const appending =
  (place, ...more) =>
  (at, parts) =>
    at === place ? [...parts, ...more] : parts;
const payloads = ({ findings }) =>
  findings.filter(({ code }) => code.endsWith('-payload') || code === 'unexplained-bytes');

test.each(Object.keys(KINDS))('an honest %s signature carries nothing', async (kind) => {
  const result = await check(save(KINDS[kind]()), build, RANGE);
  expect([result.verdict, payloads(result)]).toEqual(['reproducible', []]);
});

const ANYONE = 'Anyone can put them there';
const KEY = 'It takes the key';
const timestamp = der(
  0xa1,
  der(0x30, der(6, Buffer.from('2a864886f70d010910020e', 'hex')), der(0x31, der(4, SECRET))),
);

test.each([
  [
    'stamped',
    'stamp pair',
    SECRET,
    '16 bytes that no verifier needs, in the source stamp: "a secret payload"',
    ANYONE,
  ],
  [
    'stamped',
    'v3 signed data',
    SECRET,
    '16 bytes that no verifier needs, in the signed data of the v3 signature',
    KEY,
  ],
  ['v1', 'PKCS#7 file', SECRET, '16 bytes that no verifier needs, in META-INF/CERT.RSA', ANYONE],
  ['v1, v2 and v3', 'PKCS#7 file', SECRET, 'in META-INF/CERT.RSA', KEY],
  ['v1', 'PKCS#7 signer', timestamp, 'a timestamp token', ANYONE],
  ['v1', '.SF section', Buffer.from('X: y\r\n'), 'lines of META-INF/CERT.SF', KEY],
])(
  '%s: data in the %s is told by check, verify and inspect',
  async (kind, place, data, where, who) => {
    const apk = save(KINDS[kind](appending(place, data)));
    const checked = await check(apk, build, { ...RANGE, strict: true });
    expect(checked).toMatchObject({ verdict: 'reproducible', passed: false });
    for (const result of [checked, await verify(apk, RANGE), await inspect(apk, RANGE)]) {
      expect(payloads(result)).toMatchObject([{ code: 'signature-payload', severity: 'warning' }]);
      for (const words of [where, who]) expect(textOf(result)).toContain(words);
    }
  },
);

test('free text has an allowance, and no more', async () => {
  const withText = async (size) => {
    const line = Buffer.from(
      `X: ${'y'.repeat(size - 3)}`.replace(/.{69}(?=.)/g, '$&\r\n ') + '\r\n',
    );
    return payloads(await verify(save(KINDS.v1(appending('MANIFEST.MF main', line))))).length;
  };
  expect([await withText(200), await withText(ALLOWANCE.mainAttributes + 1)]).toEqual([0, 1]);
});

test('bytes put anywhere into signature material are refused, warned of, or within the allowance', async () => {
  const placesOf = (kind) => {
    const places = [];
    KINDS[kind]((place, parts) => (places.push(place), parts));
    return places;
  };
  const places = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, placesOf(kind)]));
  const shapes = [
    (bytes) => bytes,
    (bytes) => Buffer.alloc(bytes.length),
    (bytes) => Buffer.concat([le([4, bytes.length]), bytes]),
    (bytes) => Buffer.concat([le([4, bytes.length + 8], [4, 0x7777], [4, bytes.length]), bytes]),
    (bytes) => der(4, bytes),
    (bytes) => der(0x30, der(6, Buffer.of(42, 3)), der(0x31, der(4, bytes))),
    (bytes) => Buffer.from(`X: ${bytes.toString('hex')}\r\n`),
    (bytes) => Buffer.from(bytes.toString('hex')),
  ];
  const outcomes = { refused: 0, warned: 0, allowed: 0 };
  const number = fc.noBias(fc.nat());
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(KINDS)),
    number,
    number,
    fc.constantFrom(...shapes),
    fc.uint8Array({ minLength: 8, maxLength: 600, size: 'max' }),
    async (kind, placeNumber, partNumber, shape, bytes) => {
      const target = placeNumber % places[kind].length;
      const payload = shape(Buffer.from(bytes));
      let count = 0;
      const apk = KINDS[kind]((_, parts) =>
        count++ === target ? parts.toSpliced(partNumber % (parts.length + 1), 0, payload) : parts,
      );
      const result = await check(save(apk), build, RANGE);
      const isWarned = result.findings.some(
        ({ severity, code }) =>
          severity === 'warning' && code !== 'copier-will-fail' && code !== 'padding-rewritten',
      );
      const outcome = !result.passed ? 'refused' : isWarned ? 'warned' : 'allowed';
      outcomes[outcome]++;
      if (outcome !== 'allowed') return;
      const isPadding = places[kind][target] === 'block' && !payload.some(Boolean);
      const allowance = / main/.test(places[kind][target])
        ? ALLOWANCE.mainAttributes + 2
        : /signer name|issuer|serial/.test(places[kind][target])
          ? 40
          : 0;
      expect([places[kind][target], isPadding || payload.length <= allowance]).toEqual([
        places[kind][target],
        true,
      ]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 * EFFORT });
  expect(Math.min(outcomes.refused, outcomes.warned)).toBeGreaterThan(40 * EFFORT);
});

test('padding that no alignment calls for is warned of', async () => {
  const padded = async (changes) =>
    check(save(withSigningBlock(writeZip(changed(ENTRIES, changes)))), build, RANGE);
  const holes = (...sizes) => ({
    'classes.dex': { before: Buffer.concat(sizes.map(virtualEntry)) },
  });
  expect(payloads(await padded(holes(132)))).toEqual([]);
  for (const changes of [
    holes(131, 132, 133),
    holes(9000),
    { 'classes.dex': { extra: Buffer.alloc(77) } },
  ]) {
    const result = await padded(changes);
    expect(result.verdict).toBe('reproducible');
    expect(payloads(result)).toMatchObject([{ code: 'unexplained-bytes', severity: 'warning' }]);
  }
});

test('a hole of very many pieces is no padding', async () => {
  const before = Buffer.concat(Array(40).fill(virtualEntry(30)));
  const reference = save(
    withSigningBlock(writeZip(changed(ENTRIES, { 'classes.dex': { before } }))),
  );
  const result = await check(reference, build, RANGE);
  expect([result.verdict, payloads(result).length]).toEqual(['different', 1]);
});

test('an extra field of very many parts is still held to the build', async () => {
  const withLast = (last) => {
    const extra = Buffer.concat([...Array(1000).fill(extraField(7, 'a')), extraField(7, last)]);
    return writeZip(changed(ENTRIES, { 'classes.dex': { extra } }));
  };
  const reference = save(withSigningBlock(withLast('a')));
  expect((await check(reference, save(withLast('a')), RANGE)).verdict).toBe('reproducible');
  expect((await check(reference, save(withLast('b')), RANGE)).verdict).toBe('equivalent');
});

test.each([
  [{ extra: extraField(0x7777, SECRET) }, '20 bytes in its extra field'],
  [{ comment: SECRET }, '16 bytes in its comment'],
  [
    {
      data: Buffer.concat([
        Buffer.from('000000ffff'.repeat(100), 'hex'),
        asJava(contentOf('classes.dex')),
      ]),
    },
    'deflate blocks that hold nothing',
  ],
  [{ extra: extraField(0x5455, le([1, 1], [4, 1767605400])) }, undefined],
])(
  'under `equivalent`, what only the reference packs around an entry is told (%#)',
  async (fields, words) => {
    const reference = save(withSigningBlock(writeZip(changed(ENTRIES, { 'classes.dex': fields }))));
    const result = await check(reference, build, { ...RANGE, require: 'equivalent', strict: true });
    expect(result).toMatchObject({ verdict: 'equivalent', passed: !words });
    expect(payloads(result)).toMatchObject(
      words ? [{ entry: 'classes.dex', message: expect.stringContaining(words) }] : [],
    );
  },
);

test('every report says whether the signer was pinned', async () => {
  const signer = fingerprint('release');
  const pinned = async (options) => [
    (await check(RELEASE, BUILD, options)).signature.pinned,
    (await verify(RELEASE, options)).pinned,
  ];
  expect([await pinned({}), await pinned({ signer })]).toEqual([
    [false, false],
    [true, true],
  ]);
  const html = newPath('report.html');
  const { stdout } = await cli(['check', RELEASE, BUILD, '--html', html]);
  for (const report of [stdout, readText(html)])
    expect(report).toContain('To accept only this key');
});
