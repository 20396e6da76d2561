// Builds dist/. With --check, builds it elsewhere and fails if the committed one differs.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ncc from '@vercel/ncc';

const root = fileURLToPath(new URL('..', import.meta.url));
// Inside the project, so that the compiled code finds its packages, and ncc numbers the modules
// the same in every checkout.
const work = path.join(root, 'build');
const compiled = path.join(work, 'compiled');

// The command line is CommonJS, which starts sooner. The artifact client works only as an ES module.
const BUNDLES = [
  { folder: 'action', entry: 'action/main.js', esm: true },
  // The target changes only ncc's own wrappers. As arrow functions, V8 parses them twice, and a
  // passing check of 5 MB takes 10% longer.
  { folder: 'cli', entry: 'cli/main.js', esm: false, target: 'es5' },
  { folder: 'lib', entry: 'index.js', esm: true },
];

/** Packages that state no licence themselves, with where theirs is on record. */
const LICENCES_ON_RECORD = {
  buffers: {
    license: 'MIT',
    note: "The package states no licence. It is MIT, by James Halliday, according to Debian's copyright file for node-buffers and to the licence record of actions/upload-artifact.",
  },
};

const MIT_TERMS = /Permission is hereby[^]*/
  .exec(fs.readFileSync(path.join(root, 'LICENSE'), 'utf8'))[0]
  .trim();

const files = new Map();
const add = (name, content) => files.set(name, Buffer.from(content));

const withSlashes = (name) => name.replaceAll('\\', '/');

function licenceNotice(folder) {
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const { name, version, author, license, note } = {
    ...manifest,
    ...LICENCES_ON_RECORD[manifest.name],
  };
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^(licen[sc]e|notice|copying)/i.test(file))
    .sort()
    .map((file) =>
      fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim(),
    );
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} has no licence, and cannot be bundled.`);
    texts.push(
      note ??
        `The package has no licence file. Its manifest states the licence ${license} and the author ${author?.name ?? author ?? '(none)'}.`,
      ...(/MIT/.test(license) ? [MIT_TERMS] : []),
    );
  }
  return `${name} ${version} (${license ?? 'see below'})\n\n${texts.join('\n\n')}\n`;
}

/** ncc's own list leaves out the packages of split chunks, so this walks every bundled module. */
function licenceNotices({ compilation }) {
  const folders = [...compilation.modules]
    .flatMap(
      ({ resource = '' }) =>
        /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(withSlashes(resource)) ?? [],
    )
    .filter((folder) => !folder.endsWith('@vercel/ncc'));
  const notices = new Set([...new Set(folders)].map(licenceNotice));
  return [...notices].sort().join(`\n${'-'.repeat(80)}\n\n`);
}

async function bundle({ folder, entry, esm, target = 'es2022' }) {
  const options = { esm, minify: !esm, cache: false, target };
  const { code, assets, stats } = await ncc(path.join(compiled, entry), options);
  add(`${folder}/index.js`, code);
  for (const [name, { source }] of Object.entries(assets)) add(`${folder}/${name}`, source);
  add(`${folder}/package.json`, `{ "type": "${esm ? 'module' : 'commonjs'}" }\n`);
  add(`${folder}/licenses.txt`, licenceNotices(stats));
}

/** Only the declarations that the library's exports lead to. */
function addDeclarations(name) {
  if (files.has(`types/${name}`)) return;
  const text = fs.readFileSync(path.join(compiled, name), 'utf8');
  add(`types/${name}`, text);
  for (const [, target] of text.matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g)) {
    addDeclarations(path.posix.join(path.posix.dirname(name), `${target}.d.ts`));
  }
}

function staleFiles(dist) {
  const present = fs.existsSync(dist)
    ? fs.readdirSync(dist, { recursive: true }).map(withSlashes)
    : [];
  const names = new Set([
    ...files.keys(),
    ...present.filter((name) => fs.statSync(path.join(dist, name)).isFile()),
  ]);
  return [...names].filter(
    (name) =>
      !present.includes(name) || !files.get(name)?.equals(fs.readFileSync(path.join(dist, name))),
  );
}

fs.rmSync(compiled, { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--outDir', compiled, '--declaration'], {
  cwd: root,
  stdio: 'inherit',
});
const about = path.join(compiled, 'base/version.js');
const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
fs.writeFileSync(about, fs.readFileSync(about, 'utf8').replace('{version}', version));
for (const settings of BUNDLES) await bundle(settings);
addDeclarations('index.d.ts');

const dist = path.join(root, 'dist');
if (process.argv.includes('--check')) {
  const stale = staleFiles(dist);
  if (stale.length > 0) {
    console.error(
      `dist/ is stale (${stale.join(', ')}). Run \`npm run bundle\` and commit the result.`,
    );
    process.exitCode = 1;
  }
} else {
  fs.rmSync(dist, { recursive: true, force: true });
  for (const [name, content] of files) {
    fs.mkdirSync(path.dirname(path.join(dist, name)), { recursive: true });
    fs.writeFileSync(path.join(dist, name), content, {
      mode: name === 'cli/index.js' ? 0o755 : 0o644,
    });
  }
}
