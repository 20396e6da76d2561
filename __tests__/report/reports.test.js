// The renderers, on findings that are made up here, so that no cause's wording can break a test.
import { marked } from 'marked';
import { causedBy, error, warning } from '../../src/base/findings.js';
import { checkReport } from '../../src/commands/check/judge.js';
import { reportHtml } from '../../src/report/html.js';
import { reportJunit } from '../../src/report/junit.js';
import { summaryMarkdown } from '../../src/report/markdown.js';
import { reportText } from '../../src/report/text.js';
import { viewOf } from '../../src/report/view.js';

const SIGNER = { subject: 'CN=Example', sha256: 'ab'.repeat(32) };
const DIGEST = 'cd'.repeat(32);

function resultWith(findings, more = {}) {
  return {
    verdict: 'different',
    passed: false,
    basis: 'bytes',
    reference: { path: 'published.apk', size: 1, sha256: DIGEST },
    build: { path: 'build.apk', size: 1, sha256: DIGEST },
    app: { package: 'org.example', versionName: '1.0', versionCode: 1 },
    signature: { verified: true, schemes: ['v2'], signers: [SIGNER], pinned: false },
    signingBlock: [{ id: '0x7109871a', name: 'v2 signature', size: 9 }],
    findings,
    ...more,
  };
}
const viewWith = (findings, more) => viewOf(checkReport([resultWith(findings, more)]));
const textOf = (view, { width, verbose } = {}) =>
  reportText(view, { color: false, width }, verbose);
const withoutTags = (html) => html.replace(/<style>[^]*<\/style>|<[^>]*>/g, '');
const RENDERERS = [
  ['terminal', textOf],
  ['summary', (view) => withoutTags(marked.parse(summaryMarkdown(view)))],
  ['page', (view) => withoutTags(reportHtml(view))],
];
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const CAUSE = error('resources', 'The whole message, with string/title in it.', {
  entry: 'resources.arsc',
  summary: 'A string differs.',
  evidence: [
    { label: 'string/title', reference: 'Old', build: 'New' },
    { label: 'string', reference: 'string/extra' },
  ],
  locations: [
    {
      file: 'app/src/main/res/values/strings.xml',
      line: 10,
      excerpt: { firstLine: 9, lines: ['\t\tbefore', '\t\t\tmeant'] },
    },
  ],
  fix: 'Run `./gradlew clean assembleRelease --no-build-cache` again.',
});
const SYMPTOMS = numbered(32, (index) =>
  error('binary-xml', 'Other IDs.', {
    entry: `res/layout/${index}.xml`,
    fix: 'A fix of the symptom.',
    ...causedBy(CAUSE, 'resource IDs shifted'),
  }),
);

test('a failure reads from the verdict, through the place and the evidence, to the next step', () => {
  expect(textOf(viewWith([CAUSE, ...SYMPTOMS])).split('\n')).toEqual([
    'FAIL  org.example 1.0 (1) is not reproducible',
    'Your build differs from the published APK.',
    '',
    'error[resources]: Resources differ',
    '  --> app/src/main/res/values/strings.xml:10',
    '       9 | before',
    '    > 10 |     meant',
    '',
    '  resources.arsc: A string differs.',
    '',
    '                   published APK   your build',
    '    string/title   Old             New',
    '',
    '  Only in the published APK:',
    '    string: string/extra',
    '',
    '  Because of this, resource IDs shifted in 32 files.',
    '  Fix: Run `./gradlew clean assembleRelease --no-build-cache` again.',
    '',
    'Not reproducible: 1 cause. Signed by CN=Example (abababab…), not pinned.',
    'Next: apply the fix for the error above, and run this again.',
    'More: `apkgraft explain resources` · `--diff FILE` for every difference · `--verbose` for digests',
  ]);
});

describe.each(RENDERERS)('the %s', (_, render) => {
  test('has the place, the evidence and one line for all symptoms', () => {
    const text = render(viewWith([CAUSE, ...SYMPTOMS]));
    expect(text).toMatch(/strings.xml:10[^]*meant[^]*Old\s*New[^]*string\/extra[^]*in 32 files/);
    expect(text).toContain('1 cause');
    expect(text).not.toMatch(/The whole message|A fix of the symptom/);
  });

  test('says once what several APKs and ABIs share, and whose the rest is', () => {
    const result = (abi) => {
      const finding = error('elf-build-id', `The ID of ${abi} differs.`, {
        entry: `lib/${abi}/liba.so`,
        summary: 'Only the build ID differs.',
        evidence: [{ label: 'build ID', reference: `${abi}-1`, build: `${abi}-2` }],
        fix: 'Link without one.',
      });
      return resultWith([finding], { build: { path: `${abi}.apk` } });
    };
    const text = render(viewOf(checkReport(['x86', 'arm'].map(result))));
    expect(text.match(/Only the build ID differs|Link without one|1 cause/g)).toHaveLength(3);
    expect(text).toMatch(/\(in lib\/x86\/liba.so\)\s*x86-1[^]*\(in lib\/arm\/liba.so\)\s*arm-1/);
  });

  test.each([
    ['a diff', { diff: ['-a', '@ and more', '+b'] }, /more lines; for all, pass .?--diff FILE/],
    ['evidence', { evidence: [{ label: 'a' }], moreEvidence: 7 }, /7 more; for all, pass .?--diff/],
    [
      'a long list',
      { evidence: numbered(50, (index) => ({ label: `item ${index}` })) },
      /\d+ more; for all, (pass `--verbose`|see .*(JSON|json))/,
    ],
  ])('says where the rest of %s is', (_, details, pointer) => {
    expect(render(viewWith([error('content', 'It differs.', details)]))).toMatch(pointer);
  });
});

