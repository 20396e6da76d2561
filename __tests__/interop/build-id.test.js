// Libraries from the real clang and lld, for each of Android's ABIs, whose build ID is used or not.
import path from 'node:path';
import { SeenByApp, unusedBuildIds } from '../../src/compare/mend/unseen.js';
import { check } from '../../src/index.js';
import { buildWith, newFolder, read } from '../support/files.js';
import { mustRun } from '../support/process.js';
import { describeWith } from '../support/samples.js';

const TARGETS = ['aarch64', 'armv7a', 'i686', 'x86_64'];
/** Enough pointers that each way to pack relocations has something to pack. */
const POINTERS = 'static int a[9]; int *all[] = { a, a + 1, a + 2, a + 3, a + 4, a + 5 };';

/** A build ID that the source itself writes, with a label on the ID. */
const noteWith = (id, flags = 'a') => `
  __asm__(".section .note.id, \\"${flags}\\", %note; .balign 4; .long 4, 4, 3; .asciz \\"GNU\\"\\n"
          ".hidden id; .globl id; id: .long ${id}; .text");
  extern const int id __attribute__((visibility("hidden")));`;

async function compile(target, source, ...linking) {
  const cwd = newFolder({ 'a.c': `${POINTERS}\n${source}` });
  const flags = ['-shared', '-fPIC', '-O2', '-nostdlib', '-s', '-fuse-ld=lld'];
  const linker = `-Wl,${['--no-rosegment', '--build-id=none', ...linking]}`;
  await mustRun('clang', [`--target=${target}-linux-android24`, flags, linker, 'a.c'], { cwd });
  return read(path.join(cwd, 'a.out'));
}

describeWith(['clang', 'ld.lld'], 'a build ID', () => {
  const forms = TARGETS.flatMap((target) =>
    ['none', 'android', 'relr'].map((packing) => [target, `--pack-dyn-relocs=${packing}`]),
  );

  test.each(forms)('on %s with %s is mended unless data points at it', async (target, packing) => {
    const honest = await compile(
      target,
      'int f(void) { return *all[2]; }',
      packing,
      '--build-id=sha1',
    );
    expect(unusedBuildIds(honest)).toMatchObject([{ length: 20 }]);
    const pointing = await compile(target, `${noteWith(1)} const int *p = &id;`, packing);
    expect(() => unusedBuildIds(pointing)).toThrow(SeenByApp);
  });

  test.each([
    ['aarch64', 'return id;'],
    ['aarch64', 'return (long)&id;'],
    ['x86_64', 'return id;'],
    ['x86_64', 'return (long)&id;'],
  ])('on %s is refused if code has `%s`', async (target, body) => {
    const library = await compile(target, `${noteWith(1)} long f(void) { ${body} }`);
    expect(() => unusedBuildIds(library)).toThrow(SeenByApp);
  });

  test.each([
    ['a', true],
    ['ax', false],
    ['aw', false],
  ])('in a section with the flags %s passes: %s', async (flags, passed) => {
    const appWith = async (id) =>
      buildWith({ 'lib/x86_64/libhello.so': await compile('x86_64', noteWith(id, flags)) });
    const options = { allowUnsignedReference: true, mend: 'elf-build-id' };
    expect((await check(await appWith(1), await appWith(2), options)).passed).toBe(passed);
  });
});
