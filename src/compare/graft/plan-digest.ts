import type { DigestKind } from '../../android/signature/algorithms.js';
import { ContentDigester } from '../../android/signature/content-digest.js';
import { readEndRecord } from '../../android/zip/end-record.js';
import type { Control } from '../../base/control.js';
import { scan } from '../../base/io/scan.js';
import { readBytes } from '../../base/io/source.js';
import type { GraftPlan } from './planner.js';

/** The content digests of what a plan assembles, whether or not it has a signing block yet. */
export async function digestPlan(
  { plan, entriesEnd }: GraftPlan,
  kinds: Iterable<DigestKind>,
  name: string,
  control: Control,
): Promise<Map<DigestKind, Buffer>> {
  const source = plan.asSource(name);
  const digester = new ContentDigester(kinds, entriesEnd);
  await scan(source, [digester], 'verify', control);
  const end = readEndRecord(source);
  return digester.finish(readBytes(source, end.directoryOffset, end.directorySize), end.bytes);
}
