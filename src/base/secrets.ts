/**
 * A CI log is often public, and a build can hold a key that the release does not. So a value that
 * looks like a credential is shown only by its first characters and a short hash.
 */
import { createHash } from 'node:crypto';

interface Place {
  start: number;
  value: string;
}

/** Tokens whose issuers give them a prefix. */
const PREFIXED = new RegExp(
  `(?:${[
    'AIza[\\w-]{30,}', // Google
    'GOCSPX-[\\w-]{20,}',
    '(?:AKIA|ASIA)[A-Z0-9]{16}', // Amazon
    '(?:gh[pousr]|github_pat|npm|hf|whsec|[sr]k_live|[sr]k_test)_\\w{16,}', // GitHub, Stripe and others
    '(?<![a-z])(?:glpat|sk|xox[a-z])-(?=[\\w-]{0,40}\\d)[\\w-]{20,}', // GitLab, OpenAI, Slack
    'SG\\.[\\w-]{16,}\\.[\\w-]{16,}', // SendGrid
    '(?<!\\d)\\d{8,10}:AA[\\w-]{30,}', // Telegram
    '(?:[ps]k\\.)?eyJ[\\w-]{8,500}\\.[\\w.-]{16,}', // A JSON Web Token
  ].join('|')})`,
  'g',
);

