/** What a finding about code says. The fix follows from the evidence. */
import type { Evidence, Finding } from '../../../../base/findings.js';
import { contrast, SIDE_NAMES, SIDES } from '../../../../base/sides.js';
import { capitalised, listOf, plural } from '../../../../base/words.js';
import { packageOf } from '../../../source/class-files.js';
import type { Comparison } from '../../comparison.js';
import type { CodeCause } from '../../gradle/code-causes.js';
import { type Change, classOf, isDebugInfoOnly, nodeOf } from '../changes.js';
import { type CodeAccount, QUOTED_CLUES } from './code-account.js';
import { NAME_MARKS } from './names.js';

const FRESH_CLONE = '`./gradlew clean assembleRelease --no-build-cache`';
const FIXES = {
  source: `The release was probably built with uncommitted changes, or from another commit. Build it from a fresh clone of the tag: ${FRESH_CLONE}.`,
  version: 'The two APKs are different versions. Build the version that was released.',
  library:
    'Give both builds the same version of that library. `./gradlew dependencies --configuration releaseRuntimeClasspath` shows the one that Gradle picks. Replace any range, `+` or snapshot with an exact version.',
  compiler: `Build both from a fresh clone of the tag: ${FRESH_CLONE}. If two such builds still differ, use Android Gradle plugin 8.8 or later, and the same number of CPU cores.`,
};
const LIBRARY_ROOT =
  /^([a-z]{2,3}\.[^.]+(\.android(?=\.))?(\.[^.]+)?|(androidx?|kotlinx)\.[^.]+|[^.]+)/;
const NOUNS: Record<string, string> = { call: 'a call to', field: 'a use of' };

const countClasses = (count: number): string => plural(count, 'class', 'classes');

/** `com.squareup.moshi` or `okhttp3`, for a class deep inside. */
function libraryOf(className: string): string {
  return LIBRARY_ROOT.exec(packageOf(className))?.[0] ?? className;
}

function quote({ label, reference, build, where }: Evidence): string {
  const [kind = '', oftener] = label.split(', ');
  const place = where === undefined ? '' : ` (in ${where})`;
  const noun = NOUNS[kind] ?? `the ${kind}`;
  if (reference !== undefined && build !== undefined)
    return `The ${kind} is ${contrast({ reference, build })}${place}.`;
  const side = SIDE_NAMES[reference === undefined ? 'build' : 'reference'];
  const subject = oftener ? capitalised(side) : `Only ${side}`;
  return `${subject} has ${noun} ${reference ?? build}${oftener ? ' more often' : ''}${place}.`;
}

/** For changes in which no line is a clue. */
function membersAsEvidence({ changes, context: { names } }: CodeAccount): Evidence[] {
  return changes.slice(0, 8).map((change) => {
    const { reference, build } = change;
    const node = nodeOf(change);
    const [{ kind }, name] = [node.definition, names.label(node)];
    if (reference && build) return { label: `changed ${kind}: ${name}` };
    return reference ? { label: kind, reference: name } : { label: kind, build: name };
  });
}

function describeClasses(
  { changed, onlyInReference, onlyInBuild }: NonNullable<Finding['classes']>,
  most?: number,
): string {
  const part = (names: string[], one: string, many: string): string[] =>
    names.length === 0
      ? []
      : [
          plural(names.length, `class ${one}`, `classes ${many}`) +
            (most ? ` (${listOf(names, most)})` : ''),
        ];
  const only = { reference: onlyInReference, build: onlyInBuild };
  const parts = [
    ...part(changed, 'differs', 'differ'),
    ...SIDES.flatMap((side) =>
      part(only[side], `is only in ${SIDE_NAMES[side]}`, `are only in ${SIDE_NAMES[side]}`),
    ),
  ];
  return `${listOf(parts)}.`;
}

