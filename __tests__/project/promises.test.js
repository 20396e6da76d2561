// __tests__/stored/ holds what releases wrote, with the APKs that they wrote it from. Add to it and
// to the lists here; never change or take out what is there.
import { TITLES } from '../../src/base/finding-codes.js';
import { COMMANDS } from '../../src/cli/definitions.js';
import * as library from '../../src/index.js';
import { ACTION } from '../support/action.js';
import { digestOf, inProject, newPath, readText } from '../support/files.js';
import { cli } from '../support/process.js';

const stored = (name) => inProject(`__tests__/stored/${name}`);

const WORDING = ['message', 'fix', 'diff'];

test('a signature folder of format 1 still gives its APK', async () => {
  const output = newPath();
  expect((await library.check(stored('folder-1'), stored('build.apk'), { output })).verdict).toBe(
    'reproducible',
  );
  expect(digestOf(output)).toBe(digestOf(stored('release.apk')));
});

test.each([
  ['report-1-pass.json', 'build.apk'],
  ['report-1-fail.json', 'other-build.apk'],
])('every field of %s is still reported, with the same meaning', async (report, build) => {
  const { stdout } = await cli(['check', 'release.apk', build, '--json'], { cwd: stored('') });
  const expected = JSON.parse(readText(stored(report)), (key, value) =>
    WORDING.includes(key) ? expect.anything() : value,
  );
  expect(JSON.parse(stdout)).toMatchObject(expected);
});

test.each(['names-1.json', 'names-2.json', 'names-3.json'])(
  'every name of %s is still there',
  (file) => {
    const released = JSON.parse(readText(stored(file)));
    const names = {
      exports: Object.keys(library),
      inputs: Object.keys(ACTION.inputs),
      outputs: Object.keys(ACTION.outputs),
      findings: Object.keys(TITLES),
      flags: COMMANDS.flatMap(({ name, flags }) => [
        name,
        ...flags.map((flag) => `${name} --${flag.name}`),
      ]),
    };
    for (const [kind, list] of Object.entries(released))
      expect(names[kind]).toEqual(expect.arrayContaining(list));
  },
);
