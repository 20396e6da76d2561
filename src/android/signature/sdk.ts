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
  newest: 0x7fffffff,
} as const;

/** The Android versions that a signature must satisfy, both ends included. */
export interface SdkRange {
  min: number;
  max: number;
}

export function rangeFrom(level: number, { min, max }: SdkRange): SdkRange {
  return { min: Math.max(min, level), max: Math.max(max, level) };
}

export function describeRange({ min, max }: SdkRange): string {
  if (max === SDK.newest) return `API ${min} and later`;
  return min === max ? `API ${min}` : `API ${min} to ${max}`;
}
