/** Fingerprints as people list them, and as keytool and apksigner print them. */

/**
 * `SHA256:`, apksigner's `Signer #1 certificate SHA-256 digest:`, OpenSSL's and F-Droid's labels.
 */
const LABEL =
  /^(?:[^:=]*?\bsha-?(?:256|1)\b[^:=]*[:=]|sha-?(?:256|1)\s|AllowedAPKSigningKeys:|- )\s*/i;

/**
 * The name of a signer in apksigner's output, in each of its versions. A stamp's signer is none.
 */
const APKSIGNER_LINE =
  /^(?:V[\d.]+ )?(?:Hybrid (?:Classical|PQC) )?Signer(?: #\d+)?(?: in lineage)?:?(?: \([\w=, ()]{1,100}\))?:? certificate SHA-256 digest: *([0-9a-f]{64})$/i;
const KEYTOOL_LINE =
  /^(?:[^:=]{0,60}\()?SHA[- ]?256\)? ?(?: Fingerprint)?[:=] *((?:[0-9a-f]{2}:){31}[0-9a-f]{2})$/i;
/** keytool prints a signer's issuers and a timestamp's authority too, each under a heading. */
const KEYTOOL_HEADING =
  /^(?:Signer #\d+:|Alias name:.*|(Timestamp:)|Certificate(?: #|\[)(\d+)\]?:)$/;
const LONGEST_LINE = 1000;
const NOT_A_CERTIFICATE = /public key|source stamp/i;

export function asFingerprint(text: string): string | undefined {
  if (text.length > LONGEST_LINE || NOT_A_CERTIFICATE.test(text)) return undefined;
  const digits = (APKSIGNER_LINE.exec(text)?.[1] ?? text)
    .replace(LABEL, '')
    .replace(/[\s:'"]/g, '')
    .toLowerCase();
  return /^([0-9a-f]{64}|[0-9a-f]{40})$/.test(digits) ? digits : undefined;
}

function linesOf(text: string): string[] {
  return text.split(/[\r\n]/).map((line) => line.trim());
}

export function listedItems(text: string): string[] {
  return linesOf(text)
    .filter((line) => !line.startsWith('#'))
    .flatMap((line) => (APKSIGNER_LINE.test(line) ? [line] : line.split(',')))
    .map((item) => item.trim())
    .filter((item) => item !== '' && !item.startsWith('#') && item !== 'AllowedAPKSigningKeys:');
}

/** The signers' SHA-256 fingerprints, if the text is a tool's output and not a list. */
export function printedFingerprints(text: string): string[] | undefined {
  const lines = linesOf(text);
  const isProse = (line: string): boolean =>
    /[:：] /.test(line) && !line.startsWith('#') && !listedItems(line).every(asFingerprint);
  if (!lines.some(isProse)) return undefined;
  const fingerprints: string[] = [];
  let [isTimestamp, isIssuer] = [false, false];
  for (const line of lines) {
    const [heading, timestamp, number] = KEYTOOL_HEADING.exec(line) ?? [];
    if (number) isIssuer = number !== '1';
    else if (heading) [isTimestamp, isIssuer] = [timestamp !== undefined, false];
    const digits =
      APKSIGNER_LINE.exec(line)?.[1] ??
      KEYTOOL_LINE.exec(line)?.[1] ??
      /^[0-9a-f]{64}$/i.exec(line)?.[0];
    if (digits && !isTimestamp && !isIssuer)
      fingerprints.push(digits.replaceAll(':', '').toLowerCase());
  }
  return fingerprints.length > 0 ? [...new Set(fingerprints)] : undefined;
}
