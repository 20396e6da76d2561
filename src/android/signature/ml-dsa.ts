/** A module of its own, so that only an APK with an ML-DSA key loads the library. */
import { ml_dsa65, ml_dsa87 } from '@noble/post-quantum/ml-dsa.js';

const PARAMETER_SETS = { 'ML-DSA-65': ml_dsa65, 'ML-DSA-87': ml_dsa87 };

/**
 * Pure ML-DSA with an empty context string (FIPS 204, algorithm 3): Android asks Java for `ML-DSA`,
 * and passes no parameters.
 */
export function mlDsaSignatureHolds(
  parameterSet: keyof typeof PARAMETER_SETS,
  key: Uint8Array,
  data: Uint8Array,
  signature: Uint8Array,
): boolean {
  try {
    return PARAMETER_SETS[parameterSet].verify(signature, data, key);
  } catch {
    return false;
  }
}
