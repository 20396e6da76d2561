/** One annotation for each cause, within what the runner shows. */
import * as core from '@actions/core';
import type { Severity } from '../base/findings.js';
import { groupBy } from '../base/groups.js';
import { listOf, plural, printable, shorten } from '../base/words.js';
import type { Section } from '../report/blocks.js';
import { subjectOfAll } from '../report/cause-section.js';
import { type Cause, consequenceOf, distinct, entriesOf } from '../report/causes.js';
import { logSafe } from '../report/log-safety.js';
import { BRIEF } from '../report/text.js';
import { blocksLines } from '../report/text-blocks.js';
import { mendSections, type View } from '../report/view.js';
import { placeOf } from './annotation-place.js';
import { workspace } from './runner-folders.js';

/** The runner shows ten of each level for a step. Two warnings are left for the upload. */
const MOST: Record<Severity, number> = { error: 10, warning: 8, notice: 10 };
/** It cuts a message at 4,096 characters, which must not cost the fix. */
const LONGEST = { subject: 400, evidence: 2400, fixes: 1400, mend: 900 };
const MESSAGES_IN_AN_ANNOTATION = 3;
const REST = 'The job summary has the rest.';

interface Annotation {
  severity: Severity;
  message: string;
  properties: core.AnnotationProperties;
}

export function annotate({ severity, message, properties }: Annotation): void {
  core[severity](logSafe(message), {
    ...properties,
    title: logSafe(printable(properties.title ?? 'apkgraft')),
  });
}

/** Whole lines, since a part of one to paste would mislead. */
function mendText({ title, blocks }: Section, most: number): string {
  const lines = blocksLines(blocks, { color: false }).flatMap((line) => line.trim() || []);
  const text = [`${title}.`, ...lines].join('\n');
  return text.length <= most ? text : text.slice(0, text.lastIndexOf('\n', most) + 1) + REST;
}

function within(lines: string[], most: number): string {
  const text = lines.map(printable).join('\n');
  return text.length <= most ? text : `${shorten(text, most)}\n${REST}`;
}

function titleOf({ title, code, sightings }: Cause, { apks }: View): string {
  const [apk, ...others] = distinct(sightings.map((sighting) => sighting.apk));
  const { length } = entriesOf(sightings);
  const name = apk === undefined || others.length > 0 ? '' : `${apks[apk]}: `;
  return `${name}${title}${length > 1 ? ` (${plural(length, 'file')})` : ''} [${code}]`;
}

/** @param mend goes between the evidence and the fixes */
function annotationOf(cause: Cause, view: View, sourceRoot: string, mend = ''): Annotation {
  const messages = [...groupBy(cause.sightings, ({ finding }) => finding.message).values()];
  const shown = messages.slice(0, MESSAGES_IN_AN_ANNOTATION);
  const evidence = shown.map((sightings) => {
    const subject = shorten(subjectOfAll(sightings, view, BRIEF.entries), LONGEST.subject);
    return `${subject && `${subject}: `}${sightings[0].finding.message}`;
  });
  const isCut =
    messages.length > shown.length || shown.some((one) => entriesOf(one).length > BRIEF.entries);
  const fixes = distinct(shown.flat().flatMap(({ finding }) => finding.fix ?? []));
  const parts = [
    within([...evidence, ...(isCut ? [REST] : [])], LONGEST.evidence - mend.length),
    mend,
    within([consequenceOf(cause) ?? [], fixes.map((fix) => `Fix: ${fix}`)].flat(), LONGEST.fixes),
  ];
  const place = shown
    .map(([{ finding, apk = -1 }]) => placeOf(finding, view.cards[apk]?.path ?? '', sourceRoot))
    .find(Boolean);
  return {
    severity: cause.severity,
    message: parts.filter(Boolean).join('\n'),
    properties: { title: titleOf(cause, view), ...place },
  };
}

function titlesOf(annotations: Annotation[], most: number): string {
  return listOf(
    annotations.map(({ properties }) => printable(properties.title ?? '')),
    most,
  );
}

/** What would make a failing build match goes with its first cause. On a pass it is a notice. */
function annotationsOf(view: View, sourceRoot: string): Annotation[] {
  const mends = mendSections(view, { ...BRIEF, rest: 'see the job summary' });
  const firstWithMend = view.causes.find(({ sightings }) =>
    sightings.some(({ apk = -1 }) => view.cards[apk]?.mend),
  );
  const offer = mends[0] && !view.passed ? mendText(mends[0], LONGEST.mend) : '';
  const ofCauses = view.causes.map((cause) =>
    annotationOf(cause, view, sourceRoot, cause === firstWithMend ? offer : ''),
  );
  if (view.passed) {
    const notices = mends.map((section): Annotation => ({
      severity: 'notice',
      message: mendText(section, LONGEST.evidence + LONGEST.fixes),
      properties: { title: section.title },
    }));
    return [...notices, ...ofCauses];
  }
  if (ofCauses.some(({ severity }) => severity === 'error')) return ofCauses;
  const warnings = ofCauses.filter(({ severity }) => severity === 'warning');
  const message = `\`strict\` makes warnings fail: ${titlesOf(warnings, 5)}.`;
  return [
    { severity: 'error', message, properties: { title: 'Warnings in strict mode' } },
    ...ofCauses,
  ];
}

export function annotateReport(view: View, sourceRoot = workspace()): void {
  const all = annotationsOf(view, sourceRoot);
  for (const [severity, most] of Object.entries(MOST) as [Severity, number][]) {
    const own = all.filter((annotation) => annotation.severity === severity);
    const rest = own.length > most ? own.splice(most - 1) : [];
    own.forEach(annotate);
    if (rest.length === 0) continue;
    annotate({
      severity,
      message: `See the job summary for: ${titlesOf(rest, 10)}.`,
      properties: { title: plural(rest.length, 'more finding') },
    });
  }
}
