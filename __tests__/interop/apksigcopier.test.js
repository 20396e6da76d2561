// Debian's apksigcopier 1.1.1 is the oracle. Our verifier says which outputs verify, from API 28.
import fs from 'node:fs';
import path from 'node:path';
import { copy, extract, patch, verify } from '../../src/index.js';
import { BUILD, digestOf, fixture, newFolder, newPath, RELEASE, save } from '../support/files.js';
import { cli, run } from '../support/process.js';
import {
  CASES,
  describeWith,
  GOLDEN,
  inCorpus,
  inReal,
  REAL,
  VERDICTS,
} from '../support/samples.js';

const theirs = (args, options) => run('apksigcopier', args, options);
const AUTO = ['--v1-only', 'auto'];
const RESIGNED = { APKSIGCOPIER_EXCLUDE_ALL_META: '1' };

/**
 * What two outputs must agree on: their bytes, unless only v1 signs them. Nothing if it does not
 * verify.
 */
async function outcomeOf(apk) {
  const { verified, schemes } = fs.existsSync(apk) ? await verify(apk, { minSdkVersion: 28 }) : {};
  if (!verified) return undefined;
  return schemes.join() === 'v1' ? 'verifies with v1' : digestOf(apk);
}

/** Visits two at a time, and checks that the oracle had something to say about enough of them. */
async function expectAgreement(items, atLeast, outcomesOf) {
  const [queue, rows] = [[...items], []];
  const work = async () => {
    for (let item = queue.pop(); item; item = queue.pop())
      rows.push([item.name, ...(await outcomesOf(item))]);
  };
  await Promise.all([work(), work()]);
  const judged = rows.filter(([, expected]) => expected !== undefined);
  expect(
    judged.filter(([, expected, ...actual]) => actual.some((outcome) => outcome !== expected)),
  ).toEqual([]);
  expect(judged.length).toBeGreaterThanOrEqual(atLeast);
}

const ontoItself = (file) => ({
  name: path.basename(file),
  reference: file,
  build: file,
  env: RESIGNED,
});
const CORPUS = VERDICTS.flatMap(({ file }) => [
  ontoItself(inCorpus(file)),
  {
    ...ontoItself(inCorpus(file)),
    name: `${file} onto original.apk`,
    build: inCorpus('original.apk'),
  },
]);
const PAIRS = [...CASES, ...GOLDEN, ...REAL.map((name) => ontoItself(inReal(name)))];

