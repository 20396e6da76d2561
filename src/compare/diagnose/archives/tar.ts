import {
  headersOf,
  isTar,
  readTar,
  type Tar,
  type TarMember,
} from '../../../android/formats/tar.js';
import { keyAsName } from '../../../android/zip/entry.js';
import { error, type Evidence, type Finding } from '../../../base/findings.js';
import {
  areEqual,
  both,
  contrast,
  otherSide,
  SIDE_NAMES,
  SIDES,
  type Sides,
} from '../../../base/sides.js';
import { formatBytes, formatCount } from '../../../base/words.js';
import { spellEpoch } from '../dates.js';
import { leftoverFindings } from '../resources/leftover-changes.js';
import { type ArchiveFormat, dataLines, dataOutsideFiles, otherData } from './inner.js';

const AFTER_THE_END = 'after the last file';
const TAR_FIX =
  'Pack it with fixed dates, owners and order: `tar --sort=name --mtime=@$SOURCE_DATE_EPOCH --owner=0 --group=0 --numeric-owner`. Take the date from the commit: `SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)`.';
const MODE_FIX =
  'Give the files the same permissions in every build, as `tar --mode=go=rX,u+rw,a-s` does.';

/** An archive may hold one name several times. */
function byName({ members }: Tar): Map<string, TarMember> {
  const named = new Map<string, TarMember>();
  const uses = new Map<string, number>();
  for (const member of members) {
    const use = (uses.get(member.name) ?? 0) + 1;
    uses.set(member.name, use);
    named.set(use > 1 ? `${member.name}\0${use}` : member.name, member);
  }
  return named;
}

function otherDates(entry: string, dates: Sides<string>): Finding {
  return error('timestamp', `It is dated ${contrast(dates)}.`, {
    entry,
    summary: 'Files have other dates.',
    evidence: [{ label: 'date', ...dates }],
    fix: TAR_FIX,
  });
}

function otherHeaders(name: string, members: Sides<TarMember>): Finding[] {
  if (areEqual(both(members, ({ bytes }) => bytes))) return [];
  const pair = both(members, headersOf);
  const keysOf = (map: 'times' | 'fields'): string[] => [
    ...new Set([...pair.reference[map].keys(), ...pair.build[map].keys()]),
  ];
  const time = keysOf('times').find(
    (key) => !Object.is(pair.reference.times.get(key), pair.build.times.get(key)),
  );
  const dates = time && both(pair, ({ times }) => spellEpoch(times.get(time)));
  const evidence = keysOf('fields').flatMap((key): Evidence[] => {
    const values = both(pair, ({ fields }) => JSON.stringify(fields.get(key) ?? ''));
    return areEqual(values) ? [] : [{ label: `the ${key}`, ...values }];
  });
  const fix = evidence.some(({ label }) => label === 'the mode')
    ? `${TAR_FIX} ${MODE_FIX}`
    : TAR_FIX;
  return [
    ...(dates ? [otherDates(name, dates)] : []),
    ...leftoverFindings('zip-metadata', "A file's header differs.", evidence, {
      entry: name,
      title: 'Tar headers differ',
      fix,
    }),
  ];
}

function otherOrder(members: Sides<Map<string, TarMember>>): Finding[] {
  const shared = both(members, (own, side) =>
    [...own.keys()].filter((name) => members[otherSide(side)].has(name)),
  );
  const index = shared.reference.findIndex((name, at) => name !== shared.build[at]);
  if (index < 0) return [];
  const names = contrast(both(shared, (list) => keyAsName(list[index] ?? '')));
  return [
    error(
      'entry-order',
      `The files are in another order: number ${formatCount(index + 1)} is ${names}.`,
      { fix: TAR_FIX },
    ),
  ];
}

export const tarFormat: ArchiveFormat = {
  is: isTar,
  unpack(_name, bytes) {
    const tar = readTar(bytes);
    const members = [...byName(tar)].map(
      ([key, member]) => [keyAsName(key).replace('\0', ' '), member] as const,
    );
    const index = members.flatMap(([name, member]) => {
      const { times, fields } = headersOf(member);
      const values = [
        ...Array.from(times, ([label, time]) => `${label}=${spellEpoch(time)}`),
        ...Array.from(fields, ([label, value]) => `${label}=${JSON.stringify(value)}`),
      ];
      return `${name}: ${values.join(' ')}`;
    });
    return {
      index: [...index, ...dataLines(AFTER_THE_END, tar.trailing)],
      files: new Map(members.map(([name, { content }]) => [name, content])),
    };
  },
  async explain(entry, explainer) {
    const archives = both<Buffer, Tar>(entry, readTar);
    const members = both(archives, byName);
    const findings = otherOrder(members);
    for (const [key, reference] of members.reference) {
      const build = members.build.get(key);
      if (!build) continue;
      const name = keyAsName(reference.name);
      const contents = { reference: reference.content, build: build.content };
      findings.push(...otherHeaders(name, { reference, build }));
      if (!areEqual(contents)) findings.push(...(await explainer.content({ name, ...contents })));
    }
    for (const side of SIDES)
      for (const [key, { name, content }] of members[side]) {
        if (members[otherSide(side)].has(key)) continue;
        const message = `Only ${SIDE_NAMES[side]} has this file (${formatBytes(content.length)}).`;
        const fix =
          'Pack the same files in every build. A folder can hold caches and other files that git does not track.';
        findings.push(error(`entry-only-in-${side}`, message, { entry: keyAsName(name), fix }));
      }
    const trailing = both(archives, (archive) => archive.trailing);
    return [...findings, ...dataOutsideFiles(otherData(AFTER_THE_END, trailing))];
  },
};