/** What its surroundings show to be a credential: the first group of each. */
const IN_CONTEXT = [
  /:\/\/[^\s/:@"']{0,100}:([^\s/@"']{3,200})@/dg,
  /:\/\/([0-9a-f]{32})@/dg,
  /\b(?:Bearer|Basic) ((?=[\w.+/=-]{0,40}\d)[\w.+/=-]{12,})/dg,
  /(?:hooks\.slack\.com\/services|discord(?:app)?\.com\/api\/webhooks)\/([\w/-]{16,})/dg,
  /PRIVATE KEY-----(?:\s|\\[rn]){0,8}([\w+/=](?:[\w+/=]|\\[rn]){15,8000})/dg,
];

/** Digests look as random as keys do, and say what they are. */
const LONG_TOKEN = /(?<![\w+/-]|h1:)(?!sha\d{1,3}[-/])[\w+/-]{24,}={0,2}/g;

/** The words of a name that mark its value as a credential, by themselves or before "key". */
const SECRET_WORD =
  /^(\w*(secret|passw(or)?d|apikey|token)s?|pass(phrase|code)|pwd|credentials?|dsn|bearer)$/;
const KIND_OF_KEY =
  /^(api|app|access|private|auth|licen[cs]e|signing|encryption|client|sdk|master)$/;
/** Words that only say that a text names something, as in `pref_password`. */
const NAMING_WORD = /^(prefs?|key|extra|arg|param)$/;

/** A name, then what source code, XML, properties and our own listings put before its value. */
const NAME = /(?<![\w.-])[\w.-]{0,80}(?:secret|pass|pwd|token|key|credential|dsn)[\w.-]{0,40}/gi;
const BEFORE_VALUE =
  /(?: ?\[[^\]\n]{0,60}\]|: ?[\w/]{0,12}String[;?]?|\s{1,40}android:value| \w{1,20}="(?:true|false)"|[ \t"'`\\=:,>]){1,40}/y;
const QUOTED_VALUE = /[^"'`<\\\n]{1,4000}/y;
const BARE_VALUE = /[^\s"'`<\\&,;]{1,4000}/y;

function wordsOf(name: string): string[] {
  return name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map((word) => word.toLowerCase()) ?? [];
}

/** Words keep to one kind of character for a while, and random text does not. */
function looksRandom(token: string): boolean {
  const runs = token.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
  const inWords = (token.match(/[a-z]{4,}/g) ?? []).join('').length;
  const isMixed = token
    .split(/[/_-]/)
    .some(
      (piece) => piece.length >= 12 && [/[a-z]/, /[A-Z]/, /\d/].every((kind) => kind.test(piece)),
    );
  return isMixed && runs.length > token.length / 3.2 && inWords < token.length / 2.5;
}

/** Whether a resource, field or setting of this name and value looks like a credential. */
export function isCredential(name: string, value: string): boolean {
  if (!/^[!-~]{6,}$/.test(value) || /^([@?$-]|\w+:\/\/|\[*L[\w$]+\/)/.test(value)) return false;
  const words = wordsOf(name);
  const keyAt = words.findIndex((word) => word === 'key' || word === 'keys');
  if (words.includes('public')) return false;
  // By itself, "pass" is more often a verb.
  const isPassword = words.length > 1 && words.at(-1) === 'pass';
  if (
    !isPassword &&
    !words.some((word) => SECRET_WORD.test(word)) &&
    !KIND_OF_KEY.test(words[keyAt - 1] ?? '')
  )
    return keyAt >= 0 && /^(?=\D*\d\D*\d)(?=.*[a-z])[\w+/=-]{16,}$/i.test(value);
  const isLabel = /^[A-Z][a-z]+[:.]?$/.test(value);
  const repeatsName = wordsOf(value).every(
    (word) => words.includes(word) || NAMING_WORD.test(word),
  );
  return !isLabel && !repeatsName;
}

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

function* namedValues(text: string): Generator<Place> {
  for (const { 0: name, index } of text.matchAll(NAME)) {
    const between = matchAt(BEFORE_VALUE, text, index + name.length);
    const start = index + name.length + between.length;
    const isQuoted = /["'`>]$/.test(between);
    const value = matchAt(isQuoted ? QUOTED_VALUE : BARE_VALUE, text, start);
    const isCode =
      !isQuoted && (value.includes('(') || (/^[a-z._]+$/i.test(value) && /[.A-Z]/.test(value)));
    const isHidden = text.startsWith('…[', start + value.length);
    // A sentence may name a token and then quote something else.
    const isAssigned = /[=:,>]/.test(between);
    if (isAssigned && !isCode && !isHidden && isCredential(name, value)) yield { start, value };
  }
}

/** The credentials in a text, in order and without overlaps. */
function credentialsIn(text: string): Place[] {
  const places: Place[] = [...namedValues(text)];
  for (const { 0: value, index } of text.matchAll(PREFIXED)) places.push({ start: index, value });
  for (const pattern of IN_CONTEXT)
    for (const { 1: value = '', indices } of text.matchAll(pattern))
      places.push({ start: indices?.[1]?.[0] ?? 0, value });
  for (const { 0: value, index } of text.matchAll(LONG_TOKEN))
    if (looksRandom(value)) places.push({ start: index, value });

  const apart: Place[] = [];
  for (const place of places.sort((a, b) => a.start - b.start)) {
    const last = apart.at(-1);
    const overlap = last ? last.start + last.value.length - place.start : 0;
    if (last && overlap > 0) last.value += place.value.slice(overlap);
    else apart.push(place);
  }
  return apart;
}

/** Such as `AIza…[hidden 3fa9c1]`. Equal values look equal, so the sides can still be compared. */
function hidden(value: string): string {
  const hash = createHash('sha256').update(value).digest('hex').slice(0, 6);
  return `${value.slice(0, Math.min(4, value.length / 4))}…[hidden ${hash}]`;
}

/** Call it before a text is cut, since a piece of a credential may not look like one. */
export function hideSecrets(text: string): string {
  let [result, done] = ['', 0];
  for (const { start, value } of credentialsIn(text)) {
    result += text.slice(done, start) + hidden(value);
    done = start + value.length;
  }
  return result + text.slice(done);
}

/** For a dump in hex: a copy of the same length, with each credential's end starred out. */
export function hideSecretsInBytes(bytes: Buffer): Buffer {
  const copy = Buffer.from(bytes);
  for (const { start, value } of credentialsIn(bytes.toString('latin1'))) {
    const shown = hidden(value).replace(/…\[hidden (\w+)\]/, '*$1');
    copy.write(shown.padEnd(value.length, '*'), start, value.length, 'latin1');
  }
  return copy;
}

const MOST_KNOWN = 1000;

/** Also hides a value where it stands without its name, as a constant does where code uses it. */
export class Secrets {
  private readonly known = new Set<string>();

  learnFrom(text: string): void {
    for (const { value } of namedValues(text)) this.learn(value);
  }

  learn(value: string): void {
    if (this.known.size < MOST_KNOWN) this.known.add(value);
  }

  hide(text: string): string {
    let result = hideSecrets(text);
    for (const value of this.known)
      if (result.includes(value)) result = result.replaceAll(value, () => hidden(value));
    return result;
  }
}
