import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  convertWorkflowTemplate,
  NoOperationTraceWriter,
  parseWorkflow,
} from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { parse } from 'yaml';
import { LIMITS } from '../../src/base/limits.js';
import { formatBytes, formatCount } from '../../src/base/words.js';
import * as library from '../../src/index.js';
import { ACTION } from '../support/action.js';
import { inProject, readText, save } from '../support/files.js';
import { cli, mustRun } from '../support/process.js';

const textOf = (name) => readText(inProject(name));
const filesIn = (folder) => fs.readdirSync(inProject(folder)).map((name) => `${folder}/${name}`);
const blocksOf = (name, language) =>
  Array.from(textOf(name).matchAll(/^```(\w*)\n([^]*?)^```/gm)).flatMap(([, kind, code]) =>
    kind === language ? [code] : [],
  );
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...filesIn('docs').filter((name) => name.endsWith('.md')),
];

/** The cells of the table rows that start with code, without their backticks. */
function rowsIn(text) {
  return (text.match(/^\| `.*/gm) ?? []).map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('`', '')),
  );
}
const section = (name, heading) => textOf(name).split(`\n## ${heading}\n`)[1].split('\n## ')[0];

test("the documented inputs, their defaults and the outputs are action.yml's", () => {
  const inputs = rowsIn(section('docs/action.md', 'Inputs')).map(([name, byDefault]) => [
    name,
    byDefault,
  ]);
  expect(inputs).toEqual(
    Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? '']),
  );
  expect(rowsIn(section('docs/action.md', 'Outputs')).map(([name]) => name)).toEqual(
    Object.keys(ACTION.outputs),
  );
});

test('every limit is stated', () => {
  const page = textOf('docs/limits.md').replace(/ +/g, ' ').replaceAll('`', '').toLowerCase();
  for (const { max, bytes, what } of Object.values(LIMITS))
    expect(page).toContain(
      `| ${what} | ${(bytes ? formatBytes : formatCount)(max)} |`.toLowerCase(),
    );
});

test("every export is documented, and the library's example runs", async () => {
  const documented = Array.from(
    textOf('docs/library.md').matchAll(/`(\w+)[`(]/g),
    ([, name]) => name,
  );
  expect(Object.keys(library).filter((name) => !documented.includes(name))).toEqual([]);
  const example = blocksOf('docs/library.md', 'js')[0].replace(
    "'apkgraft'",
    `'${pathToFileURL(inProject('dist/lib/index.js'))}'`,
  );
  expect(
    await mustRun(process.execPath, [save(example, 'example.mjs')], { cwd: inProject('') }),
  ).toMatch(/^different\nvcs-info/);
});

test("the README's outputs are real", async () => {
  const transcripts = blocksOf('README.md', 'console');
  expect(transcripts).toHaveLength(1);
  for (const transcript of transcripts) {
    const [command, ...shown] = transcript.split('\n');
    const { stdout } = await cli(command.split(' ').slice(3), { cwd: inProject('') });
    for (const piece of shown.join('\n').split('…'))
      expect(stdout.replace(/\s+/g, ' ')).toContain(piece.replace(/\s+/g, ' ').trim());
  }
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    readText(file)
      .match(/^#+ .*/gm)
      .map((heading) =>
        heading
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-')
          .toLowerCase(),
      );
  const broken = Array.from(textOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)).filter(
    ([, target, anchor]) => {
      const file = path.resolve(path.dirname(inProject(page)), target || path.basename(page));
      return !fs.existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

describe("GitHub's parser", () => {
  const trace = new NoOperationTraceWriter();
  const errorsOf = ({ context }) => context.errors.getErrors().map(({ message }) => message);
  const documented = PAGES.flatMap((page) => blocksOf(page, 'yaml')).filter(
    (text) => parse(text).jobs,
  );

  test('accepts action.yml, and not a misspelt one', () => {
    const content = textOf('action.yml');
    expect(errorsOf(parseAction({ name: 'action.yml', content }, trace))).toEqual([]);
    expect(
      errorsOf(
        parseAction({ name: 'action.yml', content: content.replace('runs:', 'run:') }, trace),
      ),
    ).not.toEqual([]);
  });

  test('has workflows from the docs to read, which check out the history and the submodules', () => {
    const checkouts = documented
      .flatMap((text) => Object.values(parse(text).jobs).flatMap((job) => job.steps ?? []))
      .filter(({ uses }) => uses?.startsWith('actions/checkout'));
    expect(checkouts.length).toBeGreaterThanOrEqual(3);
    for (const step of checkouts)
      expect(step.with).toMatchObject({ 'fetch-depth': 0, submodules: 'recursive' });
  });

  test.each([...filesIn('.github/workflows').map(textOf), ...documented])(
    'accepts workflow %#, whose inputs all exist',
    async (content) => {
      // Only Forgejo takes an action's whole address.
      const forGitHub = content.replace('uses: https://github.com/', 'uses: ');
      const parsed = parseWorkflow({ name: 'workflow.yml', content: forGitHub }, trace);
      await convertWorkflowTemplate(parsed.context, parsed.value);
      expect(errorsOf(parsed)).toEqual([]);
      const steps = Object.values(parse(content).jobs).flatMap((job) => job.steps ?? []);
      const given = steps
        .filter(({ uses }) => uses === './' || uses?.includes('apkgraft'))
        .flatMap((step) => Object.keys(step.with));
      expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(given));
    },
  );
});
