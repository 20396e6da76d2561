/** Inputs as people type them: in any case, with stray spaces, CRLF and blank lines. */
import * as core from '@actions/core';
import { ApkgraftError } from '../base/errors.js';
import { shorten } from '../base/words.js';
import { publicText } from '../inputs/net/address.js';

export function wrongInput(name: string, accepts: string, value?: string): ApkgraftError {
  const got = value === undefined ? '' : `; got "${shorten(publicText(value), 200)}"`;
  return new ApkgraftError('invalid-option', `The input \`${name}\` takes ${accepts}${got}.`);
}

export function textInput(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

export function linesInput(name: string): string[] {
  return core
    .getInput(name)
    .split(/[\r\n]+/)
    .map((line) => line.trim().replace(/^(["'])(.*)\1$/, '$2'))
    .filter((line) => line !== '' && !line.startsWith('#'));
}

export function matchingInput(name: string, pattern: RegExp, accepts: string): string | undefined {
  const value = textInput(name);
  if (value !== undefined && !pattern.test(value)) throw wrongInput(name, accepts, value);
  return value;
}

function chosen<T extends string>(name: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((item) => item === value.toLowerCase());
  if (!choice) throw wrongInput(name, `one of ${choices.join(', ')}`, value);
  return choice;
}

export function choiceInput<T extends string>(name: string, choices: readonly T[]): T | undefined {
  const value = textInput(name);
  return value === undefined ? undefined : chosen(name, value, choices);
}

/** Separated by lines, commas or spaces. */
export function choicesInput<T extends string>(name: string, choices: readonly T[]): T[] {
  return linesInput(name)
    .flatMap((line) => line.match(/[^\s,]+/g) ?? [])
    .map((value) => chosen(name, value, choices));
}

export function booleanInput(name: string, byDefault: boolean): boolean {
  return (choiceInput(name, ['true', 'false']) ?? String(byDefault)) === 'true';
}

export function numberInput(name: string, accepts: string, least = 0): number | undefined {
  const value = matchingInput(name, /^\d{1,9}$/, accepts);
  if (value !== undefined && Number(value) < least) throw wrongInput(name, accepts, value);
  return value === undefined ? undefined : Number(value);
}

/** Forward slashes work on every runner, and a workflow may have been written on Windows. */
export function asPath(text: string): string {
  return text.replaceAll('\\', '/');
}
