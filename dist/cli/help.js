"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_index = require("./index.js");
// src/cli/about.ts
const TAGLINE = "Prove that a published Android APK is what its source builds.";
const EXIT_STATUSES = {
	0: "It passed.",
	1: "It failed, or a file is not a sound APK.",
	2: "The call is wrong, or an input cannot be reached."
};
const VARIABLES = {
	"https_proxy, http_proxy, all_proxy, no_proxy": "The proxy for a REFERENCE that is a URL. Upper case works too.",
	APKGRAFT_TOKEN: "A token for the release's page that is named first. It goes to that release's origin alone.",
	CI_JOB_TOKEN: "In a GitLab job, it is used for the job's own project.",
	COLUMNS: "Where to wrap a report that goes to a pipe or a file. By default, nowhere.",
	NO_COLOR: "Turns colour off.",
	APKSIGCOPIER_V1_ONLY: "The default of --v1-only.",
	APKSIGCOPIER_EXCLUDE_ALL_META: "For patch and copy: never keep the build's own v1 signature files.",
	APKSIGCOPIER_COPY_EXTRA_BYTES: "For patch and copy: keep what follows the build's last entry.",
	APKSIGCOPIER_SKIP_REALIGNMENT: "For patch and copy: do not realign stored entries that move."
};
// src/cli/help.ts
var help_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({
	commandHelp: () => commandHelp,
	generalHelp: () => generalHelp
});
const WIDTH = 100;
function flagSynopsis({ name, short, value, choices }) {
	return [
		short && `-${short},`,
		`--${name}`,
		choices?.join("|") ?? value
	].filter(Boolean).join(" ");
}
function flagHelp({ help, repeats }) {
	return repeats ? `${help} May be repeated.` : help;
}
function usageOf({ name, operands, flags }) {
	const required = flags.filter((flag) => flag.required).map((flag) => `--${flag.name} ${flag.value}`);
	return [
		"apkgraft",
		name,
		...operands,
		...required,
		...flags.length > required.length ? ["[options]"] : []
	].join(" ");
}
function columns(rows) {
	const width = Math.min(30, Math.max(...rows.map(([term]) => term.length))) + 4;
	return rows.flatMap(([term, text]) => {
		const [first = "", ...rest] = require_index.wrap(text, " ".repeat(width), WIDTH);
		return term.length + 4 > width ? [
			`  ${term}`,
			first,
			...rest
		] : [`  ${term}`.padEnd(width) + first.trimStart(), ...rest];
	});
}
function commandHelp(command) {
	const flags = command.flags.map((flag) => [flagSynopsis(flag), flagHelp(flag)]);
	return [
		`Usage: ${usageOf(command)}`,
		"",
		...require_index.wrap(`${command.summary} ${command.details ?? ""}`, "", WIDTH),
		"",
		"Options:",
		...columns([...flags, ["-h, --help", "Show this help."]])
	].join("\n");
}
const GROUPS = {
	"Reproduce a build": [
		"check",
		"preflight",
		"explain"
	],
	"Look into an APK": ["verify", "inspect"],
	"Copy a signature, as apksigcopier does": [
		"extract",
		"patch",
		"copy",
		"compare"
	],
	Publish: [
		"sign",
		"channel",
		"block"
	],
	"Set up": ["completion", "man"]
};
function commandList(commands) {
	const width = Math.max(...commands.map(({ name }) => name.length));
	return Object.entries(GROUPS).flatMap(([title, words]) => {
		const rows = words.flatMap((word) => commands.filter(({ name }) => name.split(" ")[0] === word)).map(({ name, summary }) => [name.padEnd(width), summary]);
		return rows.length > 0 ? [
			`${title}:`,
			...columns(rows),
			""
		] : [];
	});
}
function generalHelp(commands) {
	return [
		"Usage: apkgraft COMMAND [options]",
		"",
		TAGLINE,
		"",
		...commandList(commands),
		"Exit status:",
		...columns(Object.entries(EXIT_STATUSES)),
		"",
		"Start with: apkgraft check published.apk app-release-unsigned.apk",
		"`apkgraft COMMAND --help` lists a command's options, and `apkgraft --version` prints the version."
	].join("\n");
}
Object.defineProperty(exports, "EXIT_STATUSES", {
	enumerable: true,
	get: function() {
		return EXIT_STATUSES;
	}
});
Object.defineProperty(exports, "TAGLINE", {
	enumerable: true,
	get: function() {
		return TAGLINE;
	}
});
Object.defineProperty(exports, "VARIABLES", {
	enumerable: true,
	get: function() {
		return VARIABLES;
	}
});
Object.defineProperty(exports, "flagHelp", {
	enumerable: true,
	get: function() {
		return flagHelp;
	}
});
Object.defineProperty(exports, "flagSynopsis", {
	enumerable: true,
	get: function() {
		return flagSynopsis;
	}
});
Object.defineProperty(exports, "help_exports", {
	enumerable: true,
	get: function() {
		return help_exports;
	}
});
Object.defineProperty(exports, "usageOf", {
	enumerable: true,
	get: function() {
		return usageOf;
	}
});
