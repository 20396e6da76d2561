/** What `inspect` and `block list` print. */
import { groupBy } from '../base/groups.js';
import type {
  CertificateDetails,
  Inspection,
  PairSummary,
  SchemeDetails,
} from '../base/results.js';
import { formatBytes, formatCount, plural, printable } from '../base/words.js';
import type { Fact } from './blocks.js';
import { builtWithFacts } from './built-with.js';
import { findingLines, verifyHeadline } from './text.js';
import { factLines, paint, type Terminal } from './text-blocks.js';
import { describeAppVersion } from './wording.js';

function facts(pairs: Record<string, string | undefined | false>): Fact[] {
  return Object.entries(pairs).flatMap(([label, text]) => (text ? [{ label, text }] : []));
}

function describeState({ state, used }: SchemeDetails): string {
  if (state === 'stripped') return 'removed after signing';
  if (state === 'present') return 'present, and does not verify';
  return state === 'verified' && !used
    ? 'verified, though no Android version in the range goes by it'
    : state;
}

function certificateFacts(certificate: CertificateDetails): Fact[] {
  const { subject, issuer, serial, validFrom, validTo, key, sha256, sha1, md5 } = certificate;
  return facts({
    Subject: subject,
    Issuer: issuer,
    Serial: serial,
    Valid: `${validFrom} to ${validTo}`,
    Key: key,
    'SHA-256': sha256,
    'SHA-1': sha1,
    MD5: md5,
  });
}

/** Each certificate once, with every role that it has. */
function certificatesOf({
  schemeDetails,
  lineage,
  sourceStamp,
}: Inspection): [roles: string[], CertificateDetails][] {
  const uses = [
    ...schemeDetails.flatMap(({ scheme, used, certificates }) =>
      certificates.map((item) => ({ role: used ? scheme : `${scheme}, not used`, item })),
    ),
    ...lineage.map((item) => ({ role: 'lineage', item })),
    ...(sourceStamp ? [{ role: 'source stamp', item: sourceStamp }] : []),
  ];
  return Array.from(groupBy(uses, ({ item }) => item.sha256).values(), (group) => [
    group.map(({ role }) => role),
    group[0].item,
  ]);
}

export function pairLines(pairs: PairSummary[]): string[] {
  return pairs.map(({ id, name, size, channel }) => {
    const decoded = channel ? `: ${printable(channel.channel)}` : '';
    return `${id}  ${formatCount(size).padStart(9)} bytes  ${name}${decoded}`;
  });
}

export function inspectionText(inspection: Inspection, terminal: Terminal): string {
  const { app, size, sha256, entries, padding, schemeDetails, lineage, signingBlock } = inspection;
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', paint(terminal, 'bold', title), ...lines] : [];
  const overview = facts({
    App: app && describeAppVersion(app),
    SDK: app && `minimum ${app.minSdkVersion}, target ${app.targetSdkVersion}`,
    ABIs: app?.abis.join(', '),
    File: `${formatBytes(size)}, ${plural(entries, 'entry', 'entries')}`,
    'SHA-256': sha256,
    Padding: padding,
  });
  return [
    verifyHeadline(inspection, terminal),
    ...factLines(overview, terminal),
    ...section('Built with', factLines(builtWithFacts(inspection.builtWith), terminal)),
    ...section(
      'Schemes',
      factLines(
        schemeDetails.map((details) => ({ label: details.scheme, text: describeState(details) })),
        terminal,
      ),
    ),
    ...certificatesOf(inspection).flatMap(([roles, item]) =>
      section(`Certificate (${roles.join('; ')})`, factLines(certificateFacts(item), terminal)),
    ),
    ...section(
      'Key history (lineage), oldest first',
      lineage.map((item, index) => `  ${index + 1}. ${item.sha256}  ${printable(item.subject)}`),
    ),
    ...section(
      'Signing block',
      pairLines(signingBlock).map((line) => `  ${line}`),
    ),
    ...findingLines(inspection.findings, terminal),
  ].join('\n');
}
