// The same contents, packed in another way.
import { causesOf, explain, textOf } from '../../support/files.js';
import { extraField, le } from '../../support/zip.js';

const dated = (hour, minute = 0) => ({ date: 0x5c250000 + (hour << 11) + (minute << 5) });

describe.each([
  [
    'compression',
    { a: { content: 'abc', level: 0 } },
    { a: { content: 'abc', stored: true } },
    /stored in the second build.*noCompress/s,
  ],
  ['zip-metadata', {}, { 'classes.dex': { flags: 0x800 } }, /flags: 0x0000/],
  ['zip-metadata', { a: dated(9), b: dated(10) }, { a: dated(0), b: dated(1) }, /9 hours.*TZ=UTC/s],
  ['zip-metadata', { a: dated(9), b: dated(9) }, { a: dated(0), b: dated(1) }, /headers differ/],
  ['entry-order', { a: '', b: '' }, { b: '', a: '' }, /a in the first build and b in/],
])('%s (%#)', (code, reference, build, evidence) => {
  test('is named when it is the only difference', async () => {
    const result = await explain(reference, build);
    expect([result.verdict, ...new Set(causesOf(result))]).toEqual(['equivalent', code]);
    expect(textOf(result)).toMatch(evidence);
  });

  test('does not hide a real change', async () => {
    const result = await explain(reference, { ...build, 'assets/notes.txt': 'Other\n' });
    expect([result.verdict, ...new Set(causesOf(result))]).toEqual(['different', 'content', code]);
  });
});

test('a harmless change of content does not hide a comment on its entry', async () => {
  const result = await explain({ a: { content: 'a\r\n', comment: 'stowaway' } }, { a: 'a\n' });
  expect(causesOf(result)).toEqual(['line-endings', 'zip-metadata']);
  expect(textOf(result)).toContain('stowaway');
});

test('a date does not hide data in the extra field that repeats it', async () => {
  const field = (tail) =>
    extraField(0x5455, Buffer.concat([le([1, 1], [4, 7]), Buffer.from(tail)]));
  const result = await explain(
    { a: { ...dated(9, 7), extra: field('a stowaway in the field') } },
    { a: { ...dated(0), extra: field('') } },
  );
  expect(textOf(result)).toContain('extra field');
});

test('a date does not hide the owner in the extra field that repeats it', async () => {
  const field = (time, user) => extraField(0x5855, le([4, time], [4, time], [2, user], [2, 0]));
  const withUser = (user) =>
    explain(
      { a: { ...dated(9, 7), extra: field(1, user) } },
      { a: { ...dated(0), extra: field(2, 0) } },
    );
  expect(textOf(await withUser(0))).not.toContain('extra field');
  expect(textOf(await withUser(1000))).toContain('extra field');
});

test('a stored entry says nothing of the library that deflated another', async () => {
  const tooLargeToTry = Buffer.alloc(13 * 2 ** 20);
  const result = await explain(
    { a: { content: 'abc', stored: true }, b: { content: tooLargeToTry, level: 1 } },
    { a: { content: 'abc', java: true }, b: { content: tooLargeToTry, level: 6 } },
  );
  expect(causesOf(result)).toContain('compression');
  expect(textOf(result)).not.toContain('Both were deflated by the standard zlib');
});
