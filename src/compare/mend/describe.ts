/** Mends in words. */
import { keyAsName } from '../../android/zip/entry.js';
import { groupBy } from '../../base/groups.js';
import { type Mend, spellId } from '../../base/mends.js';
import { SIDE_NAMES } from '../../base/sides.js';
import { listOf } from '../../base/words.js';

function stepOf(mend: Mend, files: string): string {
  switch (mend.code) {
    case 'line-endings':
      return `End the lines of ${files} in ${mend.to}.`;
    case 'r8-map-id':
      return `Set R8's map ID to ${spellId(mend.id, mend.digits)} in ${files}, and update the checksums.`;
    case 'elf-build-id':
      return `Set the build ID of ${files} to ${listOf(mend.ids.map(({ id, digits }) => spellId(id, digits)))}.`;
    case 'compression':
      return mend.level === 0
        ? `Store ${files} uncompressed.`
        : `Compress ${files} at level ${mend.level}.`;
    case 'zip-metadata':
      return `Give ${files} the ${listOf(Object.keys(mend.fields), 6)} from the ZIP headers of ${SIDE_NAMES.reference}.`;
    case 'entry-order':
      return `Put the files in the order of ${SIDE_NAMES.reference}.`;
  }
}

/** Mends that do the same to several entries share a sentence. */
export function stepsOf(mends: Mend[]): string[] {
  return Array.from(groupBy(mends, (mend) => stepOf(mend, '')).values(), (group) => {
    const names = group.flatMap((mend) => ('key' in mend ? keyAsName(mend.key) : []));
    return stepOf(group[0], listOf(names, 3));
  });
}
