// The lint rules on imports, tried on planted faults.
import path from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import imports from '../../scripts/lint-imports.js';
import { newFolder } from '../support/files.js';

/** What the rules say of the first of these files. */
function objectionsTo(files) {
  const cwd = newFolder(files);
  const [[name, text]] = Object.entries(files);
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: ts.parser },
    plugins: { imports },
    rules: { 'imports/point-down': 'error', 'imports/no-cycle': 'error' },
  };
  return new Linter({ cwd })
    .verify(text, config, path.join(cwd, name))
    .map(({ message }) => message);
}

test.each([
  ['src/report/a.ts', "import '../base/b.js';", []],
  ['src/base/a.ts', "import type { B } from '../compare/diagnose/b.js';", ['base may not import']],
  ['src/android/zip/a.ts', "await import('../../compare/graft/b.js');", ['zip may not import']],
  ['src/cli/a.ts', "export * from '../action/b.js';", ['cli may not import']],
  ['src/report/a.ts', "import '@actions/core';", ['report may not import']],
  ['src/elsewhere/a.ts', "import '../base/b.js';", ['is in no folder']],
])('%s with %s', (name, text, expected) => {
  expect(objectionsTo({ [name]: text })).toEqual(
    expected.map((words) => expect.stringContaining(words)),
  );
});

test('a cycle is refused, though only a type closes it', () => {
  expect(
    objectionsTo({
      'src/base/a.ts': "import './b.js';",
      'src/base/b.ts': "export * from './c.js';",
      'src/base/c.ts': "import type { A } from './a.js';",
    }),
  ).toEqual(['A cycle: base/a.ts → base/b.ts → base/c.ts → base/a.ts.']);
});
