import { ApkgraftError } from '../base/errors.js';

export function usageError(message: string): ApkgraftError {
  return new ApkgraftError('invalid-option', message);
}

/** A command's operands and flags, already checked against its definition. */
export class Call {
  constructor(
    readonly operands: string[],
    private readonly values: Map<string, string[]>,
    readonly signal: AbortSignal,
  ) {}

  operand(index: number): string {
    return this.operands[index] ?? '';
  }

  has(flag: string): boolean {
    return this.values.has(flag);
  }

  all(flag: string): string[] {
    return this.values.get(flag) ?? [];
  }

  text(flag: string): string | undefined {
    return this.all(flag).at(-1);
  }

  apiLevel(flag: string): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    if (!/^\d+$/.test(text))
      throw usageError(`--${flag} takes an API level, such as 24; got "${text}".`);
    return Number(text);
  }

  sdkRange(): { minSdkVersion?: number; maxSdkVersion?: number } {
    return {
      minSdkVersion: this.apiLevel('min-sdk-version'),
      maxSdkVersion: this.apiLevel('max-sdk-version'),
    };
  }
}
