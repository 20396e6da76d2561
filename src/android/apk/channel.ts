/** Channels: the name of a store, which packing tools write into an APK after it is signed. */
import { ByteReader } from '../../base/byte-reader.js';
import { withoutTrailingZeros } from '../../base/bytes.js';
import { attempt, Malformed } from '../../base/failures.js';
import type { Channel } from '../../base/results.js';
import { type Pair, PAIR_ID, type SigningBlock } from './signing-block.js';

const PACKER_NG_MAGIC = 'Packer Ng Sig V2';
const LARGEST_CHANNEL = 1 << 20;
/** JSON that nests deeply overflows the stack when it is written out again. */
const MOST_BRACKETS = 1000;

type Fields = Record<string, string>;

export function walleJson(value: Buffer): object | undefined {
  const text = withoutTrailingZeros(value).toString();
  if (text.split(/[[{]/, MOST_BRACKETS + 1).length > MOST_BRACKETS) return undefined;
  try {
    const json: unknown = JSON.parse(text);
    return typeof json === 'object' && json !== null && !Array.isArray(json) ? json : undefined;
  } catch {
    return undefined;
  }
}

function walleFields(value: Buffer): Fields {
  return Object.fromEntries(
    Object.entries(walleJson(value) ?? {}).map(([key, item]) => [
      key,
      typeof item === 'string' ? item : JSON.stringify(item),
    ]),
  );
}

/** packer-ng writes `key∘value∙` for each field, and keeps the channel under CHANNEL. */
function packerNgFields(value: Buffer): Fields | undefined {
  const payload = attempt(() => {
    const reader = new ByteReader(value);
    if (reader.take(PACKER_NG_MAGIC.length).toString() !== PACKER_NG_MAGIC)
      throw new Malformed('no magic');
    return reader.sized().toString();
  });
  if (payload instanceof Malformed) return undefined;
  if (!payload.includes('∘')) return { channel: payload };
  return Object.fromEntries(
    payload.split('∙').flatMap((line) => {
      const [key, item] = line.split('∘');
      return key && item !== undefined ? [[key === 'CHANNEL' ? 'channel' : key, item]] : [];
    }),
  );
}

const plainFields = (value: Buffer): Fields => ({
  channel: withoutTrailingZeros(value).toString(),
});

const FORMATS = new Map<number, [Channel['format'], (value: Buffer) => Fields | undefined]>([
  [PAIR_ID.walle, ['walle', walleFields]],
  [PAIR_ID.apkpacker, ['apkpacker', plainFields]],
  [PAIR_ID.vasdolly, ['vasdolly', plainFields]],
  [PAIR_ID.packerNg, ['packer-ng', packerNgFields]],
]);

export function decodeChannel({ id, value }: Pair): Channel | undefined {
  const known = FORMATS.get(id);
  if (!known || value.length > LARGEST_CHANNEL) return undefined;
  const [format, decode] = known;
  const { channel, ...extras } = decode(value) ?? {};
  return channel === undefined ? undefined : { format, channel, extras };
}

export function channelsIn(block: SigningBlock | undefined): Channel[] {
  return block?.pairs.flatMap((pair) => decodeChannel(pair) ?? []) ?? [];
}

const VASDOLLY_V1_MAGIC = 'ltlovezh';

/**
 * Under a v1-only signature, VasDolly ends the ZIP comment with the channel, its length and a mark.
 */
export function channelInComment(comment: Buffer): Channel | undefined {
  const end = comment.length - VASDOLLY_V1_MAGIC.length - 2;
  if (end < 0 || comment.toString('latin1', end + 2) !== VASDOLLY_V1_MAGIC) return undefined;
  const start = end - comment.readUInt16LE(end);
  return start >= 0 && start < end
    ? { format: 'vasdolly', channel: comment.toString('utf8', start, end), extras: {} }
    : undefined;
}
