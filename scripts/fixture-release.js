// Parts of release builds: code as R8 leaves it, and bundles from the real hermesc.
import { assemble, compile } from './fixture-app.js';

const STEPS = 6;

/**
 * A chain of like classes under handed-out names. Two helpers differ only in who calls them.
 *
 * @param options.shift how many names were handed out before theirs
 */
export function minified({
  shift = 0,
  prefix = '',
  log = false,
  limit = 100,
  id = 0x7f020000,
  overrides = true,
  mapId = 'a9faca9',
  note = 'a\\nb',
} = {}) {
  const letter = (number) => prefix + String.fromCharCode(97 + ((number + shift) % 26));
  const [type, member] = [(number) => `L${letter(number)};`, (number) => letter(number + 7)];
  const method = (head, body) => `.method public ${head}\n.registers 3\n${body}\n.end method`;
  const [BASE, HELPER, LOGGER] = [STEPS, STEPS + 1, STEPS + 3];
  const steps = Array.from({ length: STEPS }, (_, number) => {
    const lines = [
      number === 2 && log && `invoke-static {}, ${type(LOGGER)}->${member(0)}()V`,
      `const-string v0, "step ${number}"`,
      `const/16 v1, ${number === 3 ? limit : 100}`,
      `invoke-static {}, ${type(HELPER + (number % 2))}->${member(1)}()V`,
      number > 0 && `invoke-virtual {p0}, ${type(number - 1)}->${member(2)}()V`,
      'return-void',
    ];
    return `.class ${type(number)}\n.super ${type(BASE)}\n${method(`${member(2)}()V`, lines.filter(Boolean).join('\n'))}`;
  });
  const holder = (number, head, body) =>
    `.class ${type(number)}\n.super Ljava/lang/Object;\n${method(head, `${body}\nreturn-void`)}`;
  const classes = [
    ...steps,
    holder(BASE, `${member(overrides ? 2 : 3)}()V`, `const-string v0, "${note}"`),
    ...[0, 1].map((twin) => holder(HELPER + twin, `static ${member(1)}()V`, 'const/4 v0, 1')),
    ...(log
      ? [holder(LOGGER, `static ${member(0)}()V`, 'const-string v0, "debug.example.org"')]
      : []),
    `.class public Lorg/example/hello/Main;\n.super Ljava/lang/Object;\n${method('run()V', `const v0, ${id}\nnew-instance v1, ${type(STEPS - 1)}\nreturn-void`)}`,
  ];
  return assemble(
    classes,
    JSON.stringify(`~~R8{"backend":"dex","pg-map-id":"${mapId}","version":"8.9.32"}`),
  );
}

/** HERMESC names the compiler, which the npm package hermes-compiler holds. */
export function hermes({ folder = 'app', host = 'api.example.org', factor = 3 } = {}) {
  const source = `function f(x) { return x * ${factor}; } print(f(Date.now()), "https://${host}/v1", "größe", { key: f });`;
  const path = `${folder}/index.android.bundle`;
  // The compiler records the path as it is given, and this one is the same on every machine.
  return compile({ [path]: source }, [
    process.env.HERMESC,
    '-O',
    '-w',
    '-emit-binary',
    '-out',
    'out',
    `/proc/self/cwd/${path}`,
  ]);
}
