// Locations in the source, against projects with known answers and against R8's own Retrace.
import fs from 'node:fs';
import path from 'node:path';
import { readClass } from '../../src/android/formats/dex/classes.js';
import { DexFile, javaName } from '../../src/android/formats/dex/dex-file.js';
import { instructionsOf } from '../../src/android/formats/dex/positions.js';
import { Tokens } from '../../src/android/formats/dex/tokens.js';
import { MappingFile } from '../../src/compare/source/mapping-file.js';
import { check } from '../../src/index.js';
import { runAction } from '../support/action.js';
import { appBytes, newFolder, read, save } from '../support/files.js';
import { javaLibraryIn } from '../support/java-library.js';
import { mustRun } from '../support/process.js';
import { casesIn, describeWith, inSamples, inTools } from '../support/samples.js';

describeWith(['source-lines'], 'projects with a known change', () => {
  const rows = casesIn('source-lines');

  test.each([...new Set(rows.map(({ name }) => name))])('%s', async (name) => {
    const answers = rows.filter((row) => row.name === name);
    const [{ reference, root, build }] = answers;
    const { report, annotations } = await runAction(
      { reference: inSamples('source-lines', reference), apk: build },
      { cwd: inSamples('source-lines', root) },
    );
    const [location = {}] = report.results[0].findings[0].locations ?? [];
    const isRight = (row) => {
      const [first, last] = row.lines.split('-').map(Number);
      return (
        ['class', 'member', 'file'].every((field) => (location[field] ?? '-') === row[field]) &&
        (row.lines === '-' || (location.line >= first && location.line <= last))
      );
    };
    expect([location, answers.some(isRight)]).toEqual([location, true]);
    const { file, line } = annotations.find(({ level }) => level === 'error');
    expect([file, line]).toEqual([location.file, location.file && String(location.line)]);
  });
});

const SOURCE = 'app/src/main/kotlin/Main.kt';
const STEPS = 30;
/** Each step has strings that stand once, in inline functions, lambdas, templates and coroutines. */
const step = (n) => `
class Step${n}(private val limit: Int) : Step {
    override suspend fun run(words: List<String>): String {
        val long = words.filter {
            it != "filtered ${n}."
        }
        delay(limit.toLong())
        timed {
            println("in a block ${n}.")
        }
        report(
            long.size,
            "second argument ${n}.",
        )
        later { System.err.println("in a lambda ${n}.") }
        return describe(long.size) + "$limit in a template ${n}. $words"
    }

    private fun describe(count: Int): String {
        if (count > limit) {
            return "returned ${n}."
        }
        return count.toString()
    }
}`;
const PROGRAM = `package org.example.steps

import kotlinx.coroutines.*

interface Step {
    suspend fun run(words: List<String>): String
}

inline fun timed(block: () -> Unit) {
    val start = System.nanoTime()
    block()
    println(System.nanoTime() - start)
}

fun report(count: Int, text: String) = System.err.print(text.repeat(count))

fun later(task: Runnable) = Thread(task).start()
${Array.from({ length: STEPS }, (_, n) => step(n)).join('\n')}

fun main(words: Array<String>) = runBlocking {
    val steps = listOf(${Array.from({ length: STEPS }, (_, n) => `Step${n}(words.size)`)})
    println(steps.map { async(Dispatchers.Default) { it.run(words.toList()) } }.awaitAll())
}
`;
const RULES = `-keep class org.example.steps.MainKt { public static void main(java.lang.String[]); }
-keepattributes SourceFile, LineNumberTable
-renamesourcefileattribute SourceFile
-dontwarn **
-ignorewarnings`;

/** Each method of a DEX file with each position that it has. */
function positionsIn(bytes) {
  const dex = new DexFile(bytes);
  return Array.from({ length: dex.count('class') }, (_, number) =>
    readClass(new Tokens(dex), dex, number).flatMap((definition) => {
      const instructions = instructionsOf(definition);
      const hasLines = instructions.some(({ line }) => line !== undefined);
      const positions = instructions.flatMap(({ line, offset }) =>
        hasLines ? (line ?? []) : offset,
      );
      return [...new Set(positions)].map((position) => {
        const { owner, name } = dex.member('method', definition.index);
        return { owner: javaName(owner), name, position };
      });
    }),
  ).flat();
}

