/** Libraries that were added, removed or upgraded: one cause, with what they bring as its symptoms. */
import type { ZipEntry } from '../../../android/zip/entry.js';
import { causedBy, error, type Evidence, type Finding } from '../../../base/findings.js';
import { groupBy } from '../../../base/groups.js';
import { both, type Side, SIDE_NAMES, SIDES, type Sides } from '../../../base/sides.js';
import { plural } from '../../../base/words.js';
import type { Cause } from '../cause.js';
import type { Comparison } from '../comparison.js';
import { noteCodeCause } from '../gradle/code-causes.js';
import { isDeclared, placeOfLibrary } from '../gradle/gradle-lines.js';
import { LibraryTraces } from '../gradle/library-traces.js';
import { lonePackages } from '../gradle/lone-packages.js';
import { isOneCommit } from '../gradle/stated-facts.js';
import {
  LARGEST_VERSION_FILE,
  type Library,
  LIBRARY_FILE,
  libraryIn,
} from '../gradle/version-files.js';
import { sentenceOf, statedFinding } from '../sentences.js';
import { NOTHING_LEFT, type Rest, withoutPlaces } from '../subtraction.js';

/** Other libraries bring these along, so a Gradle file is the least likely to have changed them. */
const FOUNDATIONS =
  /^(androidx\.(annotation|arch|autofill|collection|concurrent|core|cursoradapter|customview|documentfile|drawerlayout|emoji2|graphics|interpolator|legacy|lifecycle|loader|localbroadcastmanager|print|profileinstaller|savedstate|sqlite|startup|tracing|transition|vectordrawable|versionedparcelable|viewpager|window)[.:]|kotlinx_|play-services-(base|tasks)|transport-)/;
/** How many libraries are looked for in the Gradle files. */
const MOST_SOUGHT = 500;
const UNSTATED = '(no version)';
const BRINGS = 'what the libraries bring differs';

interface ChangedLibrary extends Evidence {
  entry: string;
  only?: Side;
  /** What else differs in the file that states the version. A library that only its classes show has none. */
  rest?: Rest;
}

function readLibrary(comparison: Comparison, side: Side, entry: ZipEntry): Library | undefined {
  return entry.size <= LARGEST_VERSION_FILE && LIBRARY_FILE.test(entry.name)
    ? libraryIn(entry.name, comparison.contentOf(side, entry))
    : undefined;
}

const versionOf = ({ statements }: Library): string => statements[0]?.version ?? UNSTATED;

function upgraded(comparison: Comparison, pair: Sides<ZipEntry>): ChangedLibrary[] {
  const { reference, build } = both(pair, (entry, side) => readLibrary(comparison, side, entry));
  if (!reference || !build) return [];
  const versions = both({ reference, build }, versionOf);
  if (versions.reference === versions.build) return [];
  const contents = comparison.contentsOf(pair);
  const places = reference.statements.flatMap((statement, index) => {
    const other = build.statements[index];
    return statement.version === versions.reference && other?.version === versions.build
      ? { reference: statement, build: other }
      : [];
  });
  const rest =
    places.length === 0 && reference.isPlain && build.isPlain
      ? NOTHING_LEFT
      : withoutPlaces(contents, places);
  return [{ label: build.name, ...versions, entry: pair.build.name, rest }];
}

function changedLibraries(comparison: Comparison): ChangedLibrary[] {
  const { changed, only } = comparison.entries;
  const lone = SIDES.flatMap((side) =>
    only[side].flatMap((entry): ChangedLibrary[] => {
      const library = readLibrary(comparison, side, entry);
      if (!library?.isPlain) return [];
      const { name: label } = library;
      return [
        { label, [side]: versionOf(library), entry: entry.name, only: side, rest: NOTHING_LEFT },
      ];
    }),
  );
  const stated = [...lone, ...changed.flatMap((pair) => upgraded(comparison, pair))];
  const { packages } = tracesOf(stated, comparison);
  const unstated = lonePackages(comparison)
    .filter(
      ({ name }) =>
        !packages.some((start) => start.startsWith(`${name}.`) || name.startsWith(start)),
    )
    .map(({ name, only: side, classes, entry }) => ({
      label: name,
      [side]: `(${plural(classes, 'class', 'classes')})`,
      entry,
      only: side,
    }));
  return [...likeliestFirst(stated, comparison), ...unstated];
}

const groupOf = (library: string): string => library.split(':')[0] as string;

/** The first is the one that a Gradle file most likely names. Each group is then named once before any is named twice. */
function likeliestFirst(libraries: ChangedLibrary[], comparison: Comparison): ChangedLibrary[] {
  const declared = new Set(
    libraries.slice(0, MOST_SOUGHT).filter(({ label }) => isDeclared(comparison, label)),
  );
  const groups = [...groupBy(libraries, ({ label }) => groupOf(label)).values()].map((group) =>
    group.sort(
      (a, b) =>
        Number(declared.has(b)) - Number(declared.has(a)) ||
        Number(a.only !== undefined) - Number(b.only !== undefined) ||
        a.label.length - b.label.length,
    ),
  );
  groups.sort(
    (a, b) =>
      Number(FOUNDATIONS.test(a[0].label)) - Number(FOUNDATIONS.test(b[0].label)) ||
      Number(declared.has(b[0])) - Number(declared.has(a[0])) ||
      b.length - a.length,
  );
  return [...groups.map(([first]) => first), ...groups.flatMap((group) => group.slice(1))];
}

