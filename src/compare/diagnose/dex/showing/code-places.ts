/** Where a line of the build's code was written. A wrong line is worse than none. */
import { isDeepStrictEqual } from 'node:util';
import { javaName } from '../../../../android/formats/dex/dex-file.js';
import { isInstruction, type Line, operandOf } from '../../../../android/formats/dex/listing.js';
import { isByR8 } from '../../../../android/formats/dex/markers.js';
import {
  type Instruction,
  instructionsOf,
  sourceFileOf,
} from '../../../../android/formats/dex/positions.js';
import { argumentTypes, canThrow, endsFlow } from '../../../../android/formats/dex/register-use.js';
import { KIND } from '../../../../android/formats/dex/tokens.js';
import { inlinedLineIn } from '../../../../android/formats/kotlin-smap.js';
import { isSynthetic } from '../../../../android/formats/r8-mapping.js';
import type { Location } from '../../../../base/findings.js';
import { type Author, type ClassFiles, isFileName } from '../../../source/class-files.js';
import { isInSameMethod, lineOfLiteral } from '../../../source/literals.js';
import type { ProgramChanges } from '../changes.js';
import type { Node } from '../matching/node.js';
import { type Alignment, isShared } from './code-diff.js';
import type { Names } from './names.js';
import { constantIn, Listing } from './spelling.js';

/** How many instructions away a real line is sought, for one that has none. */
const FARTHEST_NEIGHBOUR = 200;

const KOTLIN_CLASS = /Kt($|[$_])|^kotlinx?\./;

/** A location that is known to have a class. */
type SourceFrame = Location & { class: string };

export interface Place {
  /** The likeliest first. */
  locations: SourceFrame[];
  author?: Author;
}

/** A lambda's body and Kotlin's helpers are named for the method that holds them. */
function asWritten(member: string): string {
  if (/^lambda\$new\$\d+$/.test(member)) return '<init>';
  return (
    (/^lambda\$([^$]+)\$\d+$/.exec(member) ?? /^([^$]+)\$(lambda|default)/.exec(member))?.[1] ??
    member
  );
}

const isSameMethod = (a?: SourceFrame, b?: SourceFrame): boolean =>
  a?.class === b?.class && a?.member === b?.member;

export class CodePlaces {
  /** False if R8 renumbered the lines and its mapping is not here. */
  readonly hasLines: boolean;
  private readonly instructions = new WeakMap<Listing, Instruction[]>();
  private readonly sourceMaps = new Map<Node, string>();

  constructor(
    private readonly code: ProgramChanges,
    private readonly names: Names,
    readonly files: ClassFiles,
  ) {
    this.hasLines = names.mapping !== undefined || !isByR8(code.programs.build.files.keys());
  }

  /** By the name alone. R8 inlines, so the code in a member may be someone else's. */
  authorOf(node: Node): Author | undefined {
    const own = this.names.inBuild(node.owner ?? node);
    const className = this.names.classLabel(node);
    if (own && this.names.mapping)
      return this.files.authorOf(className, this.names.mapping.sourceFileOf(className));
    const { keptName, definition } = node.owner ?? node;
    if (this.code.isMinified && !keptName) return undefined;
    const author = this.files.authorOf(className, sourceFileOf(definition));
    return this.code.isMinified && author === 'library' ? undefined : author;
  }

  /** The class or member alone, with no line. */
  ofNode(node: Node): Place {
    const own = this.names.inBuild(node) ?? (node.owner && this.names.inBuild(node.owner));
    const frame = own && this.hasLines ? this.frameOf(own) : undefined;
    return { locations: frame ? [frame] : [], author: this.authorOf(node) };
  }

  /** For a row that only the reference has, the place in the build where it would stand. */
  ofRow(alignment: Alignment, row: number): Place {
    const { reference, build } = alignment.listings;
    const at = alignment.rows[row]?.build;
    const { node } = (build ?? reference) as Listing;
    const place =
      build && this.hasLines
        ? at === undefined
          ? this.placeOf(this.framesOfGap(alignment, build, row))
          : this.ofLine(build, at)
        : undefined;
    return place && place.locations.length > 0 ? place : this.ofNode(node);
  }