test('--verbose adds the symptoms, the digests and the signing block', () => {
  const view = viewWith([CAUSE, ...SYMPTOMS]);
  for (const detail of ['res/layout/31.xml', DIGEST, SIGNER.sha256, 'v2 signature']) {
    expect(textOf(view)).not.toContain(detail);
    expect(textOf(view, { verbose: true })).toContain(detail);
  }
});

test('a symptom of a symptom belongs to the first cause', () => {
  const profile = error('baseline-profile', 'It follows.', {
    entry: 'baseline.prof',
    ...causedBy(SYMPTOMS[0], 'checksums changed'),
  });
  const text = textOf(viewWith([CAUSE, SYMPTOMS[0], profile]));
  expect(text.match(/^error/gm)).toHaveLength(1);
  expect(text).toContain('shifted in res/layout/0.xml, and checksums changed in baseline.prof.');
});

test('a symptom is shown by itself if its cause is missing, milder, or its own symptom', () => {
  const about = (entry, symptomOf) => error('content', `${entry} differs.`, { entry, symptomOf });
  const mild = warning('timestamp', 'A date.', { entry: 'mild' });
  for (const findings of [
    [about('a', 'missing')],
    [about('a', 'mild'), mild],
    [about('a', 'b'), about('b', 'a')],
  ])
    expect(textOf(viewWith(findings))).toMatch(/^error\[content\].*\n {2}a: a differs/m);
});

test('text wraps to the terminal, but never inside a command', () => {
  const lines = textOf(viewWith([CAUSE, ...SYMPTOMS]), { width: 44 }).split('\n');
  expect(lines.filter(({ length }) => length > 44).map((line) => line.trim())).toEqual([
    '`./gradlew clean assembleRelease --no-build-cache`',
  ]);
});

test('a long run of removed lines leaves room for the added ones', () => {
  const diff = ['-', '+'].flatMap((mark) => numbered(25, (index) => `${mark}line ${index}`));
  const text = textOf(viewWith([error('content', 'It differs.', { entry: 'a.txt', diff })]));
  expect(text).toMatch(/- line 0[^]*…[^]*\+ line 0[^]*for all, pass `--diff FILE`/);
  expect(text).not.toContain('line 24');
});

test('of very many causes, the last are only named', () => {
  const causes = numbered(14, (index) =>
    error('tool-version', 'Details.', { title: `Tool ${index}` }),
  );
  const text = textOf(viewWith(causes));
  expect(text.match(/Details/g)).toHaveLength(10);
  expect(text).toMatch(/4 more findings; .*`--verbose`[^]*Tool 13[^]*14 causes/);
});

test('a strict failure is not mistaken for a pass, in its first line or its last', () => {
  const text = textOf(viewWith([warning('weak-pin', 'Weak.')], { verdict: 'reproducible' }));
  expect(text).toMatch(
    /^FAIL .*but fails in strict mode\n[^]*\nReproducible, but fails in strict mode/,
  );
});

test('two unsigned builds are not called published', () => {
  const signature = { verified: false, schemes: [], signers: [] };
  const text = textOf(viewWith([CAUSE], { signature }), { verbose: true });
  expect(text).toContain('Only in the first build');
  expect(text).not.toMatch(/published APK|your build/i);
});

test('a setting is named as the reader sets it', () => {
  const mend = { codes: ['line-endings'], applied: false, steps: ['A step.'], fdroid: ['a $$b'] };
  const report = checkReport([resultWith([CAUSE], { mend })]);
  expect(textOf(viewOf(report))).toMatch(/pass `--mend line-endings`[^]*\n {4}- a \$\$b\n/);
  expect(textOf(viewOf(report, { name: 'action' }))).toContain('set `mend: line-endings`');
});

test("an APK's text stays text in every field", () => {
  const hostile = '<img src=x>\x1b[2J\n::error::';
  const finding = error('content', hostile, {
    title: hostile,
    entry: hostile,
    effect: hostile,
    fix: hostile,
    evidence: [
      { label: hostile, reference: hostile, build: hostile, where: hostile },
      { label: hostile, build: hostile, where: hostile },
    ],
    locations: [{ file: hostile, member: hostile, excerpt: { firstLine: 1, lines: [hostile] } }],
    diff: [` ${hostile}`, `-${hostile}`, `@ ${hostile}`],
  });
  const app = { package: hostile, versionName: hostile, versionCode: 1 };
  const signature = { verified: true, schemes: [], signers: [{ ...SIGNER, subject: hostile }] };
  const report = checkReport(
    [hostile, 'b'].map((path) => resultWith([finding], { app, signature, build: { path } })),
  );
  for (const view of [viewOf(report), viewWith([finding], { app, signature })]) {
    const markup = [reportHtml(view), marked.parse(summaryMarkdown(view)), reportJunit(report)];
    for (const text of markup) expect(text).not.toContain('<img');
    for (const text of [...markup, textOf(view, { verbose: true, width: 200 })]) {
      expect(text).not.toContain('\x1b');
      expect(text).not.toContain('\n::');
    }
  }
});
