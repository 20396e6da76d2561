/** A mapping.txt on disk. One pass notes where each class lies, and a class is read when it is needed. */
import { createHash } from 'node:crypto';
import { ClassMapping, readClassLine, readComment } from '../../android/formats/r8-mapping.js';
import { ApkgraftError } from '../../base/errors.js';
import { Malformed } from '../../base/failures.js';
import { FileSource, readBytes, type Source } from '../../base/io/source.js';
import { enforceLimit, LIMITS, MIB } from '../../base/limits.js';
import { formatCount } from '../../base/words.js';
import { NameIndex } from './name-index.js';

const [TAB, NEWLINE, RETURN, SPACE, HASH, COLON] = [0x09, 0x0a, 0x0d, 0x20, 0x23, 0x3a];
const LARGEST_HEADER = 16 * 1024;
/** Enough for a class's own line and the comments that follow it. */
const HEAD_SIZE = 4096;
const ARROW = Buffer.from(' -> ');
/** Parsed classes are dropped once their text comes to this much. */
const MOST_CACHED = 4 * MIB;

/** The start of a class in the file. */
interface ClassHead {
  original: string;
  renamed: string;
  sourceFile?: string;
  /** Where its first line lies. */
  offset: number;
}

interface Header {
  id?: string;
  hasVersion: boolean;
  /** The SHA-256 of all that follows its own line. */
  hash?: { digest: string; start: number };
}

function readHeader(source: Source): Header {
  const text = readBytes(source, 0, Math.min(source.size, LARGEST_HEADER)).toString('latin1');
  const hash = /^# pg_map_hash: SHA-256 ([0-9a-f]{64})\r?\n/m.exec(text);
  const id = /^# pg_map_id: (.+?)\r?$/m.exec(text)?.[1];
  return {
    hasVersion: text.includes('"com.android.tools.r8.mapping"'),
    id: id && Buffer.from(id, 'latin1').toString(),
    hash: hash?.[1] ? { digest: hash[1], start: hash.index + hash[0].length } : undefined,
  };
}

function using<T>(path: string, use: (source: Source) => T): T {
  const source = new FileSource(path);
  try {
    return use(source);
  } finally {
    source.close();
  }
}

/** Gives the file in pieces that end with a line. Each is valid until the next. */
function* wholeLines(source: Source, start: number): Generator<{ bytes: Buffer; offset: number }> {
  const buffer = Buffer.allocUnsafe(Math.min(MIB, source.size));
  for (let offset = start; offset < source.size;) {
    const piece = buffer.subarray(0, source.size - offset);
    source.readInto(piece, offset);
    const length = piece.lastIndexOf('\n') + 1;
    if (length === 0)
      throw new Malformed(piece.length < MIB ? 'its last line is cut off' : 'a line is too long');
    yield { bytes: piece.subarray(0, length), offset };
    offset += length;
  }
}

/** Turns CRLF into LF in place. As strings, the pieces of a large file would pile up in memory. */
function withoutReturns(bytes: Buffer): Buffer {
  let [length, start] = [0, 0];
  for (let at = bytes.indexOf(RETURN); at >= 0; at = bytes.indexOf(RETURN, at + 1)) {
    if (bytes[at + 1] !== NEWLINE) continue;
    bytes.copyWithin(length, start, at);
    length += at - start;
    start = at + 1;
  }
  bytes.copyWithin(length, start);
  return bytes.subarray(0, length + bytes.length - start);
}

/**
 * Whether the file holds what R8 wrote. Build steps append to it, such as the mapping of the
 * desugared library, and Git can change its line endings: neither makes a line wrong.
 */
function matchesHash(source: Source, { digest, start }: NonNullable<Header['hash']>): boolean {
  const whole = createHash('sha256');
  for (const { bytes } of wholeLines(source, start)) whole.update(bytes);
  if (whole.digest('hex') === digest) return true;

  const hash = createHash('sha256');
  const isMatch = (): boolean => hash.copy().digest('hex') === digest;
  for (const piece of wholeLines(source, start)) {
    const bytes = withoutReturns(piece.bytes);
    let hashed = 0;
    for (let line = 0; line < bytes.length; line = bytes.indexOf(NEWLINE, line) + 1) {
      // What was appended cannot start with a member's line.
      if (bytes[line] === SPACE) continue;
      hash.update(bytes.subarray(hashed, line));
      hashed = line;
      if (isMatch()) return true;
    }
    hash.update(bytes.subarray(hashed));
  }
  return isMatch();
}

/** The ID that ties a mapping to the DEX files of one build. It reads only the header. */
export function mappingIdOf(path: string): string | undefined {
  return using(path, readHeader).id;
}

