// What a finding about code lists. Each case changes constants of fixtures/project/clues/Screen.java.
import { sealed } from '../../support/dex.js';
import { appBytes, causesOf, explain, part } from '../../support/files.js';
import { APK, checkProject, compiled, newProject } from '../../support/project.js';
import { le } from '../../support/zip.js';

const BUILD = compiled('clues');
const COMPOSE = { 'META-INF/androidx.compose.runtime_runtime.version': '1.7.0\n' };
const word = (value) => le([4, value]);
/** An instruction holds only the top 16 bits of such a double. */
const topOfDouble = (value) => Buffer.from(Float64Array.of(value).buffer).subarray(6);
const EDITS = {
  key: [word(0x1f3a5c77), word(0x1f3a5c99)],
  label: ['a label', 'a lapel'],
  parameter: ['state', 'stats'],
  double: [topOfDouble(1.25), topOfDouble(1.5)],
  resource: [word(0x0106000b), word(0x0106000c)],
  color: [word(0xff336699), word(0xff33669a)],
  version: ['Hello 1.0', 'Hello 1.1'],
};

function edited(...names) {
  const dex = Buffer.from(BUILD['classes.dex']);
  for (const [from, to] of names.map((name) => EDITS[name]))
    dex.set(Buffer.from(to), dex.indexOf(from));
  return { 'classes.dex': sealed(dex) };
}

const codeFinding = ({ findings }) => findings.find(({ code }) => code === 'dex-code');
const valuesOf = ({ evidence }) => evidence.map(({ reference, build }) => [reference, build]);

test.each([
  ['double', '1.5', '1.25'],
  ['resource', '@android:color/black', '@android:color/white'],
  ['color', '0xff33669a', '0xff336699'],
])('a %s is shown as the source has it', async (name, ...values) => {
  const finding = codeFinding(await explain(edited(name), BUILD));
  expect(valuesOf(finding)).toEqual([values]);
  expect(
    finding.diff.filter((line) => /^[+-]/.test(line)).map((line) => line.split(' ').at(-1)),
  ).toEqual(values);
});

test("the name in a check for null is left out beside a person's string", async () => {
  const finding = codeFinding(await explain(edited('label', 'parameter'), BUILD));
  expect(valuesOf(finding)).toEqual([['"a lapel"', '"a label"']]);
});

describe("Compose's group keys", () => {
  const withCompose = async (...names) =>
    codeFinding(await explain({ ...edited(...names), ...COMPOSE }, { ...BUILD, ...COMPOSE }));

  test('are counted beside a real change', async () => {
    const finding = await withCompose('key', 'label');
    expect(valuesOf(finding)).toEqual([['"a lapel"', '"a label"']]);
    expect(finding.effect).toBe("Compose's group keys changed in 1 class");
  });

  test('are explained and shown when nothing else differs', async () => {
    const { summary, diff } = await withCompose('key');
    expect([summary, diff.join()]).toEqual([
      expect.stringContaining('group keys'),
      expect.stringContaining('523918489'),
    ]);
  });

  test('are ordinary numbers in an app without Compose', async () => {
    expect(valuesOf(codeFinding(await explain(edited('key'), BUILD)))).toEqual([
      ['523918489', '523918455'],
    ]);
  });
});

describe('the version in a string', () => {
  const MANIFEST = { 'AndroidManifest.xml': part('version.xml') };

  test('only follows from the other version', async () => {
    const result = await explain({ ...edited('version'), ...MANIFEST }, BUILD);
    expect([causesOf(result), codeFinding(result).causeCode]).toEqual([
      ['version-mismatch'],
      'version-mismatch',
    ]);
  });

  test('is left out beside a real change', async () => {
    const result = await explain({ ...edited('version', 'label'), ...MANIFEST }, BUILD);
    expect(causesOf(result)).toEqual(['version-mismatch', 'dex-code']);
    expect(valuesOf(codeFinding(result))).toEqual([['"a lapel"', '"a label"']]);
  });
});

describe('beside another version of a dependency', () => {
  const VERSION = 'META-INF/org.example.wire_wire.version';
  const causesFor = async (name) =>
    causesOf(
      await checkProject(
        { ...compiled(name), [VERSION]: '1.5\n' },
        newProject({ [APK]: appBytes({ ...compiled('build'), [VERSION]: '1.4\n' }) }),
      ),
    );

  test("the library's code is a symptom", async () => {
    expect(await causesFor('library')).toEqual(['tool-version']);
  });

  test("the app's own change is not hidden", async () => {
    expect(await causesFor('library-and-host')).toEqual(['tool-version', 'dex-code']);
  });
});
