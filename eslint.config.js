import path from 'node:path';
import js from '@eslint/js';
import importSort from 'eslint-plugin-simple-import-sort';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder of src/ imports only from rows below its own. docs/architecture.md draws them. */
const LAYERS = [
  ['action', 'cli'],
  ['report', 'copier', 'preflight'],
  ['check'],
  ['mend', 'store', 'verify', 'inputs', 'edit', 'copier/folder'],
  ['diagnose'],
  ['graft'],
  ['signature'],
  ['apk'],
  ['zip', 'net'],
  ['io', 'formats'],
  ['base'],
];

function folderOf(file) {
  const inside = path.relative(path.join(import.meta.dirname, 'src'), file).replaceAll('\\', '/');
  return LAYERS.flat().findLast((folder) => inside.startsWith(`${folder}/`));
}

const rowOf = (folder) => LAYERS.findIndex((row) => row.includes(folder));

const importsPointDown = {
  create(context) {
    const own = folderOf(context.filename);
    const visit = ({ source, importKind }) => {
      // The type of a finding's code comes from the list of causes.
      if (importKind === 'type' && source.value.endsWith('cause-codes.js')) return;
      const target = source?.value ?? '';
      const other =
        target.startsWith('.') && folderOf(path.resolve(context.filename, '..', target));
      const isBarred = other
        ? other !== own && rowOf(other) <= rowOf(own)
        : target.startsWith('@actions') && own !== 'action';
      if (isBarred) context.report({ node: source, message: `${own}/ may not import ${target}.` });
    };
    return own
      ? { ImportDeclaration: visit, ImportExpression: visit, ExportNamedDeclaration: visit }
      : {};
  },
};

export default ts.config(
  { ignores: ['dist/', 'build/', 'coverage/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { 'import-sort': importSort },
    rules: {
      eqeqeq: 'error',
      'import-sort/imports': ['error', { groups: [['^\\u0000', '^node:', '^[^.]', '^\\.']] }],
    },
  },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'max-lines': ['error', 300],
      'no-console': 'error',
      '@typescript-eslint/consistent-type-imports': [
        'error',
        { fixStyle: 'inline-type-imports', disallowTypeAnnotations: false },
      ],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    files: ['src/*/**'],
    plugins: { layers: { rules: { 'imports-point-down': importsPointDown } } },
    rules: { 'layers/imports-point-down': 'error' },
  },
  {
    files: ['src/*/**'],
    ignores: ['src/action/**', 'src/cli/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['env', 'exit', 'stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message: 'Only the fronts print, exit or read the environment.',
        })),
      ],
    },
  },
);
