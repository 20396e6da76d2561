import { readElf } from '../../../src/android/formats/elf.js';
import { causesOf, contentOf, explain, part, textOf } from '../../support/files.js';
import { cLibrary, elf, goLibrary, note } from '../../support/native.js';
import { flipped } from '../../support/zip.js';

const LIBRARY = 'lib/x86_64/libhello.so';
const SOUND = contentOf(LIBRARY);
const NOTE = { type: 7 };
const compare = (reference, build, entry = LIBRARY) =>
  explain({ [entry]: reference }, { [entry]: build });
const firstOf = ({ findings: [first] }) => `${first.message} ${first.fix}`;

describe('the reader', () => {
  const withNamesTwice = elf(
    ['.a', 'one'],
    ['.a (number 2)', 'two'],
    ['.a', 'three'],
    ['the ELF header', 'x'],
  );
  const overlapping = elf(['.a', 'one'], ['.b', 'two']);
  // The second section now starts inside the first.
  overlapping.writeUInt32LE(65, overlapping.length - 2 * 64 + 24);

  test.each([
    ['a library', SOUND],
    [
      'a 32-bit library with bytes after it',
      Buffer.concat([part('arm-long.lld.so'), Buffer.from('more')]),
    ],
    ['names that are used twice', withNamesTwice],
    ['sections that overlap', overlapping],
  ])('gives each byte of %s to one stretch, with a name of its own', (_, bytes) => {
    const { stretches } = readElf(bytes);
    expect(Buffer.concat(stretches.map((stretch) => stretch.bytes))).toEqual(bytes);
    expect(new Set(stretches.map(({ name }) => name)).size).toBe(stretches.length);
  });

  test('refuses sections that all claim the whole file', () => {
    const bytes = elf(...Array.from({ length: 2000 }, (_, index) => [`.s${index}`, 'x']));
    for (let row = 1; row <= 2000; row++) {
      const at = bytes.length - 64 * (row + 1) + 24;
      bytes.writeUInt32LE(0, at);
      bytes.writeUInt32LE(bytes.length, at + 8);
    }
    expect(() => readElf(bytes)).toThrow('far more than its size');
  });

  test('leaves a damaged library to be shown as bytes', async () => {
    expect(causesOf(await compare(SOUND, SOUND.subarray(0, 130)))).toEqual(['content']);
  });
});

describe('a build ID', () => {
  const withId = (id, header) =>
    elf(['.text', 'code'], ['.note.gnu.build-id', note('GNU', 3, id), header]);

  test('is a cause alone, and a symptom beside changed code', async () => {
    const alone = await compare(SOUND, part('build-id.so'));
    expect([causesOf(alone), firstOf(alone)]).toEqual([
      ['elf-build-id'],
      expect.stringMatching(/abababab.*--build-id=none/),
    ]);
    expect((await compare(SOUND, part('code.so'))).findings).toMatchObject([
      { code: 'elf-sections', message: expect.stringContaining('.text') },
      { code: 'elf-build-id', causeCode: 'elf-sections' },
    ]);
  });

  test.each([
    [NOTE, 'elf-build-id'],
    [{ ...NOTE, flags: 6 }, 'elf-sections'],
    [{ type: 1 }, 'elf-sections'],
  ])('counts only in a note that is no code (%j)', async (header, code) => {
    expect(causesOf(await compare(withId('aaaa', header), withId('bbbb', header)))).toEqual([code]);
  });
});

describe.each(['arm64', 'arm', 'x86', 'x64'])('a path of another length, for %s', (processor) => {
  const [short, long] = ['short', 'long'].map((length) => part(`${processor}-${length}.lld.so`));
  const offsetOf = (name) =>
    readElf(long).stretches.find((stretch) => stretch.name === name).offset;

  test('is the one cause, and the addresses that it moves are its symptom', async () => {
    const { findings } = await compare(short, long);
    expect(findings).toMatchObject([
      { code: 'build-path', fix: expect.stringMatching(/build in \/home\/a\b.*-ffile-prefix-map/) },
      { code: 'elf-sections', causeCode: 'build-path', message: expect.stringContaining('.text') },
      { code: 'elf-build-id', causeCode: 'build-path' },
    ]);
  });

  test.each([
    ['.text', () => flipped(long, offsetOf('.text') + 1)],
    ['.rodata', () => flipped(long, long.indexOf('four'))],
    ['the ELF header', () => flipped(long, 9)],
    ['the program headers', () => flipped(long, offsetOf('the program headers'))],
    ['the section headers', () => flipped(long, offsetOf('the section headers'))],
    ['the bytes after the section headers', () => Buffer.concat([long, Buffer.alloc(1)])],
  ])('does not hide a change in %s', async (name, change) => {
    const result = await compare(short, change());
    expect(causesOf(result)).toEqual(['build-path', 'elf-sections']);
    expect(result.findings[1].message).toContain(`differs in ${name}.`);
  });
});

