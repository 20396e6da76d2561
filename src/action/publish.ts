/** Puts a run's result in every place: the log, annotations, outputs, files, the artifact and the summary. */
import { basename, join } from 'node:path';
import * as core from '@actions/core';
import { messageOf } from '../base/failures.js';
import { writeTogether } from '../base/io/output.js';
import type { CheckResult } from '../base/results.js';
import { writtenFiles } from '../commands/check/signed-output.js';
import { UNLIMITED } from '../report/blocks.js';
import { reportHtml } from '../report/html.js';
import { safeJson } from '../report/log-safety.js';
import { summaryMarkdown } from '../report/markdown.js';
import { BRIEF, causeLines, closingLines, openingLines, sectionsLines } from '../report/text.js';
import { factSections, type Report, type View, viewOf } from '../report/view.js';
import { annotateReport } from './annotations.js';
import { uploadArtifact } from './artifact.js';
import { log, logGroup, logLines } from './log.js';
import type { Run } from './run.js';
import type { Settings } from './settings.js';

/** The log's viewer wraps lines by itself. */
const LOG = { color: false };
const FULL_FINDINGS = 'Every finding in full';
/** The JSON report holds what a longer log would. */
const FULL_ROOM = { ...UNLIMITED, entries: 100 };
const MOST_LINES_IN_A_GROUP = 2000;

/** A preflight has no verdict, and proves nothing. */
function checksOf(report: Report): CheckResult[] {
  return 'verdict' in report ? report.results : [];
}

export function setOutputs({ report, revisions = [] }: Run, reportPath: string): void {
  const verdict = 'verdict' in report ? report.verdict : '';
  const checks = checksOf(report);
  const signers = report.results.flatMap(({ signature }) => signature?.signers ?? []);
  const outputs = {
    passed: String(report.passed),
    verdict,
    reproducible: String(verdict === 'reproducible'),
    'signed-apk': checks.flatMap(({ graft }) => graft?.path ?? []).join('\n'),
    sha256: checks
      .flatMap(({ graft, reference }) => graft?.sha256 ?? reference.sha256 ?? [])
      .join('\n'),
    'signer-sha256': [...new Set(signers.map(({ sha256 }) => sha256))].join('\n'),
    revision: new Set(revisions).size === 1 ? (revisions[0] ?? '') : '',
    report: reportPath,
    'artifact-id': '',
    'artifact-url': '',
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

async function writeSummary(markdown: string): Promise<void> {
  try {
    await core.summary.addRaw(markdown).write();
  } catch (error) {
    log(`There is no job summary: ${messageOf(error)}`);
  }
}

function logReport(view: View): void {
  const brief = causeLines(view, { ...BRIEF, rest: `open "${FULL_FINDINGS}" below` }, LOG);
  const full = causeLines(view, FULL_ROOM, LOG);
  logLines([...openingLines(view, LOG), ...brief, '']);
  if (full.length > MOST_LINES_IN_A_GROUP)
    full.splice(MOST_LINES_IN_A_GROUP, Infinity, '… and more; for all, see apkgraft-report.json.');
  if (full.join() !== brief.join()) logGroup(FULL_FINDINGS, full);
  logGroup('Files, signers and digests', sectionsLines(factSections(view), LOG));
}

export async function publish(run: Run, folder: string, settings?: Settings): Promise<void> {
  const { report, maps, diffFile } = run;
  const inArtifact = diffFile && `${basename(diffFile)} in the artifact`;
  const view = viewOf(report, {
    name: 'action',
    diffFile: settings?.artifact ? inArtifact : diffFile,
  });
  logReport(view);
  annotateReport(view, settings?.options.sourceRoot);

  const [json, html] = [join(folder, 'apkgraft-report.json'), join(folder, 'apkgraft-report.html')];
  await writeTogether([
    [json, safeJson(report)],
    [html, reportHtml(view, maps)],
  ]);
  setOutputs(run, json);

  const apks = report.passed ? checksOf(report).flatMap(writtenFiles) : [];
  const files = [...apks, json, html, ...(diffFile ? [diffFile] : [])];
  const artifact = settings?.artifact && (await uploadArtifact(files, folder, settings.artifact));
  if (artifact) {
    core.setOutput('artifact-id', artifact.id);
    core.setOutput('artifact-url', artifact.url);
  }
  const finalView = artifact ? view : viewOf(report, { name: 'action', diffFile });
  await writeSummary(summaryMarkdown(finalView, artifact?.url));
  logLines(closingLines(finalView, LOG));
}
