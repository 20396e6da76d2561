import fc from 'fast-check';
import { hunksOf } from '../../../src/compare/diagnose/text/hunks.js';
import { preflight } from '../../../src/index.js';
import { buildWith, causesOf, explain, textOf } from '../../support/files.js';

const UUIDS = [
  '1eb75b0e-8b09-4075-a9ee-9db6df15c24f',
  '4065f740-7883-48c0-a8a4-94526a29cae6',
  '9c1d7a52-30be-4f11-8d2e-5b7f00aa41c3',
  '77e0c9b1-62fd-4a08-b3c5-e19d84f6a270',
];
const inFile = (name, reference, build) => explain({ [name]: reference }, { [name]: build });
const expo = (id, time) => `{"id":"${id}","commitTime":${time},"assets":[]}`;

// The cause, what it must say, and the file as each side has it.
describe.each([
  ['line-endings', 'CRLF in the first build and LF', 'META-INF/services/a', 'a\r\nb\r\n', 'a\nb\n'],
  [
    'line-endings',
    /not on the same lines.\nEach line keeps/,
    'META-INF/services/a',
    'a\r\nb\n',
    'a\nb\r\n',
  ],
  [
    'timestamp',
    /2026-01-05T09:30:00Z .* 2026-02-11T17:30:00Z[^]*AboutLibraries/,
    'assets/a.json',
    '"generated": "2026-01-05T09:30:00Z"\n',
    '"generated": "2026-02-11T17:30:00Z"\n',
  ],
  [
    'timestamp',
    '20260101 in the first',
    'assets/a.txt',
    'v3.1 (build 20260101)\n',
    'v3.1 (build 20260214)\n',
  ],
  ['timestamp', '20260101093007', 'assets/a.txt', 'app-20260101093007\n', 'app-20260214110059\n'],
  [
    'timestamp',
    /9 hours apart[^]*TZ=UTC/,
    'assets/a.txt',
    '2026-03-02 17:15:44\n',
    '2026-03-02 08:15:44\n',
  ],
  [
    'timestamp',
    /330 minutes apart/,
    'assets/a.txt',
    'Tue Mar 03 01:45:44 IST 2026\n',
    'Mon Mar 02 20:15:44 UTC 2026\n',
  ],
  [
    'timestamp',
    /2 hours apart/,
    'assets/a.txt',
    '2026-03-02T10:15:44+02:00\n',
    '2026-03-02T08:15:44Z\n',
  ],
  [
    'random-id',
    /Sentry puts[^]*includeProguardMapping/,
    'assets/a.properties',
    ...UUIDS.slice(0, 2).map((id) => `io.sentry.ProguardUuids=${id}\n`),
  ],
  [
    'random-id',
    /expo-updates[^]*commitTime/,
    'assets/app.manifest',
    `${expo(UUIDS[0], 1772439344118)}\n`,
    `${expo(UUIDS[1], 1772446101562)}\n`,
  ],
  [
    'item-order',
    /same 2 items.*Item 1 is `"a":1`.*Order can change/,
    'assets/a.json',
    '{"a":1,"b":[2]}\n',
    '{"b":[2],"a":1}\n',
  ],
  [
    'item-order',
    '`"list"` has the same 3 items',
    'assets/a.json',
    '{"list": [\n  "a,",\n  "]",\n  {}\n]}\n',
    '{"list": [\n  {},\n  "a,",\n  "]"\n]}\n',
  ],
  [
    'item-order',
    '`<list>` has the same 2 items',
    'assets/a.xml',
    '<?xml?><list><a x=">"/> <!-- <c> --><b>1</b></list>\n',
    '<?xml?><list><b>1</b> <!-- <c> --><a x=">"/></list>\n',
  ],
])('%s (%#)', (code, says, name, reference, build) => {
  test('is the one cause when nothing else differs', async () => {
    const result = await inFile(name, reference, build);
    expect(causesOf(result)).toEqual([code]);
    expect(textOf(result)).toMatch(says);
  });

  test('is named beside a real change in the same file, which is shown', async () => {
    const result = await inFile(name, `${reference}debug\n`, `${build}release\n`);
    expect(causesOf(result)).toEqual([code, 'content']);
    expect(result.findings[1].diff.filter((line) => /^[+-]/.test(line))).toEqual([
      '-debug',
      '+release',
    ]);
  });
});

