// A tiny made-up app, compiled by the real tools: aapt2, smali and gcc.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { sealed } from '../__tests__/support/dex.js';
import { readEntries } from '../__tests__/support/zip.js';

const FRAMEWORK = '/usr/share/android-framework-res/framework-res.apk';

/** Writes the sources into a new folder, runs the commands there, and gives the file named `out`. */
export function compile(sources, ...commands) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'fixture-'));
  for (const [name, text] of Object.entries(sources)) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  }
  for (const [program, ...args] of commands) execFileSync(program, args, { cwd, stdio: 'inherit' });
  const output = fs.readFileSync(path.join(cwd, 'out'));
  fs.rmSync(cwd, { recursive: true });
  return output;
}

/** The manifest, resources.arsc and a layout, by entry name. */
export function resources({
  name = 'org.example.hello',
  code = 1,
  version = '1.0',
  min = 21,
  target = 29,
  root = '',
  inside = '',
  app = '',
  strings = {},
  german = 'Hallo',
  padding = 8,
  optimize = [],
} = {}) {
  const android = 'xmlns:android="http://schemas.android.com/apk/res/android"';
  const values = (all) =>
    `<resources>${Object.entries(all)
      .map(([key, text]) => `<string name="${key}">${text}</string>`)
      .join('')}</resources>`;
  const linked = compile(
    {
      'AndroidManifest.xml': `<manifest ${android} package="${name}" android:versionCode="${code}" android:versionName="${version}" ${root}><uses-sdk android:minSdkVersion="${min}" android:targetSdkVersion="${target}"/>${inside}<application android:label="Hello" ${app}/></manifest>`,
      'res/values/strings.xml': values({
        greeting: 'Hello',
        react_native_dev_server_ip: 'localhost',
        stamp: '2026-01-05 09:30',
        version: '7.7',
        ...strings,
      }),
      'res/values/styles.xml':
        '<resources><style name="Plain"><item name="android:textSize">14sp</item></style></resources>',
      'res/values-de-night/strings.xml': values({ greeting: german }),
      'res/layout/main.xml': `<TextView ${android} android:text="@string/greeting" android:padding="${padding}dp" android:textColor="#336699"/>`,
    },
    ['aapt2', 'compile', '--dir', 'res', '-o', 'flat.zip'],
    [
      'aapt2',
      'link',
      '-I',
      FRAMEWORK,
      '--manifest',
      'AndroidManifest.xml',
      '-o',
      'out',
      'flat.zip',
    ],
    ...(optimize.length > 0
      ? [
          ['aapt2', 'optimize', ...optimize, '-o', 'small', 'out'],
          ['mv', 'small', 'out'],
        ]
      : []),
  );
  return Object.fromEntries(
    readEntries(linked).map(({ name: entry, content }) => [entry, content]),
  );
}

export function dex({
  limit = 10,
  extraString,
  time = 1767605400000,
  mapId = 'a9faca9',
  r8 = '8.9.32',
  annotation = '',
  classes = ['BuildConfig', 'Greeter', 'Marker'],
} = {}) {
  const marker = JSON.stringify(`~~R8{"backend":"dex","pg-map-id":"${mapId}","version":"${r8}"}`);
  const bodies = {
    BuildConfig: `.field public static final BUILD_TIME:J = ${time}L\n.field public static final DEBUG:Z = false`,
    Marker: `.field static final NAMES:[Ljava/lang/String;\n.method static name()Ljava/lang/String;\n.registers 1\nconst-string v0, "SourceFile"\nreturn-object v0\n.end method`,
    Greeter: `.method public greet(I)Ljava/lang/String;
      .registers 4
      .param p1, "times"
      ${annotation}
      .line 7
      const/16 v0, ${limit}
      if-le p1, v0, :few
      :try_start
      invoke-static {p1}, Ljava/lang/String;->valueOf(I)Ljava/lang/String;
      :try_end
      .catch Ljava/lang/Exception; {:try_start .. :try_end} :few
      packed-switch p1, :table
      :few
      .line 9
      const-string v1, "${extraString ?? 'hello'}"
      return-object v1
      :table
      .packed-switch 1
      :few
      .end packed-switch
      .end method`,
  };
  return assemble(
    classes.map(
      (name) =>
        `.class public Lorg/example/hello/${name};\n.super Ljava/lang/Object;\n.source "SourceFile"\n${bodies[name]}\n`,
    ),
    marker,
  );
}

