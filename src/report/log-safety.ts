import { UNPRINTABLE } from '../base/words.js';

/**
 * GitHub's runner obeys `##[command]` anywhere in a line and `::command::` at its start, and the
 * command line runs there too. An APK's author must not get to write either.
 */
export function logSafe(text: string): string {
  return text.replaceAll('##[', '##\\[').replace(/^([^\S\n]*):(?=:)/gm, '$1:\\');
}

/** JSON that is as harmless in a log or a terminal, and that parses to the same values. */
export function safeJson(value: unknown): string {
  const escaped = (char: string): string =>
    char === '\n' ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, 2).replace(UNPRINTABLE, escaped).replaceAll('##[', '#\\u0023[')}\n`;
}
