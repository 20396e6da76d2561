import { randomBytes } from 'node:crypto';
import * as core from '@actions/core';
import { messageOf } from '../base/failures.js';
import { printable } from '../base/words.js';
import { annotate } from './annotations.js';
import { log } from './log.js';
import type { ArtifactSettings } from './settings.js';

const ATTEMPTS = 4;
/** APKs are compressed already. */
const COMPRESSION_LEVEL = 1;

interface Artifact {
  id: number;
  url: string;
}

function defaultName(): string {
  const { GITHUB_JOB, GITHUB_ACTION } = process.env;
  return ['apkgraft', GITHUB_JOB, GITHUB_ACTION]
    .join('-')
    .replace(/[^A-Za-z0-9]+/g, '-')
    .replace(/-$/, '');
}

/** When blob storage refuses with an empty body, the client's error has a status and no message. */
function reasonOf(error: unknown): string {
  const { statusCode, code } = (error ?? {}) as { statusCode?: number; code?: string };
  const refusal = statusCode && `the storage server answered with HTTP ${statusCode}`;
  const reasons = [refusal, messageOf(error).trim().replace(/\.$/, '') || code];
  return reasons.filter(Boolean).join(': ') || 'the artifact service gave no reason';
}

function isNameTaken(error: unknown): boolean {
  return /\b409\b|already exists/i.test(messageOf(error));
}

/** Where the client is known to fail, it would first warn, or retry for over a minute. */
function missingService(): string | undefined {
  const { hostname } = new URL(process.env.GITHUB_SERVER_URL || 'https://github.com');
  if (!/^github\.com$|\.(ghe\.com|localhost)$/.test(hostname))
    return `${hostname} does not have github.com's artifact service`;
  return process.env.ACT ? "act does not have github.com's artifact service" : undefined;
}

async function upload(
  files: string[],
  folder: string,
  { name, retentionDays }: ArtifactSettings,
): Promise<Artifact> {
  const obstacle = missingService();
  if (obstacle) throw new Error(obstacle);
  const { DefaultArtifactClient } = await import('@actions/artifact');
  for (let attempt = 1; ; attempt++) {
    // The jobs of a matrix share their job and step names, and cannot tell which of them they are.
    const chosen =
      name ??
      (attempt === 1 ? defaultName() : `${defaultName()}-${randomBytes(3).toString('hex')}`);
    try {
      const { id = 0 } = await new DefaultArtifactClient().uploadArtifact(chosen, files, folder, {
        retentionDays,
        compressionLevel: COMPRESSION_LEVEL,
      });
      const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
      return {
        id,
        url: `${GITHUB_SERVER_URL || 'https://github.com'}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}`,
      };
    } catch (error) {
      if (!isNameTaken(error) || attempt === ATTEMPTS) throw error;
      if (name)
        throw new Error(
          `the name "${name}" is taken in this run. Give each job its own \`artifact-name\`, or leave it out`,
          { cause: error },
        );
      log(`The artifact name ${chosen} is taken. Trying another.`);
    }
  }
}

/** An upload that cannot be made is a warning, and leaves the verdict alone. */
export async function uploadArtifact(
  files: string[],
  folder: string,
  settings: ArtifactSettings,
): Promise<Artifact | undefined> {
  try {
    return await core.group('Uploading the artifact', () => upload(files, folder, settings));
  } catch (error) {
    const cause = printable(reasonOf(error));
    const message = `The artifact was not uploaded: ${cause}. The files are in ${printable(folder)}; set \`upload-artifact: false\` to upload them another way.`;
    annotate({ severity: 'warning', message, properties: { title: 'No artifact' } });
    return undefined;
  }
}
