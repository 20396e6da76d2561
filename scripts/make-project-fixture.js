// Compiles __tests__/fixtures/project with javac and R8, as it is and with one edit at a time.
// Usage: node scripts/make-project-fixture.js BUNDLETOOL.jar, which scripts/fetch-compilers.sh fetches.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { javaLibraryIn } from '../__tests__/support/java-library.js';

const PROJECT = path.join(import.meta.dirname, '../__tests__/fixtures/project');
const RULES = `-keep class org.example.hello.Main { public *; }
-keepattributes SourceFile, LineNumberTable
-renamesourcefileattribute SourceFile
-repackageclasses ''
-dontwarn **`;
const BEACON = `final class Beacon extends Thread {
    public void run() { System.out.println("beacon.example.org"); }
}
`;
/** What the published side has in place of a text of the source. */
const EDITS = {
  host: ['sync.example.org', 'debug.example.org'],
  'added-line': ['sent.add(note);', 'System.err.println("audit");\n$&'],
  'added-class': [/(sent\.add\(note\);)([^]*)/, `new Beacon().start();\n$1$2${BEACON}`],
  inlined: ['is full', 'is nearly full'],
  limit: ['500', '900'],
  lambda: ['a network', 'any network'],
  argument: ['for later', 'for never'],
  float: ['2.5f', '3.25f'],
  condition: ['count > 500', 'count < 500'],
  library: ['wire/1.4', 'wire/1.5'],
  'library-and-host': [/wire\/1.4|sync.example.org/, '$&-beta'],
};

const jar = path.resolve(process.argv[2]);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'fixture-'));
const library = javaLibraryIn(scratch);
const sourcesIn = (...folders) =>
  fs
    .readdirSync(PROJECT, { recursive: true })
    .filter((name) => name.endsWith('.java') && folders.includes(name.split(path.sep)[0]));

function build(name, tool, [from, to] = ['', ''], sources = sourcesIn('app', 'library')) {
  const cwd = fs.mkdtempSync(path.join(scratch, 'build-'));
  const inFolder = (ending) =>
    fs.readdirSync(cwd, { recursive: true }).filter((file) => file.endsWith(ending));
  for (const source of sources) {
    const text = fs.readFileSync(path.join(PROJECT, source), 'utf8');
    fs.writeFileSync(path.join(cwd, path.basename(source)), text.replace(from, to));
  }
  fs.writeFileSync(path.join(cwd, 'rules'), RULES);
  execFileSync('javac', ['--release', '8', '-d', '.', ...inFolder('.java')], { cwd });
  const shrinking = tool === 'R8' ? ['--pg-conf', 'rules', '--pg-map-output', 'mapping.txt'] : [];
  const settings = ['--release', '--min-api', '24', '--lib', library, ...shrinking];
  const command = [
    '-cp',
    jar,
    `com.android.tools.r8.${tool}`,
    ...settings,
    ...inFolder('.class').sort(),
  ];
  execFileSync('java', command, { cwd, stdio: 'inherit' });
  fs.copyFileSync(path.join(cwd, 'classes.dex'), path.join(PROJECT, 'compiled', `${name}.dex`));
  return cwd;
}

fs.mkdirSync(path.join(PROJECT, 'compiled'), { recursive: true });
fs.copyFileSync(
  path.join(build('build', 'R8'), 'mapping.txt'),
  path.join(PROJECT, 'compiled/mapping.txt'),
);
for (const [name, edit] of Object.entries(EDITS)) build(name, 'R8', edit);
build('plain-build', 'D8');
build('plain-host', 'D8', EDITS.host);
build('plain-comment', 'D8', ['final class Quota', '// A comment.\n$&']);
build('clues', 'D8', undefined, sourcesIn('clues'));
fs.rmSync(scratch, { recursive: true });
