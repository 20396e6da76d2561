// Makes __tests__/fixtures/dex/ with Debian's smali: small programs that differ in one way each.
import fs from 'node:fs';
import { assemble, compile } from './fixture-app.js';

const FOLDER = new URL('../__tests__/fixtures/dex/', import.meta.url);
const OBJECT = 'Ljava/lang/Object;';
const STRING = 'Ljava/lang/String;';
const R8 = JSON.stringify('~~R8{"backend":"dex","pg-map-id":"a9faca9","version":"8.9.32"}');

const type = (name, body = '', parent = OBJECT) =>
  `.class public ${name}\n.super ${parent}\n${body}\n`;
const method = (head, ...lines) =>
  `.method ${head}\n.registers 6\n${lines.join('\n')}\nreturn-void\n.end method\n`;
const log = (text) =>
  `const-string v0, "${text}"\ninvoke-static {v0, v0}, Landroid/util/Log;->i(${STRING}${STRING})I`;
const plain = (classes) =>
  compile(
    Object.fromEntries(classes.map((text, index) => [`src/${index}.smali`, text])),
    'smali assemble -j 1 -a 28 -o out src'.split(' '),
  );

/** Something of every kind that a DEX file can hold. */
function everything(date) {
  const mark = `.annotation runtime Lx/Mark;\nall = {1t, 2s, 'c', 4, 5L, 1.5f, 2.5, true, null, "s", Lx/A;}\nkind = .enum Lx/E;->ONE:Lx/E;\n.end annotation`;
  return plain([
    type('Lx/Mark;'),
    type(
      'Lx/A;',
      `.implements Ljava/lang/Runnable;\n.source "A.java"\n${mark}
      .field static a:I = 0\n.field static b:Z = false\n.field static c:J = 7L
      .field d:${STRING}\n.annotation build Lx/Mark;\n.end annotation\n.end field
      ${method('static built()V', '.line 3', log(date))}
      .method public run(I[I)V
      .registers 8
      .param p1, "count"\n.annotation build Lx/Mark;\n.end annotation\n.end param
      .line 7
      const-wide v0, 0x123456789L
      .local v0, "big":J
      :start
      fill-array-data p2, :bytes
      .line 30
      invoke-static/range {}, Lx/A;->built()V
      .end local v0
      :end
      .catch Ljava/lang/Exception; {:start .. :end} :done
      .catchall {:start .. :end} :other
      packed-switch p1, :packed
      sparse-switch p1, :sparse
      :other
      invoke-custom {p1}, call_site_0("go", (I)V)@Lx/A;->link()V
      sget v2, Lx/A;->a:I
      goto/16 :done
      :done
      return-void
      :bytes\n.array-data 1\n1t 2t 3t\n.end array-data
      :packed\n.packed-switch 1\n:done\n:other\n.end packed-switch
      :sparse\n.sparse-switch\n9 -> :done\n.end sparse-switch
      .end method`,
    ),
  ]);
}

/** Five classes under a dictionary's names, and an activity. */
function screens(prefix, { pause = 'lock', resume = 'unlock', click = 'O0', field = 'O1O1' } = {}) {
  const names = [...'ABCDE'].map((letter) => `Lorg/example/hello/${prefix}${letter};`);
  const activity = [
    `.field static ${field}:I\n`,
    method('public onPause()V', log(pause)),
    method('public onResume()V', log(resume)),
    method(`public ${click}(Landroid/view/View;)V`, log('O1O1')),
  ];
  return plain([
    ...names.map((name, index) => type(name, method('static run()V', log(`step ${index}`)))),
    type('Lorg/example/hello/Screen;', activity.join(''), 'Landroid/app/Activity;'),
  ]);
}

/** Generated code: an array, a map, and two calls that are no items. */
function generated({ tags = 'de es fr', pairs = 'de:1 es:2 fr:3', calls = 'lock unlock' } = {}) {
  const store = (tag, index) =>
    `const/4 v1, ${index}\nconst-string v2, "${tag}"\naput-object v2, v0, v1`;
  const put = ([key, value]) =>
    `new-instance v1, Lx/Entry;\nconst/4 v2, ${value}\ninvoke-direct {v1, v2}, Lx/Entry;-><init>(I)V\nconst-string v2, "${key}"\ninvoke-interface {v0, v2, v1}, Ljava/util/Map;->put(${OBJECT}${OBJECT})${OBJECT}`;
  const methods = [
    method(
      'static tags()V',
      `const/4 v0, 3\nnew-array v0, v0, [${STRING}`,
      ...tags.split(' ').map(store),
      `sput-object v0, Lx/G;->TAGS:[${STRING}`,
    ),
    method(
      'static table(Z)V',
      'sget-object v0, Lx/G;->MAP:Ljava/util/Map;\nif-eqz p0, :skip',
      ...pairs.split(' ').map((pair) => put(pair.split(':'))),
      ':skip',
    ),
    method(
      'static guard()V',
      ...calls.split(' ').map((name) => `invoke-static {}, Lx/Lock;->${name}()V`),
    ),
  ];
  return plain([type('Lx/G;', methods.join(''))]);
}

