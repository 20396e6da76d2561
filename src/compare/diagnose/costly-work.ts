/**
 * Decoding an image, or deflating again to find a level, can cost a thousand times an entry's size.
 * All such work of one explanation shares a budget, so that many small entries cannot add up.
 */
import { Budget } from '../../base/budget.js';
import { MIB } from '../../base/limits.js';
import type { Comparison } from './comparison.js';

/** A few seconds of it. */
const FOR_ANY_APK = 160 * MIB;
const FOR_EACH_BYTE = 32;

/** Throws `Malformed` once the budget is used up, so that the entry gets a plainer finding. */
export function spendOnCostlyWork({ shared, archives }: Comparison, bytes: number): void {
  const size = archives.reference.source.size + FOR_ANY_APK / FOR_EACH_BYTE;
  shared.costlyWork ??= new Budget(size, FOR_EACH_BYTE);
  shared.costlyWork.spend(bytes);
}
