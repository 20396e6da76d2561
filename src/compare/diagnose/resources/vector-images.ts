/**
 * For devices that cannot draw a vector drawable, the Android Gradle plugin draws it into a PNG for
 * each density, and moves the XML to `drawable-anydpi-v21` or `-v24`.
 */
import type { ResourceTable } from '../../../android/formats/resource-table.js';

export const NO_PNGS_FROM_VECTORS = {
  fix: 'Stop Gradle from drawing PNGs. In `defaultConfig` of the module that owns the drawable, set `vectorDrawables.useSupportLibrary = true` or call `vectorDrawables.generatedDensities()`.',
  gradleSetting: 'vectorDrawables',
};

export interface VectorImage {
  /** Such as `drawable/ic_pen`. */
  name: string;
  /** The path of the XML. */
  vector: string;
  /** The API level from which the XML is used. */
  level?: number;
  /** The density of each PNG, by its path. */
  images: Map<string, string>;
}

/** The drawables that have both an XML for any density and PNGs. */
export function vectorImagesIn(table: ResourceTable): VectorImage[] {
  const drawables = new Map<number, VectorImage>();
  for (const resource of table.resources) {
    const { id, configuration } = resource;
    const name = table.names.get(id) ?? '';
    const density = /\b(any|l|m|x*h)dpi\b/.exec(configuration)?.[0];
    const path = density && name.startsWith('drawable/') && table.textOf(resource);
    if (!path) continue;
    const drawable = drawables.get(id) ?? { name, vector: '', images: new Map<string, string>() };
    drawables.set(id, drawable);
    if (density !== 'anydpi') {
      if (path.endsWith('.png')) drawable.images.set(path, density);
    } else if (path.endsWith('.xml') && !drawable.vector) {
      drawable.vector = path;
      drawable.level = Number(/\bv(\d+)$/.exec(configuration)?.[1]) || undefined;
    }
  }
  return [...drawables.values()].filter(({ vector, images }) => vector && images.size > 0);
}