function indexer(hash) {
  const name = `GlideIndexer_${hash}`;
  return plain([
    type(`Lx/${name};`, `.source "${name}.java"\n${method('public constructor <init>()V')}`),
  ]);
}

/** Three lambdas, which R8 merged into the classes `a` and `b`, and a helper that it may have inlined. */
function optimized({
  groups = { a: ['one', 'two'], b: ['three'] },
  isInlined = false,
  text = 'hello',
  condition = 'if-eqz',
} = {}) {
  const merged = Object.entries(groups).map(([name, lambdas]) => {
    const id = `L${name};->a:I`;
    const cases = lambdas.map((lambda, index) => `:case${index}\n${log(lambda)}\nreturn-void`);
    const table = lambdas.slice(1).map((_, index) => `:case${index + 1}`);
    const run = `.method public run()V\n.registers 2\niget v0, p0, ${id}\npacked-switch v0, :table\n${cases.join('\n')}\n:table\n.packed-switch 1\n${table.join('\n')}\n.end packed-switch\n.end method`;
    const constructor = method('public synthetic constructor <init>(I)V', `iput p1, p0, ${id}`);
    return type(
      `L${name};`,
      `.implements Ljava/lang/Runnable;\n.field final synthetic a:I\n${constructor}${run}`,
    );
  });
  const users = ['one', 'two', 'three'].map((lambda) => {
    const [name, lambdas] = Object.entries(groups).find(([, own]) => own.includes(lambda));
    const make = `new-instance v0, L${name};\nconst/4 v1, ${lambdas.indexOf(lambda)}\ninvoke-direct {v0, v1}, L${name};-><init>(I)V`;
    return type(
      `Lx/Uses_${lambda};`,
      method('static start()V', make, `sput-object v0, Lx/Queue;->${lambda}:Ljava/lang/Runnable;`),
    );
  });
  const helper = isInlined ? [] : [type('Lc;', method('static a()V', log('helped')))];
  return assemble(
    [
      type('Lx/Main;', method('static main()V', log(text))),
      type(
        'Lx/Guard;',
        method('static check(Z)V', `${condition} p0, :skip`, log('allowed'), ':skip'),
      ),
      type(
        'Lx/Caller;',
        method('static call()V', isInlined ? log('helped') : 'invoke-static {}, Lc;->a()V'),
      ),
      ...merged,
      ...users,
      ...helper,
    ],
    R8,
  );
}

const regrouped = { groups: { a: ['one'], b: ['three', 'two'] }, isInlined: true };
/** Minified code that logs a dozen sentences. */
const talkative = (subject) =>
  assemble(
    [
      type(
        'La;',
        method(
          'static a()V',
          ...[...'abcdefghijkl'].map((name) => log(`${subject} ${name} is ready`)),
        ),
      ),
    ],
    R8,
  );

const FIXTURES = {
  printers: () => talkative('Printer'),
  scanners: () => talkative('Scanner'),
  everything: () => everything('2026-01-05T09:30:07Z'),
  'everything-later': () => everything('2026-02-11T17:31:00Z'),
  screens: () => screens('Alpha'),
  'screens-renamed': () => screens('Omega'),
  'screens-swapped': () => screens('Omega', { pause: 'unlock', resume: 'lock' }),
  'screens-click': () => screens('Omega', { click: 'O1' }),
  'screens-field': () => screens('Omega', { field: 'O2O2' }),
  generated,
  'generated-array': () => generated({ tags: 'fr de es' }),
  'generated-map': () => generated({ pairs: 'fr:3 de:1 es:2' }),
  'generated-values': () => generated({ pairs: 'fr:1 de:3 es:2' }),
  'generated-calls': () => generated({ calls: 'unlock lock' }),
  indexer: () => indexer('1b285f92_50ab_3637_82a1_83ae1f1ed004'),
  'indexer-other': () => indexer('c48a71cd_6582_35e2_bf41_2c2b19be2425'),
  optimized,
  regrouped: () => optimized(regrouped),
  'regrouped-edited': () =>
    optimized({ ...regrouped, text: 'debug.example.org', condition: 'if-nez' }),
};

fs.rmSync(FOLDER, { recursive: true, force: true });
fs.mkdirSync(FOLDER);
for (const [name, make] of Object.entries(FIXTURES))
  fs.writeFileSync(new URL(`${name}.dex`, FOLDER), make());
