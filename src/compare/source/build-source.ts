import { resolve } from 'node:path';
import { ApkgraftError } from '../../base/errors.js';
import { Malformed } from '../../base/failures.js';
import { type Finding, warning } from '../../base/findings.js';
import type { CheckOptions } from '../../base/options.js';
import { shorten } from '../../base/words.js';
import { mappingsNear, mappingsOfModule } from './gradle-layout.js';
import { MappingFile, mappingIdOf } from './mapping-file.js';
import { SourceTree } from './source-tree.js';

const FIX =
  'Use the mapping.txt that R8 wrote with this very APK. Gradle puts it under `build/outputs/mapping/` of the module, where it is found without being named.';

/** Gives the reason in place of the result, if a file cannot be used. */
function tryReading<T>(path: string, read: () => T): T | { problem: string } {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof ApkgraftError) return { problem: thrown.message };
    if (thrown instanceof Malformed) return { problem: `${path} is damaged: ${thrown.message}.` };
    throw thrown;
  }
}

/** The source files and R8's mapping of one build. Nothing is read until a finding asks for it. */
export class BuildSource {
  /** About mappings that could not be used. */
  readonly warnings: Finding[] = [];
  private knownTree?: SourceTree;
  private readonly mappings = new Map<string | undefined, MappingFile | undefined>();

  /** @param apk the path of the build */
  constructor(
    private readonly apk: string,
    private readonly options: Pick<CheckOptions, 'mapping' | 'sourceRoot'>,
  ) {}

  get tree(): SourceTree {
    return (this.knownTree ??= new SourceTree(this.apk, this.options.sourceRoot));
  }

  /** @param id the one in the marker of the build's DEX files, if R8 made them */
  mappingWith(id: string | undefined): MappingFile | undefined {
    if (!this.mappings.has(id)) this.mappings.set(id, this.findMapping(id));
    return this.mappings.get(id);
  }

  private findMapping(id: string | undefined): MappingFile | undefined {
    const fits = (path: string): boolean =>
      id !== undefined && tryReading(path, () => mappingIdOf(path)) === id;
    const named = [this.options.mapping ?? []].flat();
    // With several builds, each of the named files need fit only one.
    if (!named.some(fits)) for (const path of named) this.warn(this.describeMisfit(path, id));
    if (id === undefined) return undefined;

    const path =
      named.find(fits) ??
      mappingsNear(resolve(this.apk)).find(fits) ??
      this.tree.modules.flatMap(mappingsOfModule).find(fits);
    const mapping = path === undefined ? undefined : tryReading(path, () => new MappingFile(path));
    if (!mapping || mapping instanceof MappingFile) return mapping;
    this.warn(mapping.problem);
    return undefined;
  }

  private describeMisfit(path: string, id: string | undefined): string {
    const own = tryReading(path, () => mappingIdOf(path));
    if (typeof own === 'object') return own.problem;
    if (own === undefined) return `${path} has no pg_map_id, so it is not a mapping from R8.`;
    const wanted = id === undefined ? 'names no mapping' : `was made with ${shorten(id, 64)}`;
    return `${path} is the mapping of another build: its ID is ${shorten(own, 64)}, and your build ${wanted}.`;
  }

  private warn(problem: string): void {
    this.warnings.push(warning('mapping-mismatch', `${problem} It was not used.`, { fix: FIX }));
  }
}
