/** One thing, as the reference has it and as the build has it. */
export interface Sides<T> {
  reference: T;
  build: T;
}

export type Side = keyof Sides<never>;

export const SIDES: readonly Side[] = ['reference', 'build'];

export function otherSide(side: Side): Side {
  return side === 'build' ? 'reference' : 'build';
}

export function both<T, U>(sides: Sides<T>, convert: (value: T, side: Side) => U): Sides<U> {
  return { reference: convert(sides.reference, 'reference'), build: convert(sides.build, 'build') };
}

export function onBoth<T>(sides: Sides<T>, test: (value: T) => boolean): boolean {
  return test(sides.reference) && test(sides.build);
}

export function areEqual({ reference, build }: Sides<string> | Sides<Buffer>): boolean {
  return typeof reference === 'string' ? reference === build : reference.equals(build as Buffer);
}

/** What messages call the two sides. */
export const SIDE_NAMES: Sides<string> = { reference: 'the published APK', build: 'your build' };

/** "x in the published APK and y in your build" */
export function contrast({ reference, build }: Sides<string>): string {
  return `${reference} in ${SIDE_NAMES.reference} and ${build} in ${SIDE_NAMES.build}`;
}

/** The items of each side that the other lacks. */
export function exclusive<T>(sides: Sides<Iterable<T>>): Sides<T[]> {
  const { reference, build } = both(sides, (items) => new Set(items));
  return {
    reference: [...reference].filter((item) => !build.has(item)),
    build: [...build].filter((item) => !reference.has(item)),
  };
}

export function areEqualBy<T>(
  sides: Sides<T>,
  trait: (value: T) => string | number | boolean | undefined,
): boolean {
  return trait(sides.reference) === trait(sides.build);
}
