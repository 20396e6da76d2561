// Builds with the real R8, with its optimiser on, and the real hermesc.
import fs from 'node:fs';
import path from 'node:path';
import { causesOf, explain, newFolder, read, save, textOf } from '../support/files.js';
import { mustRun, run } from '../support/process.js';
import { describeWith, inTools } from '../support/samples.js';
import { writeZip } from '../support/zip.js';

const CLASSES = 120;

/** Each class calls two others, and hands a lambda to a third. */
function sources(edit) {
  const classes = Array.from(
    { length: CLASSES },
    (_, n) => `
    class Step${n} extends Step {
      int count;
      int run(int x) {
        if (x > ${1000 + n}) return Main.STEPS[${(n * 7) % CLASSES}].run(x - ++count);
        Main.later(() -> System.out.println("step ${n % 40} " + count));
        return half(x) + Main.STEPS[${(n + 1) % CLASSES}].run(x + 1); // ${n}
      }
      private int half(int x) { return x / 2; }
    }`,
  );
  const main = `
    abstract class Step { abstract int run(int x); }
    public class Main {
      static final Step[] STEPS = { ${classes.map((_, n) => `new Step${n}()`)} };
      static void later(Runnable task) { new Thread(task).start(); }
      public static void main(String[] words) { System.exit(STEPS[words.length].run(0)); }
    }`;
  return {
    'Main.java': edit(main + classes.join('')),
    rules: "-keep class Main { public *; }\n-repackageclasses ''\n-ignorewarnings",
  };
}

async function shrunk(edit = (text) => text, { rules = '', ...more } = {}) {
  const files = sources(edit);
  const cwd = newFolder({ ...files, ...more, rules: `${files.rules}\n${rules}` });
  await mustRun('javac', ['--release', '8', 'Main.java'], { cwd });
  const inputs = fs.readdirSync(cwd).filter((name) => name.endsWith('.class'));
  await mustRun(
    'java',
    [
      '-cp',
      inTools('bundletool.jar'),
      'com.android.tools.r8.R8',
      '--release',
      '--min-api',
      '24',
      '--lib',
      library,
      '--pg-conf',
      'rules',
      inputs,
    ],
    { cwd },
  );
  return { 'classes.dex': read(path.join(cwd, 'classes.dex')) };
}

let library;
let base;

describeWith(['tools', 'javac'], 'the real R8', () => {
  beforeAll(async () => {
    // That R8 cannot read the JDK's records.
    const cwd = newFolder();
    const home = /java\.home = (.*)/.exec(
      (await run('java', ['-XshowSettings:properties', '-version'])).stderr,
    )[1];
    await mustRun(
      'jimage',
      ['extract', '--include', 'regex:/java.base/java/(lang|io|util)/[^/]*', `${home}/lib/modules`],
      { cwd },
    );
    const names = fs
      .readdirSync(path.join(cwd, 'java.base'), { recursive: true })
      .filter((name) => name.endsWith('.class'));
    const entries = names.map((name) => ({
      name,
      content: read(path.join(cwd, 'java.base', name)),
    }));
    library = save(
      writeZip(entries.filter(({ content }) => !content.includes('java/lang/Record'))),
      'base.jar',
    );
    base = await shrunk();
  });

  test.each([
    ['a constant', (text) => text.replace('> 1050)', '> 7129)'), '7129'],
    [
      'a lambda',
      (text) =>
        text.replace(
          /return half.*\/\/ 5\n/,
          'Main.later(() -> System.err.println("debug.example.org")); $&',
        ),
      'debug.example.org',
    ],
  ])('%s in optimised code is what the first finding shows', async (_, edit, evidence) => {
    const [first] = (await explain(await shrunk(edit), base)).findings;
    expect(first.message.split('. ')[0]).toContain(evidence);
    expect(Object.values(first.classes).flat().length).toBeLessThanOrEqual(4);
  });

  test('names from a dictionary are all that differs', async () => {
    const words = Array.from({ length: 200 }, (_, n) => `O${n.toString(2)}I`).join('\n');
    const rules = '-obfuscationdictionary words\n-classobfuscationdictionary words';
    const result = await explain(await shrunk(undefined, { words, rules }), base);
    expect(causesOf(result)).toEqual(['dex-names']);
    expect(textOf(result)).toContain('The code is the same');
  });
});

describeWith(['tools'], 'the real hermesc', () => {
  test.each(['hermes-compiler/hermesc', 'hermes-engine-cli'])(
    'the strings of a bundle from %s are read',
    async (compiler) => {
      const compiled = async (host) => {
        const cwd = newFolder({
          'a.js': `print("https://${host}/v1", "größe", "${'long'.repeat(99)}")`,
        });
        await mustRun(
          inTools(`node_modules/${compiler}/linux64-bin/hermesc`),
          ['-O', '-w', '-emit-binary', '-out', 'a.hbc', 'a.js'],
          { cwd },
        );
        return { 'assets/index.android.bundle': read(path.join(cwd, 'a.hbc')) };
      };
      expect(
        textOf(
          await explain(await compiled('debug.example.org'), await compiled('api.example.org')),
        ),
      ).toMatch(/debug\.example\.org\/v1[^]*api\.example\.org\/v1/);
    },
  );
});
