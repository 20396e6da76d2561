// Every name that a user's workflow, script or program can depend on, by kind.
import ts from 'typescript';
import { TITLES } from '../../src/base/finding-codes.js';
import { VARIABLES } from '../../src/cli/about.js';
import { COMMANDS } from '../../src/cli/definitions.js';
import * as library from '../../src/index.js';
import { ACTION } from './action.js';
import { inProject, newPath } from './files.js';
import { cli } from './process.js';

const WALLE_ID = 0x71777777;

/** The top of each JSON report, for which the library has no type. The rest is in `declared`. */
async function printed() {
  const apk = newPath();
  await library.putPair(inProject('__tests__/stored/release.apk'), WALLE_ID, '{"channel":"a"}', {
    output: apk,
  });
  const calls = {
    check: ['check', apk, inProject('__tests__/stored/build.apk')],
    preflight: ['preflight', apk],
    verify: ['verify', apk],
    inspect: ['inspect', apk],
    'block list': ['block', 'list', apk],
    'channel read': ['channel', 'read', apk],
    'a wrong call': ['check'],
  };
  const lists = Object.entries(calls).map(async ([name, args]) => {
    const { stdout } = await cli([...args, '--json']);
    const report = JSON.parse(stdout);
    const ofError = Object.keys(report.error ?? {}).map((field) => `error.${field}`);
    return [...Object.keys(report), ...ofError].map((field) => `${name}: ${field}`);
  });
  return (await Promise.all(lists)).flat();
}

/**
 * What the published declarations name: `Location`, `Location.excerpt.lines`, `Verdict = invalid`.
 * What a function takes and gives is under `check(2)` and `check()`.
 */
function declared() {
  const file = inProject('dist/types/index.d.ts');
  const program = ts.createProgram([file], { lib: ['lib.es5.d.ts'], types: [], strict: false });
  const checker = program.getTypeChecker();
  const isOurs = (symbol) =>
    !symbol.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
  const types = new Map(
    exported
      .filter(({ flags }) => flags & ts.SymbolFlags.Type)
      .map((symbol) => [checker.getDeclaredTypeOfSymbol(symbol), symbol.name]),
  );

  // An exported type is spelt out once, under its own name.
  const namesAt = (path, type) =>
    types.has(type) ? [`${path}: ${types.get(type)}`] : namesInside(path, type);

  function namesInside(path, type) {
    if (type.isStringLiteral()) return [`${path} = ${type.value}`];
    if (type.isUnion()) return type.types.flatMap((member) => namesAt(path, member));
    if (!(type.flags & ts.TypeFlags.Object)) return [];
    const fields = type.getProperties().filter(isOurs);
    return [
      // The items of an array, or the value of a promise.
      ...(type.typeArguments ?? [])
        .filter((item) => !item.isTypeParameter())
        .flatMap((item) => namesAt(path, item)),
      ...fields.flatMap((field) => {
        const inside = namesAt(`${path}.${field.name}`, checker.getTypeOfSymbol(field));
        return inside.length > 0 ? inside : [`${path}.${field.name}`];
      }),
    ];
  }

  function namesOfFunction(symbol) {
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    return [
      ...signature.parameters.flatMap((parameter, index) =>
        namesAt(`${symbol.name}(${index + 1})`, checker.getTypeOfSymbol(parameter)),
      ),
      ...namesAt(`${symbol.name}()`, signature.getReturnType()),
    ];
  }

  // The finding codes have a list of their own.
  return [
    ...[...types].flatMap(([type, name]) =>
      name === 'FindingCode' ? [name] : [name, ...namesInside(name, type)],
    ),
    ...exported.filter(({ flags }) => flags & ts.SymbolFlags.Function).flatMap(namesOfFunction),
  ];
}

const spellingsOf = ({ name, short, choices = [] }) => [
  `--${name}`,
  ...(short ? [`-${short}`] : []),
  ...choices.map((choice) => `--${name} ${choice}`),
];

export async function publicNames() {
  return {
    exports: Object.keys(library),
    inputs: Object.keys(ACTION.inputs),
    outputs: Object.keys(ACTION.outputs),
    findings: Object.keys(TITLES),
    flags: COMMANDS.flatMap(({ name, flags }) => [
      name,
      ...flags.flatMap(spellingsOf).map((flag) => `${name} ${flag}`),
    ]),
    variables: Object.keys(VARIABLES).flatMap((names) => names.split(', ')),
    json: await printed(),
    types: declared(),
  };
}