  private ofLine(listing: Listing, at: number): Place {
    const { lines, flow } = listing;
    const line = lines[at] as Line;
    // The cases of a switch and the elements of an array follow their instruction.
    const own = lines.findLastIndex((each, index) => index <= at && isInstruction(each));
    if (own < 0) {
      const place = this.ofNode(listing.node);
      return this.byLiteral(listing, at, place.locations) ?? place;
    }
    // A constant has no position of its own, except for a string under newer versions of R8.
    const isString = operandOf(line, KIND.string) !== undefined;
    const isConstant = line.name.startsWith('const') && !canThrow(line);
    const use =
      isConstant && !(isString && this.startsPosition(listing, at)) ? flow.useOf(at) : undefined;
    const user = use?.at ?? own;
    const frames = this.framesAt(listing, user, use?.slot);
    const isExact =
      (canThrow(lines[user] as Line) || this.startsPosition(listing, user)) &&
      !(use && flow.hasOtherSource(at, use));
    const around = [-1, 1].flatMap((step) => this.framesBeside(listing, at, step));
    const written = this.byLiteral(listing, at, [...frames, ...around]);
    if (written) return written;
    if (!isExact)
      return this.placeOf(frames.slice(-1).map((frame) => ({ ...frame, line: undefined })));
    // A string that the app passed to a library's inlined method would stand in the app's file.
    return this.placeOf(frames, isString);
  }

  /** The source line that holds a line's constant, in the frame that is nearest to it. */
  private byLiteral(listing: Listing, at: number, frames: SourceFrame[]): Place | undefined {
    const operand = constantIn(listing.lines[at] as Line);
    if (!operand) return undefined;
    const literal =
      operand.kind === KIND.string
        ? JSON.stringify(listing.dex.string(operand.value))
        : listing.constantText(at, operand);
    const matches = frames.flatMap((frame) => {
      const lines = frame.file === undefined ? undefined : this.files.tree?.linesOf(frame.file);
      const line = lines && lineOfLiteral(lines, literal, frame.line);
      return line ? { frame, line, distance: Math.abs(line - (frame.line ?? line)) } : [];
    });
    // Of two lines that hold it, the one for the code that uses it comes first.
    const [first] = matches;
    const [nearest] = matches
      .filter(({ frame, line }) => frame.file === first?.frame.file && line === first?.line)
      .sort((a, b) => a.distance - b.distance);
    if (!nearest) return undefined;
    const { frame, line } = nearest;
    const lines = this.files.tree?.linesOf(frame.file ?? '') ?? [];
    const locations = isInSameMethod(lines, line, frame.line ?? line)
      ? [{ ...frame, line }]
      : [{ ...frame, member: undefined, line }, frame];
    return { locations, author: 'app' };
  }

  private startsPosition(listing: Listing, at: number): boolean {
    return !isDeepStrictEqual(this.rawFramesAt(listing, at), this.rawFramesAt(listing, at - 1));
  }

  /** The frames of the code that runs just before a row of the reference would. */
  private framesOfGap(alignment: Alignment, build: Listing, row: number): SourceFrame[] {
    const { rows } = alignment;
    const reference = alignment.listings.reference as Listing;
    let at = rows[row]?.reference ?? 0;
    if ((reference.lines[at] as Line).name.startsWith('const'))
      at = reference.flow.useOf(at)?.at ?? at;
    const shared = new Map(rows.filter(isShared).map((each) => [each.reference, each.build]));
    const twin = shared.get(at);
    if (twin !== undefined && canThrow(build.lines[twin] as Line))
      return this.framesAt(build, twin);
    // A block that follows a return or a jump is reached by a branch, from elsewhere.
    for (let steps = rows.length; at > 0 && !shared.has(at) && steps > 0; steps--)
      at = endsFlow(reference.lines[at - 1] as Line) ? reference.flow.branchTo(at) : at - 1;
    const anchor = shared.get(at);
    if (anchor === undefined || !reference.lines.some(isInstruction)) return [];
    const before = this.framesBeside(build, anchor + 1, -1);
    const after = this.framesBeside(build, anchor, 1);
    // What follows in the build is the code that took its place, if the two sides differ there.
    const hunk = alignment.hunkAt(alignment.rowOf('build', anchor) + 1);
    const isReplaced = rows
      .slice(hunk.start, hunk.end)
      .some((each) => each.build !== undefined && canThrow(build.lines[each.build] as Line));
    // If R8 inlined a method on one side only, the two sides' lines no longer stand side by side.
    if (isReplaced && unmatchedCallee(reference, rows[row]?.reference))
      return after.map((frame) => ({ ...frame, line: undefined }));
    const [callee] = rows
      .slice(hunk.start, hunk.end)
      .flatMap((each) => unmatchedCallee(build, each.build) ?? []);
    if (callee) return this.ofNode(callee).locations;
    if (before.length === 0 || (isReplaced && after.length > 0)) return after;
    if (after.length === 0) return before;
    // Between an inlined method and its caller, only the caller is sure to hold the place.
    let depth = 1;
    while (depth < before.length && isSameMethod(before.at(-1 - depth), after.at(-1 - depth)))
      depth++;
    return before.slice(-depth);
  }

