// Random trees of published files, named in every form, with one file changed, broken or foreign.
import fs from 'node:fs';
import fc from 'fast-check';
import { checkAll } from '../../src/index.js';
import { newFolder, textOf } from '../support/files.js';
import { serveForgejo } from '../support/forges.js';
import { otherKey, testKey } from '../support/keys.js';
import { APPS, built, inFolder, published, SET, tinyApk, zipOf } from '../support/published.js';
import { serve } from '../support/servers.js';
import { withSigningBlock } from '../support/signer.js';
import { flipped } from '../support/zip.js';

const key = otherKey();
const [SETS, SINGLES] = [SET, APPS].map((apks) => ({
  apks,
  files: published(apks),
  builds: newFolder(built(apks)),
}));

/** Ways to put files deeper into a folder or an archive. None is flat, and none is called `.apk`. */
const WRAPPERS = {
  folder: (files) => inFolder('sub', files),
  macFolder: (files) => inFolder('__MACOSX', files),
  hiddenFolder: (files) => inFolder('.old', files),
  zip: (files) => ({ 'inner.zip': zipOf(files) }),
  storedXapk: (files) => ({ 'inner.XAPK': zipOf(files, { stored: true }) }),
  streamedZip: (files) => ({ 'inner.bin': zipOf(files, { descriptor: 'signed' }) }),
};
const wrapped = (files, wrappers) => wrappers.reduce((inner, name) => WRAPPERS[name](inner), files);
const CLUTTER = { 'notes.txt': 'x', 'symbols.zip': zipOf({ 'a.so': 'x' }) };

const archiveOn = (site, files) => {
  site.routes['/all.zip'] = zipOf({ ...files, ...CLUTTER });
  return `${site.url}/all.zip`;
};
const recipeFor = (address) => `${newFolder({ 'app.yml': `Binaries: ${address}` })}/app.yml`;

/** Each gives the references for some files. A flat form sees only those at the top. */
const FORMS = {
  folder: (files) => newFolder({ ...files, ...CLUTTER }),
  glob: (files) => `${newFolder({ ...files, ...CLUTTER })}/*`,
  deepGlob: (files) => `${newFolder({ ...files, ...CLUTTER })}/**`,
  archive: (files) => `${newFolder({ 'a.apks': zipOf(files) })}/a.apks`,
  archiveUrl: (files, site) => archiveOn(site, files),
  archiveTemplate: (files) => `${newFolder({ '1.zip': zipOf(files) })}/{versionCode}.zip`,
  folderTemplate: (files) => `${newFolder(inFolder('1', files))}/{versionCode}`,
  recipe: (files, site) => recipeFor(archiveOn(site, files)),
  zippedRelease: async (files) => (await serveForgejo({ 'android.zip': zipOf(files) })).page,
};
const FLAT_FORMS = {
  paths: (files) => {
    const folder = newFolder(files);
    return Object.keys(files).map((name) => `${folder}/${name}`);
  },
  urls: (files, site) => {
    Object.assign(site.routes, inFolder('', files));
    return Object.keys(files).map((name) => `${site.url}/${name}`);
  },
  release: async (files) => (await serveForgejo(files)).page,
  recipeOfRelease: async (files) => recipeFor((await serveForgejo(files)).page),
};
/** These name one file for each build, and so can have no file more. */
const EXACT_FORMS = {
  nameTemplate: (files) => `${newFolder(files)}/{name}`,
  urlTemplate: (files, site) => {
    Object.assign(site.routes, inFolder('', files));
    return `${site.url}/{name}`;
  },
};

const FAULTS = {
  changed: (build) => withSigningBlock(build('other text')),
  tampered: (build) => flipped(withSigningBlock(build()), 60),
  cutOff: (build) => withSigningBlock(build()).subarray(0, 500),
  empty: () => Buffer.alloc(0),
  foreignKey: (build) => withSigningBlock(build(), { key }),
  foreignApp: () => withSigningBlock(tinyApk({ package: 'org.example.foreign' })),
};

const oneOf = (...objects) => fc.constantFrom(...objects.flatMap(Object.keys));
const wrappers = fc.array(oneOf(WRAPPERS), { maxLength: 2 });
const tree = fc.record({
  subject: fc.constantFrom(SETS, SINGLES),
  form: oneOf(FORMS, FLAT_FORMS, EXACT_FORMS),
  wrappers,
});
const fault = fc.record({ kind: oneOf(FAULTS), victim: fc.nat(2) });
const signer = testKey().files.certificate;

async function holds(inputs, numRuns, body) {
  const site = await serve({});
  const run = async ({ subject, form, wrappers: outer }, files) => {
    const references = await { ...FORMS, ...FLAT_FORMS, ...EXACT_FORMS }[form](
      form in FORMS ? wrapped(files, outer) : files,
      site,
    );
    const outputDirectory = newFolder();
    const report = await checkAll(references, subject.builds, { signer, outputDirectory });
    return { report, written: fs.readdirSync(outputDirectory) };
  };
  const property = fc.asyncProperty(...inputs, (...values) => body(run, ...values));
  await fc.assert(property, { seed: 20, numRuns, unbiased: true, endOnFailure: true });
}

test('an honest tree passes, with a result for each file and nothing else to say', () =>
  holds([tree], 30, async (run, shape) => {
    const { report, written } = await run(shape, shape.subject.files);
    expect(report).toMatchObject({ passed: true, findings: [], results: [{}, {}, {}] });
    expect(written.sort()).toEqual(Object.keys(shape.subject.files).sort());
  }));

test('with a bad file in the place of one, the run fails, and a set gets no signed APK', () =>
  holds([tree, fault], 60, async (run, shape, { kind, victim }) => {
    const { apks, files } = shape.subject;
    const name = Object.keys(apks)[victim];
    const { report, written } = await run(shape, { ...files, [name]: FAULTS[kind](apks[name]) });
    expect(report.passed).toBe(false);
    expect(apks === SET ? written : written.filter((file) => file === name)).toEqual([]);
  }));

test('with one more file anywhere, under any name, a result or a finding names it', () => {
  const roomy = tree.filter(({ form }) => !(form in EXACT_FORMS));
  const extension = fc.constantFrom('.apk', '.APK', '.txt', '');
  return holds(
    [roomy, fault, wrappers.map((list) => list.slice(0, 1)), extension],
    70,
    async (run, shape, { kind, victim }, place, ending) => {
      const { apks, files } = shape.subject;
      // An empty file, or one that is not downloaded, can be known only by its name.
      const isDeep = shape.form in FORMS;
      const name = `stray${isDeep && kind !== 'empty' ? ending : '.apk'}`;
      const stray = { [name]: FAULTS[kind](Object.values(apks)[victim]) };
      const { report } = await run(shape, { ...files, ...wrapped(stray, isDeep ? place : []) });
      const checked = report.results.map(({ reference }) => reference.path);
      expect([textOf(report), ...checked].join()).toContain(name);
      if (kind === 'foreignKey' || kind === 'tampered') expect(report.passed).toBe(false);
    },
  );
});
