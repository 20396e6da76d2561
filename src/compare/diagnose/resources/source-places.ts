/** Gives findings about resources, assets and the manifest their place, when exactly one source can be meant. */
import { MANIFEST_ENTRY } from '../../../android/apk/apk.js';
import { RESOURCES_ENTRY } from '../../../android/apk/app.js';
import {
  type ListedElement,
  readXmlListing,
  type XmlLine,
} from '../../../android/formats/xml-listing.js';
import { isBinaryXml } from '../../../android/formats/xml-reader.js';
import { unlessMalformed } from '../../../base/failures.js';
import type { Evidence, Finding, Location } from '../../../base/findings.js';
import { LIMITS } from '../../../base/limits.js';
import { both, onBoth, SIDES, type Sides } from '../../../base/sides.js';
import type { SourceTree } from '../../source/source-tree.js';
import { type SourceElement, sourceElementsIn } from '../../source/source-xml.js';
import type { Comparison } from '../comparison.js';
import { hunksOf } from '../text/hunks.js';
import { resourcesOf, splitLabel } from './resource-names.js';
import { changesIn, evidenceOf, type XmlChange } from './xml-changes.js';

const MOST_FINDINGS_PLACED = 50;
const MOST_LOCATIONS = 5;

/** An element of a compiled XML file, or one of its attributes. */
type XmlPart = Pick<XmlLine, 'element' | 'attribute'>;

