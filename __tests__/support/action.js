// Runs the action's bundle as GitHub's runner does, and reads back what the runner would.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { inProject, newFolder, readText } from './files.js';
import { run } from './process.js';

export const ACTION = parse(readText(inProject('action.yml')));
export const TOKEN = 'job-token-value';

/** Nothing listens on port 1, so a test that forgets its server reaches no other host. */
const NOWHERE = 'http://127.0.0.1:1';
const DEFAULTS = {
  ...Object.fromEntries(
    Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? '']),
  ),
  repository: 'example/app',
  token: TOKEN,
  'job-token': TOKEN,
  'apksigner-base-url': NOWHERE,
};

function annotationsIn(log) {
  return Array.from(
    log.matchAll(/^::(error|warning|notice)(?: (.*?))?::(.*)$/gm),
    ([, level, properties = '', message]) => ({
      level,
      message: decodeURIComponent(message),
      ...Object.fromEntries(
        properties.split(',').map((property) => property.split('=').map(decodeURIComponent)),
      ),
    }),
  );
}

/** Uploads only if `env` names an artifact service. */
export async function runAction(inputs, { env = {}, cwd = newFolder() } = {}) {
  const temp = newFolder({ output: '', summary: '' });
  const given = { ...DEFAULTS, 'upload-artifact': String('ACTIONS_RESULTS_URL' in env), ...inputs };
  const { status, stdout, stderr } = await run(process.execPath, [inProject(ACTION.runs.main)], {
    cwd,
    env: {
      GITHUB_API_URL: NOWHERE,
      GITHUB_SERVER_URL: 'https://github.com',
      GITHUB_REPOSITORY: 'example/app',
      GITHUB_RUN_ID: '9',
      GITHUB_JOB: 'verify',
      GITHUB_ACTION: '__graft',
      GITHUB_WORKSPACE: cwd,
      GITHUB_OUTPUT: path.join(temp, 'output'),
      GITHUB_STEP_SUMMARY: path.join(temp, 'summary'),
      RUNNER_TEMP: temp,
      RUNNER_TOOL_CACHE: path.join(temp, 'tools'),
      ...Object.fromEntries(
        Object.entries(given).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
      ),
      ...env,
    },
  });
  const written = readText(path.join(temp, 'output')).matchAll(
    /^(.+?)<<(\S+)\r?\n([^]*?)\r?\n\2$/gm,
  );
  const outputs = Object.fromEntries(Array.from(written, ([, name, , value]) => [name, value]));
  const annotations = annotationsIn(stdout);
  return {
    status,
    log: stdout + stderr,
    outputs,
    annotations,
    errors: annotations
      .filter(({ level }) => level === 'error')
      .map(({ title, message }) => `${title}\n${message}`)
      .join('\n'),
    summary: readText(path.join(temp, 'summary')),
    report: fs.existsSync(outputs.report) ? JSON.parse(readText(outputs.report)) : undefined,
  };
}
