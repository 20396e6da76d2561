import assert from 'node:assert/strict';
import fs from 'node:fs';
import { Scratch } from '../../../src/base/io/temporary.js';
import { apksIn } from '../../../src/inputs/apks-inside.js';
import { parseFdroidRecipe, publishedAddress } from '../../../src/inputs/fdroid-recipe.js';
import { objectsIn } from '../../../src/inputs/forges/forge.js';
import { forgejo } from '../../../src/inputs/forges/forgejo.js';
import { github } from '../../../src/inputs/forges/github.js';
import { gitlab } from '../../../src/inputs/forges/gitlab.js';
import { writeZip } from '../../support/zip.js';

const RECIPE = `---
Binaries: &address https://a.invalid/%v-%c.apk
Builds:
  - &first
    versionName: '1.10'
    versionCode: 7
    binary: *address
  - { <<: *first, versionCode: 8, disable: broken, gradle: [yes] }
AllowedAPKSigningKeys:
  - ${'0'.repeat(64)}
`;

const ASSET = {
  id: 1,
  name: 'a.apk',
  size: 5,
  url: 'https://a.invalid/-/project/1/uploads/0/a.apk',
  browser_download_url: 'https://a.invalid/a/b/releases/download/v1/a.apk',
  digest: `sha256:${'a'.repeat(64)}`,
  state: 'uploaded',
};
const RELEASES = [
  { assets: [ASSET] },
  { assets: { links: [ASSET] } },
  { description: '[a](/uploads/0/a%20.apk) <a href="https://a.invalid/b.apk">' },
];

async function readReleases(bytes) {
  const api = {
    repository: { origin: 'https://a.invalid', path: 'a/b' },
    releases: 'https://a.invalid/api/v4/releases',
    list: async () => undefined,
  };
  // Text that is no JSON is refused before it reaches a forge's reader.
  const answers = await Promise.resolve(String(bytes))
    .then(JSON.parse)
    .catch(() => []);
  for (const release of objectsIn(answers))
    for (const forge of [github, forgejo, gitlab]) await forge.assetsOf(release, api);
}

const APK = writeZip([{ name: 'AndroidManifest.xml', content: '\x03\0'.repeat(99) }]);
const ARCHIVE = writeZip([
  { name: 'a.apk', content: APK },
  { name: 'notes', content: 'text'.repeat(50) },
  { name: 'inner', content: writeZip([{ name: 'b', content: APK }]), stored: true },
]);

async function unpack(bytes) {
  const scratch = new Scratch();
  try {
    const path = scratch.newPath();
    fs.writeFileSync(path, bytes);
    assert.notEqual((await apksIn({ path, name: 'a.apks' }, scratch)).length, 0);
  } finally {
    scratch.remove();
  }
}

export default {
  'an F-Droid recipe': [
    Buffer.from(RECIPE),
    (bytes) =>
      publishedAddress(parseFdroidRecipe('a.yml', bytes), { versionCode: 7, versionName: '1' }),
  ],
  "a forge's answer": [Buffer.from(JSON.stringify(RELEASES)), readReleases],
  'an archive of APKs': [ARCHIVE, unpack],
};