function stepFor({ label, reference, only, rest }: ChangedLibrary): string {
  if (!rest)
    return `${only === 'build' ? 'Remove' : 'Add'} the dependency that brings the package ${label}. If you know of none, look closely at that code.`;
  const version = reference === UNSTATED ? '' : `${label.includes(':') ? ':' : ' '}${reference}`;
  if (only === 'reference') return `Add \`${label}${version}\` to your dependencies.`;
  const step = only
    ? `Remove \`${label}\` from your dependencies.`
    : `Use \`${label}${version}\`, as ${SIDE_NAMES.reference} does.`;
  const artifact = label.slice(label.indexOf(':') + 1).replaceAll('_', '-');
  return `${step} If no Gradle file names it, \`./gradlew :app:dependencyInsight --configuration releaseRuntimeClasspath --dependency ${artifact}\` shows what brings it in.`;
}

function fixFor(
  [first, ...others]: [ChangedLibrary, ...ChangedLibrary[]],
  comparison: Comparison,
): string {
  const sentences = [stepFor(first)];
  if (
    others.some(({ label }) => !FOUNDATIONS.test(label) && groupOf(label) !== groupOf(first.label))
  )
    sentences.push(
      "Do the same for the others that your Gradle files name, or restore the release's version catalog.",
    );
  if (isOneCommit(comparison))
    sentences.push(
      'Both APKs record the same commit, so the change was not committed, or a version has `+` or `latest` in it.',
    );
  return sentences.join(' ');
}

function causeFor(
  libraries: [ChangedLibrary, ...ChangedLibrary[]],
  comparison: Comparison,
): Finding {
  const [first] = libraries;
  const summary =
    libraries.length === 1
      ? 'The two APKs were not built with the same dependencies.'
      : `The two APKs differ in ${libraries.length} libraries. One changed dependency often brings several others with it.`;
  return statedFinding(
    'tool-version',
    summary,
    libraries.map(({ label, reference, build }) => ({
      label,
      ...(reference && { reference }),
      ...(build && { build }),
    })),
    {
      entry: first.entry,
      title: first.only ? 'A dependency is on one side only' : 'Another version of a dependency',
      fix: fixFor(libraries, comparison),
      gradleSetting: 'dependencies',
      ...placeOfLibrary(comparison, first.label, first.only === undefined),
    },
  );
}

function tracesOf(libraries: ChangedLibrary[], comparison: Comparison): LibraryTraces {
  return new LibraryTraces(
    libraries.map(({ label }) => label),
    comparison,
  );
}

function attributeTraces(
  cause: Finding,
  libraries: ChangedLibrary[],
  comparison: Comparison,
): void {
  const tracesIf = (test: (library: ChangedLibrary) => boolean): LibraryTraces | undefined =>
    libraries.some(test) ? tracesOf(libraries.filter(test), comparison) : undefined;
  // What one side alone has can come only from a library of that side, and what changed only from an upgrade.
  const traces = {
    reference: tracesIf(({ only }) => only !== 'build'),
    build: tracesIf(({ only }) => only !== 'reference'),
    upgraded: tracesIf(({ only }) => only === undefined),
  };
  comparison.attribute({
    cause,
    effect: BRINGS,
    covers: (difference) => traces[difference.only ?? 'upgraded']?.brings(difference) ?? false,
  });
  noteCodeCause(comparison, {
    cause,
    kind: 'libraries',
    packages: comparison.once(packagesOfOtherLibraries),
  });
}

/** How the names of classes start in the libraries that differ. */
export function packagesOfOtherLibraries(comparison: Comparison): string[] {
  return tracesOf(comparison.once(changedLibraries), comparison).packages;
}

function otherDependencies(comparison: Comparison): Finding[] {
  const [first, ...others] = comparison.once(changedLibraries);
  if (!first) return [];
  const cause = causeFor([first, ...others], comparison);
  if (first.rest) comparison.takeOut(first.entry, cause, first.rest);
  attributeTraces(cause, [first, ...others], comparison);
  const symptoms = others
    .filter(({ rest }) => rest)
    .map((library) => {
      const symptom = error(
        library.only ? `entry-only-in-${library.only}` : 'tool-version',
        sentenceOf(library),
        {
          entry: library.entry,
          fix: `Use the same dependencies on both sides, starting with ${first.label}.`,
          ...causedBy(cause, BRINGS),
        },
      );
      comparison.takeOut(library.entry, symptom, library.rest);
      return symptom;
    });
  return [cause, ...symptoms];
}

export const dependencies: Cause = {
  code: 'tool-version',
  inPair: otherDependencies,
};
