import js from '@eslint/js';
import importSort from 'eslint-plugin-simple-import-sort';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What each folder of src/ may import, besides itself. docs/architecture.md draws it. */
const READERS = ['base', 'io', 'zip', 'formats', 'apk'];
const CORE = [...READERS, 'signature', 'graft'];
const LIBRARY = [...CORE, 'net', 'folder', 'diagnose', 'verify', 'check'];
const MAY_IMPORT = {
  base: [],
  io: ['base'],
  formats: ['base'],
  zip: ['base', 'io'],
  net: ['base', 'io'],
  apk: READERS,
  signature: READERS,
  graft: CORE,
  verify: CORE,
  folder: CORE,
  diagnose: CORE,
  release: CORE,
  check: LIBRARY,
  report: LIBRARY,
  action: [...LIBRARY, 'report'],
  cli: [...LIBRARY, 'report', 'release'],
};
const FRONTS = ['cli', 'action'];

function layerRules(layer) {
  const barred = Object.keys(MAY_IMPORT).filter(
    (other) => other !== layer && !MAY_IMPORT[layer].includes(other),
  );
  const slash = '\\u002f';
  const patterns = [
    `^(\\.\\.${slash})+(${[...barred, 'index'].join('|')})(${slash}|\\.js)`,
    ...(layer === 'action' ? [] : ['^@actions']),
  ];
  const restrictions = patterns.map((pattern) => ({
    selector: `:matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration) > Literal.source[value=/${pattern}/]`,
    message: `Imports point one way, and only the action uses @actions. ${layer}/ may import: ${MAY_IMPORT[layer].join(', ') || 'nothing'}.`,
  }));
  const silence = ['env', 'exit', 'stdout', 'stderr'].map((property) => ({
    object: 'process',
    property,
    message: 'Only the fronts print, exit or read the environment.',
  }));
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-syntax': ['error', ...restrictions],
      'no-restricted-properties': ['error', ...(FRONTS.includes(layer) ? [] : silence)],
    },
  };
}

export default ts.config(
  { ignores: ['dist/', 'build/', 'coverage/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { 'import-sort': importSort },
    rules: {
      eqeqeq: 'error',
      'import-sort/imports': ['error', { groups: [['^node:', '^[^.]', '^\\.']] }],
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
  ...Object.keys(MAY_IMPORT).map(layerRules),
);