test('a constant that differs by as much as the paths is no address', async () => {
  const build = Buffer.from(part('path.so'));
  const at = build.indexOf(Buffer.from([0xbb, 0x0b, 0, 0]));
  build.writeUInt32LE(3003 + '/home/ci/app'.length - '/build'.length, at);
  expect(causesOf(await compare(SOUND, part('path.so')))).toEqual(['build-path']);
  expect(causesOf(await compare(SOUND, build))).toEqual(['build-path', 'elf-sections']);
});

test('another page size is a setting', async () => {
  const build = Buffer.from(SOUND);
  readElf(SOUND).segments.forEach(
    ({ type }, index) => type === 1 && build.writeUInt32LE(16384, 64 + 56 * index + 48),
  );
  const result = await compare(SOUND, build);
  expect([causesOf(result), firstOf(result)]).toEqual([
    ['build-setting'],
    expect.stringContaining('max-page-size=4096'),
  ]);
});

test('stripping does not hide other program headers', async () => {
  const unstripped = part('unstripped.so');
  expect((await compare(SOUND, unstripped)).findings[0].message).toContain('stripped of symbols');
  expect(textOf(await compare(SOUND, flipped(unstripped, 64 + 4)))).toContain(
    'differs in the program headers',
  );
});

test('the stripped side is the one without symbols, also if it has a link to them', async () => {
  const stripped = cLibrary({ more: [['.gnu_debuglink', 'link']] });
  const whole = cLibrary({ more: [['.symtab', 'the names of all functions']] });
  expect(firstOf(await compare(stripped, whole))).toContain('In the first build,');
  expect(firstOf(await compare(whole, stripped))).toContain('In the second build,');
});

const RUST = [
  'rustc version 1.94.0 (4a4ef493e 2026-03-02)',
  'rustc version 1.96.0 (ac68faa20 2026-05-25)',
];
const inRegistry = (home, crate = 'sum-0.4.2') =>
  `overflow${home}/registry/src/index.example.org-1cca/${crate}/src/lib.rsmid > len`;
const ndkNote = (name, build) => [
  '.note.android.ident',
  note('Android', 1, `\x18\0\0\0${name.padEnd(64, '\0')}${build.padEnd(64, '\0')}`),
  NOTE,
];
const stamp = (commit, modified = false) => [
  `mod example.org/core v0.0.0-20260310100000-${commit}${modified ? '+dirty' : ''}`,
  `build vcs.revision=${commit}`,
  `build vcs.modified=${modified}`,
];

// The cause, what it must say, how each side is made, and their options.
const SAME_CODE = [
  [
    'build-path',
    /CARGO_HOME=\/home\/a\/\.cargo`.*--remap-path-prefix=\$\{CARGO_HOME/,
    cLibrary,
    { strings: [inRegistry('/home/a/.cargo')] },
    { strings: [inRegistry('/usr/local/cargo')] },
  ],
  [
    'build-path',
    /install the same NDK in \/opt\/ndk\/27\b/,
    cLibrary,
    ...['/opt/ndk/27', '/home/b/ndk'].map((ndk) => ({
      strings: [`${ndk}/toolchains/llvm/prebuilt/linux-x86_64/include/a.h`],
    })),
  ],
  [
    'build-path',
    /build in C:\\Users\\A B\\hello\./,
    cLibrary,
    { strings: ['C:\\Users\\A B\\hello\\src\\a.cpp'] },
    { strings: ['/builds/hello/src/a.cpp'] },
  ],
  [
    'build-path',
    /GOPATH=\/home\/a\/code`.*-trimpath/,
    goLibrary,
    ...['/home/a/code', '/root/go'].map((folder) => ({
      files: [`${folder}/pkg/mod/example.net/wrap@v1.2.0/a.go`],
    })),
  ],
  [
    'build-path',
    /^[^.]*\. Go's own folder \(GOROOT\) is \/opt\/go in(?!.*project).*install Go in \/opt\/go\./,
    goLibrary,
    ...['/opt/go', '/usr/local/go'].map((folder) => ({
      files: [`${folder}/src/fmt/print.go`, `${folder}/src/runtime/proc.go`],
    })),
  ],
  [
    'build-path',
    /build in \/home\/a\/notes\..*`replace`/,
    goLibrary,
    ...['/home/a/notes', '/builds/org.example'].map((folder) => ({
      lines: ['dep example.net/wrap v1.2.0', `=> ${folder} (devel)`],
    })),
  ],
  [
    'vcs-info',
    /git checkout df34ab5e.*-buildvcs=false/,
    goLibrary,
    { lines: stamp('df34ab5e') },
    { lines: stamp('1fe1c06f') },
  ],
  [
    'vcs-info',
    /untracked file.*-buildvcs=false/,
    goLibrary,
    { lines: stamp('df34ab5e') },
    { lines: stamp('df34ab5e', true) },
  ],
  [
    'vcs-info',
    /Run Go with `-buildvcs=false`/,
    goLibrary,
    { lines: ['mod example.org/core (devel)'] },
    { lines: stamp('df34ab5e') },
  ],
  [
    'elf-sections',
    /another operating system/,
    cLibrary,
    ...['+', '-'].map((sign) => ({
      comment: [`Android (1, +pgo, ${sign}bolt, based on r1) clang version 18.0.1`],
    })),
  ],
  [
    'elf-build-id',
    /Leave it out.*--build-id=none/,
    cLibrary,
    {},
    { more: [['.note.gnu.build-id', note('GNU', 3, 'abcd'), NOTE]] },
  ],
  ['elf-sections', /stripped of symbols/, cLibrary, { more: [['.symtab', 'symbols']] }, {}],
  [
    'timestamp',
    /Feb 11 2026/,
    cLibrary,
    { strings: ['built Jan  5 2026'] },
    { strings: ['built Feb 11 2026'] },
  ],
];
const OTHER_CODE = [
  [
    'tool-version',
    /1\.94\.0.*1\.96\.0.*channel = "1\.94\.0"/,
    cLibrary,
    ...RUST.map((line, index) => ({
      comment: [line],
      strings: [`/rustc/${String(index).repeat(40)}/library/core/src/fmt.rs`],
    })),
  ],
  [
    'tool-version',
    /cargo update sum --precise 0\.4\.2/,
    cLibrary,
    ...['sum-0.4.2', 'sum-0.4.3'].map((crate) => ({
      strings: [inRegistry('/home/a/.cargo', crate)],
    })),
  ],
  [
    'tool-version',
    /GOTOOLCHAIN=go1\.23\.4/,
    goLibrary,
    {},
    { version: 'go1.24.0', lines: ['build DefaultGODEBUG=a=1'] },
  ],
  [
    'tool-version',
    /example\.net\/wrap is v1\.2\.0 .* v1\.3\.0.*go\.sum/,
    goLibrary,
    { lines: ['dep example.net/wrap v1.2.0'] },
    { lines: ['dep example.net/wrap v1.3.0'] },
  ],
  [
    'build-setting',
    /with `GO386=sse2` and no `-tags`/,
    goLibrary,
    { lines: ['build GO386=sse2'] },
    { lines: ['build GO386=softfloat', 'build -tags=debug'] },
  ],
  [
    'elf-sections',
    /ndkVersion = "27\.1\.12297006"/,
    cLibrary,
    { comment: ['clang version 18.0.2'], more: [ndkNote('r27b', '12297006')] },
    { comment: ['clang version 19.0.0'], more: [ndkNote('r28', '13004108')] },
  ],
];