test.each([
  ['a number with no name of a date', 'limit=1767605400\n', 'limit=1770831000\n'],
  ['eight digits with no name of a date', 'order 20260101\n', 'order 20260214\n'],
  ['a change log that gained an entry', '2026-02-11 Two\n2026-01-05 One\n', '2026-01-05 One\n'],
  ['a CR in binary data', '\0\x01\r\n\x02', '\0\x01\n\x02'],
  ['a list in another order with another item', '["a","b","c"]', '["b","a","d"]'],
  ['a list whose items repeat in other numbers', '[1,1,2]', '[2,2,1]'],
  ['values that traded their keys', '{"a":1,"b":2}', '{"a":2,"b":1}'],
  ['items that moved to another list', '[[1,2],[3]]', '[[1],[3,2]]'],
  ['lines in another order, and one more', 'a\nb\n', 'b\na\nc\n'],
  [
    'a key under the line of a tool',
    ...['0a', '1b'].map((key) => `io.sentry.bundle-ids=1\nhash=${key.repeat(16)}\n`),
  ],
])('%s is a change of content', async (_, reference, build) => {
  expect(causesOf(await inFile('assets/a', reference, build))).toEqual(['content']);
});

test('a date after a real change in one long line is taken out, and the change is quoted', async () => {
  const line = (host, date) =>
    `${'f();'.repeat(99)}g("${host}.example.org");${'h();'.repeat(99)}t="${date}";`;
  const { findings } = await inFile('a.js', line('debug', '2026-01-05'), line('api', '2026-02-11'));
  expect(findings).toMatchObject([
    { code: 'timestamp' },
    { code: 'content', message: expect.stringContaining('debug.example.org') },
  ]);
  expect(findings[1].diff.join()).toContain('debug.example.org');
});

test('lines in another order are that, even if they look like dates', async () => {
  const result = await inFile('a', '2026-01-05\n2026-02-11\n', '2026-02-11\n2026-01-05\n');
  expect(result.findings).toMatchObject([
    { code: 'line-order', evidence: [{ label: 'line 1', reference: '2026-01-05' }] },
  ]);
});

test('times that a zone cannot explain get the usual advice', async () => {
  expect(textOf(await inFile('a', '2026-03-02 17:15:44', '2026-03-02 08:15:45'))).not.toContain(
    'UTC',
  );
});

test('every ID that differs is named, and only its own name tells who made it', async () => {
  const file = (first, second) => `io.sentry.proguard-uuid=${first}\ntenant=${second}\n`;
  const { findings } = await inFile('a', file(UUIDS[0], UUIDS[1]), file(UUIDS[2], UUIDS[3]));
  expect(findings).toMatchObject([
    { gradleSetting: 'sentry', evidence: [{ reference: UUIDS[0], build: UUIDS[2] }] },
    {
      title: 'An ID differs',
      evidence: [{ label: 'tenant', reference: UUIDS[1], build: UUIDS[3] }],
    },
  ]);
});

test("preflight sees Expo's manifest", async () => {
  const { results } = await preflight(
    buildWith({ 'assets/app.manifest': expo(UUIDS[0], 1772439344118) }),
  );
  expect(results[0].findings).toContainEqual(
    expect.objectContaining({ code: 'random-id', entry: 'assets/app.manifest' }),
  );
});

test('the name of a file chooses the advice', async () => {
  expect(textOf(await inFile('assets/www/app.js', 'a', 'b'))).toContain('npm ci');
  expect(textOf(await inFile('assets/flutter_assets/NOTICES', 'a', 'b'))).toContain('Flutter SDK');
  expect(textOf(await inFile('assets/words.txt', 'a', 'b'))).toContain('uncommitted changes');
});

test('a change is placed however many lines come before it', async () => {
  const lines = '\n'.repeat(600_000);
  expect(textOf(await inFile('a', `${lines}a`, `${lines}b`))).toContain('line 600,001');
});

test('a diff ends with the text, or says that it was cut', async () => {
  expect((await inFile('a', 'one\ntwo\n', 'one\n2\n')).findings[0].diff).toEqual([
    '@ line 2',
    ' one',
    '-two',
    '+2',
  ]);
  const numbered = (word) =>
    Array.from({ length: 900 }, (_, index) => `${word} ${index}\n`).join('');
  expect((await inFile('a', numbered('a'), numbered('b'))).findings[0].diff.at(-1)).toBe(
    '@ and more',
  );
});

test('applying the hunks of two lists to the first gives the second', () => {
  const lines = fc.array(fc.constantFrom(...'abcdefgh'), { maxLength: 40 });
  const property = fc.property(lines, lines, (reference, build) => {
    const patched = [...reference];
    for (const hunk of hunksOf({ reference, build }).reverse())
      patched.splice(
        hunk.reference.start,
        hunk.reference.end - hunk.reference.start,
        ...build.slice(hunk.build.start, hunk.build.end),
      );
    expect(patched).toEqual(build);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('scattered changes among many lines are each a hunk of their own', () => {
  const reference = Array.from({ length: 50_000 }, (_, index) =>
    index % 3 ? `line ${index}` : '}',
  );
  const build = reference.map((line, index) => (index % 50 === 7 ? 'changed' : line));
  expect(hunksOf({ reference, build })).toHaveLength(1000);
});
