/** Spells a compiled value as the source would. Values that Android tells apart never look alike. */
import { hex } from '../../base/words.js';
import { PLATFORM_FLAGS } from './platform-names.js';
import {
  platformAttributeName,
  platformResourceName,
  platformValueName,
} from './platform-resources.js';
import { type StringPool, type TypedValue, VALUE } from './resource-chunks.js';

/** What an app's table knows of its IDs. */
export interface AppNames {
  /** Such as `string/app_name`. */
  resource(id: number): string | undefined;
  /** The name of an enum's value, or of flags, of one of the app's attributes. */
  value(attributeId: number, value: TypedValue): string | undefined;
}

const REFERENCE_TYPES: number[] = [
  VALUE.reference,
  VALUE.attribute,
  VALUE.dynamicReference,
  VALUE.dynamicAttribute,
];
const DIMENSION_UNITS = ['px', 'dp', 'sp', 'pt', 'in', 'mm'];
const FRACTION_UNITS = ['%', '%p'];
/** The bits after the point in the 24-bit mantissa of a dimension or fraction, by its radix. */
const FRACTION_BITS = [0, 7, 15, 23];

export function resourceName(id: number, app?: AppNames): string {
  return app?.resource(id) ?? platformResourceName(id) ?? hex(id);
}

/** The number with the fewest digits that still `fits`. */
function shortest(value: number, fits: (rounded: number) => boolean): string {
  for (let digits = 1; digits < 17; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (fits(rounded)) return String(rounded);
  }
  return String(value);
}

function spellFloat(data: number): string {
  const value = new Float32Array(Uint32Array.of(data).buffer)[0] as number;
  if (!Number.isFinite(value) || Object.is(value, -0)) return `float ${hex(data)}`;
  const text = shortest(value, (rounded) => Math.fround(rounded) === value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

function spellMeasure(data: number, units: string[], scale: number): string | undefined {
  const unit = units[data & 0xf];
  const [mantissa, bits] = [data >> 8, FRACTION_BITS[(data >> 4) & 3] as number];
  // In single precision, aapt rounds to 23 bits after the point, and cuts off those that do not fit.
  const mantissaOf = (value: number): number => {
    const size = Math.fround(Math.fround(Math.abs(value)) * Math.fround(1 / scale));
    return Math.sign(value) * Math.trunc(Math.fround(size * 2 ** 23 + 0.5) / 2 ** (23 - bits));
  };
  const value = (mantissa / 2 ** bits) * scale;
  const middle =
    bits > 0 && bits < 23 ? value + (Math.sign(value) * scale) / 2 ** (bits + 1) : value;
  return unit && shortest(middle, (rounded) => mantissaOf(rounded) === mantissa) + unit;
}

function spellInteger(value: TypedValue, attributeId: number, app?: AppNames): string {
  const isFlags = Object.hasOwn(PLATFORM_FLAGS, platformAttributeName(attributeId) ?? '');
  const isHexadecimal = value.type === VALUE.hexadecimal;
  // aapt writes flags as hexadecimal and an enum's value as decimal.
  const name =
    app?.value(attributeId, value) ??
    (isFlags === isHexadecimal ? platformValueName(attributeId, value.data) : undefined);
  return name ?? (isHexadecimal ? hex(value.data) : String(value.data | 0));
}

/** Quoted, on one line, with its markup: `"Hello" <b 0-4>`. */
export function spellString(strings: StringPool, index: number): string {
  const markup = strings
    .styleOf(index)
    ?.spans.map(({ tag, first, last }) => ` <${spellName(tag)} ${first}-${last}>`);
  return JSON.stringify(strings.get(index)) + (markup?.join('') ?? '');
}

/** Quoted if it could be taken for more than a name. */
export function spellName(name: string): string {
  return /^[\w.:;=#$-]*$/.test(name) ? name : JSON.stringify(name);
}

/** @param attributeId the attribute that has this value, which may have names for its numbers */
export function spellValue(
  value: TypedValue,
  strings: StringPool,
  app?: AppNames,
  attributeId = 0,
): string {
  const { type, data } = value;
  const unknown = (): string => `${hex(data)} (type ${type})`;
  switch (type) {
    case VALUE.empty:
      return ['@undefined', '@empty'][data] ?? unknown();
    case VALUE.reference:
    case VALUE.dynamicReference:
      return data === 0 ? '@null' : `@${resourceName(data, app)}`;
    case VALUE.attribute:
    case VALUE.dynamicAttribute:
      return `?${resourceName(data, app)}`;
    case VALUE.string:
      return spellString(strings, data);
    case VALUE.float:
      return spellFloat(data);
    case VALUE.dimension:
      return spellMeasure(data, DIMENSION_UNITS, 1) ?? unknown();
    case VALUE.fraction:
      return spellMeasure(data, FRACTION_UNITS, 100) ?? unknown();
    case VALUE.decimal:
    case VALUE.hexadecimal:
      return spellInteger(value, attributeId, app);
    case VALUE.boolean:
      return String(data !== 0);
    case VALUE.argb8:
    case VALUE.rgb8:
    case VALUE.argb4:
    case VALUE.rgb4:
      return `#${hex(data).slice(2)}`;
    default:
      return unknown();
  }
}

/** Whether its data is the ID of a resource or of an attribute. */
export function isReference({ type }: TypedValue): boolean {
  return REFERENCE_TYPES.includes(type);
}

/**
 * Whether `spellValue` shows all of a value's data, which may then differ without the rest of the
 * file differing: it is an index, an ID, or a number that a date or a version can be.
 */
export function isSpelledInFull(value: TypedValue): boolean {
  return isReference(value) || value.type === VALUE.string || value.type === VALUE.decimal;
}
