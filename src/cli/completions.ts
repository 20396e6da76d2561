import { TITLES } from '../base/finding-codes.js';
import type { Command } from './syntax.js';

/** The words that may follow each beginning of a command, such as '' or 'block'. */
function wordsAfter(commands: Command[]): Map<string, string[]> {
  const words = new Map<string, string[]>([
    ['completion', [...COMPLETIONS.keys()]],
    ['explain', Object.keys(TITLES)],
  ]);
  for (const { name } of commands) {
    name.split(' ').forEach((word, index, all) => {
      const before = all.slice(0, index).join(' ');
      words.set(before, [...new Set([...(words.get(before) ?? []), word])]);
    });
  }
  return words;
}

function bash(commands: Command[]): string {
  const flags = commands.flatMap((command) => command.flags);
  const choices = new Map(
    flags.flatMap(({ name, choices: list }) => (list ? [[name, list.join(' ')] as const] : [])),
  );
  const flagNames = (command: Command): string =>
    [...command.flags.map(({ name }) => `--${name}`), '--help'].join(' ');
  return `_apkgraft() {
  local current=\${COMP_WORDS[COMP_CWORD]} before="\${COMP_WORDS[*]:1:COMP_CWORD-1}" words=
  case $before in
${[...wordsAfter(commands)].map(([lead, words]) => `    '${lead}') words='${words.join(' ')}' ;;`).join('\n')}
${[...choices].map(([name, list]) => `    *' --${name}') words='${list}' ;;`).join('\n')}
  esac
  if [[ $current == -* ]]; then
    case "$before " in
      ' ') words='--help --version' ;;
${commands.map((command) => `      '${command.name} '*) words='${flagNames(command)}' ;;`).join('\n')}
    esac
  fi
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _apkgraft apkgraft
`;
}

function zsh(commands: Command[]): string {
  return `autoload -U +X bashcompinit && bashcompinit\n${bash(commands)}`;
}

function fish(commands: Command[]): string {
  const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const words = [...wordsAfter(commands)].flatMap(([lead, list]) =>
    list.map((word) => {
      const summary = commands.find(({ name }) => name === `${lead} ${word}`.trim())?.summary;
      return `complete -c apkgraft -f -n ${quote(`__apkgraft_after "^${lead}\\$"`)} -a ${word}${summary ? ` -d ${quote(summary)}` : ''}`;
    }),
  );
  const flags = commands.flatMap(({ name: command, flags: list }) =>
    list.map(({ name, short, value, choices, help }) => {
      const takes = choices ? ` -x -a ${quote(choices.join(' '))}` : value ? ' -r' : '';
      return `complete -c apkgraft -n ${quote(`__apkgraft_after "^${command}\\b"`)} -l ${name}${short ? ` -s ${short}` : ''}${takes} -d ${quote(help)}`;
    }),
  );
  return `function __apkgraft_after
    set -l words (commandline -opc)
    set -e words[1]
    string match -qr -- $argv[1] "$words"
end
${[...words, ...flags].join('\n')}
`;
}

export const COMPLETIONS = new Map(Object.entries({ bash, zsh, fish }));
