// Small writers for native libraries, and for what Go and Python leave in their files.
import { le } from './zip.js';

const [PROGRAM_BITS, STRINGS] = [1, 3];
const [LOADED, EXECUTABLE] = [2, 4];

/** A 64-bit ELF file without segments. A section is [name, content], and may add { type, flags }. */
export function elf(...sections) {
  const names = `\0${[...sections.map(([name]) => name), '.shstrtab'].join('\0')}\0`;
  const all = [...sections, ['.shstrtab', names, { type: STRINGS }]];
  const contents = all.map(([, content]) => Buffer.from(content, 'latin1'));
  let [offset, nameAt] = [64, 1];
  const rows = all.map(([name, , { type = PROGRAM_BITS, flags } = {}], index) => {
    const { length } = contents[index];
    const ownFlags = flags ?? (name === '.text' ? LOADED | EXECUTABLE : 0);
    const row = le([4, nameAt], [4, type], [8, ownFlags], [8, 0], [8, offset], [8, length]);
    [offset, nameAt] = [offset + length, nameAt + name.length + 1];
    return Buffer.concat([row, le([8, 0], [8, 1], [8, 0])]);
  });
  return Buffer.concat([
    Buffer.from('\x7fELF\x02\x01\x01'.padEnd(16, '\0'), 'latin1'),
    le([2, 3], [2, 62], [4, 1], [8, 0], [8, 0], [8, offset], [4, 0]),
    le([2, 64], [2, 56], [2, 0], [2, 64], [2, all.length + 1], [2, all.length]),
    ...contents,
    Buffer.alloc(64),
    ...rows,
  ]);
}

export const note = (owner, type, content) =>
  Buffer.concat([
    le([4, owner.length + 1], [4, content.length], [4, type]),
    Buffer.from(owner.padEnd(Math.ceil((owner.length + 1) / 4) * 4, '\0') + content, 'latin1'),
  ]);

export const cLibrary = ({ comment = [], strings = [], code = 'code', more = [] } = {}) =>
  elf(
    ['.text', code],
    ['.rodata', `${strings.join('\0')}\0`],
    ['.comment', `${comment.join('\0')}\0`],
    ...more,
  );

const withLength = (text) =>
  String.fromCharCode(
    ...(text.length < 128 ? [text.length] : [128 | (text.length & 127), text.length >> 7]),
  ) + text;

/** @param options.lines of Go's record, with spaces where it has tabs */
export function goLibrary({ version = 'go1.23.4', lines = [], files = [], code = 'code' } = {}) {
  const text = ['path example.org/core', ...lines, ''].join('\n').replaceAll(' ', '\t');
  const framed = `${'\xf1'.repeat(16)}${text}${'\xf2'.repeat(16)}`;
  const header = '\xff Go buildinf:\x08\x02'.padEnd(32, '\0');
  return elf(
    ['.text', code],
    ['.rodata', `some text${framed}more text`],
    ['.gopclntab', `\0${files.join('\0')}\0`],
    ['.go.buildinfo', header + withLength(version) + withLength(framed)],
  );
}

/** The header of Python 3.11, and a few marshalled objects. */
export function pyc({ path, date, constant = 'hello' }) {
  const string = (text) => `\xfa${String.fromCharCode(text.length)}${text}`;
  return Buffer.concat([
    le([2, 3495], [2, 0x0a0d], [4, date === undefined ? 3 : 0], [4, date ?? 7], [4, 20]),
    Buffer.from(`\xe3\0\0\0\0${string(constant)}${string(path)}${string('<module>')}`, 'latin1'),
  ]);
}
