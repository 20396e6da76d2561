import { join } from 'node:path';
import * as core from '@actions/core';
import { messageOf } from '../base/failures.js';
import type { ByteMap } from '../base/regions.js';
import type { CheckReport } from '../base/results.js';
import { writtenFiles } from '../check/pair-files.js';
import { writeTogether } from '../io/output.js';
import { reportHtml } from '../report/html.js';
import { safeJson } from '../report/log-safety.js';
import { summaryMarkdown } from '../report/markdown.js';
import { reportText } from '../report/text.js';
import { annotateReport } from './annotations.js';
import { uploadArtifact } from './artifact.js';
import { log, logLines } from './log.js';
import type { ArtifactSettings } from './settings.js';

function signedApksOf({ results }: CheckReport): string[] {
  return results.flatMap(({ graft }) => graft?.path ?? []);
}

export function setOutputs(report: CheckReport, reportPath: string): void {
  const { verdict, results } = report;
  const outputs = {
    verdict,
    reproducible: String(verdict === 'reproducible'),
    'signed-apk': signedApksOf(report).join('\n'),
    sha256: results
      .flatMap(({ graft, reference }) => graft?.sha256 ?? reference.sha256 ?? [])
      .join('\n'),
    'signer-sha256': [
      ...new Set(results.flatMap(({ signature }) => signature.signers.map(({ sha256 }) => sha256))),
    ].join('\n'),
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
  report: CheckReport,
  maps: ByteMap[][],
  folder: string,
  artifactSettings?: ArtifactSettings,
): Promise<void> {
  logLines(`\n${reportText(report, { color: false })}\n`);
  annotateReport(report);

  const [json, html] = [join(folder, 'apkgraft-report.json'), join(folder, 'apkgraft-report.html')];
  await writeTogether([
    [json, safeJson(report)],
    [html, reportHtml(report, maps)],
  ]);
  setOutputs(report, json);

  const apks = report.passed ? report.results.flatMap(writtenFiles) : [];
  const artifact =
    artifactSettings && (await uploadArtifact([...apks, json, html], folder, artifactSettings));
  if (artifact) {
    core.setOutput('artifact-id', artifact.id);
    core.setOutput('artifact-url', artifact.url);
  }
  await writeSummary(summaryMarkdown(report, artifact?.url));
}
