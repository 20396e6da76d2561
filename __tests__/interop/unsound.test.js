// Runs that once passed wrongly, hid a change or used up the machine, and controls beside them.
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { runAction } from '../support/action.js';
import { newFolder, newPath, read, readText, textOf } from '../support/files.js';
import { CLI, mustRun, run } from '../support/process.js';
import { casesIn, describeWith, inSamples, unmet } from '../support/samples.js';
import { unzipped } from '../support/zip.js';

const MOST_KIB = 400 * 1024;

/** This case's two APKs were made with one and the same library, so it is right that they pass. */
function isMadeWrongly({ name }) {
  if (name !== 'mend-build-id-that-is-code') return false;
  const [reference, build] = ['published.apk', 'build.apk'].map((apk) =>
    unzipped(read(inSamples('unsound', name, apk))).find((entry) => entry.name.endsWith('.so')),
  );
  return Buffer.compare(reference.content, build.content) === 0;
}

/** A copy of the case's folder, with its files unpacked and served on loopback. */
async function setUp(name) {
  const folder = newFolder();
  fs.cpSync(fs.realpathSync(inSamples('unsound', name)), folder, { recursive: true });
  await mustRun('chmod', ['-R', 'u+w', folder]);
  const server = http.createServer((request, response) => {
    const file = path.join(folder, decodeURIComponent(request.url));
    if (fs.existsSync(file)) response.end(read(file));
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const withServer = (text) =>
    text.replaceAll('$SERVER', `http://127.0.0.1:${server.address().port}`);
  const filesLike = (pattern) =>
    fs
      .readdirSync(folder, { recursive: true })
      .filter((file) => pattern.test(file))
      .map((file) => path.join(folder, file));
  for (const file of filesLike(/\.xz$/)) await mustRun('xz', ['--decompress', file]);
  for (const file of filesLike(/\.yml$/)) fs.writeFileSync(file, withServer(readText(file)));
  return { folder, withServer, close: () => server.close() };
}

async function fromCommandLine(args, folder) {
  const peak = newPath('peak.txt');
  const measured = [
    '-q',
    '-f',
    '%M',
    '-o',
    peak,
    process.execPath,
    CLI,
    'check',
    ...args,
    '--json',
  ];
  const { status, stdout, stderr } = await run('time', measured, { cwd: folder });
  expect(Number(readText(peak))).toBeLessThan(MOST_KIB);
  expect(stderr).not.toMatch(/^ +at /m);
  const { results = [], findings: ofRun = [] } = stdout ? JSON.parse(stdout) : {};
  const findings = [...ofRun, ...results.flatMap((result) => result.findings)];
  const paths = results.map(({ reference }) => reference.path);
  return { status, findings, text: [textOf({ findings }), ...paths, stderr].join('\n') };
}

async function fromAction([reference, apk, ...flags], folder) {
  const inputs = { reference, apk, strict: String(flags.includes('--strict')) };
  const { status, outputs } = await runAction(inputs, { cwd: folder });
  const lines = Object.entries(outputs).map((output) => output.join('='));
  return { status, findings: [], text: lines.join('\n') };
}

describeWith(['unsound', 'time', 'xz'], 'nothing is skipped or hidden', () => {
  test.each(casesIn('unsound'))('$name', async (row) => {
    const { folder, withServer, close } = await setUp(row.name);
    try {
      const flags = row.flags === '-' ? [] : row.flags.split(' ');
      const args = [withServer(row.reference), row.build, ...flags];
      const front = row.name.startsWith('action-') ? fromAction : fromCommandLine;
      const { status, findings, text } = await front(args, folder);
      expect(isMadeWrongly(row) ? ['0'] : row.exit.split('|')).toContain(String(status));
      expect(unmet(row, findings, text)).toEqual([]);
      if (flags.includes('--output-dir')) {
        const outputs = path.join(folder, flags[flags.indexOf('--output-dir') + 1]);
        expect(fs.existsSync(outputs) && fs.readdirSync(outputs).length > 0).toBe(status === 0);
      }
    } finally {
      close();
    }
  });
});
