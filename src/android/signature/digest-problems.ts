/** Turns recomputed digests into findings that say what was done to the APK after signing. */
import { error, type Finding } from '../../base/findings.js';
import { listOf, plural, preview } from '../../base/words.js';
import type { Apk } from '../apk/apk.js';
import { PAGE_SIZE } from '../apk/signing-block.js';
import { encodeEndRecord } from '../zip/end-record.js';
import type { ZipEntry } from '../zip/entry.js';
import type { DigestKind } from './algorithms.js';
import { type BlockScheme, SIGN_AGAIN } from './block-schemes.js';
import type { ContentDigester } from './content-digest.js';
import { SDK } from './sdk.js';
import type { Signatures } from './signatures.js';
import type { Coverage } from './v1/entry-coverage.js';
import { isCheckedByV1 } from './v1/jar-signature.js';

const USE_CHANNEL_PAIRS =
  'Change nothing after signing. To mark an APK for a store, use `apkgraft channel write`, which keeps the signature valid.';

function namesOf(entries: ZipEntry[]): string {
  return listOf(
    entries.map(({ name }) => name),
    10,
  );
}

function describeChanges({ added, changed }: Pick<Coverage, 'added' | 'changed'>): string {
  return (
    (added.length > 0 ? ` Added after signing: ${namesOf(added)}.` : '') +
    (changed.length > 0 ? ` Changed after signing: ${namesOf(changed)}.` : '')
  );
}

export function digestKindsOf(schemes: BlockScheme[]): Set<DigestKind> {
  return new Set(
    schemes.flatMap(({ signers }) => signers.flatMap(({ digestKinds }) => digestKinds)),
  );
}

/**
 * Whether the scheme's signers state the digests in `actual`, of the kinds that platforms check.
 */
export function digestsHold(scheme: BlockScheme, actual: Map<DigestKind, Buffer>): boolean {
  const kinds = digestKindsOf([scheme]);
  const stated = scheme.signers
    .flatMap(({ digests }) => digests)
    .filter(({ algorithm }) => kinds.has(algorithm.digest) && actual.has(algorithm.digest));
  return (
    stated.length > 0 &&
    stated.every(({ algorithm, value }) => actual.get(algorithm.digest)?.equals(value))
  );
}

/**
 * A verity digest is over whole pages, so the block must fill its own (the platform's
 * VerityBuilder).
 */
function verityProblems({ block }: Apk, scheme: BlockScheme): Finding[] {
  if (!block || !digestKindsOf([scheme]).has('verity')) return [];
  const {
    offset,
    bytes: { length },
  } = block;
  if (offset % PAGE_SIZE === 0 && length % PAGE_SIZE === 0) return [];
  const fault = offset % PAGE_SIZE === 0 ? `its size is ${length}` : `it starts at ${offset}`;
  const message = `The signing block does not fill whole pages of ${PAGE_SIZE} bytes (${fault}), as this kind of signature (verity) needs. It was probably changed after signing. Android 9 and later refuse the APK.`;
  return [
    error('bad-signature', message, {
      fix: `Old tools that mark an APK for a store do this. ${USE_CHANNEL_PAIRS}`,
    }),
  ];
}

/** Adds a problem to each scheme whose content digests do not hold. */
export async function checkContentDigests(
  apk: Apk,
  schemes: BlockScheme[],
  digester: ContentDigester,
  coverage: Coverage | undefined,
): Promise<void> {
  const actual = await digester.finish(apk.directory, apk.end.bytes);
  for (const scheme of schemes) scheme.problems.push(...verityProblems(apk, scheme));
  const failed = schemes.filter(
    (scheme) => scheme.signers.length > 0 && !digestsHold(scheme, actual),
  );
  const [first] = failed;
  if (!first) return;

  const { comment } = apk.end;
  const isCommentToBlame =
    comment.length > 0 &&
    digestsHold(first, await digester.chunkedDigests(apk.directory, encodeEndRecord(apk.end, 0)));
  for (const scheme of failed) {
    const names = failed
      .filter(({ used }) => used === scheme.used)
      .map(({ name }) => name)
      .reverse();
    const subject = `The ${listOf(names)} ${names.length > 1 ? 'signatures do' : 'signature does'} not match the APK`;
    scheme.problems.push(
      isCommentToBlame
        ? error(
            'digest-mismatch',
            `${subject}: a ZIP comment (${preview(comment)}, ${plural(comment.length, 'byte')}) was added after signing. Without the comment, they match.`,
            { fix: USE_CHANNEL_PAIRS },
          )
        : error(
            'digest-mismatch',
            `${subject}: it was changed after signing.${coverage ? describeChanges(coverage) : ''}`,
            {
              entry: (coverage?.changed[0] ?? coverage?.added[0])?.name,
              fix: `Download it again in case it was damaged. ${SIGN_AGAIN} Run zipalign before apksigner, never after.`,
            },
          ),
    );
  }
}

/**
 * The newer schemes that the v1 signature promises, that platforms in the range read, and that are
 * gone.
 */
export function strippedByV1({ jar, schemes, range }: Signatures): ('v2' | 'v3')[] {
  const promised =
    jar?.signers.flatMap(({ promisedSchemes }) => promisedSchemes.map((number) => `v${number}`)) ??
    [];
  return (['v2', 'v3'] as const).filter(
    (name) =>
      promised.includes(name) &&
      range.max >= SDK[name] &&
      !schemes.some((scheme) => scheme.name === name),
  );
}

export function jarProblems(signatures: Signatures, coverage: Coverage): Finding[] {
  const problems = [...(signatures.jar?.problems ?? [])];
  const stripped = strippedByV1(signatures);
  if (stripped.length > 0) {
    const refusing = stripped.includes('v2') ? 'Android 7' : 'Android 9';
    const message =
      `The v1 signature says that the APK was also signed with ${listOf(stripped)}, and that signature is gone: ` +
      `the APK was rewritten after signing. ${refusing} and later refuse it.${describeChanges(coverage)}`;
    problems.unshift(
      error('signature-stripped', message, {
        entry: coverage.added[0]?.name,
        fix: USE_CHANNEL_PAIRS,
      }),
    );
  }

  const checked = {
    added: coverage.added.filter(isCheckedByV1),
    changed: coverage.changed.filter(isCheckedByV1),
  };
  const [culprit] = [...checked.changed, ...checked.added];
  if (culprit) {
    const message = `The v1 signature does not match the APK.${describeChanges(checked)}`;
    problems.push(error('digest-mismatch', message, { entry: culprit.name, fix: SIGN_AGAIN }));
  }
  const unreadable = coverage.unreadable.filter(isCheckedByV1);
  if (unreadable.length > 0) {
    const message = `The v1 signature covers ${namesOf(unreadable)} only with a hash that API ${signatures.range.min} does not know.`;
    problems.push(
      error('bad-signature', message, {
        fix: `Sign again, and give apksigner \`--min-sdk-version ${signatures.range.min}\`.`,
      }),
    );
  }
  return problems;
}
