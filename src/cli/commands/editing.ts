/** The commands that read and write the signing block's pairs: `block` and `channel`. */
import { ApkgraftError } from '../../base/errors.js';
import { refuseToOverwrite, writeBytes } from '../../base/io/output.js';
import { readSmallFile } from '../../base/io/small-file.js';
import type { WriteChannelsOptions } from '../../base/options.js';
import { reportHeader } from '../../base/results.js';
import { printable } from '../../base/words.js';
import { getPair, listPairs, putPair, removePair } from '../../commands/block/pair-edits.js';
import { readChannels, writeChannels } from '../../commands/channel/packages.js';
import { pairLines } from '../../report/inspection-text.js';
import { type Call, usageError } from '../call.js';
import { isTerminal, print, printJson, STDOUT, writeRaw } from '../terminal.js';

function idOf(call: Call): number {
  const text = call.operand(1);
  if (!/^(0x[0-9a-f]{1,8}|\d{1,10})$/i.test(text))
    throw usageError(`An ID is a 32-bit number, such as 0x71777777; got "${text}".`);
  return Number(text);
}

export async function runList(call: Call): Promise<boolean> {
  const pairs = await listPairs(call.operand(0));
  if (call.has('json')) printJson({ ...reportHeader(), path: call.operand(0), pairs });
  else print(pairLines(pairs).join('\n'));
  return true;
}

export async function runGet(call: Call): Promise<boolean> {
  const value = Buffer.from(await getPair(call.operand(0), idOf(call)));
  const output = call.text('output');
  if (output !== undefined) {
    refuseToOverwrite(output, [call.operand(0)]);
    await writeBytes(output, value);
  } else if (isTerminal(STDOUT)) {
    print(printable(value.toString()));
  } else {
    writeRaw(STDOUT, value);
  }
  return true;
}

export async function runPut(call: Call): Promise<boolean> {
  const [text, file, output = ''] = [call.operands[2], call.text('file'), call.text('output')];
  if ((text === undefined) === (file === undefined))
    throw usageError('block put takes either VALUE or --file.');
  if (file !== undefined) refuseToOverwrite(output, [file]);
  await putPair(call.operand(0), idOf(call), text ?? readSmallFile(file ?? '', 'signingBlock'), {
    output,
    signal: call.signal,
  });
  return true;
}

export async function runRemove(call: Call): Promise<boolean> {
  await removePair(call.operand(0), idOf(call), {
    output: call.text('output') ?? '',
    signal: call.signal,
  });
  return true;
}

export async function runChannelRead(call: Call): Promise<boolean> {
  const path = call.operand(0);
  const channels = await readChannels(path);
  if (channels.length === 0) throw new ApkgraftError('pair-not-found', `${path} has no channel.`);
  if (call.has('json')) printJson({ ...reportHeader(), path, channels });
  else print(channels.map(({ channel }) => printable(channel)).join('\n'));
  return true;
}

export async function runChannelWrite(call: Call): Promise<boolean> {
  const extras = call.all('extra').map((text): [string, string] => {
    const at = text.indexOf('=');
    if (at < 1) throw usageError(`--extra takes KEY=VALUE; got "${text}".`);
    return [text.slice(0, at), text.slice(at + 1)];
  });
  await writeChannels(call.operands, {
    channels: call.text('channels') ?? '',
    outputDirectory: call.text('output-dir') ?? '',
    format: call.text('format') as WriteChannelsOptions['format'],
    extras: Object.fromEntries(extras),
    encoding: call.text('encoding'),
    signal: call.signal,
    onWritten: ({ path }, done, total) => print(`[${done}/${total}] ${printable(path)}`),
  });
  return true;
}
