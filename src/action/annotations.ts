import { basename } from 'node:path';
import * as core from '@actions/core';
import type { Severity } from '../base/findings.js';
import { listOf, plural, printable, shorten } from '../base/words.js';
import { abridge, type Group, groupFindings } from '../report/groups.js';
import { logSafe } from '../report/log-safety.js';
import { type Card, type Panel, type Report, type View, viewOf } from '../report/view.js';
import { gradleLocation } from './gradle-file.js';

/** The runner shows ten of each level for a step. Two warnings are left for the upload. */
const MOST: Record<Severity, number> = { error: 10, warning: 8, notice: 10 };
/** It cuts a message at 4,096 characters, which must not cost the fix. */
const LONGEST = { evidence: 2400, fixes: 1400, panel: 900 };
const FINDINGS_IN_AN_ANNOTATION = 3;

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
function panelText({ parts = [] }: Panel, most: number): string {
  const text = parts.flat().map(printable).join('\n');
  if (text.length <= most) return text;
  return `${text.slice(0, text.lastIndexOf('\n', most) + 1)}The job summary has the rest.`;
}

/** @param panels go between the evidence and the fixes */
function annotationOf(group: Group, card?: Card, panels: Panel[] = []): Annotation {
  const offer = panels
    .map((panel) => `\n${panel.title}. ${panelText(panel, LONGEST.panel)}`)
    .join('');
  const { shown, rest } = abridge(group, FINDINGS_IN_AN_ANNOTATION);
  const lines = (texts: string[], most: number): string =>
    shorten(texts.map(printable).join('\n'), most);
  const evidence = [
    ...shown.map(({ entry, message }) =>
      entry === undefined ? message : `${shorten(entry, 300)}: ${message}`,
    ),
    ...(rest ? [rest] : []),
  ];
  const fixes = group.fixes.map((fix) => `Fix: ${fix}`);
  const location =
    card &&
    group.findings
      .slice(0, FINDINGS_IN_AN_ANNOTATION)
      .map((finding) => gradleLocation(finding, card.path))
      .find(Boolean);
  return {
    severity: group.severity,
    message:
      `${lines(evidence, LONGEST.evidence - offer.length)}${offer}\n${lines(fixes, LONGEST.fixes)}`.trim(),
    properties: {
      title: `${card ? `${basename(card.path)}: ` : ''}${group.title} [${group.code}]`,
      ...location,
    },
  };
}

/** A failing APK tells its panels with its first cause. */
function panelNotices({ path, title, passed, above }: Card): Annotation[] {
  return (passed ? above : []).map((panel) => ({
    severity: 'notice',
    message: panelText(panel, LONGEST.evidence + LONGEST.fixes),
    properties: { title: `${basename(path)}: ${title}` },
  }));
}

/** Every APK's first cause comes before any APK's second. Symptoms are left to the summary. */
function inOrder({ cards, findings, passed }: View): Annotation[] {
  const causes = (card?: Card): Annotation[] =>
    groupFindings(card?.findings ?? findings)
      .filter(({ isSymptom }, index) => !isSymptom || index === 0)
      .map((group, index) =>
        annotationOf(group, card, index === 0 && !card?.passed ? card?.above : []),
      );
  const ranked = [causes(), ...cards.map(causes)].flatMap((list) =>
    list.map((annotation, rank) => ({ annotation, rank })),
  );
  const all = [
    ...cards.flatMap(panelNotices),
    ...ranked.sort((a, b) => a.rank - b.rank).map(({ annotation }) => annotation),
  ];
  if (passed || all.some(({ severity }) => severity === 'error')) return all;
  const warnings = listOf(
    all
      .filter(({ severity }) => severity === 'warning')
      .map(({ properties }) => printable(properties.title ?? '')),
  );
  return [
    {
      severity: 'error',
      message: `\`strict\` makes warnings fail: ${warnings}.`,
      properties: { title: 'Warnings in strict mode' },
    },
    ...all,
  ];
}

export function annotateReport(report: Report): void {
  const all = inOrder(viewOf(report));
  for (const [severity, most] of Object.entries(MOST) as [Severity, number][]) {
    const own = all.filter((annotation) => annotation.severity === severity);
    const rest = own.length > most ? own.splice(most - 1) : [];
    own.forEach(annotate);
    if (rest.length === 0) continue;
    const titles = listOf(
      rest.map(({ properties }) => printable(properties.title ?? '')),
      10,
    );
    annotate({
      severity,
      message: `See the job summary for: ${titles}.`,
      properties: { title: plural(rest.length, 'more finding') },
    });
  }
}
