import {
  HERMES_DERIVED,
  hermesStrings,
  hermesVersion,
  isHermes,
} from '../../../android/formats/hermes.js';
import { error, type Finding } from '../../../base/findings.js';
import { areEqual, both, contrast, exclusive, SIDES, type Sides } from '../../../base/sides.js';
import type { Cause, ChangedEntry } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { bounded } from '../diff.js';
import { accountFor, atPlaces, type Stretches } from '../lockstep.js';
import { describeOwn, differingText, ownRuns } from '../text-parts.js';
import { buildPathFinding, movedPaths } from './build-path.js';
import { sizesOf } from './content.js';

const FIX =
  'Build the released commit from a fresh clone, with the lock file (`npm ci`), the same Node and the same `.env` values. Metro keeps old code in its cache: clear it with `--reset-cache`.';
/** The few numbers before the debug information's file name that depend on its length. */
const NAME_HEADER = 64;

/** hermesc writes the path of its input among the debug information. */
function sourcePath(files: Sides<Buffer>, moved: Map<string, string>): Stretches {
  const [[reference = '', build = ''] = []] = moved;
  const paths = { reference, build };
  return atPlaces((side) => {
    const at = files[side].lastIndexOf(paths[side], undefined, 'latin1');
    return [{ start: at - NAME_HEADER, end: at + paths[side].length }];
  });
}

function otherBundle(entry: ChangedEntry, comparison: Comparison): Finding[] | undefined {
  const { name } = entry;
  const isCompiled = both<Buffer, boolean>(entry, isHermes);
  if (!isCompiled.reference && !isCompiled.build) return undefined;
  const formats = both<Buffer, string>(entry, (bytes) =>
    isHermes(bytes) ? `Hermes bytecode of version ${hermesVersion(bytes)}` : 'no Hermes bytecode',
  );
  if (!areEqual(formats)) {
    const fix =
      'Use one version of React Native, which brings its own Hermes: install from the lock file. Set `hermesEnabled` alike on both sides.';
    return [error('js-bundle', `The bundle is ${contrast(formats)}.`, { entry: name, fix })];
  }

  const texts = differingText(entry);
  const moved = movedPaths(texts);
  const derived = atPlaces((side) => [
    HERMES_DERIVED,
    { start: entry[side].length - HERMES_DERIVED.footer, end: entry[side].length },
  ]);
  const path = moved.size > 0 ? [buildPathFinding(name, moved)] : [];
  if (moved.size === 1 && accountFor(entry, [derived, sourcePath(entry, moved)])) return path;
  const proved = comparison.prove(name, entry, derived);
  if (proved) return proved;

  const { reference, build } = both(entry, hermesStrings);
  const own = reference && build ? exclusive({ reference, build }) : ownRuns(texts);
  const listed = both(own, (strings) => strings.toSorted().join('\n'));
  const inStrings = reference && build ? comparison.prove(name, listed) : undefined;
  if (inStrings) {
    const message =
      'Its bytecode differs too. A string of another length moves the others, so whether the code changed as well shows only once that is mended.';
    return [
      ...inStrings,
      error('js-bundle', message, {
        entry: name,
        symptomOf: name,
        fix: 'Mend the other difference in this bundle first.',
      }),
    ];
  }

  // An address or a sentence tells more than a minified name.
  const telling = both(own, (strings) =>
    strings.toSorted((a, b) => Math.min(b.length, 20) - Math.min(a.length, 20)),
  );
  const evidence =
    describeOwn(telling, reference && build ? 'string' : 'text') ||
    `${reference && build ? 'Both have the same strings; the' : 'The'} bytecode differs (${sizesOf(both<Buffer, number>(entry, ({ length }) => length))}).`;
  const diff = comparison.diff(() =>
    bounded(
      SIDES.flatMap((side) =>
        telling[side]
          .slice(0, 25)
          .map((text) => (side === 'build' ? '+' : '-') + JSON.stringify(text)),
      ),
    ),
  );
  return [
    ...path,
    error('js-bundle', `The JavaScript differs. ${evidence}`, { entry: name, fix: FIX, ...diff }),
  ];
}

export const jsBundle: Cause = {
  code: 'js-bundle',
  inEntry: otherBundle,
};
