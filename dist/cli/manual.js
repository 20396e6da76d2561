"use strict";
const require_index = require("./index.js");
const require_help = require("./help.js");
// src/cli/completions.ts
const SHELLS = [
	"bash",
	"zsh",
	"fish"
];
/** The words that may follow each beginning of a command, such as '' or 'block'. */
function wordsAfter(commands) {
	const words = /* @__PURE__ */ new Map([["completion", SHELLS], ["explain", Object.keys(require_index.TITLES)]]);
	for (const { name } of commands) name.split(" ").forEach((word, index, all) => {
		const before = all.slice(0, index).join(" ");
		words.set(before, [.../* @__PURE__ */ new Set([...words.get(before) ?? [], word])]);
	});
	return words;
}
function bash(commands) {
	const flags = commands.flatMap((command) => command.flags);
	const choices = new Map(flags.flatMap(({ name, choices: list }) => list ? [[name, list.join(" ")]] : []));
	const flagNames = (command) => [...command.flags.map(({ name }) => `--${name}`), "--help"].join(" ");
	return `_apkgraft() {
  local current=\${COMP_WORDS[COMP_CWORD]} before="\${COMP_WORDS[*]:1:COMP_CWORD-1}" words=
  case $before in
${[...wordsAfter(commands)].map(([lead, words]) => `    '${lead}') words='${words.join(" ")}' ;;`).join("\n")}
${[...choices].map(([name, list]) => `    *' --${name}') words='${list}' ;;`).join("\n")}
  esac
  if [[ $current == -* ]]; then
    case "$before " in
      ' ') words='--help --version' ;;
${commands.map((command) => `      '${command.name} '*) words='${flagNames(command)}' ;;`).join("\n")}
    esac
  fi
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _apkgraft apkgraft
`;
}
function zsh(commands) {
	return `autoload -U +X bashcompinit && bashcompinit\n${bash(commands)}`;
}
function fish(commands) {
	const quote = (text) => `'${text.replace(/['\\]/g, "\\$&")}'`;
	const words = [...wordsAfter(commands)].flatMap(([lead, list]) => list.map((word) => {
		const summary = commands.find(({ name }) => name === `${lead} ${word}`.trim())?.summary;
		return `complete -c apkgraft -f -n ${quote(`__apkgraft_after "^${lead}\\$"`)} -a ${word}${summary ? ` -d ${quote(summary)}` : ""}`;
	}));
	const flags = commands.flatMap(({ name: command, flags: list }) => list.map(({ name, short, value, choices, help }) => {
		const takes = choices ? ` -x -a ${quote(choices.join(" "))}` : value ? " -r" : "";
		return `complete -c apkgraft -n ${quote(`__apkgraft_after "^${command}\\b"`)} -l ${name}${short ? ` -s ${short}` : ""}${takes} -d ${quote(help)}`;
	}));
	return `function __apkgraft_after
    set -l words (commandline -opc)
    set -e words[1]
    string match -qr -- $argv[1] "$words"
end
${[...words, ...flags].join("\n")}
`;
}
const COMPLETIONS = new Map(Object.entries({
	bash,
	zsh,
	fish
}));
// src/cli/man-page.ts
function roff(text) {
	return text.replaceAll("\\", "\\e").replaceAll("-", "\\-").replace(/^[.']/, "\\&$&");
}
function terms(rows) {
	return rows.flatMap(([term, text]) => [
		".TP",
		`\\fB${roff(term)}\\fR`,
		roff(text)
	]);
}
function manPage(commands) {
	const sections = commands.flatMap((command) => [
		`.SS ${roff(command.name)}`,
		`\\fB${roff(require_help.usageOf(command))}\\fR`,
		".PP",
		roff([command.summary, command.details].filter(Boolean).join(" ")),
		...terms(command.flags.map((flag) => [require_help.flagSynopsis(flag), require_help.flagHelp(flag)]))
	]);
	return [
		`.TH APKGRAFT 1 "" "apkgraft ${require_index.VERSION}" "User Commands"`,
		".ad l",
		".nh",
		".SH NAME",
		`apkgraft \\- ${roff(require_help.TAGLINE.replace(/^P/, "p").replace(/\.$/, ""))}`,
		".SH SYNOPSIS",
		"\\fBapkgraft\\fR \\fICOMMAND\\fR [\\fIoptions\\fR]",
		".SH COMMANDS",
		...sections,
		".SH FINDING CODES",
		...terms(Object.entries(require_index.TITLES)),
		".SH EXIT STATUS",
		...terms(Object.entries(require_help.EXIT_STATUSES)),
		".SH ENVIRONMENT",
		...terms(Object.entries(require_help.VARIABLES)),
		".SH SEE ALSO",
		"\\fBapksigner\\fR(1), \\fBapksigcopier\\fR(1)",
		""
	].join("\n");
}
// src/cli/commands/manual.ts
function runCompletion(call, commands) {
	const script = COMPLETIONS.get(call.operand(0));
	if (!script) throw require_index.usageError(`completion takes ${[...COMPLETIONS.keys()].join(", ")}; got "${call.operand(0)}".`);
	require_index.writeRaw(1, script(commands));
	return true;
}
function runMan(commands) {
	require_index.writeRaw(1, manPage(commands));
	return true;
}
exports.runCompletion = runCompletion;
exports.runMan = runMan;
