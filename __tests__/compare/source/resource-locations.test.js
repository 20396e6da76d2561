import { appBytes, part } from '../../support/files.js';
import { APK, checkProject, newProject } from '../../support/project.js';
import { readEntries } from '../../support/zip.js';

const MAIN = 'app/src/main';
const strings = (text) => `<resources>
    <!-- <string name="greeting">Old</string> -->
    <string name="greeting">${text}</string>
</resources>`;
const MANIFEST = `<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <!-- <uses-permission android:name="android.permission.CAMERA" /> -->
    <uses-permission
        android:name="android.permission.CAMERA" />
    <application android:label="Hello" />
</manifest>`;
const LAYOUT = `<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:text="@string/greeting"
    android:padding="8dp" />`;
const padded = readEntries(part('padding.short.zip')).find(({ name }) => name.startsWith('res/'));

async function placesOf(published, build, files) {
  const { findings } = await checkProject(
    published,
    newProject({ [APK]: appBytes(build), ...files }),
  );
  return findings[0].locations?.map(({ file, line }) => `${file}:${line}`);
}

describe('a string resource', () => {
  const GERMAN = { 'resources.arsc': part('german.arsc') };
  const inSet = (set) => ({ [`${set}/res/values-de-night/strings.xml`]: strings('Hallo') });

  test('is in the file of its configuration', async () => {
    const files = { [`${MAIN}/res/values/strings.xml`]: strings('Hello'), ...inSet(MAIN) };
    expect(await placesOf(GERMAN, {}, files)).toEqual([
      `${MAIN}/res/values-de-night/strings.xml:3`,
    ]);
  });

  test('is in the source set that wins', async () => {
    const sets = [MAIN, 'app/src/release', 'app/src/debug', 'core/src/main'];
    expect(await placesOf(GERMAN, {}, Object.assign({}, ...sets.map(inSet)))).toEqual([
      'app/src/release/res/values-de-night/strings.xml:3',
    ]);
  });

  test('has no place if two libraries define it', async () => {
    expect(
      await placesOf(GERMAN, {}, { ...inSet('a/src/main'), ...inSet('b/src/main') }),
    ).toBeUndefined();
  });
});

test('an element of the manifest is in the module that has it', async () => {
  const files = {
    [`${MAIN}/AndroidManifest.xml`]: '<manifest><application/></manifest>',
    'core/src/main/AndroidManifest.xml': MANIFEST,
  };
  expect(await placesOf({}, { 'AndroidManifest.xml': part('camera.xml') }, files)).toEqual([
    'core/src/main/AndroidManifest.xml:3',
  ]);
});

test('an attribute of a layout is at its own line', async () => {
  const files = { [`${MAIN}/res/layout/main.xml`]: LAYOUT };
  expect(await placesOf({ 'res/layout/main.xml': padded.content }, {}, files)).toEqual([
    `${MAIN}/res/layout/main.xml:3`,
  ]);
});

describe('an asset', () => {
  const TEXT = 'one\ntwo\nthree\n';

  test.each([
    ['a changed line', 'assets/a/b.txt', `${MAIN}/assets/a/b.txt`, 'one\ntwo\n3\n', 3],
    [
      'a line that the build lacks',
      'assets/b.txt',
      `${MAIN}/assets/b.txt`,
      'one\nnew\ntwo\nthree\n',
      1,
    ],
    ["Flutter's", 'assets/flutter_assets/data/b.txt', 'data/b.txt', 'one\n2\nthree\n', 2],
  ])('has a place: %s', async (_, entry, file, published, line) => {
    expect(await placesOf({ [entry]: published }, { [entry]: TEXT }, { [file]: TEXT })).toEqual([
      `${file}:${line}`,
    ]);
  });

  test('is not a file of its name with other content', async () => {
    const files = { [`${MAIN}/assets/b.txt`]: 'a template\n' };
    expect(
      await placesOf({ 'assets/b.txt': 'one\n' }, { 'assets/b.txt': TEXT }, files),
    ).toBeUndefined();
  });
});
