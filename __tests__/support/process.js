import { spawn } from 'node:child_process';
import { inProject } from './files.js';

export const CLI = inProject('dist/cli/index.js');

/** What would let a test depend on, or reach beyond, the machine that runs it. */
const OUTSIDE =
  /^(GITHUB_|RUNNER_|ACTIONS_|INPUT_|ANDROID_|APKSIGCOPIER_|APKGRAFT_TOKEN|CI_|FORGEJO_|GITEA_|ACT$|NODE_EXTRA_CA_CERTS$)|_proxy$/i;
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !OUTSIDE.test(name)),
);

/** Never blocks, so that servers in this process can answer. */
export function run(program, args, { env, cwd, onStart } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args.flat(), {
      cwd,
      env: { ...ENVIRONMENT, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const [out, err] = [[], []];
    child.stdout.on('data', (chunk) => out.push(chunk));
    child.stderr.on('data', (chunk) => err.push(chunk));
    child.on('error', reject);
    child.on('close', (status, signal) => {
      const bytes = Buffer.concat(out);
      resolve({ status, signal, bytes, stdout: String(bytes), stderr: String(Buffer.concat(err)) });
    });
    onStart?.(child);
  });
}

export async function mustRun(program, args, options) {
  const result = await run(program, args, options);
  if (result.status !== 0)
    throw new Error(
      `${program} ${args.flat().join(' ')} failed:\n${result.stdout}${result.stderr}`,
    );
  return result.stdout;
}

export const cli = (args, options) => run(process.execPath, [CLI, ...args], options);

/** For tests that need a shell, signals or resource limits. */
export const testOnUnix = process.platform === 'win32' ? test.skip : test;
