/** Reads an APK's channel, and writes a copy of an APK for each of a list of channels. */
import { join } from 'node:path';
import { type Apk, withApk } from '../../android/apk/apk.js';
import { channelInComment, channelsIn, walleJson } from '../../android/apk/channel.js';
import { findPair, PAIR_ID } from '../../android/apk/signing-block.js';
import { NO_BYTES } from '../../base/bytes.js';
import { ApkgraftError } from '../../base/errors.js';
import { forEachAtOnce } from '../../base/io/concurrency.js';
import { checkOutputs, stemOf } from '../../base/io/destinations.js';
import { makeFolder } from '../../base/io/paths.js';
import type { WriteChannelsOptions } from '../../base/options.js';
import type { Channel, ChannelOutput } from '../../base/results.js';
import { printable } from '../../base/words.js';
import { blockOf, tailWithPair, verifyWithTail, writeWithTail } from '../block/new-tail.js';
import { type PlacedChannel, readChannelFile } from './channel-file.js';

const CHANNEL_FORMATS = ['walle', 'apkpacker', 'vasdolly'] as const;
/** What no file name may hold on some system, and so what could lead out of the folder. */
// eslint-disable-next-line no-control-regex
const UNSAFE_IN_FILE_NAME = /[\x00-\x1f\x7f/\\:*?"<>|]/;
const LONGEST_FILE_NAME = 255;

function invalid(message: string): ApkgraftError {
  return new ApkgraftError('invalid-option', message);
}

function encoderFor({ format = 'walle', extras = {} }: WriteChannelsOptions): {
  id: number;
  encode: (channel: string, apk: Apk) => Buffer;
} {
  if (!CHANNEL_FORMATS.includes(format))
    throw invalid(`format must be one of ${CHANNEL_FORMATS.join(', ')}; got "${format}".`);
  if (format !== 'walle' && Object.keys(extras).length > 0)
    throw invalid(`Only the walle format has room for extra keys; ${format} has none.`);
  if ('channel' in extras) throw invalid('An extra key cannot be named "channel".');
  return {
    id: PAIR_ID[format],
    encode(channel, { block }) {
      if (format !== 'walle') return Buffer.from(channel);
      // Walle keeps the fields that a pair already has.
      const kept = walleJson(findPair(block, PAIR_ID.walle) ?? NO_BYTES);
      return Buffer.from(JSON.stringify({ ...kept, channel, ...extras }));
    },
  };
}

function outputNameOf(apk: string, { name, channel, place }: PlacedChannel): string {
  for (const part of name === undefined ? [channel] : [name, channel]) {
    const unsafe = UNSAFE_IN_FILE_NAME.exec(part)?.[0];
    if (part === '') throw invalid(`${place}: the name or the channel is empty.`);
    if (unsafe)
      throw invalid(
        `${place}: "${printable(part)}" goes into a file name, which cannot hold "${printable(unsafe)}".`,
      );
  }
  const fileName = `${[stemOf(apk), name, channel].filter(Boolean).join('_')}.apk`;
  if (Buffer.byteLength(fileName) > LONGEST_FILE_NAME)
    throw invalid(`${place}: the file name would be over ${LONGEST_FILE_NAME} bytes long.`);
  return fileName;
}

/** The channels that an APK's signing block or ZIP comment names: usually one, or none. */
export function readChannels(apk: string): Promise<Channel[]> {
  return withApk(apk, (opened) => {
    const inComment = channelInComment(opened.end.comment);
    return inComment ? [...channelsIn(opened.block), inComment] : channelsIn(blockOf(opened));
  });
}

/**
 * Writes one APK for each channel and each input, with no re-signing. Checks everything before it
 * writes.
 */
export async function writeChannels(
  apks: string | readonly string[],
  options: WriteChannelsOptions,
): Promise<ChannelOutput[]> {
  const { channels: given, outputDirectory, signal, onWritten } = options;
  const inputs = [apks].flat();
  const { id, encode } = encoderFor(options);
  const channels =
    typeof given === 'string'
      ? readChannelFile(given, options.encoding)
      : given.map((spec, index) => ({ ...spec, place: `channel ${index + 1}` }));
  const batches = inputs.map((apk) =>
    channels.map((spec) => ({
      ...spec,
      apk,
      path: join(outputDirectory, outputNameOf(apk, spec)),
      place: inputs.length > 1 ? `${spec.place} (for ${apk})` : spec.place,
    })),
  );
  checkOutputs(batches.flat(), inputs);
  for (const apk of inputs)
    await withApk(apk, async (opened) =>
      verifyWithTail(opened, await tailWithPair(opened, id, encode('', opened)), signal),
    );

  makeFolder(outputDirectory);
  const asOutput = ({ apk, name, channel, path }: ChannelOutput): ChannelOutput => ({
    apk,
    ...(name !== undefined && { name }),
    channel,
    path,
  });
  let done = 0;
  for (const [index, apk] of inputs.entries()) {
    await withApk(apk, (opened) =>
      forEachAtOnce(batches[index] ?? [], signal, async (output) => {
        await writeWithTail(
          opened,
          apk,
          await tailWithPair(opened, id, encode(output.channel, opened)),
          output.path,
          signal,
        );
        done++;
        onWritten?.(asOutput(output), done, inputs.length * channels.length);
      }),
    );
  }
  return batches.flat().map(asOutput);
}
