import fs from 'node:fs';
import { inProject, readText } from '../support/files.js';

test("the artifact client is not in the action's first chunk", () => {
  const withClient = fs
    .readdirSync(inProject('dist/action'))
    .filter((name) => readText(inProject(`dist/action/${name}`)).includes('class BlockBlobClient'));
  expect(withClient).toEqual([expect.stringMatching(/^\d+\.index\.js$/)]);
});

test('the notices say where the licence of a package that states none is on record', () => {
  expect(readText(inProject('dist/action/licenses.txt'))).toMatch(
    /^buffers \S+ \(MIT\)\n\n.*Debian/m,
  );
});
