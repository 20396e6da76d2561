// A Gradle project after a release build, from fixtures/project.
import fs from 'node:fs';
import path from 'node:path';
import { check } from '../../src/index.js';
import { appBytes, buildWith, fixture, newFolder, read, readText } from './files.js';

export const APK = 'app/build/outputs/apk/release/app.apk';
export const MAPPING = 'app/build/outputs/mapping/release/mapping.txt';
export const PACKAGE = 'app/src/main/java/org/example/hello';

export const compiled = (name) => ({
  'classes.dex': read(fixture(`project/compiled/${name}.dex`)),
});
export const MAPPING_TEXT = readText(fixture('project/compiled/mapping.txt'));
export const SOURCES = Object.fromEntries(
  fs
    .readdirSync(fixture(`project/${PACKAGE}`))
    .map((name) => [`${PACKAGE}/${name}`, readText(fixture(`project/${PACKAGE}/${name}`))]),
);

/** The project's folder. A file that is `null` is left out. */
export function newProject(files = {}) {
  const all = {
    'settings.gradle': '',
    'app/build.gradle': '',
    ...SOURCES,
    [APK]: appBytes(compiled('build')),
    [MAPPING]: MAPPING_TEXT,
    ...files,
  };
  return newFolder(
    Object.fromEntries(Object.entries(all).filter(([, content]) => content !== null)),
  );
}

/** @param published how the published APK differs from the example app */
export function checkProject(published, root = newProject(), { apk = APK, ...options } = {}) {
  return check(buildWith(published), path.join(root, apk), {
    allowUnsignedReference: true,
    sourceRoot: root,
    ...options,
  });
}
