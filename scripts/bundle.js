// Builds dist/. With --check, builds it elsewhere and fails if the committed one differs.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ncc from '@vercel/ncc';

const root = fileURLToPath(new URL('..', import.meta.url));
// Inside the project, so that the compiled code finds its packages and module IDs stay the same.
const work = path.join(root, 'build');
const compiled = path.join(work, 'compiled');

// The command's start shows on a small APK. CommonJS starts sooner than an ES module. The target
// changes only the bundler's wrappers, and V8 parses those once if they are not arrow functions.
const BUNDLES = [
  { folder: 'action', entry: 'action/main.js', esm: true },
  { folder: 'cli', entry: 'cli/main.js', esm: false, minify: true, target: 'es5' },
  { folder: 'lib', entry: 'index.js', esm: true },
];

const MIT_TERMS = /Permission is hereby[^]*/
  .exec(fs.readFileSync(path.join(root, 'LICENSE'), 'utf8'))[0]
  .trim();

const files = new Map();
const add = (name, content) => files.set(name, Buffer.from(content));

function packageFolderOf(modulePath) {
  return /^(?:.*!)?(.*node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(
    modulePath.replaceAll('\\', '/'),
  )?.[1];
}

/** ncc's own list leaves out the packages of split chunks, so this walks every bundled module. */
function licenceNotices(stats) {
  const folders = new Set(
    [...stats.compilation.modules].map(({ resource }) => packageFolderOf(resource ?? '')),
  );
  const notices = [...folders]
    .filter((folder) => folder && !folder.endsWith('@vercel/ncc'))
    .map((folder) => {
      const { name, version, license, author } = JSON.parse(
        fs.readFileSync(path.join(folder, 'package.json'), 'utf8'),
      );
      const texts = fs
        .readdirSync(folder)
        .filter((file) => /^(licen[sc]e|notice|copying)/i.test(file))
        .sort()
        .map((file) =>
          fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim(),
        );
      const stated = `The package has no licence file. Its manifest states the licence ${license ?? '(none)'} and the author ${author?.name ?? author ?? '(none)'}.${/MIT/.test(license) ? `\n\n${MIT_TERMS}` : ''}`;
      return `${name} ${version} (${license ?? 'see below'})\n\n${texts.join('\n\n') || stated}\n`;
    });
  return [...new Set(notices)].sort().join(`\n${'-'.repeat(80)}\n\n`);
}

/** One other character would make V8 decode and keep the whole source as UTF-16. */
function asAscii(code) {
  return code.replace(
    /[\u0080-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

async function bundle({ folder, entry, esm, minify = false, target = 'es2022' }) {
  const { code, assets, stats } = await ncc(path.join(compiled, entry), {
    esm,
    minify,
    quiet: true,
    cache: false,
    target,
  });
  add(`${folder}/index.js`, minify ? asAscii(code) : code);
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
    ? fs.readdirSync(dist, { recursive: true }).map((name) => name.replaceAll('\\', '/'))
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
const about = path.join(compiled, 'cli/about.js');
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
  fs.writeFileSync(
    path.join(root, 'docs/apkgraft.1'),
    execFileSync(process.execPath, [path.join(dist, 'cli/index.js'), 'man']),
  );
}
