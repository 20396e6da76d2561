/** Names for the platform's public resources, up to Android 10. Android never changes such an ID. */
import { hex } from '../../base/words.js';
import { PLATFORM_ENUMS, PLATFORM_FLAGS, PLATFORM_RESOURCES } from './platform-names.js';

const PLATFORM_PACKAGE = 0x01;
const ATTRIBUTE_TYPE = 0x01;

const namesByType = new Map<number, string[]>();

function lookUp(id: number): { type: string; name: string } | undefined {
  const typeId = (id >>> 16) & 0xff;
  const known = id >>> 24 === PLATFORM_PACKAGE ? PLATFORM_RESOURCES[typeId] : undefined;
  if (!known) return undefined;
  if (!namesByType.has(typeId)) namesByType.set(typeId, known[1].split(' '));
  const name = namesByType.get(typeId)?.[id & 0xffff];
  return name ? { type: known[0], name } : undefined;
}

/** Such as `android:color/white` or `android:attr/debuggable`. */
export function platformResourceName(id: number): string | undefined {
  const resource = lookUp(id);
  return resource && `android:${resource.type}/${resource.name}`;
}

/** Such as `debuggable`. Android goes by an attribute's ID, whatever name the file gives it. */
export function platformAttributeName(id: number): string | undefined {
  return ((id >>> 16) & 0xff) === ATTRIBUTE_TYPE ? lookUp(id)?.name : undefined;
}

export type NamedValue = [name: string, value: number];

const bitCount = (value: number): number => (value >>> 0).toString(2).replaceAll('0', '').length;

/** Such as `center_vertical|end`. Bits that have no name stay a number, so no two values look alike. */
export function spellFlags(flags: NamedValue[], value: number): string | undefined {
  const exact = flags.find(([, bits]) => (bits | 0) === (value | 0));
  if (exact) return exact[0];
  const names: string[] = [];
  let unnamed = value | 0;
  for (const [name, bits] of flags.toSorted((a, b) => bitCount(b[1]) - bitCount(a[1]))) {
    if ((bits & ~value) !== 0 || (bits & unnamed) === 0) continue;
    names.push(name);
    unnamed &= ~bits;
  }
  if (names.length === 0) return undefined;
  return [...names.sort(), ...(unnamed ? [hex(unnamed >>> 0)] : [])].join('|');
}

function parseValues(list = ''): NamedValue[] {
  return Array.from(list.matchAll(/(\w+)=(\S+)/g), ([, name = '', value]) => [name, Number(value)]);
}

/** An integer as the source spells it for this attribute, such as `vertical` or `bold|italic`. */
export function platformValueName(attributeId: number, value: number): string | undefined {
  const attribute = platformAttributeName(attributeId) ?? '';
  const flags = PLATFORM_FLAGS[attribute];
  if (flags) return spellFlags(parseValues(flags), value);
  return parseValues(PLATFORM_ENUMS[attribute]).find(([, number]) => number === (value | 0))?.[0];
}
