import type { MendCode, ProvedMend } from '../base/results.js';
import type { Sides } from '../base/sides.js';
import { listOf, plural } from '../base/words.js';
import { type Block, cut, type Room, type Section } from './blocks.js';
import { type Front, toSet } from './wording.js';

const WHAT_CHANGES: Record<MendCode, string> = {
  'line-endings': 'the line endings',
  'r8-map-id': "R8's map ID",
  'elf-build-id': 'the native build IDs',
  compression: 'the compression',
  'entry-order': 'the order of the files',
  'zip-metadata': 'the ZIP headers',
};

export function whatMendsChange(codes: MendCode[]): string {
  return listOf(
    codes.map((code) => WHAT_CHANGES[code]),
    Infinity,
  );
}

const prose = (text: string): Block => ({ kind: 'prose', text });

function recipeBlocks({ fdroid, fdroidComplete }: ProvedMend): Block[] {
  if (fdroid.length === 0)
    return [
      prose("F-Droid's scripts cannot do this for this APK, so there is no line for a recipe."),
    ];
  return [
    prose(
      'In an F-Droid recipe, list `reproducible-apk-tools@v0.3.0` under `srclibs`, and add to `postbuild`:',
    ),
    { kind: 'commands', lines: fdroid.map((line) => `- ${line}`) },
    ...(fdroidComplete === false
      ? [prose("These lines do only some of the steps: F-Droid's scripts cannot do the rest.")]
      : []),
  ];
}

/** What would make the build match, and how to have that accepted. `subject` names the APKs, among several. */
export function mendSection(
  mend: ProvedMend,
  { sides, front, subject }: { sides: Sides<string>; front: Front; subject: string },
  room: Room,
): Section {
  const { codes, applied, steps } = mend;
  const hidden = steps.length - room.items;
  const accept = `To let the check pass with this change, ${toSet(front, 'mend', codes)}.`;
  return {
    title: `Changing ${whatMendsChange(codes)} ${applied ? 'made' : 'would make'} ${sides.build} match`,
    blocks: [
      {
        kind: 'prose',
        ...(subject && { subject }),
        text: `After these steps, only the signature sets it apart from ${sides.reference}:`,
      },
      { kind: 'list', items: steps.slice(0, room.items).map((label) => ({ label })) },
      ...(hidden > 0 ? [cut(plural(hidden, 'more step'), room.rest)] : []),
      ...(applied ? [] : [prose(accept)]),
      ...recipeBlocks(mend),
    ],
  };
}
