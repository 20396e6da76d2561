/** The instructions of https://source.android.com/docs/core/runtime/dalvik-bytecode. */

export type Pool = 'string' | 'type' | 'field' | 'method' | 'proto' | 'callSite' | 'methodHandle';

export interface Opcode {
  name: string;
  /** Such as `22c`: the length in 16-bit units, the number of registers, and the kind of operand. */
  format: string;
  units: number;
  pool?: Pool;
}

const words = (text: string): string[] => text.split(' ');
const prefixed = (prefix: string, names: string[], suffix = ''): string[] =>
  names.map((name) => prefix + name + suffix);

const VALUE_KINDS = ['', '-wide', '-object', '-boolean', '-byte', '-char', '-short'];
const COMPARISONS = words('eq ne lt ge gt le');
const INVOKES = words('virtual super direct static interface');
const INTEGER_MATH = words('add sub mul div rem and or xor shl shr ushr');
const BINARY = [
  ...prefixed('', INTEGER_MATH, '-int'),
  ...prefixed('', INTEGER_MATH, '-long'),
  ...prefixed('', INTEGER_MATH.slice(0, 5), '-float'),
  ...prefixed('', INTEGER_MATH.slice(0, 5), '-double'),
];
const LITERAL_MATH = INTEGER_MATH.map((name) => (name === 'sub' ? 'rsub' : name));
const NUMBERS = words('int long float double');
const UNARY = [
  ...words('neg-int not-int neg-long not-long neg-float neg-double'),
  ...NUMBERS.flatMap((from) =>
    prefixed(
      `${from}-to-`,
      NUMBERS.filter((to) => to !== from),
    ),
  ),
  ...prefixed('int-to-', words('byte char short')),
];

/** Runs of consecutive opcodes: the first one, their names, and their one format or a format each. */
const RUNS: [first: number, names: string[], formats: string, pool?: Pool][] = [
  [0x00, ['nop'], '10x'],
  [0x01, words('move move/from16 move/16'), '12x 22x 32x'],
  [0x04, prefixed('move-wide', ['', '/from16', '/16']), '12x 22x 32x'],
  [0x07, prefixed('move-object', ['', '/from16', '/16']), '12x 22x 32x'],
  [0x0a, words('move-result move-result-wide move-result-object move-exception'), '11x'],
  [0x0e, words('return-void return return-wide return-object'), '10x 11x 11x 11x'],
  [0x12, words('const/4 const/16 const const/high16'), '11n 21s 31i 21h'],
  [0x16, prefixed('const-wide', ['/16', '/32', '', '/high16']), '21s 31i 51l 21h'],
  [0x1a, words('const-string const-string/jumbo'), '21c 31c', 'string'],
  [0x1c, ['const-class'], '21c', 'type'],
  [0x1d, words('monitor-enter monitor-exit'), '11x'],
  [0x1f, words('check-cast instance-of'), '21c 22c', 'type'],
  [0x21, ['array-length'], '12x'],
  [
    0x22,
    words('new-instance new-array filled-new-array filled-new-array/range'),
    '21c 22c 35c 3rc',
    'type',
  ],
  [
    0x26,
    words('fill-array-data throw goto goto/16 goto/32 packed-switch sparse-switch'),
    '31t 11x 10t 20t 30t 31t 31t',
  ],
  [0x2d, words('cmpl-float cmpg-float cmpl-double cmpg-double cmp-long'), '23x'],
  [0x32, prefixed('if-', COMPARISONS), '22t'],
  [0x38, prefixed('if-', COMPARISONS, 'z'), '21t'],
  [0x44, [...prefixed('aget', VALUE_KINDS), ...prefixed('aput', VALUE_KINDS)], '23x'],
  [0x52, [...prefixed('iget', VALUE_KINDS), ...prefixed('iput', VALUE_KINDS)], '22c', 'field'],
  [0x60, [...prefixed('sget', VALUE_KINDS), ...prefixed('sput', VALUE_KINDS)], '21c', 'field'],
  [0x6e, prefixed('invoke-', INVOKES), '35c', 'method'],
  [0x74, prefixed('invoke-', INVOKES, '/range'), '3rc', 'method'],
  [0x7b, UNARY, '12x'],
  [0x90, BINARY, '23x'],
  [0xb0, prefixed('', BINARY, '/2addr'), '12x'],
  [0xd0, prefixed('', LITERAL_MATH.slice(0, 8), '-int/lit16'), '22s'],
  [0xd8, prefixed('', LITERAL_MATH, '-int/lit8'), '22b'],
  [0xfa, words('invoke-polymorphic invoke-polymorphic/range'), '45cc 4rcc', 'method'],
  [0xfc, words('invoke-custom invoke-custom/range'), '35c 3rc', 'callSite'],
  [0xfe, ['const-method-handle'], '21c', 'methodHandle'],
  [0xff, ['const-method-type'], '21c', 'proto'],
];

export const OPCODES: (Opcode | undefined)[] = [];
for (const [first, names, formats, pool] of RUNS) {
  names.forEach((name, index) => {
    const format = words(formats)[index] ?? formats;
    OPCODES[first + index] = { name, format, units: Number(format[0]), pool };
  });
}

/** One opcode for all those that differ only in how much room they give an operand. */
export const CANONICAL_OPCODES = Int32Array.from({ length: 256 }, (_, code) => {
  const family = (name = ''): string | undefined =>
    /^(const(-wide|-string)?(?=\/|$)|goto)|switch$/.exec(name)?.[0];
  const own = family(OPCODES[code]?.name);
  return own ? OPCODES.findIndex((opcode) => family(opcode?.name) === own) : code;
});
