import { wrap } from '../report/text-blocks.js';
import { EXIT_STATUSES, TAGLINE } from './about.js';
import type { Command, Flag } from './syntax.js';

const WIDTH = 100;

export function flagSynopsis({ name, short, value, choices }: Flag): string {
  return [short && `-${short},`, `--${name}`, choices?.join('|') ?? value]
    .filter(Boolean)
    .join(' ');
}

export function flagHelp({ help, repeats }: Flag): string {
  return repeats ? `${help} May be repeated.` : help;
}

export function usageOf({ name, operands, flags }: Command): string {
  const required = flags
    .filter((flag) => flag.required)
    .map((flag) => `--${flag.name} ${flag.value}`);
  return [
    'apkgraft',
    name,
    ...operands,
    ...required,
    ...(flags.length > required.length ? ['[options]'] : []),
  ].join(' ');
}

function columns(rows: [string, string][]): string[] {
  const width = Math.min(30, Math.max(...rows.map(([term]) => term.length))) + 4;
  return rows.flatMap(([term, text]) => {
    const [first = '', ...rest] = wrap(text, ' '.repeat(width), WIDTH);
    return term.length + 4 > width
      ? [`  ${term}`, first, ...rest]
      : [`  ${term}`.padEnd(width) + first.trimStart(), ...rest];
  });
}

export function commandHelp(command: Command): string {
  const flags = command.flags.map((flag): [string, string] => [flagSynopsis(flag), flagHelp(flag)]);
  return [
    `Usage: ${usageOf(command)}`,
    '',
    ...wrap(`${command.summary} ${command.details ?? ''}`, '', WIDTH),
    '',
    'Options:',
    ...columns([...flags, ['-h, --help', 'Show this help.']]),
  ].join('\n');
}

const GROUPS = {
  'Reproduce a build': ['check', 'preflight', 'explain'],
  'Look into an APK': ['verify', 'inspect'],
  'Copy a signature, as apksigcopier does': ['extract', 'patch', 'copy', 'compare'],
  Publish: ['sign', 'channel', 'block'],
  'Set up': ['completion', 'man'],
};

function commandList(commands: Command[]): string[] {
  const width = Math.max(...commands.map(({ name }) => name.length));
  return Object.entries(GROUPS).flatMap(([title, words]) => {
    const own = words.flatMap((word) => commands.filter(({ name }) => name.split(' ')[0] === word));
    const rows = own.map(({ name, summary }): [string, string] => [name.padEnd(width), summary]);
    return rows.length > 0 ? [`${title}:`, ...columns(rows), ''] : [];
  });
}

export function generalHelp(commands: Command[]): string {
  return [
    'Usage: apkgraft COMMAND [options]',
    '',
    TAGLINE,
    '',
    ...commandList(commands),
    'Exit status:',
    ...columns(Object.entries(EXIT_STATUSES)),
    '',
    'Start with: apkgraft check published.apk app-release-unsigned.apk',
    "`apkgraft COMMAND --help` lists a command's options, and `apkgraft --version` prints the version.",
  ].join('\n');
}