describe.each(SAME_CODE)(
  '%s that leaves the code as it is (%#)',
  (code, words, make, reference, build) => {
    test('is the one cause', async () => {
      const result = await compare(make(reference), make(build));
      expect([causesOf(result), firstOf(result)]).toEqual([[code], expect.stringMatching(words)]);
    });

    test('does not hide changed code', async () => {
      const result = await compare(make(reference), make({ ...build, code: 'coda' }));
      expect(causesOf(result).sort()).toEqual([code, 'elf-sections'].sort());
      expect(textOf(result)).toContain('differs in .text.');
    });
  },
);

describe.each(OTHER_CODE)(
  '%s that gives other code (%#)',
  (code, words, make, reference, build) => {
    const rebuilt = { ...build, code: 'other code' };

    test('is the one cause, and the code is its symptom', async () => {
      const result = await compare(make(reference), make(rebuilt));
      expect([causesOf(result), firstOf(result)]).toEqual([[code], expect.stringMatching(words)]);
      expect(result.findings[1]).toMatchObject({
        causeCode: code,
        message: expect.stringMatching(/\.text.*would hide a change/),
      });
    });

    test('does not account for another web address', async () => {
      const address = ['https://debug.example.org/v1'];
      const result = await compare(
        make(reference),
        make({ ...rebuilt, strings: [...(build.strings ?? []), ...address], files: address }),
      );
      expect(causesOf(result)).toEqual([code, 'elf-sections']);
      expect(result.findings[1].message).toContain('debug.example.org');
      expect(result.findings[1].fix).not.toContain('are the same');
    });
  },
);

test("another Flutter accounts for its engine, with the engine's date", async () => {
  const engine = (version, day) =>
    cLibrary({
      strings: ['', `${version} (stable) (Tue Jan ${day} 10:00:00 2025 +0000) on "android_x64"`],
    });
  const result = await compare(
    engine('3.6.2', 14),
    engine('3.7.2', 21),
    'lib/x86_64/libflutter.so',
  );
  expect([causesOf(result), firstOf(result)]).toEqual([
    ['tool-version'],
    expect.stringContaining('that has Dart 3.6.2'),
  ]);
});

test.each([
  [cLibrary, { comment: [RUST[0]] }, /Cargo\.lock/],
  [goLibrary, {}, /Go or C source/],
  [cLibrary, {}, /C or C\+\+ source/],
])(
  'changed code gets the advice of its language, and not an NDK (%#)',
  async (make, options, advice) => {
    const { findings } = await compare(make(options), make({ ...options, code: 'coda' }));
    expect(findings).toMatchObject([{ code: 'elf-sections', fix: expect.stringMatching(advice) }]);
    expect(findings[0].fix).not.toContain('NDK');
  },
);
