import type { DexFile } from './dex-file.js';

/** What a compiler says of itself, in a string that nothing uses. */
export interface Marker {
  /** `L8` compiles only the desugared library. */
  tool: string;
  version: string;
  text: string;
}

export function markersOf(dex: DexFile): Marker[] {
  return dex.lastStrings('~~').flatMap((text) => {
    const [, tool, version] = /^~~([RDL]8)\{.*"version":"([^"]{1,80})"/.exec(text) ?? [];
    return tool && version ? [{ tool, version, text }] : [];
  });
}

/** In R8's marker, and since AGP 8.12 as every class's source file too. */
export const MAP_ID = /(?<="pg-map-id":"|r8-map-id-)[0-9a-f]{7,64}/g;

export function withoutMapId(text: string): string {
  return text.includes('-map-id') ? text.replace(MAP_ID, '<id>') : text;
}

export const APP_DEX = /^classes\d*\.dex$/;
