import { rmSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@actions/core';
import { messageOf } from '../base/failures.js';
import { writeTogether } from '../base/io/output.js';
import { sizeOfFile } from '../base/io/paths.js';
import type { ByteMap } from '../base/regions.js';
import type { CheckResult } from '../base/results.js';
import { writtenFiles } from '../commands/check/pair-files.js';
import { reportHtml } from '../report/html.js';
import { safeJson } from '../report/log-safety.js';
import { summaryMarkdown } from '../report/markdown.js';
import { reportText } from '../report/text.js';
import type { Report } from '../report/view.js';
import { annotateReport } from './annotations.js';
import { uploadArtifact } from './artifact.js';
import { log, logLines } from './log.js';
import type { ArtifactSettings } from './settings.js';

/** A run of either mode. */
export interface Finished {
  report: Report;
  maps?: ByteMap[][];
  diffFile?: string;
  /** The commit that each published APK names. */
  revisions?: (string | undefined)[];
}

/** A preflight has no verdict, and proves nothing. */
function checksOf(report: Report): CheckResult[] {
  return 'verdict' in report ? report.results : [];
}

export function setOutputs({ report, revisions = [] }: Finished, reportPath: string): void {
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

/** Tells the result in every place: the log, annotations, outputs, report files, the artifact and the summary. */
export async function publish(
  finished: Finished,
  folder: string,
  artifactSettings?: ArtifactSettings,
): Promise<void> {
  const { report, maps, diffFile } = finished;
  const diffs = diffFile !== undefined && sizeOfFile(diffFile) > 0 ? [diffFile] : [];
  if (diffFile !== undefined && diffs.length === 0) rmSync(diffFile, { force: true });
  logLines(`\n${reportText(report, { color: false })}\n`);
  annotateReport(report);

  const [json, html] = [join(folder, 'apkgraft-report.json'), join(folder, 'apkgraft-report.html')];
  await writeTogether([
    [json, safeJson(report)],
    [html, reportHtml(report, maps)],
  ]);
  setOutputs(finished, json);

  const apks = report.passed ? checksOf(report).flatMap(writtenFiles) : [];
  const artifact =
    artifactSettings &&
    (await uploadArtifact([...apks, json, html, ...diffs], folder, artifactSettings));
  if (artifact) {
    core.setOutput('artifact-id', artifact.id);
    core.setOutput('artifact-url', artifact.url);
  }
  await writeSummary(summaryMarkdown(report, artifact?.url));
}