const r8 = (tool, args, cwd) =>
  mustRun('java', ['-cp', inTools('bundletool.jar'), `com.android.tools.r8.${tool}`, args], {
    cwd,
  });

describeWith(['tools', 'kotlinc', 'java'], 'Kotlin, shrunk by the real R8', () => {
  const MAPPING = 'app/build/outputs/mapping/release/mapping.txt';
  const BUILD = 'app/build/outputs/apk/release/app.apk';
  let root;
  let dex;

  beforeAll(async () => {
    root = newFolder({
      'settings.gradle': '',
      [SOURCE]: PROGRAM,
      rules: RULES,
      [MAPPING]: '',
      [BUILD]: '',
    });
    const compiler = process.env.PATH.split(path.delimiter)
      .map((folder) => path.join(folder, 'kotlinc'))
      .find((file) => fs.existsSync(file));
    const libraries = ['kotlin-stdlib.jar', 'kotlinx-coroutines-core-jvm.jar'].map((name) =>
      path.join(fs.realpathSync(compiler), '../../lib', name),
    );
    await mustRun('kotlinc', ['-cp', libraries[1], '-d', 'app.jar', SOURCE], { cwd: root });
    const settings = [
      '--release',
      '--min-api',
      '26',
      '--pg-conf',
      'rules',
      '--pg-map-output',
      MAPPING,
    ];
    await r8(
      'R8',
      [...settings, '--lib', javaLibraryIn(newFolder()), 'app.jar', ...libraries],
      root,
    );
    dex = read(path.join(root, 'classes.dex'));
    fs.writeFileSync(path.join(root, BUILD), appBytes({ 'classes.dex': dex }));
  }, 600_000);

  test("the frames of every position are Retrace's", async () => {
    const places = positionsIn(dex);
    const trace = places.map(
      ({ owner, name, position }) => `\tat ${owner}.${name}(SourceFile:${position})\n--\n`,
    );
    const stdout = await r8('retrace.Retrace', [MAPPING, save(trace.join(''), 'trace.txt')], root);
    const mapping = new MappingFile(path.join(root, MAPPING));
    const answers = stdout.split('--\n');
    const compared = places.flatMap(({ owner, name, position }, at) => {
      const frames = mapping.membersOf(owner)?.framesAt(name, position) ?? [];
      // Where the mapping has no range, Retrace guesses.
      if (frames.length === 0) return [];
      const theirs = Array.from(
        answers[at].matchAll(/at (\S+)\([^:)]*(?::(\d+))?\)/g),
        ([, method, line]) => `${method}:${Number(line ?? 0)}`,
      );
      const ours = frames.map((frame) => `${frame.class}.${frame.member}:${frame.line ?? 0}`);
      // Retrace leaves out an outermost frame that R8 made.
      const shown =
        frames.at(-1).isSynthesized && theirs.length < ours.length ? ours.slice(0, -1) : ours;
      return {
        place: `${owner}.${name}:${position}`,
        ours: shown.join(' '),
        theirs: theirs.join(' '),
      };
    });
    expect(new Set(places.map(({ owner }) => owner)).size).toBeGreaterThan(200);
    expect(compared.length / places.length).toBeGreaterThan(0.85);
    expect(compared.filter(({ ours, theirs }) => ours !== theirs)).toEqual([]);
  });

  test.each([
    'filtered',
    'in a block',
    'second argument',
    'in a lambda',
    'in a template',
    'returned',
  ])('a change of the string "%s" is at its line', async (words) => {
    const text = `${words} 17.`;
    const published = Buffer.from(dex);
    published.write('!', dex.indexOf(text) + text.length - 1);
    const { findings } = await check(
      save(appBytes({ 'classes.dex': published })),
      path.join(root, BUILD),
      {
        allowUnsignedReference: true,
        sourceRoot: root,
      },
    );
    const line = PROGRAM.split('\n').findIndex((each) => each.includes(text)) + 1;
    expect(findings[0].locations[0]).toMatchObject({ file: SOURCE, line });
  });
});
