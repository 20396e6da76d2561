/** The signature folder on disk, as F-Droid keeps it in its metadata. */
import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseSigningBlock, type SigningBlock } from '../../android/apk/signing-block.js';
import { META_INF } from '../../android/signature/v1/file-names.js';
import { MAX_U32 } from '../../android/zip/records.js';
import { ApkgraftError } from '../../base/errors.js';
import { attempt, fileError, Malformed } from '../../base/failures.js';
import { writeTogether } from '../../base/io/output.js';
import { makeFolder } from '../../base/io/paths.js';
import { decodeText, readSmallFile } from '../../base/io/small-file.js';
import { enforceLimit } from '../../base/limits.js';
import type { AddedFile } from '../graft/signer-files.js';
import { parseDifferences } from './differences-file.js';
import { type Extracted, PLAIN_V1_FILE } from './extracted.js';
import { parseJson } from './json-fields.js';
import { encodeLayout, type Layout, LAYOUT_FILE, parseLayout } from './layout-file.js';

const BLOCK_FILE = 'APKSigningBlock';
const OFFSET_FILE = 'APKSigningBlockOffset';
const DIFFERENCES_FILE = 'differences.json';

/** Returns the paths that it wrote. */
export async function writeFolder(
  folder: string,
  { files, block, differences, layout }: Extracted,
): Promise<string[]> {
  const contents: Record<string, Buffer | string | undefined> = {
    ...Object.fromEntries(files.map(({ name, content }) => [basename(name), content])),
    [BLOCK_FILE]: block?.bytes,
    [OFFSET_FILE]: block && `${block.offset}\n`,
    [DIFFERENCES_FILE]: differences && JSON.stringify(differences, null, 2),
    [LAYOUT_FILE]: layout && encodeLayout(layout),
  };
  const written = Object.entries(contents).flatMap(
    ([name, content]): [string, Buffer | string][] =>
      content ? [[join(folder, name), content]] : [],
  );
  try {
    makeFolder(folder);
    await writeTogether(written);
    // Left from another APK, these would be taken for this one's.
    for (const [name, content] of Object.entries(contents))
      if (!content) rmSync(join(folder, name), { force: true });
  } catch (error) {
    throw fileError('unwritable-output', folder, error);
  }
  return written.map(([path]) => path);
}

function parseFile<T>(path: string, parse: (bytes: Buffer) => T): T {
  const parsed = attempt(() => parse(readSmallFile(path)));
  if (parsed instanceof Malformed)
    throw new ApkgraftError('bad-signature-folder', `${path} cannot be used: ${parsed.message}.`);
  return parsed;
}

function parseText<T>(path: string, parse: (text: string) => T): T {
  return parseFile(path, (bytes) => {
    const text = decodeText(bytes);
    if (text === undefined) throw new Malformed('it is not UTF-8 or UTF-16 text');
    return parse(text);
  });
}

function readBlock(folder: string, names: string[]): SigningBlock | undefined {
  const missing = [BLOCK_FILE, OFFSET_FILE].filter((name) => !names.includes(name));
  if (missing.length === 2) return undefined;
  if (missing[0])
    throw new ApkgraftError('bad-signature-folder', `${join(folder, missing[0])} is missing.`);
  const offset = parseText(join(folder, OFFSET_FILE), (text) => {
    if (!/^\d{1,10}$/.test(text.trim()) || Number(text) > MAX_U32)
      throw new Malformed('it must hold one whole number, an offset in bytes');
    return Number(text);
  });
  return parseFile(join(folder, BLOCK_FILE), (bytes) => {
    const block = parseSigningBlock(bytes, offset);
    if (!block)
      throw new Malformed(
        'it is not an APK Signing Block (git may have converted it as if it were text)',
      );
    return block;
  });
}

/**
 * The layout's raw files are the ones to use: git may have changed the plain ones' line endings.
 */
function readLayout(folder: string, files: AddedFile[]): Layout {
  return parseText(join(folder, LAYOUT_FILE), (text) => {
    const { layout, contents } = parseLayout(parseJson(text));
    for (const file of files) {
      const raw = contents.get(file.name) ?? file.content;
      const [inLayout, inFolder] = [raw, file.content].map((bytes) =>
        bytes.toString('latin1').replaceAll('\r', ''),
      );
      if (inLayout !== inFolder)
        throw new Malformed(
          `it is from another APK than ${basename(file.name)}; delete it, or extract again`,
        );
      file.content = raw;
    }
    return layout;
  });
}

export function readFolder(folder: string, { ignoreDifferences = false } = {}): Extracted {
  let names: string[];
  try {
    names = readdirSync(folder).sort();
  } catch (error) {
    throw fileError('unreadable-input', folder, error);
  }
  const plain = names.filter((name) => PLAIN_V1_FILE.test(name));
  enforceLimit('listItems', plain.length, `The v1 files of ${folder}`);
  const files = plain.map((name) => ({
    name: META_INF + name,
    content: readSmallFile(join(folder, name), 'jarManifest'),
  }));
  const hasDifferences = names.includes(DIFFERENCES_FILE) && !ignoreDifferences;
  return {
    name: folder,
    files,
    block: readBlock(folder, names),
    differences: hasDifferences
      ? parseText(join(folder, DIFFERENCES_FILE), (text) => parseDifferences(parseJson(text)))
      : undefined,
    layout: names.includes(LAYOUT_FILE) ? readLayout(folder, files) : undefined,
  };
}
