import { TITLES } from '../base/finding-codes.js';
import { VERSION } from '../base/version.js';
import { EXIT_STATUSES, TAGLINE, VARIABLES } from './about.js';
import { flagHelp, flagSynopsis, usageOf } from './help.js';
import type { Command } from './syntax.js';

function roff(text: string): string {
  return text.replaceAll('\\', '\\e').replaceAll('-', '\\-').replace(/^[.']/, '\\&$&');
}

function terms(rows: [string, string][]): string[] {
  return rows.flatMap(([term, text]) => ['.TP', `\\fB${roff(term)}\\fR`, roff(text)]);
}

export function manPage(commands: Command[]): string {
  const sections = commands.flatMap((command) => [
    `.SS ${roff(command.name)}`,
    `\\fB${roff(usageOf(command))}\\fR`,
    '.PP',
    roff([command.summary, command.details].filter(Boolean).join(' ')),
    ...terms(command.flags.map((flag) => [flagSynopsis(flag), flagHelp(flag)])),
  ]);
  return [
    `.TH APKGRAFT 1 "" "apkgraft ${VERSION}" "User Commands"`,
    '.ad l',
    '.nh',
    '.SH NAME',
    `apkgraft \\- ${roff(TAGLINE.replace(/^P/, 'p').replace(/\.$/, ''))}`,
    '.SH SYNOPSIS',
    '\\fBapkgraft\\fR \\fICOMMAND\\fR [\\fIoptions\\fR]',
    '.SH COMMANDS',
    ...sections,
    '.SH FINDING CODES',
    ...terms(Object.entries(TITLES)),
    '.SH EXIT STATUS',
    ...terms(Object.entries(EXIT_STATUSES)),
    '.SH ENVIRONMENT',
    ...terms(Object.entries(VARIABLES)),
    '.SH SEE ALSO',
    '\\fBapksigner\\fR(1), \\fBapksigcopier\\fR(1)',
    '',
  ].join('\n');
}
