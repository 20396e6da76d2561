/** Checked readers for JSON that a user stored. `where` names the value in messages. */
import { Malformed } from '../../base/failures.js';

export function asObject(
  value: unknown,
  where: string,
  allowedKeys?: string[],
): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new Malformed(`${where} must be an object`);
  const unknown = allowedKeys && Object.keys(value).find((key) => !allowedKeys.includes(key));
  if (unknown !== undefined) throw new Malformed(`${where} has the unknown key "${unknown}"`);
  return value as Record<string, unknown>;
}

export function asList(value: unknown, where: string): unknown[] {
  if (!Array.isArray(value)) throw new Malformed(`${where} must be a list`);
  return value as unknown[];
}

export function asInteger(value: unknown, where: string, max: number, min = 0): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max)
    return value;
  throw new Malformed(`${where} must be a whole number from ${min} to ${max}`);
}

export function asString(value: unknown, where: string, pattern?: RegExp): string {
  if (typeof value !== 'string' || pattern?.test(value) === false)
    throw new Malformed(`${where} is not valid`);
  return value;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Malformed('it is not valid JSON');
  }
}