describeWith(
  ['apksigcopier', 'apksigner', 'apksig-corpus', 'cases', 'real-apks'],
  'beside apksigcopier',
  () => {
    test('wherever its copy verifies, ours does, and its folders and ours cross over', async () => {
      await expectAgreement([...PAIRS, ...CORPUS], 200, async ({ reference, build, env }) => {
        const [expected, copied, fromTheirs, fromOurs] = [
          newPath(),
          newPath(),
          newPath(),
          newPath(),
        ];
        await theirs(['copy', AUTO, reference, build, expected], { env });
        const outcome = await outcomeOf(expected);
        if (!outcome) return [];
        const [options, theirFolder, ourFolder] = [
          { v1Only: 'auto', excludeAllMeta: Boolean(env) },
          newFolder(),
          newFolder(),
        ];
        const { status } = await theirs(['extract', AUTO, reference, theirFolder]);
        await Promise.allSettled([
          copy(reference, build, copied, options),
          patch(theirFolder, build, fromTheirs, options),
          extract(reference, ourFolder, options),
        ]);
        // Its folders hold one v1 signer, though its copy takes several.
        const signers = fs.readdirSync(ourFolder).filter((name) => name.endsWith('.SF'));
        if (status !== 0 && signers.length > 1) return [outcome, await outcomeOf(copied)];
        await theirs(['patch', AUTO, ourFolder, build, fromOurs], { env });
        return [
          outcome,
          await outcomeOf(copied),
          await outcomeOf(fromTheirs),
          await outcomeOf(fromOurs),
        ];
      });
    }, 1_200_000);

    const VARIED = PAIRS.filter(
      ({ verdict = 'reproducible', name }) =>
        verdict === 'reproducible' && !/lineage|v2v3/.test(name),
    );

    test.each([
      [['--v1-only', 'no'], {}, 15],
      [['--v1-only', 'yes'], {}, 3],
      [[...AUTO, '--ignore-differences'], {}, 15],
      [[], { APKSIGCOPIER_V1_ONLY: 'auto' }, 15],
      [AUTO, RESIGNED, 15],
      [AUTO, { APKSIGCOPIER_COPY_EXTRA_BYTES: 'yes' }, 15],
      [AUTO, { APKSIGCOPIER_SKIP_REALIGNMENT: 'true' }, 5],
    ])('so it is with %j and %j', async (flags, variables, atLeast) => {
      await expectAgreement(VARIED, atLeast, async ({ reference, build, env }) => {
        const outcomeWith = async (program) => {
          const output = newPath();
          await program(['copy', flags, reference, build, output], {
            env: { ...env, ...variables },
          });
          return outcomeOf(output);
        };
        return [await outcomeWith(theirs), await outcomeWith(cli)];
      });
    });

    test('compare passes wherever its compare does, but for the cases that fool it', async () => {
      const failing = [];
      for (const {
        name,
        reference,
        build,
        verdict,
        'apksigcopier_1.1.1_compare': recorded,
      } of CASES) {
        const { status } = await cli(['compare', '--unsigned', reference, build]);
        expect([name, status]).toEqual([
          name,
          verdict === 'reproducible' || name === 'jarsigner' ? 0 : 1,
        ]);
        if (recorded === 'passes' && status !== 0) failing.push(name);
      }
      expect(failing).toEqual(['v1-only-injected-entry', 'repeated-pair-id']);
    });

    const V1_ONLY = fixture('v1-only.apk');
    const V2_ONLY = fixture('v2-only.apk');

    test.each([
      ['a missing input', () => ['copy', 'missing.apk', BUILD, newPath()]],
      ['a missing operand', () => ['copy', RELEASE, BUILD]],
      ['a missing folder', () => ['extract', RELEASE, newPath('none')]],
      ['a missing signature folder', () => ['patch', newPath('none'), BUILD, newPath()]],
      ['an empty signature folder', () => ['patch', newFolder(), BUILD, newPath()]],
      ['a wrong choice', () => ['copy', '--v1-only', 'maybe', RELEASE, BUILD, newPath()]],
      ['no ZIP file', () => ['copy', save('junk'), BUILD, newPath()]],
      ['an unsigned APK', () => ['extract', BUILD, newFolder()]],
      ['no signing block', () => ['extract', V1_ONLY, newFolder()]],
      [
        'an unwritable output',
        () => ['copy', RELEASE, BUILD, path.join(newPath('none'), 'out.apk')],
      ],
      ['an unsigned second APK', () => ['compare', RELEASE, BUILD]],
      ['a signed second APK', () => ['compare', RELEASE, fixture('ec.apk')]],
      ['too old a platform', () => ['compare', '--unsigned', V2_ONLY, BUILD]],
      [
        '--min-sdk-version',
        () => ['compare', '--unsigned', '--min-sdk-version', '24', V2_ONLY, BUILD],
      ],
      [
        'a --verify-cmd that accepts',
        () => [
          'compare',
          '--unsigned',
          '--verify-cmd',
          'apksigner verify --min-sdk-version 24',
          V2_ONLY,
          BUILD,
        ],
      ],
      [
        'a --verify-cmd that refuses',
        () => ['compare', '--unsigned', '--verify-cmd', 'false', RELEASE, BUILD],
      ],
      [
        'a --verify-cmd that is missing',
        () => ['compare', '--unsigned', '--verify-cmd', 'no-such-tool', RELEASE, BUILD],
      ],
      [
        '--ignore-differences',
        () => ['compare', '--unsigned', '--ignore-differences', RELEASE, BUILD],
      ],
    ])('ends with the same status for %s', async (_, args) => {
      expect((await cli(args())).status).toBe((await theirs(args())).status);
    });
  },
);
