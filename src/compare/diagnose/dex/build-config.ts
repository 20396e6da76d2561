import { readClass } from '../../../android/formats/dex/classes.js';
import { dexFilesIn } from '../../../android/formats/dex/dex-file.js';
import { wideAt } from '../../../android/formats/dex/listing.js';
import { KIND, Tokens } from '../../../android/formats/dex/tokens.js';
import { addValue } from '../../../android/formats/dex/values.js';
import { memoized } from '../../../base/bytes.js';

/** The constants of the app's own BuildConfig, as `NAME = value`. A library's has no APPLICATION_ID. */
export const buildConfigOf = memoized((bytes: Buffer): string[] => {
  if (!bytes.includes('APPLICATION_ID')) return [];
  return dexFilesIn(bytes).flatMap((dex) => {
    const tokens = new Tokens(dex);
    const constants: string[] = [];
    for (let number = 0; number < dex.count('class'); number++) {
      if (!dex.type(dex.item('class', number).u32()).endsWith('/BuildConfig;')) continue;
      const fields = readClass(tokens, dex, number).filter(
        ({ kind, offset }) => kind === 'field' && offset !== 0,
      );
      const lines = fields.map(({ index, offset }) => {
        addValue(tokens.restart(dex), dex.at(offset));
        const [kind, value = 0] = tokens.items;
        const text =
          kind === KIND.string ? dex.string(value) : kind === KIND.wide ? wideAt(tokens, 0) : value;
        return `${dex.member('field', index).name} = ${text}`;
      });
      if (lines.some((line) => line.startsWith('APPLICATION_ID '))) constants.push(...lines);
    }
    return constants;
  });
});
