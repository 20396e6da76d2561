import { both, otherSide, type Sides } from '../../../base/sides.js';
import type { Difference } from '../attribution.js';
import type { Comparison } from '../comparison.js';
import { LIBRARY } from './own-libraries.js';

function nativeLibrariesOf({
  archives,
}: Comparison): Sides<{ abis: Set<string>; files: Set<string> }> {
  return both(archives, ({ entries }) => {
    const paths = entries
      .filter(({ name }) => LIBRARY.test(name))
      .map(({ name }) => name.split('/'));
    return {
      abis: new Set(paths.map(([, abi = '']) => abi)),
      files: new Set(paths.map(([, , file = '']) => file)),
    };
  });
}

/** Whether it is a library that both sides have, for an ABI that the other side lacks. */
export function isOfAnotherAbi(difference: Difference, comparison: Comparison): boolean {
  if (difference.kind !== 'entry' || !difference.only || !LIBRARY.test(difference.name))
    return false;
  const [, abi = '', file = ''] = difference.name.split('/');
  const other = comparison.once(nativeLibrariesOf)[otherSide(difference.only)];
  return !other.abis.has(abi) && other.files.has(file);
}
