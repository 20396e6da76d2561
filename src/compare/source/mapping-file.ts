/** A mapping.txt on disk. One pass notes where each class lies, and a class is read when it is needed. */
import { createHash } from 'node:crypto';
import { ClassMapping, readClassLine, readComment } from '../../android/formats/r8-mapping.js';
import { ApkgraftError } from '../../base/errors.js';
import { Malformed } from '../../base/failures.js';
import { FileSource, readBytes, type Source } from '../../base/io/source.js';
import { enforceLimit, LIMITS, MIB } from '../../base/limits.js';
import { formatCount } from '../../base/words.js';

const [NEWLINE, RETURN, SPACE, TAB, HASH] = Buffer.from('\n\r \t#');
const LARGEST_HEADER = 16 * 1024;
/** Parsed classes are dropped once their text comes to this much. */
const MOST_CACHED = 4 * MIB;

interface ClassPlace {
  original: string;
  /** Where its members' lines start and end. */
  start: number;
  end: number;
  sourceFile?: string;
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
  for (const { bytes } of wholeLines(source, start)) {
    const text = bytes.toString('latin1').replaceAll('\r\n', '\n');
    let hashed = 0;
    for (const { index } of text.matchAll(/^(?! |# \{"id":"(sourceFile|.*\.synthesized)")/gm)) {
      hash.update(text.slice(hashed, index), 'latin1');
      hashed = index;
      if (isMatch()) return true;
    }
    hash.update(text.slice(hashed), 'latin1');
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
  private readonly byRenamed = new Map<string, ClassPlace>();
  private readonly byOriginal = new Map<string, ClassPlace>();
  private readonly cache = new Map<ClassPlace, ClassMapping>();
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
    return this.byRenamed.get(renamed)?.original;
  }

  sourceFileOf(original: string): string | undefined {
    return this.byOriginal.get(original)?.sourceFile;
  }

  membersOf(renamed: string): ClassMapping | undefined {
    const place = this.byRenamed.get(renamed);
    if (!place || place.end - place.start > LIMITS.mappingClass.max) return undefined;
    let members = this.cache.get(place);
    if (members) return members;
    if (this.cachedBytes > MOST_CACHED) {
      this.cache.clear();
      this.cachedBytes = 0;
    }
    let bytes: Buffer;
    try {
      bytes = using(this.path, (file) => readBytes(file, place.start, place.end - place.start));
    } catch (thrown) {
      // A mapping that is removed during the check must not end it.
      if (thrown instanceof ApkgraftError) return undefined;
      throw thrown;
    }
    this.cache.set(place, (members = new ClassMapping(place.original, bytes.toString())));
    this.cachedBytes += bytes.length;
    return members;
  }

  /** @param checksMembers for a file with no hash, whose form is all that can show damage */
  private findClasses(source: Source, checksMembers: boolean): void {
    let current: ClassPlace | undefined;
    let number = 0;
    const damaged = (): Malformed =>
      new Malformed(`line ${formatCount(number)} is not a line of a mapping`);
    for (const { bytes, offset } of wholeLines(source, 0)) {
      for (let start = 0, end; start < bytes.length; start = end + 1) {
        end = bytes.indexOf(NEWLINE as number, start);
        number++;
        const first = bytes[start];
        const isIndented = first === SPACE || first === TAB;
        if ((isIndented && !checksMembers) || first === NEWLINE || first === RETURN) continue;
        const line = bytes.toString('utf8', start, end).trimEnd();
        if (isIndented) {
          if (!/^\s*(#|$)| -> \S+$/.test(line)) throw damaged();
        } else if (first === HASH) {
          const { id, fileName } = (line.includes('"sourceFile"') && readComment(line)) || {};
          if (current && id === 'sourceFile' && typeof fileName === 'string')
            current.sourceFile ??= fileName;
        } else {
          const { original, renamed } = readClassLine(line) ?? {};
          if (!original || !renamed) throw damaged();
          if (current) current.end = offset + start;
          current = { original, start: offset + end + 1, end: source.size, sourceFile: undefined };
          if (!this.byRenamed.has(renamed)) this.byRenamed.set(renamed, current);
          if (!this.byOriginal.has(original)) this.byOriginal.set(original, current);
          enforceLimit('mappingClasses', this.byRenamed.size, this.path);
        }
      }
    }
  }
}
