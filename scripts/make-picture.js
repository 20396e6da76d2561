// Makes docs/report.png, the HTML report of a release with a line that its source lacks.
// It needs Debian's apksigner, chromium and fonts-dejavu-core, and a JDK.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { changed, writeZip } from '../__tests__/support/zip.js';

const inProject = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'picture-'));
const run = (program, ...args) => execFileSync(program, args.flat(), { cwd: work, stdio: 'pipe' });

const entries = Object.entries(unzipSync(fs.readFileSync(inProject('examples/build.apk')))).map(
  ([name, content]) => ({ name, content: Buffer.from(content) }),
);
function writeApp(name, code) {
  const dex = fs.readFileSync(inProject(`__tests__/fixtures/parts/${code}.r8.dex`));
  fs.writeFileSync(path.join(work, name), writeZip(changed(entries, { 'classes.dex': dex })));
}

try {
  writeApp('app-release-unsigned.apk', 'base');
  writeApp('app-release.apk', 'logging');
  const key = ['-keyalg', 'RSA', '-dname', 'CN=Example Release Key, O=Example'];
  run('keytool', '-genkeypair', '-keystore', 'key.p12', '-storepass', 'picture', key);
  run(
    'apksigner',
    'sign',
    '--ks',
    'key.p12',
    '--ks-pass',
    'pass:picture',
    '--v4-signing-enabled',
    'false',
    'app-release.apk',
  );
  const check = ['check', 'app-release.apk', 'app-release-unsigned.apk', '--html', 'report.html'];
  spawnSync(process.execPath, [inProject('dist/cli/index.js'), ...check], { cwd: work });
  const page = pathToFileURL(fs.realpathSync(path.join(work, 'report.html'))).href;
  const window = [
    '--window-size=1100,794',
    '--disable-gpu',
    '--run-all-compositor-stages-before-draw',
    '--virtual-time-budget=2000',
    '--hide-scrollbars',
    `--user-data-dir=${work}/profile`,
  ];
  // Chromium's sandbox does not start for root, and the page has no script.
  run(
    'chromium',
    '--headless',
    '--no-sandbox',
    window,
    `--screenshot=${inProject('docs/report.png')}`,
    page,
  );
} finally {
  fs.rmSync(work, { recursive: true, force: true });
}
