import assert from 'node:assert/strict';
import fs from 'node:fs';
import { inlinedLineIn } from '../../../src/android/formats/kotlin-smap.js';
import { ClassMapping } from '../../../src/android/formats/r8-mapping.js';
import { attempt, Malformed } from '../../../src/base/failures.js';
import {
  placeOfLibrary,
  placeOfSetting,
} from '../../../src/compare/diagnose/gradle/gradle-lines.js';
import { libraryIn } from '../../../src/compare/diagnose/gradle/version-files.js';
import { lineOfLiteral } from '../../../src/compare/source/literals.js';
import { MappingFile } from '../../../src/compare/source/mapping-file.js';
import { sourceElementsIn } from '../../../src/compare/source/source-xml.js';
import { fixture, newPath, read, readText } from '../../support/files.js';
import { explaining } from '../explaining.js';

const MAPPING = readText(fixture('project/compiled/mapping.txt'));
const SMAP =
  'SMAP\nA.kt\nKotlin\n*S Kotlin\n*F\n+ 1 A.kt\na/AKt\n+ 2 B.kt\na/BKt\n*L\n1#1,22:1\n7#2,5:23\n*S KotlinDebug\n*L\n17#1:23,5\n*E\n';
const XML = '<?xml version="1.0"?>\n<a b="c">\n<!-- <d/> -->\n<e\n f=\'g\'/><![CDATA[<h>]]></a>\n';
const JAVA =
  'class A {\n  // 42\n  void a() { b("a long string", 0x2a, 1.5f, R.string.name); }\n}\n';
const CATALOG =
  'agp = "8.5.0"\ncore = "1.2"\nc = { module = "androidx.core:core", version.ref = "core" }\n';
let file;

function askAbout(members) {
  for (const name of ['a', 'main', 'run']) {
    for (let position = 0; position < 12; position++)
      for (const { line } of members.framesAt(name, position))
        assert.ok(line === undefined || line > 0);
    members.originalOf({
      name,
      descriptor: '()V',
      originalType: () => '()void',
      position: () => 1,
    });
  }
}

function readMapping(bytes) {
  fs.writeFileSync((file ??= newPath('mapping.txt')), bytes);
  const mapping = attempt(() => new MappingFile(file));
  const members =
    mapping instanceof Malformed ? undefined : mapping.membersOf('org.example.hello.a');
  if (members) askAbout(members);
}

function readGradleFile(bytes) {
  const lines = String(bytes).split('\n');
  const tree = {
    filesMatching: () => ['libs.versions.toml'],
    linesOf: () => lines,
    locationIn: (_, line) => assert.ok(line <= lines.length),
  };
  const comparison = { source: { tree }, once: (read) => read(comparison) };
  placeOfSetting(comparison, /agp/, '8.5.0');
  placeOfLibrary(comparison, 'androidx.core:core', true);
}

const versionFile = (entry, text) => [
  Buffer.from(text),
  (bytes) => {
    for (const { version, start, end } of libraryIn(entry, bytes)?.statements ?? [])
      assert.equal(bytes.toString('latin1', start, end), version);
  },
];

export default {
  'a mapping file': [Buffer.from(MAPPING), readMapping],
  'a mapping file with no hash': [
    Buffer.from(MAPPING.replace(/.*pg_map_hash.*\n/, '')),
    readMapping,
  ],
  "a mapping's members": [
    Buffer.from(MAPPING),
    (bytes) => askAbout(new ClassMapping('a.B', String(bytes))),
  ],
  "Kotlin's source map": [Buffer.from(SMAP), (bytes) => inlinedLineIn(String(bytes), 24)],
  'XML source': [
    Buffer.from(XML),
    (bytes) => {
      const lines = String(bytes).split('\n');
      for (const { line } of sourceElementsIn(lines)) assert.ok(line <= lines.length);
    },
  ],
  'Java source': [
    Buffer.from(JAVA),
    (bytes) => {
      const lines = String(bytes).split('\n');
      for (const literal of ['"a long string"', '42', '1.5f', '@string/name'])
        assert.ok((lineOfLiteral(lines, literal, 1) ?? 0) <= lines.length);
    },
  ],
  'a Gradle file': [Buffer.from(CATALOG), readGradleFile],
  "AndroidX's version file": versionFile('META-INF/androidx.core_core.version', '1.2.0\n'),
  "Firebase's version file": versionFile(
    'firebase-auth.properties',
    'version=2.1\nclient=firebase-auth\nfirebase-auth_client=2.1\n',
  ),
  'code with lines': explaining('classes.dex', read(fixture('project/compiled/plain-build.dex'))),
};
