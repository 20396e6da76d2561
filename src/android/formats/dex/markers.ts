import type { DexFile } from './dex-file.js';

/** What a compiler says of itself, in a string that nothing uses. */
export interface Marker {
  /** `D8`, `R8`, or `L8`, which compiles only the desugared library. */
  tool: string;
  version: string;
  /** The ID of R8's mapping file. */
  mapId?: string;
  minApi?: number;
  /** `debug` or `release`. */
  mode?: string;
  text: string;
}

/** R8 writes `~~R8Partial` when it optimises only some packages. */
export function parseMarker(text: string): Marker | undefined {
  const tool = /^~~([RDL]8)(?:Partial)?\{/.exec(text)?.[1];
  const setting = (name: string): string | undefined =>
    new RegExp(`"${name}":"?([^",}]{1,200})`).exec(text)?.[1];
  const version = tool && setting('version');
  if (!tool || !version) return undefined;
  const minApi = Number(setting('min-api')) || undefined;
  return {
    tool,
    version,
    mapId: setting('pg-map-id'),
    minApi,
    mode: setting('compilation-mode'),
    text,
  };
}

export function markersOf(dex: DexFile): Marker[] {
  return dex.lastStrings('~~').flatMap((text) => parseMarker(text) ?? []);
}

export function isByR8(files: Iterable<DexFile>): boolean {
  return [...files].flatMap(markersOf).some(({ tool }) => tool === 'R8');
}

/** In R8's marker, and since AGP 8.12 as every class's source file too. */
const MAP_ID = /(?<="pg-map-id":"|r8-map-id-)[0-9a-f]{7,64}/g;

export function withoutMapId(text: string): string {
  return text.includes('-map-id') ? text.replace(MAP_ID, '…') : text;
}

export const APP_DEX = /^classes\d*\.dex$/;

const MOST_MAP_IDS = 16;

/** Where a DEX file's map ID stands, the marker's first. That one may be a short form of the other. */
export function mapIdsIn(dex: Buffer): { offset: number; id: string }[] {
  const places = [];
  for (const lead of ['"pg-map-id":"', 'r8-map-id-']) {
    for (
      let at = dex.indexOf(lead);
      at >= 0 && places.length < MOST_MAP_IDS;
      at = dex.indexOf(lead, at + 1)
    ) {
      const offset = at + lead.length;
      const id = /^[0-9a-f]{7,64}/.exec(dex.toString('latin1', offset, offset + 64))?.[0];
      if (id) places.push({ offset, id });
    }
  }
  return places;
}

/** Android loads `classes.dex`, then `classes2.dex` and so on. Zero for a name that it never asks for. */
export function loadOrder(entry: string): number {
  return entry === 'classes.dex'
    ? 1
    : Number(/^classes([2-9]|[1-9]\d+)\.dex$/.exec(entry)?.[1] ?? 0);
}