  /** Those of the nearest instruction in one direction that has a position of its own. */
  private framesBeside(listing: Listing, from: number, step: number): SourceFrame[] {
    for (let distance = 1; distance <= FARTHEST_NEIGHBOUR; distance++) {
      const at = from + step * distance;
      const line = listing.lines[at];
      if (!line) break;
      const frames = canThrow(line) ? this.framesAt(listing, at) : [];
      if (frames.some((frame) => frame.line !== undefined)) return frames;
    }
    return [];
  }

  /** The app's own frame comes before that of a library's method which was inlined into it. */
  private placeOf(frames: SourceFrame[], isInnermostMeant = false): Place {
    const authors = frames.map((frame) => this.files.authorOf(frame.class, frame.sourceFile));
    const own = frames[authors.indexOf('app')];
    const [innermost] = frames;
    if (!innermost) return { locations: [] };
    if (!own || own === innermost) return { locations: [innermost], author: authors[0] };
    return isInnermostMeant && own.file !== undefined && authors[0] === 'library'
      ? { locations: [innermost, own], author: 'library' }
      : { locations: [own, innermost], author: 'app' };
  }

  /** The frames that a person wrote, the innermost first, with real lines or none. */
  private framesAt(listing: Listing, at: number, slot?: number): SourceFrame[] {
    return this.rawFramesAt(listing, at, slot).map((frame) => {
      if (this.isRealLine(frame)) return frame;
      // The nearest real line of the same method is at the call of the inline function.
      for (let distance = 1; distance <= FARTHEST_NEIGHBOUR && frame.file; distance++) {
        const near = [at - distance, at + distance]
          .flatMap((index) => this.rawFramesAt(listing, index))
          .find((other) => isSameMethod(other, frame) && other.line && this.isRealLine(other));
        if (near) return near;
      }
      return { ...frame, line: undefined };
    });
  }

  /** kotlinc numbers inlined code past the end of the file, and R8 does not always undo that. */
  private isRealLine({ class: name, file, sourceFile, line = 0 }: SourceFrame): boolean {
    if (file !== undefined) return line <= (this.files.tree?.linesOf(file)?.length ?? 0);
    const isKotlin = sourceFile ? sourceFile.endsWith('.kt') : KOTLIN_CLASS.test(name);
    return !this.names.mapping || !isKotlin;
  }

  private rawFramesAt(listing: Listing, at: number, slot?: number): SourceFrame[] {
    const { node } = listing;
    const { mapping } = this.names;
    const position = this.positionAt(listing, at);
    if (position === undefined || !node.owner) return [];
    if (!mapping) {
      const own = this.frameOf(node);
      const inlined = inlinedLineIn(this.sourceMapOf(node.owner), position);
      if (!own || !inlined) return own ? [{ ...own, line: position || undefined }] : [];
      const body = this.withFile({ class: inlined.class, line: inlined.line }, inlined.sourceFile);
      return [body, { ...own, line: inlined.callLine }];
    }
    const members = mapping.membersOf(javaName(node.owner.name));
    if (members?.isOutline(node.name)) return [];
    if (!members?.hasRanges(node.name)) {
      // R8 gives many methods one table, in which the line follows the offset.
      const hasOwnLines = this.instructionsIn(listing).some(
        ({ line = 0, offset }) => line > offset + 1,
      );
      const own = hasOwnLines ? this.frameOf(node) : undefined;
      return own ? [{ ...own, line: position || undefined }] : [];
    }
    const inOutline =
      members.callsOutline(node.name, position) && this.positionInOutline(listing, at, slot);
    const own =
      typeof inOutline === 'number'
        ? members.positionForOutline(node.name, position, inOutline)
        : undefined;
    return members
      .framesAt(node.name, own ?? position)
      .filter(({ isSynthesized }) => !isSynthesized)
      .map(({ class: name, member, line }) =>
        this.withFile({ class: name, member: asWritten(member), line }, mapping.sourceFileOf(name)),
      );
  }