export class MappingFile {
  /** Whether it maps the offsets of code that has no debug information. Its first format did not. */
  readonly mapsOffsets: boolean;
  private readonly indexes = { original: new NameIndex(), renamed: new NameIndex() };
  private readonly heads = {
    original: new Map<string, ClassHead | undefined>(),
    renamed: new Map<string, ClassHead | undefined>(),
  };
  private readonly cache = new Map<ClassHead, ClassMapping | undefined>();
  private cachedBytes = 0;

  /** Throws `Malformed` for a damaged file, and an `ApkgraftError` for one that is unreadable or too large. */
  constructor(readonly path: string) {
    this.mapsOffsets = using(path, (source) => {
      enforceLimit('mappingFile', source.size, path);
      const { hash, hasVersion } = readHeader(source);
      this.findClasses(source, !hash);
      if (hash && !matchesHash(source, hash))
        throw new Malformed('it was cut or edited after R8 wrote it, as its pg_map_hash shows');
      return hasVersion;
    });
  }

  /** @param renamed the Java name of a class in the build's DEX files */
  originalName(renamed: string): string | undefined {
    return this.headOf('renamed', renamed)?.original;
  }

  sourceFileOf(original: string): string | undefined {
    return this.headOf('original', original)?.sourceFile;
  }

  membersOf(renamed: string): ClassMapping | undefined {
    const head = this.headOf('renamed', renamed);
    if (!head || this.cache.has(head)) return head && this.cache.get(head);
    if (this.cachedBytes > MOST_CACHED) {
      this.cache.clear();
      this.cachedBytes = 0;
    }
    const text = this.classTextAt(head.offset);
    this.cachedBytes += text?.length ?? 0;
    this.cache.set(head, text === undefined ? undefined : new ClassMapping(head.original, text));
    return this.cache.get(head);
  }

  private headOf(kind: 'original' | 'renamed', name: string): ClassHead | undefined {
    const known = this.heads[kind];
    if (!known.has(name)) {
      const heads = this.indexes[kind].offsetsOf(name).map((offset) => this.headAt(offset));
      known.set(
        name,
        heads.find((head) => head?.[kind] === name),
      );
    }
    return known.get(name);
  }

  private headAt(offset: number): ClassHead | undefined {
    const [first = '', ...comments] =
      /^.*(\r?\n#.*)*/.exec(this.textAt(offset, HEAD_SIZE))?.[0].split(/\r?\n/) ?? [];
    const names = readClassLine(first.trimEnd());
    const fileName = comments.map(readComment).find((item) => item?.id === 'sourceFile')?.fileName;
    // The names are copied, or each would keep all the text that it was cut from.
    return (
      names &&
      structuredClone({
        ...names,
        offset,
        sourceFile: typeof fileName === 'string' ? fileName : undefined,
      })
    );
  }

  /** Up to the next class. Nothing if that is too far. */
  private classTextAt(offset: number): string | undefined {
    for (let size = 2 * HEAD_SIZE; size <= LIMITS.mappingClass.max; size *= 4) {
      const text = this.textAt(offset, size);
      const end = text.search(/\n[^\s#]/);
      if (end >= 0) return text.slice(0, end);
      if (Buffer.byteLength(text) < size) return text;
    }
    return undefined;
  }

  private textAt(offset: number, most: number): string {
    try {
      return using(this.path, (file) =>
        readBytes(file, offset, Math.max(0, Math.min(most, file.size - offset))).toString(),
      );
    } catch (thrown) {
      // A mapping that is removed during the check must not end it.
      if (thrown instanceof ApkgraftError) return '';
      throw thrown;
    }
  }

  /** @param checksMembers for a file with no hash, whose form is all that can show damage */
  private findClasses(source: Source, checksMembers: boolean): void {
    let [lines, classes] = [0, 0];
    const damaged = (): Malformed =>
      new Malformed(`line ${formatCount(lines)} is not a line of a mapping`);
    for (const { bytes, offset } of wholeLines(source, 0)) {
      for (let start = 0, end; start < bytes.length; start = end + 1) {
        end = bytes.indexOf(NEWLINE, start);
        lines++;
        const first = bytes[start];
        if (first === SPACE || first === TAB) {
          if (checksMembers && !/^\s*(#|$)| -> \S+\s*$/.test(bytes.toString('latin1', start, end)))
            throw damaged();
        } else if (first !== HASH && first !== NEWLINE && first !== RETURN) {
          const last = end - (bytes[end - 1] === RETURN ? 2 : 1);
          const arrow = bytes.indexOf(ARROW, start);
          if (arrow < 0 || arrow > last || bytes[last] !== COLON) throw damaged();
          this.indexes.original.add(bytes, start, arrow, offset + start);
          this.indexes.renamed.add(bytes, arrow + ARROW.length, last, offset + start);
          classes++;
        }
      }
      enforceLimit('mappingClasses', classes, this.path);
    }
  }
}
