import { ApkgraftError } from '../base/errors.js';
import { error, type Finding, warning } from '../base/findings.js';
import { appOf, describeMiss, expand } from './files.js';
import { type Build, identityOf, type Pairing, pairUp } from './pairing.js';
import type { Reference, ReferenceStore } from './references.js';
import type { Settings } from './settings.js';
import { fillTemplate, isTemplate } from './template.js';

/** Works out what is to be checked against what. */

export async function findBuilds(
  patterns: string[],
): Promise<{ builds: Build[]; findings: Finding[] }> {
  const exclusions = patterns.filter((line) => line.startsWith('!'));
  const paths = new Set<string>();
  const misses: string[] = [];
  for (const pattern of patterns.filter((line) => !exclusions.includes(line))) {
    const matches = await expand(pattern, exclusions);
    if (matches.length === 0) misses.push(describeMiss('apk', pattern));
    for (const path of matches) paths.add(path);
  }
  if (paths.size === 0)
    throw new ApkgraftError(
      'unreadable-input',
      misses.join(' ') || 'The input `apk` has only exclusions.',
    );
  const builds: Build[] = [];
  for (const name of paths) builds.push({ name, app: await appOf(name) });
  return { builds, findings: misses.map((message) => error('action-failed', message)) };
}

function leftOver({ name, app, failure }: Reference): Finding {
  const fix = 'Build that variant too and add it to `apk`, or it stays unchecked.';
  return (
    failure ??
    warning('unused-reference', `No build was checked against ${name} (${identityOf(app)}).`, {
      fix,
    })
  );
}

/** A reference with placeholders belongs to one build; the others are shared out among all. */
export async function pairBuilds(
  builds: Build[],
  settings: Settings,
  store: ReferenceStore,
): Promise<{ pairings: Pairing[]; findings: Finding[] }> {
  const specs = settings.references.filter((line) => !line.startsWith('!'));
  const shared = new Set(await store.ofRelease());
  for (const spec of specs.filter((line) => !isTemplate(line)))
    for (const reference of await store.named(spec)) shared.add(reference);

  const pairings: Pairing[] = [];
  for (const { build, ...fromShared } of pairUp(builds, [...shared])) {
    const own: Pairing[] = [];
    for (const template of specs.filter(isTemplate)) {
      if (build.app)
        own.push(
          ...pairUp([build], await store.named(fillTemplate(template, build.name, build.app))),
        );
    }
    const isSettled = own.length > 0 && fromShared.problem?.code === 'no-reference';
    pairings.push(...own, ...(isSettled ? [] : [{ build, ...fromShared }]));
  }

  const used = new Set(pairings.map(({ reference }) => reference));
  return {
    pairings,
    findings: store
      .all()
      .filter((reference) => !used.has(reference))
      .map(leftOver),
  };
}
