/** Guesses at what the signer did, for a signature that came without its layout. */
import type { Apk } from '../../android/apk/apk.js';
import type { BlockScheme } from '../../android/signature/block-schemes.js';
import { STAMP_ENTRY, stampEntryContent } from '../../android/signature/source-stamp.js';
import { JAR_MANIFEST, signatureFileOf } from '../../android/signature/v1/file-names.js';
import { keyOf } from '../../android/zip/entry.js';
import type { ImitationOptions } from '../../base/options.js';
import { appendedEntries } from '../graft/appended-entries.js';
import {
  commentZerosOf,
  isDroppedBySigners,
  type Recipe,
  type SignatureEntry,
  type Spacer,
  takenFromBuild,
} from '../graft/recipe.js';
import {
  type AddedFile,
  APKSIGNER_FILES,
  type FileStyle,
  GRADLE_FILES,
  latestDate,
  OLD_GRADLE_FILES,
} from '../graft/signer-files.js';
import {
  copierStyle,
  imitatePadding,
  type PaddingStyle,
  PRESERVING,
} from '../graft/signer-padding.js';
import { styleWith } from './differences-file.js';
import type { Extracted } from './extracted.js';

const PAGE_SIZES = [4096, 16384];
const USUAL_VIRTUAL_ENTRY = 132;

interface Signer {
  styleOf: (name: string) => FileStyle;
  paddings: PaddingStyle[];
}

/** Each signer's `.SF` and then its block, in the order of the v2 signers; the manifest last. */
function inSigningOrder(files: AddedFile[], schemes: BlockScheme[]): AddedFile[] {
  const signers = schemes.at(-1)?.signers ?? [];
  const position = ({ content }: AddedFile): number =>
    signers.findIndex(({ certificate }) => content.includes(certificate.raw));
  const names = files
    .filter(({ name }) => signatureFileOf(name))
    .sort((a, b) => position(a) - position(b))
    .flatMap(({ name }) => [signatureFileOf(name), name]);
  const rank = ({ name }: AddedFile): number =>
    name === JAR_MANIFEST ? files.length * 2 : names.indexOf(name);
  return files.toSorted((a, b) => rank(a) - rank(b));
}

/** The likeliest first. The very first is what apksigcopier would do. */
function signersFor({ differences }: Extracted, { skipRealignment }: ImitationOptions): Signer[] {
  const stated = differences?.zipflinger_virtual_entry;
  const copier = copierStyle(stated);
  const zipaligned = (pageSize: number, virtualEntry?: number): PaddingStyle => ({
    repad: 'all',
    with: 'zeros',
    pageSize,
    virtualEntry,
    closeGaps: true,
  });
  const gradle = [...new Set([stated ?? USUAL_VIRTUAL_ENTRY, undefined])].flatMap((virtualEntry) =>
    PAGE_SIZES.flatMap((pageSize): PaddingStyle[] => [
      { repad: 'moved', with: 'zeros', pageSize, virtualEntry },
      zipaligned(pageSize, virtualEntry),
    ]),
  );
  const apksigner = [
    ...PAGE_SIZES.map((pageSize) => ({ ...PRESERVING, pageSize })),
    ...[16384, 4096].flatMap((pageSize) =>
      [false, true].map((closeGaps): PaddingStyle => ({
        repad: 'all',
        with: 'field',
        pageSize,
        closeGaps,
      })),
    ),
    ...PAGE_SIZES.map((pageSize) => zipaligned(pageSize)),
  ];
  const asStated = (name: string): FileStyle => styleWith(differences, name);
  return [
    { styleOf: asStated, paddings: [skipRealignment ? { ...copier, repad: 'none' } : copier] },
    { styleOf: () => APKSIGNER_FILES, paddings: apksigner },
    ...[asStated, () => GRADLE_FILES, () => OLD_GRADLE_FILES].map((styleOf) => ({
      styleOf,
      paddings: gradle,
    })),
  ];
}

/** Which files are added and which of the build's stay, as signers differ in that too. */
function* selections(
  { files, block }: Pick<Extracted, 'files' | 'block'>,
  build: Apk,
  { excludeAllMeta }: ImitationOptions,
): Generator<{ files: AddedFile[]; kept: Set<string> }> {
  const stamp = stampEntryContent(block);
  const lists = stamp ? [[{ name: STAMP_ENTRY, content: stamp }, ...files], files] : [files];
  const droppable = build.entries.filter(isDroppedBySigners).map(({ key }) => key);
  // Without the block there is no stamp, but the v1 signature may still cover the stamp's entry.
  const needsStampEntry =
    stamp ??
    files.some(
      ({ name, content }) => name === JAR_MANIFEST && content.includes(`Name: ${STAMP_ENTRY}`),
    );
  for (const list of lists)
    yield {
      files: list,
      kept: new Set(droppable.filter((key) => key === STAMP_ENTRY && needsStampEntry)),
    };
  const kept = new Set(
    droppable.filter((key) => !excludeAllMeta || !key.startsWith('META-INF/') || key.endsWith('/')),
  );
  if (kept.size > 0) yield { files: files.filter(({ name }) => !kept.has(keyOf(name))), kept };
}

/** Recipes without the zeros that lead up to the signing block. */
export function* imitations(
  extracted: Extracted,
  schemes: BlockScheme[],
  build: Apk,
  options: ImitationOptions,
): Generator<Recipe> {
  const lastEnd = build.inFileOrder.at(-1)?.end ?? 0;
  const upTo = (end: number): Spacer[] =>
    end > lastEnd ? [{ buildOffset: lastEnd, length: end - lastEnd }] : [];
  // apksigner keeps the zeros that led up to an earlier signing block.
  const tails = [
    upTo(options.copyExtraBytes ? build.end.directoryOffset : 0),
    ...(build.entriesEnd > lastEnd ? [upTo(build.entriesEnd)] : []),
  ];

  const ordered = { ...extracted, files: inSigningOrder(extracted.files, schemes) };
  for (const { files, kept } of selections(ordered, build, options)) {
    const isTaken = takenFromBuild(build, {
      signatureEntries: files.map(({ name }) => ({ key: keyOf(name) })),
      kept,
    });
    for (const { styleOf, paddings } of signersFor(extracted, options)) {
      const [first, ...others] = appendedEntries(files, latestDate(build, isTaken), styleOf);
      for (const style of paddings) {
        const { padding, trailing } = imitatePadding(build, isTaken, style);
        for (const tail of tails) {
          const between = [...trailing, ...tail];
          const signatureEntries: SignatureEntry[] = first
            ? [{ ...first, before: between }, ...others]
            : [];
          const afterEntries = first ? [] : between;
          yield {
            signatureEntries,
            block: extracted.block?.bytes,
            padding,
            kept,
            afterEntries,
            commentZeros: commentZerosOf(build),
          };
        }
      }
    }
  }
}