  /** For a call of an outline: the position in it of the code that reads one argument, or of its start. */
  private positionInOutline(listing: Listing, at: number, slot?: number): number | undefined {
    const { program, lines } = listing;
    const method = operandOf(lines[at] as Line, KIND.method);
    const callee = method && listing.calleeOf(method);
    if (!callee) return undefined;
    const outline = new Listing(callee, 'build', program);
    // Arguments are in a method's last registers.
    const registers =
      outline.lines.find((line) => line.name === '.registers')?.operands[0]?.value ?? 0;
    const first = registers - argumentTypes(callee.type).length;
    const use = slot === undefined ? undefined : outline.flow.useOfArgument(first + slot);
    return this.positionAt(outline, use?.at ?? outline.lines.findIndex(canThrow));
  }

  private instructionsIn(listing: Listing): Instruction[] {
    if (!this.instructions.has(listing))
      this.instructions.set(listing, instructionsOf(listing.node.definition));
    return this.instructions.get(listing) ?? [];
  }

  private positionAt(listing: Listing, at: number): number | undefined {
    const all = this.instructionsIn(listing);
    const instruction = all[listing.lines[at]?.instruction ?? -1];
    const isByOffset = this.names.mapping?.mapsOffsets && all.at(-1)?.line === undefined;
    return isByOffset ? instruction?.offset : instruction?.line;
  }

  private frameOf(node: Node): SourceFrame | undefined {
    const { mapping } = this.names;
    const className = this.names.classLabel(node);
    const member = node.owner && this.names.nameOf(node);
    if (isSynthetic(className, member) || (mapping && this.names.originalOf(node)?.isSynthesized))
      return undefined;
    const sourceFile = mapping
      ? mapping.sourceFileOf(className)
      : sourceFileOf((node.owner ?? node).definition);
    // Without a mapping, a class that names no file may have had its names and lines changed.
    if (
      !mapping &&
      (!isFileName(sourceFile) || (this.code.isMinified && !(node.owner ?? node).keptName))
    )
      return undefined;
    const name = mapping ? className : javaName((node.owner ?? node).name);
    return this.withFile(
      { class: name, member: member && asWritten(mapping ? member : node.name) },
      sourceFile,
    );
  }

  private withFile(frame: SourceFrame, stated: string | undefined): SourceFrame {
    const file = this.files.fileOf(frame.class, stated);
    const sourceFile = isFileName(stated) ? stated : file?.replace(/.*\//, '');
    return { ...frame, sourceFile, file };
  }

  /** D8 keeps Kotlin's source map in an annotation of the class. */
  private sourceMapOf(owner: Node): string {
    let text = this.sourceMaps.get(owner);
    if (text === undefined) {
      const { lines, dex } = new Listing(owner, 'build', this.code.programs.build);
      const strings = lines.flatMap(({ operands }) =>
        operands.filter(({ kind }) => kind === KIND.string),
      );
      text =
        strings.map(({ value }) => dex.string(value)).find((each) => each.startsWith('SMAP\n')) ??
        '';
      this.sourceMaps.set(owner, text);
    }
    return text;
  }
}

/** The method that a line calls, if the other side lacks it. */
function unmatchedCallee({ lines, program, dex }: Listing, at = -1): Node | undefined {
  const call = lines[at] && operandOf(lines[at], KIND.method);
  const target = call && program.reference(dex, call.kind, call.value).target;
  return target?.partner ? undefined : target;
}
