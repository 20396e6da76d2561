import { DexFile } from '../../../src/android/formats/dex/dex-file.js';
import { causesOf, contentOf, explain, part, textOf } from '../../support/files.js';
import { profile } from '../../support/formats.js';

const [DEX, PROFILE] = ['classes.dex', 'assets/dexopt/baseline.prof'];
const appWith = (dex, options) => ({ [DEX]: dex, [PROFILE]: profile({ [DEX]: dex }, options) });
const own = contentOf(DEX);

test.each([
  ['baseline-profile', profile({ a: 'x', b: 'y' }), profile({ b: 'y', a: 'x' }), 'another order'],
  ['compression', profile({ a: 'x' }), profile({ a: 'x' }, { level: 0 }), 'The profile inside'],
  ['baseline-profile', profile({ a: 'x' }), profile({ a: 'x' }, { hotClass: 2 }), 'other classes'],
  ['content', profile({ a: 'x' }), Buffer.concat([profile({ a: 'x' }), Buffer.of(1)]), 'differs'],
])('%s (%#)', async (code, reference, build, words) => {
  const result = await explain({ [PROFILE]: reference }, { [PROFILE]: build });
  expect(causesOf(result)).toEqual([code]);
  expect(textOf(result)).toContain(words);
});

test('what only one profile marks is named', async () => {
  const dex = new DexFile(own);
  const types = Array.from({ length: dex.count('type') }, (_, index) => dex.type(index));
  const hotClass = types.indexOf('Lorg/example/hello/Greeter;');
  const { findings } = await explain(appWith(own, { hotClass }), appWith(own));
  expect(findings[0].evidence).toContainEqual({
    label: 'startup class',
    reference: 'org.example.hello.Greeter',
  });
});

test.each([
  ['map-id.dex', 'r8-map-id', {}],
  ['code.dex', 'dex-code', { hotClass: 2 }],
])('it is a symptom of %s', async (name, causeCode, options) => {
  const { findings } = await explain(appWith(own), appWith(part(name), options));
  expect(findings.at(-1)).toMatchObject({ code: 'baseline-profile', symptomOf: DEX, causeCode });
});

test.each([
  ['another class', appWith(part('map-id.dex'), { hotClass: 2 })],
  ["a checksum that is not the file's", { ...appWith('x'), [DEX]: part('map-id.dex') }],
])('a map ID does not explain %s', async (_, build) => {
  expect(causesOf(await explain(appWith(own), build))).toEqual(['r8-map-id', 'baseline-profile']);
});
