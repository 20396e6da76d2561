/** The API levels at which Android's rules for signatures changed. */
export const SDK = {
  strongJarDigests: 18,
  signedAttributes: 19,
  splits: 21,
  v2: 24,
  sandboxVersions: 26,
  v3: 28,
  v2Required: 30,
  'v3.1': 33,
  'v3.2': 37,
  newest: 0x7fffffff,
} as const;

/** The Android versions that a signature must satisfy, both ends included. */
export interface SdkRange {
  min: number;
  max: number;
}

/** The range, moved up where it lies below `level`. */
export function rangeFrom(level: number, { min, max }: SdkRange): SdkRange {
  return { min: Math.max(min, level), max: Math.max(max, level) };
}

export function describeRange({ min, max }: SdkRange): string {
  if (max === SDK.newest) return `API ${min} and later`;
  return min === max ? `API ${min}` : `API ${min} to ${max}`;
}

export function overlap(a: SdkRange, b: SdkRange): boolean {
  return Math.max(a.min, b.min) <= Math.min(a.max, b.max);
}

export function isSameRange(a: SdkRange, b: SdkRange): boolean {
  return a.min === b.min && a.max === b.max;
}

/** The stretches of `range` that lie in none of `others`, lowest first. */
export function rangeWithout(range: SdkRange, others: readonly SdkRange[]): SdkRange[] {
  let stretches = range.min <= range.max ? [range] : [];
  for (const other of others) {
    stretches = stretches.flatMap((stretch) => {
      if (!overlap(stretch, other)) return [stretch];
      const below = { min: stretch.min, max: other.min - 1 };
      const above = { min: other.max + 1, max: stretch.max };
      return [below, above].filter(({ min, max }) => min <= max);
    });
  }
  return stretches;
}

/** The range without the levels at its ends that lie in `others`, unless nothing is left. */
export function rangeTrimmed(range: SdkRange, others: readonly SdkRange[]): SdkRange | undefined {
  const stretches = rangeWithout(range, others);
  const [first, last] = [stretches[0], stretches.at(-1)];
  return first && last && { min: first.min, max: last.max };
}
