/** Turns the accounts of an APK's signature material into warnings. */
import { isZero, NO_BYTES } from '../../base/bytes.js';
import { Malformed } from '../../base/failures.js';
import { type Finding, warning } from '../../base/findings.js';
import { formatBytes, preview, shorten } from '../../base/words.js';
import type { Apk } from '../apk/apk.js';
import { PAGE_SIZE, PAIR_HEADER_SIZE, PAIR_ID } from '../apk/signing-block.js';
import type { ZipEntry } from '../zip/entry.js';
import { idleDeflateBytes } from '../zip/entry-data.js';
import { dataParts } from '../zip/extra-field.js';
import { AS_SIGNED, blockPayload } from './block-warnings.js';
import { type Account, ALLOWANCE } from './ledger.js';
import { MlDsaKey } from './public-key.js';
import { signatureEntries, type Signatures } from './signatures.js';
import { STAMP_ENTRY } from './source-stamp.js';
import { JAR_MANIFEST, META_INF } from './v1/file-names.js';
import { accountForManifest } from './v1/jar-manifest.js';

const FIND_THE_CAUSE = `Find out what put them there. ${AS_SIGNED}`;
/** The date, flags, versions and attributes of an entry's two headers. */
const HEADER_CHOICES = 40;

/** A signature's entry is copied with its name, its headers and its deflate stream. */
function accountForEntry({ source }: Apk, entry: ZipEntry): Account {
  const { name, key, localExtra, centralExtra, comment } = entry;
  const stem =
    key === JAR_MANIFEST || key === STAMP_ENTRY
      ? ''
      : key.slice(META_INF.length, key.lastIndexOf('.'));
  const fields = [localExtra, centralExtra].flatMap(dataParts).map(({ bytes }) => bytes);
  const carried = [
    {
      name: `deflate blocks of ${name} that hold nothing`,
      length: idleDeflateBytes(source, entry),
      sample: NO_BYTES,
    },
    {
      name: 'the name of a v1 file',
      length: stem.length > ALLOWANCE.signerName ? stem.length : 0,
      sample: Buffer.from(stem, 'latin1'),
    },
    {
      name: `the comment of ${name}`,
      length: isZero(comment) ? comment.length : 0,
      sample: NO_BYTES,
    },
  ];
  return {
    entry: shorten(name, 200),
    carried: carried
      .filter(({ length }) => length > 0)
      .map((item) => ({ ...item, isSigned: false })),
    chosen: [
      {
        size:
          HEADER_CHOICES +
          Math.min(stem.length, ALLOWANCE.signerName) +
          Buffer.concat(fields).length,
      },
    ],
  };
}

/** Signers write one padding pair, which reaches the next page. */
function accountForPadding({ block }: Apk): Account {
  const pairs =
    block?.pairs.filter(({ id, value }) => id === PAIR_ID.padding && isZero(value)) ?? [];
  const sizes = pairs.map(({ value }) => PAIR_HEADER_SIZE + value.length);
  const [first = 0, ...others] = sizes;
  const zeros = block && isZero(block.unparsed) ? block.unparsed.length : 0;
  const oversized = first < PAGE_SIZE + PAIR_HEADER_SIZE ? 0 : first;
  const length = others.reduce((sum, size) => sum + size, zeros + oversized);
  const place = {
    name: 'padding of the signing block that no alignment calls for',
    isSigned: false,
  };
  return { carried: length > 0 ? [{ ...place, length, sample: NO_BYTES }] : [], chosen: [] };
}

function accountsOf(apk: Apk, signatures: Signatures, v1Holds: boolean): Account[] {
  const { schemes, jar, stamp } = signatures;
  // A v1 signature that does not hold has a warning of its own.
  const { manifest, signers = [] } = (v1Holds && jar) || {};
  return [
    ...schemes.flatMap(({ account }) => account ?? []),
    ...(stamp && !(stamp instanceof Malformed) ? [stamp.account] : []),
    accountForPadding(apk),
    ...signers.flatMap((signer) => [
      { ...signer.account, entry: signer.files[1].name },
      accountForManifest(signer.files[0], signer),
    ]),
    ...(jar && manifest && signers.length > 0
      ? [accountForManifest(jar.manifestEntry, manifest)]
      : []),
    ...[...signatureEntries(signatures)].map((entry) => accountForEntry(apk, entry)),
  ];
}

/**
 * An ML-DSA signer also chooses its key, its certificate's signature and its own, which are large.
 */
function allowanceFor({ schemes }: Signatures): number {
  return schemes
    .flatMap(({ hybrids }) => hybrids.map(({ mlDsa }) => mlDsa.certificate.key))
    .filter((key) => key instanceof MlDsaKey)
    .reduce(
      (sum, { parameters }) => sum + parameters.keySize + 2 * parameters.signatureSize,
      ALLOWANCE.total,
    );
}

function overAllowance(accounts: Account[], allowance: number): Finding[] {
  const sizes = new Map(
    accounts.flatMap(({ chosen }) => chosen).map(({ size, id }, index) => [id ?? index, size]),
  );
  const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  if (total <= allowance) return [];
  const message = `The signers' certificates and free text take ${formatBytes(total)}, where up to ${formatBytes(allowance)} is usual. That is room for data that does not come from your source, and the app can read it.`;
  return [
    warning('signature-payload', message, {
      fix: 'Sign with fewer keys, or with shorter certificate chains. Anyone can add a signer, so pin yours with `signer`.',
    }),
  ];
}

/** For an APK that verifies, once its entries have been checked. */
export function payloadWarnings(apk: Apk, signatures: Signatures, v1Holds: boolean): Finding[] {
  const accounts = accountsOf(apk, signatures, v1Holds);
  const coversEntries = signatures.schemes.some(({ used }) => used);
  const findings = accounts.flatMap(({ entry, carried }) =>
    carried.map(({ name, length, sample, isSigned, isBesideSignature, fix = FIND_THE_CAUSE }) => {
      if (isBesideSignature)
        return blockPayload(`${formatBytes(length)} in ${name} that no verifier reads`, AS_SIGNED);
      const who =
        isSigned || (entry !== undefined && coversEntries)
          ? 'It takes the key to put them there'
          : 'Anyone can put them there, without the key';
      const shown = sample.length > 0 ? `: ${preview(sample)}` : '';
      const message = `The signature holds ${formatBytes(length)} that no verifier needs, in ${shorten(name, 200)}${shown}. ${who}, and the app can read them.`;
      return warning('signature-payload', message, { entry, fix });
    }),
  );
  return [...findings, ...overAllowance(accounts, allowanceFor(signatures))];
}
