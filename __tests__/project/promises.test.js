// __tests__/stored/ holds what releases wrote, with the APKs that they wrote it from. Add to it;
// never change or take out what has been released.
import fs from 'node:fs';
import * as library from '../../src/index.js';
import { digestOf, inProject, newPath, readText } from '../support/files.js';
import { cli } from '../support/process.js';
import { publicNames } from '../support/public-names.js';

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

describe('the public names', () => {
  const lists = fs
    .readdirSync(stored(''))
    .filter((file) => file.startsWith('names-'))
    .map((file) => JSON.parse(readText(stored(file))));
  const flatten = (names) =>
    Object.entries(names).flatMap(([kind, list]) => list.map((name) => `${kind}: ${name}`));
  const recorded = lists.flatMap(flatten);
  let current;
  beforeAll(async () => {
    current = flatten(await publicNames());
  });

  test('that are stored are all still there', () => {
    expect(recorded.filter((name) => !current.includes(name))).toEqual([]);
  });

  test("are all stored: add a new one to the next release's names-N.json", () => {
    expect(current.filter((name) => !recorded.includes(name))).toEqual([]);
  });
});