function only<T>(items: T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

function changedLinesOf({ diff = [] }: Finding): string[] {
  return diff.filter((line) => /^[+-]/.test(line)).map((line) => line.slice(1));
}

class SourcePlaces {
  private readonly elements = new Map<string, SourceElement[]>();
  private resourceFiles?: string[];

  constructor(
    private readonly tree: SourceTree,
    private readonly comparison: Comparison,
  ) {}

  of(finding: Finding): Location[] {
    const { entry, code, evidence = [] } = finding;
    if (entry === RESOURCES_ENTRY) return evidence.flatMap((item) => this.ofResource(item) ?? []);
    const { changed, only: lone } = this.comparison.pending;
    const pair = changed.find(({ reference }) => reference.name === entry);
    const build = pair?.build ?? lone.build.find(({ name }) => name === entry);
    if (!build || build.size > LIMITS.sourceFile.max) return [];
    const label = this.comparison.once(resourcesOf).build?.files.get(build.name) ?? '';
    const { name: resource, configuration } = splitLabel(label);
    const files = resource
      ? this.filesOfResource(resource, configuration)
      : this.filesAt(build.name);
    if (files.length === 0) return [];

    const content = this.comparison.contentOf('build', build);
    const contents =
      pair && pair.reference.size <= LIMITS.sourceFile.max
        ? this.comparison.contentsOf(pair)
        : undefined;
    if (isBinaryXml(content)) {
      if (entry === MANIFEST_ENTRY && code !== 'binary-xml') return [];
      const parts =
        contents && onBoth(contents, isBinaryXml) ? this.changedParts(contents, finding) : [];
      return entry === MANIFEST_ENTRY
        ? parts.flatMap((part) => this.inManifests(files, part) ?? [])
        : this.inResourceXml(files, parts, content);
    }
    // aapt2 encodes images again, and every other file is packed as it is.
    const copies = files.filter((file) => resource || this.tree.bytesOf(file)?.equals(content));
    const file = only(this.tree.strongest(copies));
    return file ? [this.tree.locationIn(file, contents && changedLine(contents, finding))] : [];
  }

  /** The files that would be packed under an entry's name. */
  private filesAt(entry: string): string[] {
    const path = `/${entry.replace(/^assets\/(flutter_assets\/)?/, '')}`;
    // Flutter's assets lie anywhere in the project, and all else in a source set.
    const folder = entry.startsWith('assets/') ? /./ : /(^|\/)src\//;
    const files = this.tree.filesNamed(path.replace(/.*\//, ''));
    return this.tree.ofVariant(
      files.filter((file) => `/${file}`.endsWith(path) && folder.test(file)),
    );
  }

  /** aapt2 adds the API level that a qualifier needs, so `night-v8` comes from `night`. */
  private filesIn(type: string, qualifiers = '', name?: string): string[] {
    this.resourceFiles ??= this.tree.ofVariant(this.tree.filesMatching(/(^|\/)res\/[^/]+\/[^/]+$/));
    const inFolder = (suffix: string): string[] =>
      (this.resourceFiles ?? []).filter((file) => {
        const [folder, own = ''] = file.split('/').slice(-2);
        return (
          folder === (suffix ? `${type}-${suffix}` : type) && (!name || own.startsWith(`${name}.`))
        );
      });
    const exact = inFolder(qualifiers);
    return exact.length > 0 ? exact : inFolder(qualifiers.replace(/(^|-)v\d+$/, ''));
  }

  private filesOfResource(resource: string, qualifiers?: string): string[] {
    const [type = '', name = '?'] = resource.split('/');
    return this.filesIn(type, qualifiers, name);
  }

  private ofResource({ label, where, build }: Evidence): Location | undefined {
    const [type = '', name] = label.split('/');
    if (build === undefined || name === undefined) return undefined;
    const defines = ({ tag, parent, attributes }: SourceElement): boolean =>
      parent?.tag === 'resources' &&
      attributes.get('name')?.value === name &&
      (attributes.get('type')?.value ?? tag.replace(/^\w+-array$/, 'array')) === type;
    const inValues = this.filesIn('values', where).filter((file) =>
      this.elementsIn(file).some(defines),
    );
    const file = only(this.tree.strongest([...inValues, ...this.filesOfResource(label, where)]));
    const element =
      file && inValues.includes(file) ? only(this.elementsIn(file).filter(defines)) : undefined;
    return file === undefined ? undefined : this.tree.locationIn(file, element?.line);
  }

  /** The build's side of each change that the finding shows. */
  private changedParts(contents: Sides<Buffer>, finding: Finding): XmlPart[] {
    const tables = this.comparison.once(resourcesOf);
    const lines = both(contents, (bytes, side) => readXmlListing(bytes, tables[side]?.app).lines);
    const isShown = (change: XmlChange): boolean => {
      const { label, where } = evidenceOf(change);
      return (
        finding.evidence?.some((item) => item.label === label && item.where === where) ?? false
      );
    };
    const changes = changesIn(lines).slice(0, MOST_FINDINGS_PLACED).filter(isShown);
    return changes.flatMap(({ first, build: [own] }) => {
      if (own) return { element: own.element, attribute: own.attribute?.replace(/.*:/, '') };
      // An attribute that the build lacks would stand in the build's element.
      const twins = lines.build.filter(
        ({ element }, at) => element.start === at && element.label === first.element.label,
      );
      const twin = first.attribute ? only(twins) : undefined;
      return twin ? { element: twin.element } : [];
    });
  }

  /** The compiled manifest is merged from several, so an element is found by its name and its parents. */
  private inManifests(files: string[], { element, attribute }: XmlPart): Location | undefined {
    const linesIn = (file: string): number[] =>
      this.elementsIn(file)
        .filter((own) => isSourceOf(own, element))
        .flatMap((own) => (attribute ? (own.attributes.get(attribute)?.line ?? []) : own.line));
    const file = only(this.tree.strongest(files.filter((each) => linesIn(each).length > 0)));
    return file === undefined ? undefined : this.tree.locationIn(file, only(linesIn(file)));
  }

  private inResourceXml(files: string[], parts: XmlPart[], content: Buffer): Location[] {
    const file = only(this.tree.strongest(files));
    if (file === undefined) return [];
    const own = this.elementsIn(file);
    const compiled = [...new Set(readXmlListing(content).lines.map(({ element }) => element))];
    // Data binding and inline resources change the elements, and then only the file is sure.
    const isAsWritten =
      own.length === compiled.length && own.every(({ tag }, at) => tag === compiled[at]?.tag);
    if (!isAsWritten || parts.length === 0) return [{ file }];
    return parts.map(({ element, attribute = '' }) => {
      const written = own[compiled.findIndex(({ start }) => start === element.start)];
      return this.tree.locationIn(file, (written?.attributes.get(attribute) ?? written)?.line);
    });
  }

  private elementsIn(file: string): SourceElement[] {
    let elements = this.elements.get(file);
    if (!elements)
      this.elements.set(file, (elements = sourceElementsIn(this.tree.linesOf(file) ?? [])));
    return elements;
  }
}

/** A manifest may leave out the package of a class. */
function isSourceOf(
  source: SourceElement | undefined,
  element: ListedElement | undefined,
): boolean {
  if (!source || !element?.parent) return !source && !element?.parent;
  const written = source.attributes.get('name')?.value;
  const isNamedSo =
    element.tag === 'application' ||
    written === element.name ||
    (written !== undefined && element.name?.endsWith(written.replace(/^\.?/, '.')) === true);
  return source.tag === element.tag && isNamedSo && isSourceOf(source.parent, element.parent);
}

/** The build's line at the first difference that a finding about a text shows. */
function changedLine(contents: Sides<Buffer>, finding: Finding): number | undefined {
  if (SIDES.some((side) => contents[side].includes(0))) return undefined;
  const lines = both(contents, (bytes) => bytes.toString().split(/\r?\n/));
  const hunks = hunksOf(lines);
  const shown = new Set(changedLinesOf(finding));
  const hunk =
    only(hunks) ??
    hunks.find((each) =>
      SIDES.some(
        (side) =>
          each[side].end > each[side].start && shown.has(lines[side][each[side].start] ?? ''),
      ),
    );
  // A line that only the published file has stands after the build's line before it.
  return hunk && Math.max(1, hunk.build.start + Number(hunk.build.end > hunk.build.start));
}

/** The findings with their places in the source, followed by the warnings about mappings. */
export function withSourcePlaces(findings: Finding[], comparison: Comparison): Finding[] {
  const { source } = comparison;
  if (!source) return findings;
  const places = new SourcePlaces(source.tree, comparison);
  let left = MOST_FINDINGS_PLACED;
  const placed = findings.map((finding) => {
    const { entry, severity, symptomOf, locations } = finding;
    if (entry === undefined || severity !== 'error' || symptomOf || locations || left-- <= 0)
      return finding;
    const found = unlessMalformed(() => places.of(finding)) ?? [];
    return found.length > 0 ? { ...finding, locations: found.slice(0, MOST_LOCATIONS) } : finding;
  });
  return [...placed, ...source.warnings];
}
