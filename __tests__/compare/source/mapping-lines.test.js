import { inlinedLineIn } from '../../../src/android/formats/kotlin-smap.js';
import { ClassMapping } from '../../../src/android/formats/r8-mapping.js';

const comment = (id, more) =>
  `      # ${JSON.stringify({ id: `com.android.tools.r8.${id}`, ...more })}`;
const members = new ClassMapping(
  'app.Store',
  [
    '    java.util.Map notes -> a',
    '    1:2:void save(java.lang.String):14:15 -> a',
    '    3:5:void app.Quota.check(int):10:12 -> a',
    comment('rewriteFrame'),
    '    3:5:void save(java.lang.String):15 -> a',
    '    6:9:void load(app.Note):20:20 -> a',
    comment('residualsignature', { signature: '(Lb;)V' }),
    '    7:8:int size() -> b',
    '    1:3:void run():0:0 -> c',
    comment('outlineCallsite', { positions: { 2: 4 } }),
    '    4:4:void run():31:31 -> c',
    '    0:9:void app.Outline.m():0:9 -> d',
    comment('outline'),
    '    void open(int) -> e',
    '    void close(long) -> e',
  ].join('\n'),
);
const framesAt = (...place) =>
  members.framesAt(...place).map((frame) => `${frame.class}.${frame.member}:${frame.line}`);

test.each([
  ['a', 2, ['app.Store.save:15']],
  ['a', 4, ['app.Quota.check:11', 'app.Store.save:15']],
  ['a', 9, ['app.Store.load:20']],
  ['a', 10, []],
  ['b', 8, ['app.Store.size:8']],
  ['c', 1, ['app.Store.run:undefined']],
])('%s at position %i', (method, position, frames) => {
  expect(framesAt(method, position)).toEqual(frames);
});

test("an outline's code has its line in the caller", () => {
  expect([members.isOutline('d'), members.isOutline('c')]).toEqual([true, false]);
  expect(framesAt('c', members.positionForOutline('c', 1, 2))).toEqual(['app.Store.run:31']);
});

test.each([
  ['a', 'Ljava/util/Map;', undefined, '', 'notes'],
  ['a', '(Lb;)V', undefined, '', 'load'],
  ['a', '()V', 4, '', 'save'],
  ['e', '(J)V', undefined, '(long)void', 'close'],
  ['e', '()V', undefined, '()void', undefined],
])(
  'members that share the name %s are told apart (%#)',
  (name, descriptor, position, type, member) => {
    const key = { name, descriptor, position: () => position, originalType: () => type };
    expect(members.originalOf(key)?.member).toBe(member);
  },
);

test("Kotlin's source map leads to the inline function and to its call", () => {
  const files = '*F\n+ 1 Titles.kt\napp/TitlesKt\n';
  const smap = `SMAP\nTitles.kt\nKotlin\n*S Kotlin\n${files}+ 2 Timing.kt\napp/TimingKt\n*L\n1#1,22:1\n7#2,5:23\n*S KotlinDebug\n${files}*L\n17#1:23,5\n*E\n`;
  expect([inlinedLineIn(smap, 18), inlinedLineIn(smap, 26)]).toEqual([
    undefined,
    { class: 'app.TimingKt', sourceFile: 'Timing.kt', line: 10, callLine: 17 },
  ]);
});
