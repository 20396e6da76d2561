// ESLint rules on how the files of src/ may import each other. Imports of types count too.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** A folder imports only from rows below its own. docs/architecture.md draws them. */
const LAYERS = [
  ['action', 'cli', 'index.ts'],
  ['report', 'node-version.ts'],
  ['commands/preflight', 'commands/copier'],
  ['commands/channel', 'commands/inspect'],
  ['commands/check', 'commands/verify', 'commands/sign', 'commands/block'],
  ['inputs', 'compare/mend', 'compare/play', 'compare/diff-file'],
  ['compare/diagnose'],
  ['compare/fdroid', 'compare/signature-folder', 'compare/source'],
  ['compare/graft'],
  ['android/signature'],
  ['android/apk'],
  ['android/zip'],
  ['android/formats'],
  ['base'],
];

const shortName = (file) => file.replaceAll('\\', '/').replace(/^.*\/src\//, '');
const folderOf = (file) =>
  LAYERS.flat().find((folder) => `${shortName(file)}/`.startsWith(`${folder}/`));
const rowOf = (folder) => LAYERS.findIndex((row) => row.includes(folder));

/** The packages and files that a source text imports. */
function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.map(({ fileName: name, pos }) => ({
    name,
    offset: pos,
    file: name.startsWith('.')
      ? path.resolve(path.dirname(file), name.replace(/\.js$/, '.ts'))
      : undefined,
  }));
}

const readImports = new Map();

function filesImportedBy(file) {
  const changed = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changed === undefined) return [];
  if (readImports.get(file)?.changed !== changed) {
    const imports = importsIn(file, fs.readFileSync(file, 'utf8'));
    readImports.set(file, { changed, files: imports.flatMap((item) => item.file ?? []) });
  }
  return readImports.get(file).files;
}

/** The shortest chain of imports from one file to another, if there is one. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    for (const next of filesImportedBy(file))
      if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

function wrongDirection(importer, { name, file }) {
  const own = folderOf(importer);
  if (!own) return `${shortName(importer)} is in no folder of LAYERS.`;
  const other = file && folderOf(file);
  const isBarred = file
    ? other !== own && rowOf(other) <= rowOf(own)
    : name.startsWith('@actions/') && own !== 'action';
  return isBarred ? `${own} may not import ${name}.` : undefined;
}

function cycleThrough(importer, { file }) {
  const chain = file && chainBetween(file, importer);
  return chain && `A cycle: ${[importer, ...chain].map(shortName).join(' → ')}.`;
}

const ruleFor = (objectionTo) => ({
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const imported of importsIn(filename, sourceCode.text)) {
        const message = objectionTo(filename, imported);
        if (message) context.report({ loc: sourceCode.getLocFromIndex(imported.offset), message });
      }
    },
  }),
});

export default {
  rules: { 'point-down': ruleFor(wrongDirection), 'no-cycle': ruleFor(cycleThrough) },
};
