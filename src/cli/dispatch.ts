import { ApkgraftError, type ErrorCode } from '../base/errors.js';
import { reportHeader } from '../base/results.js';
import { VERSION } from '../base/version.js';
import { listOf, printable } from '../base/words.js';
import { describeFailure } from '../report/wording.js';
import { usageError } from './call.js';
import { COMMANDS } from './definitions.js';
import { parseCall } from './parse.js';
import type { Command } from './syntax.js';
import { print, printJson, STDERR } from './terminal.js';

const WRONG_CALL: ErrorCode[] = [
  'invalid-option',
  'bad-key',
  'unreadable-input',
  'download-failed',
  'unwritable-output',
];
/** apksigcopier ends with 1 when it cannot write, and scripts written for it may rely on that. */
const COPIER_COMMANDS = ['extract', 'patch', 'copy'];

function flagsOf(args: string[]): string[] {
  return args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
}

function asksForHelp(args: string[]): boolean {
  return flagsOf(args).some((arg) => arg === '--help' || arg === '-h');
}

async function withoutCommand([first, ...rest]: string[]): Promise<number> {
  if (first === '--version' || first === '-V') {
    print(`apkgraft ${VERSION}`);
    return 0;
  }
  const family = COMMANDS.filter(({ name }) => name.startsWith(`${first} `));
  if (first === undefined || first === 'help' || asksForHelp([first, ...rest])) {
    const { generalHelp } = await import('./help.js');
    print(
      generalHelp(family.length > 0 ? family : COMMANDS),
      first === undefined ? STDERR : undefined,
    );
    return first === undefined ? 2 : 0;
  }
  const verbs = listOf(family.map(({ name }) => name.slice(first.length + 1)));
  throw usageError(
    family.length > 0 ? `${first} takes one of ${verbs}.` : `There is no command "${first}".`,
  );
}

function reportFailure(error: unknown, command: Command | undefined, args: string[]): number {
  const message = describeFailure(error);
  const code = error instanceof ApkgraftError ? error.code : 'internal';
  if (flagsOf(args).includes('--json'))
    printJson({ ...reportHeader(), passed: false, error: { code, message } });
  print(`apkgraft: ${printable(message)}`, STDERR);
  if (code === 'invalid-option')
    print(`See \`apkgraft ${command ? `${command.name} ` : ''}--help\`.`, STDERR);
  if (code === 'unwritable-output' && COPIER_COMMANDS.includes(command?.name ?? '')) return 1;
  return code === 'internal' || WRONG_CALL.includes(code) ? 2 : 1;
}

/** Runs one command line, and gives its exit status. */
export async function run(argv: string[], signal: AbortSignal): Promise<number> {
  const args = argv[0] === 'help' && argv.length > 1 ? [...argv.slice(1), '--help'] : argv;
  const command = COMMANDS.find(({ name }) =>
    name.split(' ').every((word, index) => args[index] === word),
  );
  try {
    if (!command) return await withoutCommand(args);
    const rest = args.slice(command.name.split(' ').length);
    if (asksForHelp(rest)) {
      print((await import('./help.js')).commandHelp(command));
      return 0;
    }
    const status = await command.run(parseCall(command, rest, signal));
    return status === 'unreachable' ? 2 : status ? 0 : 1;
  } catch (error) {
    return signal.aborted ? 1 : reportFailure(error, command, args);
  }
}