function describeEffect({ context: { code }, moved }: CodeAccount): string | undefined {
  const clause = (words: string, count: number): string[] =>
    count > 0 ? [`${words} ${countClasses(count)}`] : [];
  const classesOf = (changes: Change[]): number => new Set(changes.map(classOf)).size;
  const compiler = code.isByR8 ? 'R8' : 'the compiler';
  const clauses = [
    ...clause(`${compiler} renamed`, code.renamed.filter(({ owner }) => !owner).length),
    ...clause(`${compiler} rearranged the code of`, classesOf(code.optimized)),
    ...clause("Compose's group keys changed in", classesOf(moved.groupKeys)),
    ...clause('line numbers moved in', classesOf(moved.lines)),
  ];
  return clauses.join(', ') || undefined;
}

interface Diagnosis {
  title?: string;
  remark?: string;
  fix: string;
}

function diagnose(account: CodeAccount, beside?: CodeCause): Diagnosis {
  const { code, releasedCommit, versions } = account.context;
  const sourceFix = releasedCommit
    ? `The two APKs name different commits. Build the one that was released: \`git checkout ${releasedCommit}\`.`
    : versions
      ? FIXES.version
      : FIXES.source;
  const libraries = [...new Set(account.libraryClasses().map(libraryOf))];
  if (libraries.length > 0)
    return {
      title: "A library's code differs",
      remark: `All of it is in ${libraries.length > 1 ? 'the libraries' : 'the library'} ${listOf(libraries)}: its version differs, or ${code.isByR8 ? 'R8 treated it otherwise' : 'it was changed'}.`,
      fix: FIXES.library,
    };
  if (account.changes.every(isDebugInfoOnly))
    return {
      remark:
        'Only line numbers or other debug information differ, as when a comment or a blank line is added.',
      fix: sourceFix,
    };
  if (account.isGroupKeysOnly)
    return {
      remark:
        'Only large numbers differ that look like the group keys of Compose. Those follow from where a call stands in its file, so a comment or a space above it changes them.',
      fix: sourceFix,
    };
  if (beside)
    return {
      remark: 'The other tool, setting or dependency does not account for all of it.',
      fix: `Correct that first, and check again. If this is still there: ${sourceFix.replace(/^The/, 'the')}`,
    };
  if (account.clues.length > 0 || sourceFix !== FIXES.source) return { fix: sourceFix };
  return { remark: 'No string, constant or call was added or removed.', fix: FIXES.compiler };
}

function aboutNames({ context: { places, names } }: CodeAccount, text: string): string[] {
  if (!places.hasLines) return ["The names are R8's: pass `--mapping` for the original ones."];
  return names.mapping && text.includes(NAME_MARKS.reference)
    ? [`A name with ${NAME_MARKS.reference} is R8's own, for code that your build does not have.`]
    : [];
}

/** @param beside a cause of other code that leaves some of this unexplained */
export function describeCode(
  account: CodeAccount,
  comparison: Comparison,
  beside?: CodeCause,
): Omit<Finding, 'code' | 'severity'> {
  const classes = account.classes();
  const { title, remark = [], fix } = diagnose(account, beside);
  const clues = account.clues.map(({ evidence }) => evidence);
  const evidence = clues.length > 0 ? clues : membersAsEvidence(account);
  const moreEvidence =
    clues.length > 0 ? account.moreClues : account.changes.length - evidence.length;
  const diff = comparison.diff(() => account.diff());
  const note = aboutNames(account, JSON.stringify([evidence, classes, diff]));
  const locations = account.locations();
  const effect = describeEffect(account);
  const quoted = clues.slice(0, QUOTED_CLUES).map(quote);
  return {
    ...(title && { title }),
    message: [...quoted, describeClasses(classes, 3), remark, ...note].flat().join(' '),
    summary: [describeClasses(classes), remark, ...note].flat().join(' '),
    evidence,
    ...(moreEvidence > 0 && { moreEvidence }),
    ...(locations.length > 0 && { locations }),
    fix,
    ...(effect && { effect }),
    classes,
    ...diff,
  };
}
