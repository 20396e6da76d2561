// Shell scripts stand in for apksigner and Java here. The interop suite runs the real ones.
import fs from 'node:fs';
import path from 'node:path';
import { runAction } from '../support/action.js';
import { BUILD, newFolder, read, readText, RELEASE, save, sha256 } from '../support/files.js';
import { testOnUnix } from '../support/process.js';
import { built, inFolder, published, SET } from '../support/published.js';
import { serve } from '../support/servers.js';
import { writeZip } from '../support/zip.js';

const inputs = { apk: BUILD, reference: RELEASE };
const JAR = writeZip([{ name: 'Main.class', content: 'code' }]);
const archiveWith = (content) => writeZip([{ name: 'android-15/lib/apksigner.jar', content }]);
const archive = archiveWith(JAR);

/** A folder with a program that notes its arguments, and a way to read them. */
function program(name, ending = '') {
  const folder = newFolder({ [name]: `#!/bin/sh\nprintf '%s\\n' "$@" > "$0.args"\n${ending}\n` });
  const file = path.join(folder, name);
  fs.chmodSync(file, 0o755);
  return { folder, file, args: () => readText(`${file}.args`).trim().split('\n') };
}

testOnUnix(
  'a path is run as it is, with the SDK range and no shell, and only its status counts',
  async () => {
    const tool = program('a; b', 'echo DOES NOT VERIFY');
    const step = await runAction({
      ...inputs,
      apksigner: tool.file,
      'min-sdk-version': '24',
      'max-sdk-version': '30',
    });
    expect(step.status).toBe(0);
    expect(tool.args()).toEqual([
      'verify',
      '--min-sdk-version',
      '24',
      '--max-sdk-version',
      '30',
      step.outputs['signed-apk'],
    ]);
  },
);

testOnUnix('if it disagrees, the step fails and no signed APK stays', async () => {
  const cwd = newFolder();
  const step = await runAction(
    { ...inputs, apksigner: program('apksigner', 'exit 1').file, 'output-directory': '.' },
    { cwd },
  );
  expect(step).toMatchObject({
    status: 1,
    errors: expect.stringContaining('apksigner disagrees'),
    outputs: { reproducible: 'false', 'signed-apk': '' },
  });
  expect(fs.readdirSync(cwd).filter((name) => name.endsWith('.apk'))).toEqual([]);
});

testOnUnix('if it refuses one split, no signed APK of that set stays', async () => {
  const cwd = newFolder({
    ...inFolder('device', published(SET)),
    ...inFolder('build', built(SET)),
  });
  const run = (ending) =>
    runAction(
      {
        apk: 'build',
        reference: 'device',
        apksigner: program('apksigner', ending).file,
        'output-directory': 'out',
      },
      { cwd },
    );
  const signedApks = () => fs.readdirSync(`${cwd}/out`).filter((name) => name.endsWith('.apk'));
  const step = await run('case "$*" in *de.apk) exit 1;; esac');
  expect([step.status, step.outputs['signed-apk'], signedApks()]).toEqual([1, '', []]);
  expect([(await run('')).status, signedApks().length]).toEqual([0, 3]);
});

testOnUnix('Java that does not start is no disagreement', async () => {
  const tool = program(
    'apksigner',
    'echo "Error: Could not create the Java Virtual Machine." >&2; exit 1',
  );
  const { status, errors } = await runAction({ ...inputs, apksigner: tool.file });
  expect([status, errors]).toEqual([1, expect.stringContaining('There is no second opinion')]);
  expect(errors).not.toContain('disagrees');
});

testOnUnix('Java is never given a name that is not ASCII', async () => {
  const tool = program('apksigner', `cmp "$2" '${RELEASE}'`);
  const step = await runAction({
    apk: BUILD,
    reference: save(read(RELEASE), 'größe.apk'),
    apksigner: tool.file,
  });
  expect([step.status, step.outputs['signed-apk']]).toEqual([0, expect.stringContaining('größe')]);
  expect(tool.args()[1]).toMatch(/^[ -~]+$/);
});

testOnUnix('auto takes the newest from ANDROID_HOME, and then PATH', async () => {
  const sdk = newFolder(
    Object.fromEntries(
      ['9.0.0', '35.0.1', '34.0.0'].map((version) => [
        `build-tools/${version}/lib/apksigner.jar`,
        '',
      ]),
    ),
  );
  const [java, onPath] = [program('bin/java'), program('apksigner')];
  await runAction(
    { ...inputs, apksigner: 'auto' },
    { env: { ANDROID_HOME: sdk, JAVA_HOME: java.folder, PATH: onPath.folder } },
  );
  expect(java.args()[1]).toBe(path.join(sdk, 'build-tools/35.0.1/lib/apksigner.jar'));
  await runAction({ ...inputs, apksigner: 'auto' }, { env: { PATH: onPath.folder } });
  expect(onPath.args()[0]).toBe('verify');
});

testOnUnix('a version is downloaded, checked and cached', async () => {
  const [mirror, java] = [
    await serve({ '/build-tools_r35_linux.zip': archive }),
    program('bin/java'),
  ];
  const wanted = { ...inputs, apksigner: '35.0.0', 'apksigner-base-url': mirror.url };
  const env = { JAVA_HOME: java.folder, RUNNER_TOOL_CACHE: newFolder() };
  expect((await runAction(wanted, { env })).errors).toContain(
    `checksum ${sha256(archive)}, and bd3a4966`,
  );
  expect(fs.readdirSync(env.RUNNER_TOOL_CACHE)).toEqual([]);
  for (const round of [1, 2])
    expect([
      round,
      (await runAction({ ...wanted, 'apksigner-sha256': sha256(archive) }, { env })).status,
    ]).toEqual([round, 0]);
  expect(mirror.requests).toHaveLength(2);
  expect(sha256(read(java.args()[1]))).toBe(sha256(JAR));
});

test('a jar that is cut off is not cached', async () => {
  const damaged = archiveWith(JAR.subarray(0, -30));
  const mirror = await serve({ '/build-tools_r35_linux.zip': damaged });
  const env = { RUNNER_TOOL_CACHE: newFolder() };
  const download = { 'apksigner-base-url': mirror.url, 'apksigner-sha256': sha256(damaged) };
  const step = await runAction({ ...inputs, apksigner: '35.0.0', ...download }, { env });
  expect(step.errors).toContain('is damaged');
  expect(fs.readdirSync(env.RUNNER_TOOL_CACHE)).toEqual([]);
});

test('a missing archive, an unknown version and missing Java are each named', async () => {
  const mirror = await serve({});
  const errorsOf = async (more, env) =>
    (await runAction({ ...inputs, 'apksigner-base-url': mirror.url, ...more }, { env })).errors;
  expect(await errorsOf({ apksigner: '34.0.0' })).toMatch(/build-tools_r34-linux.zip.*404/);
  expect(await errorsOf({ apksigner: '99.0.0' })).toContain('apksigner-sha256');
  const jar = path.join(newFolder({ 'apksigner.jar': '' }), 'apksigner.jar');
  expect(await errorsOf({ apksigner: jar }, { PATH: newFolder(), JAVA_HOME: '' })).toContain(
    'apksigner needs Java',
  );
});
