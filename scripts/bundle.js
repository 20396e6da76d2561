// Builds dist/. With --check, builds it elsewhere and fails if the committed one differs.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';

const root = fileURLToPath(new URL('..', import.meta.url));
// Inside the project, so that the compiled code finds its packages.
const work = path.join(root, 'build');
const compiled = path.join(work, 'compiled');

// A program's start shows on a small APK, and CommonJS starts sooner than an ES module.
const BUNDLES = [
  { folder: 'action', entry: 'action/main.js', format: 'cjs' },
  { folder: 'cli', entry: 'cli/main.js', format: 'cjs' },
  { folder: 'lib', entry: 'index.js', format: 'esm' },
];

/** Parts of the toolkit that the action never calls. Each would bring in megabytes of packages. */
const UNUSED =
  /@actions\/(artifact\/lib\/internal\/(download|delete|find)\/|core\/lib\/(oidc-utils|platform)\.js)/;

const MIT_TERMS = /Permission is hereby[^]*/
  .exec(fs.readFileSync(path.join(root, 'LICENSE'), 'utf8'))[0]
  .trim();

const files = new Map();
const add = (name, content) => files.set(name, Buffer.from(content));

const withSlashes = (name) => name.replaceAll('\\', '/');

function licenceNotices(chunks) {
  const folders = new Set(
    chunks
      .flatMap(({ moduleIds }) => moduleIds)
      .flatMap((id) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(withSlashes(id)) ?? []),
  );
  const notices = [...folders].map((folder) => {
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
    if (texts.length === 0 && !license)
      throw new Error(`${name} has no licence, and cannot be bundled.`);
    const stated = `The package has no licence file. Its manifest states the licence ${license} and the author ${author?.name ?? author ?? '(none)'}.${/MIT/.test(license) ? `\n\n${MIT_TERMS}` : ''}`;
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

async function bundle({ folder, entry, format }) {
  const build = await rolldown({
    input: { index: path.join(compiled, entry) },
    cwd: root,
    platform: 'node',
    shimMissingExports: true,
    logLevel: 'silent',
    plugins: [
      { name: 'unused', load: (id) => (UNUSED.test(withSlashes(id)) ? 'export {};' : null) },
    ],
  });
  const { output } = await build.generate({
    format,
    strict: true,
    minify: format === 'cjs' || 'dce-only',
    comments: false,
    dynamicImportInCjs: false,
    chunkFileNames: '[name].js',
    // What every run needs is one file.
    codeSplitting: { groups: [{ name: 'core', tags: ['$initial'] }] },
  });
  for (const { fileName, code } of output) add(`${folder}/${fileName}`, asAscii(code));
  add(`${folder}/package.json`, `{ "type": "${format === 'esm' ? 'module' : 'commonjs'}" }\n`);
  add(`${folder}/licenses.txt`, licenceNotices(output));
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
  fs.writeFileSync(
    path.join(root, 'docs/apkgraft.1'),
    execFileSync(process.execPath, [path.join(dist, 'cli/index.js'), 'man']),
  );
}
