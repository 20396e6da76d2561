import { type FindingCode, TITLES } from '../../base/finding-codes.js';
import { shorten } from '../../base/words.js';
import { codeList, explanationText, findingsPage } from '../../report/explain/explain.js';
import { type Call, usageError } from '../call.js';
import { nearest } from '../nearest.js';
import { print, terminalOf } from '../terminal.js';

export function runExplain(call: Call): boolean {
  const [typed] = call.operands;
  if (typed === undefined) {
    print(call.has('markdown') ? findingsPage().trimEnd() : codeList(terminalOf()));
    return true;
  }
  if (call.has('markdown')) throw usageError('--markdown prints every code, and takes no CODE.');
  // A code may be pasted as a report shows it: error[dex-code].
  const code = (/\[(.+)\]/.exec(typed)?.[1] ?? typed).toLowerCase();
  if (!Object.hasOwn(TITLES, code)) {
    throw usageError(
      `There is no finding code "${shorten(typed, 80)}". Did you mean ${nearest(code, Object.keys(TITLES))}? \`apkgraft explain\` lists them all.`,
    );
  }
  print(explanationText(code as FindingCode, terminalOf()));
  return true;
}
