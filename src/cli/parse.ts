import { parseArgs } from 'node:util';
import { Call, usageError } from './call.js';
import type { Command, Flag } from './syntax.js';

function valueOf(
  flag: Flag,
  { value, inlineValue }: { value?: string; inlineValue?: boolean },
): string {
  if (!flag.value) {
    if (value !== undefined) throw usageError(`--${flag.name} takes no value.`);
    return '';
  }
  if (value === undefined || (!inlineValue && value.startsWith('--')))
    throw usageError(`--${flag.name} needs a value: ${flag.value}.`);
  if (flag.choices && !flag.choices.includes(value))
    throw usageError(`--${flag.name} takes ${flag.choices.join(', ')}; got "${value}".`);
  return value;
}

function checkOperands({ name, operands: expected }: Command, given: string[]): void {
  const missing = expected.filter((operand) => !operand.startsWith('[')).slice(given.length);
  if (missing.length > 0)
    throw usageError(`${name} is missing ${missing.join(' and ').replace('...', '')}.`);
  if (given.length > expected.length && !expected.at(-1)?.includes('...')) {
    throw usageError(
      `${name} takes ${expected.join(' ') || 'no operand'}, and got ${given.length} operands.`,
    );
  }
}

export function parseCall(command: Command, args: string[], signal: AbortSignal): Call {
  const options = Object.fromEntries(
    command.flags.map(({ name, short, value }) => [
      name,
      { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
    ]),
  );
  // Not strict, so that the messages are ours, and never repeat a value that may be a password.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = command.flags.find(({ name }) => name === token.name);
    if (!flag) throw usageError(`${command.name} has no flag ${token.rawName}.`);
    values.set(flag.name, [...(values.get(flag.name) ?? []), valueOf(flag, token)]);
  }
  checkOperands(command, positionals);
  const missing = command.flags.find(({ name, required }) => required && !values.has(name));
  if (missing) throw usageError(`${command.name} needs --${missing.name} ${missing.value}.`);
  return new Call(positionals, values, signal);
}
