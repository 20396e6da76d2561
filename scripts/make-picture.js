// Makes docs/report.png: the page for a minified release that names another host than its source.
// It needs openssl, and Debian's chromium and fonts-dejavu-core. Run `npm run bundle` first.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium } from '../__tests__/support/chromium.js';
import { changed, readEntries, writeZip } from '../__tests__/support/zip.js';

const BUILD = 'app/build/outputs/apk/release/app-release-unsigned.apk';
const WIDTH = 1000;

const inProject = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const compiled = (name) =>
  fs.readFileSync(inProject(`__tests__/fixtures/project/compiled/${name}`));
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'picture-'));
const apkgraft = (line) =>
  spawnSync(process.execPath, [inProject('dist/cli/index.js'), ...line.split(' ')], { cwd: work });

function write(name, content) {
  fs.mkdirSync(path.dirname(path.join(work, name)), { recursive: true });
  fs.writeFileSync(path.join(work, name), content);
}

function writeProjectAndRelease() {
  const entries = readEntries(fs.readFileSync(inProject('examples/build.apk')));
  const appWith = (code) => writeZip(changed(entries, { 'classes.dex': compiled(code) }));
  fs.cpSync(inProject('__tests__/fixtures/project/app'), path.join(work, 'app'), {
    recursive: true,
  });
  write('settings.gradle', '');
  write(BUILD, appWith('build.dex'));
  write('app/build/outputs/mapping/release/mapping.txt', compiled('mapping.txt'));
  write('unsigned.apk', appWith('host.dex'));
  const newKey =
    'req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=Example';
  execFileSync('openssl', newKey.split(' '), { cwd: work, stdio: 'pipe' });
  apkgraft('sign --key key.pem --cert cert.pem --out release.apk unsigned.apk');
}

const browser = await launchChromium();
try {
  writeProjectAndRelease();
  apkgraft(`check release.apk ${BUILD} --html report.html`);
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 1200 } });
  await page.goto(pathToFileURL(path.join(work, 'report.html')).href);
  const { y, height } = await page.locator('.cause:has(.source)').boundingBox();
  const clip = { x: 0, y: 0, width: WIDTH, height: y + height + 14 };
  await page.screenshot({ path: inProject('docs/report.png'), clip });
} finally {
  await browser.close();
  fs.rmSync(work, { recursive: true, force: true });
}