/** A DEX file of these smali classes, with R8's marker. */
export function assemble(classes, marker) {
  // R8 leaves its marker as a string that nothing uses, and smali drops those. So it goes in as the
  // first class's source file, which then gets its own back: a string that the pool must hold anyway.
  const [, name, source] = /^\.class .*?(L\S+;)\n\.super .*\n(?:\.source "(.*)"\n)?/.exec(
    classes[0],
  );
  const first = classes[0].replace(/(\.super .*\n)(\.source .*\n)?/, `$1.source ${marker}\n`);
  const sources = [first, ...classes.slice(1)].map((text, index) => [`src/${index}.smali`, text]);
  const bytes = compile(Object.fromEntries(sources), 'smali assemble -j 1 -o out src'.split(' '));

  const table = (at, size) =>
    Array.from({ length: bytes.readUInt32LE(at) }, (_, n) => bytes.readUInt32LE(at + 4) + n * size);
  const strings = table(56, 4)
    .map((at) => bytes.readUInt32LE(at) + 1)
    .map((start) => bytes.toString('latin1', start, bytes.indexOf(0, start)));
  const type = table(64, 4).findIndex((at) => strings[bytes.readUInt32LE(at)] === name);
  const definition = table(96, 32).find((at) => bytes.readUInt32LE(at) === type);
  if (source && !strings.includes(source)) throw new Error(`Nothing else uses "${source}".`);
  bytes.writeInt32LE(strings.indexOf(source), definition + 16);
  return sealed(bytes);
}

export function library({
  folder = '/build',
  factor = 3,
  date = 'Jan  5 2026',
  buildId = 'sha1',
  compiler = 'clang version 18.0.1',
  strip = true,
} = {}) {
  const source = `__asm__(".ident \\"${compiler}\\"");
    const char *origin(void) { return "${folder}/src/main/cpp/hello.c"; }
    const char *built(void) { return "built ${date}"; }
    int scale(int value) { return value * ${factor * 1001}; }`;
  const flags = `-shared -fPIC -O2 -nostdlib -fno-ident -Wl,--build-id=${buildId},-z,noseparate-code,-z,norelro ${strip ? '-s' : ''}`;
  return compile({ 'hello.c': source }, [
    'gcc',
    ...flags.trim().split(' '),
    '-o',
    'out',
    'hello.c',
  ]);
}

const TARGETS = {
  arm64: 'aarch64-linux-android24',
  arm: 'thumbv7a-linux-androideabi24',
  x86: 'i686-linux-android24',
  x64: 'x86_64-linux-android24',
};
export const PROCESSORS = Object.keys(TARGETS);

/** A library as the NDK's tools make it, clang and lld, with addresses in its code and in its data. */
export function linkedLibrary({ processor, folder }) {
  const source = `extern int report(const char *text, const char *file);
    static int count;
    int table[8] = { 1 };
    const char *names[] = { "first", __FILE__, "last" };
    int step(int x) {
      switch (x) {
        case 0: return report("zero", __FILE__) + 1;
        case 1: return count += 3;
        case 2: return report("two", names[count]) + 2;
        case 3: return table[count]++;
        case 4: return report("four", "none") + 4;
      }
      return count * 7129;
    }`;
  const flags = `--target=${TARGETS[processor]} -shared -fPIC -O2 -funwind-tables -nostdlib -fuse-ld=lld -s -Wl,--build-id=sha1,-z,norelro -ffile-prefix-map=.=${folder}`;
  return compile({ 'src/step.c': source }, [
    'clang',
    ...flags.split(' '),
    '-o',
    'out',
    './src/step.c',
  ]);
}

/**
 * An app's main class, and twelve more in one package.
 *
 * @param options.names the package of the twelve, `short` for R8's own names, or `none` to leave them out
 */
export function program({ tool = 'R8', names = 'short', host = 'api.example.org' }) {
  const classOf = (type, text) =>
    `.class public ${type}\n.super Ljava/lang/Object;\n.method public static run()V\n.registers 1\nconst-string v0, "${text}"\nreturn-void\n.end method`;
  const letters = names === 'none' ? [] : [...'abcdefghijkl'];
  return assemble(
    [
      classOf('Lorg/example/hello/Main;', `https://${host}/`),
      ...letters.map((letter) =>
        classOf(
          names === 'short' ? `La/${letter};` : `L${names}/Shape${letter};`,
          `shape ${letter}`,
        ),
      ),
    ],
    JSON.stringify(`~~${tool}{"backend":"dex","min-api":21,"r8-mode":"full","version":"8.9.32"}`),
  );
}
