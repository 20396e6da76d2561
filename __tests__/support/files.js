import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { check } from '../../src/index.js';
import { changed, readEntries, writeZip } from './zip.js';

export const inProject = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
export const fixture = (name) => inProject(`__tests__/fixtures/${name}`);
export const read = (file) => fs.readFileSync(file);
export const readText = (file) => fs.readFileSync(file, 'utf8');
export const part = (name) => read(fixture(`parts/${name}`));
export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
export const digestOf = (file) => sha256(read(file));

export const RELEASE = inProject('examples/release.apk');
export const BUILD = inProject('examples/build.apk');
export const OTHER_BUILD = inProject('examples/other-build.apk');
export const ENTRIES = readEntries(read(BUILD));
export const contentOf = (name) => ENTRIES.find((entry) => entry.name === name).content;

/** The SHA-256 fingerprint of a fixture's certificate. */
export function fingerprint(name) {
  return sha256(Buffer.from(readText(fixture(`${name}.pem`)).split('-----')[2], 'base64'));
}

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'apkgraft-test-')));
// The fuzz run uses this file without Jest.
const atEnd = globalThis.afterAll ?? ((cleanUp) => process.on('exit', cleanUp));
atEnd(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** A new folder, with files by their relative paths. */
export function newFolder(files = {}) {
  const folder = fs.mkdtempSync(path.join(scratch, 'd'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export const newPath = (name = 'out.apk') => path.join(newFolder(), name);
export const save = (content, name = 'app.apk') => path.join(newFolder({ [name]: content }), name);

/** The example app with some entries changed, as bytes and as a file. */
export const appBytes = (changes = {}, options = {}) =>
  writeZip(changed(ENTRIES, changes), options);
export const buildWith = (changes, options) => save(appBytes(changes, options));

/** An APK written anew with some entries changed, as a script would after signing. */
export const repacked = (apk, changes) => save(writeZip(changed(readEntries(read(apk)), changes)));

export const codesOf = ({ findings }) => findings.map(({ code }) => code);
export const textOf = ({ findings }) =>
  findings
    .flatMap(({ entry, message, fix, diff = [] }) => [entry, message, fix, ...diff])
    .join('\n');

/** Checks two unsigned builds, each given by how it differs from the example app. */
export const explain = (reference, build) =>
  check(buildWith(reference), buildWith(build), { allowUnsignedReference: true });
export const causesOf = ({ findings }) =>
  findings.filter(({ symptomOf }) => !symptomOf).map(({ code }) => code);
