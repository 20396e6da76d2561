// A real Gitea on loopback, with every feature that would contact another host turned off.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const OWNER = 'owner';

/** Gitea refuses to run as root. */
const NOBODY = { uid: 65534, gid: 65534 };

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function configuration({ folder, user, port, rootUrl }) {
  const sections = {
    DEFAULT: { RUN_USER: user },
    server: {
      HTTP_ADDR: '127.0.0.1',
      HTTP_PORT: port,
      ROOT_URL: rootUrl,
      LOCAL_ROOT_URL: `http://127.0.0.1:${port}/`,
      OFFLINE_MODE: true,
      DISABLE_SSH: true,
    },
    database: { DB_TYPE: 'sqlite3', PATH: `${folder}/data.db`, SQLITE_JOURNAL_MODE: 'WAL' },
    security: { INSTALL_LOCK: true, DISABLE_WEBHOOKS: true, PASSWORD_HASH_ALGO: 'pbkdf2_v1' },
    repository: { DISABLE_MIGRATIONS: true },
    picture: { DISABLE_GRAVATAR: true, ENABLE_FEDERATED_AVATAR: false },
    indexer: { ISSUE_INDEXER_TYPE: 'db' },
    actions: { ENABLED: true, DEFAULT_ACTIONS_URL: 'self' },
    'cron.update_checker': { ENABLED: false },
    mirror: { ENABLED: false },
  };
  const lines = (fields) => Object.entries(fields).map(([name, value]) => `${name} = ${value}`);
  return Object.entries(sections)
    .flatMap(([name, fields]) => [`[${name}]`, ...lines(fields)])
    .join('\n');
}

/** Asks until there is an answer. */
async function eventually(what, ask) {
  for (let attempt = 0; attempt < 600; attempt++) {
    const answer = await ask();
    if (answer) return answer;
    await sleep(200);
  }
  throw new Error(`Gitea gave no ${what}.`);
}

class Gitea {
  constructor(url, token, stop) {
    Object.assign(this, { url, token, stop });
  }

  async post(address, body, headers = { authorization: `token ${this.token}` }) {
    const isForm = body instanceof FormData;
    const response = await fetch(this.url + address, {
      method: 'POST',
      headers: { ...headers, ...(!isForm && { 'content-type': 'application/json' }) },
      body: isForm ? body : JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${address}: ${response.status} ${await response.text()}`);
    return response.json();
  }

  addRepository(name, { isPrivate }) {
    return this.post('/api/v1/user/repos', { name, private: isPrivate, auto_init: true });
  }

  /** @param files pairs of a name and its content */
  async addRelease(repository, tag, files, { draft = false } = {}) {
    const releases = `/api/v1/repos/${OWNER}/${repository}/releases`;
    const { id } = await this.post(releases, { tag_name: tag, draft });
    for (const [name, bytes] of files) {
      const form = new FormData();
      form.set('attachment', new Blob([bytes]), name);
      await this.post(`${releases}/${id}/assets?name=${encodeURIComponent(name)}`, form);
    }
  }

  /** Registers as the repository's runner, and takes a job without running it, to get its token. */
  async jobToken(repository) {
    const api = `/api/v1/repos/${OWNER}/${repository}`;
    const workflow = 'on: push\njobs:\n  a:\n    runs-on: here\n    steps:\n      - run: "true"\n';
    await this.post(`${api}/contents/.gitea/workflows/a.yml`, { content: btoa(workflow) });
    const { token } = await this.post(`${api}/actions/runners/registration-token`, {});
    const service = '/api/actions/runner.v1.RunnerService';
    const registration = { name: 'test', token, labels: ['here'] };
    const { runner } = await this.post(`${service}/Register`, registration, {});
    const headers = { 'x-runner-uuid': runner.uuid, 'x-runner-token': runner.token };
    const task = await eventually(
      'job',
      async () => (await this.post(`${service}/FetchTask`, {}, headers)).task,
    );
    return task.context.token;
  }
}

/** @param rootUrl the address that Gitea takes for its own, if not the one that it listens on */
export async function startGitea({ rootUrl } = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'apkgraft-gitea-'));
  const isRoot = process.getuid() === 0;
  const [user, port] = [isRoot ? 'nobody' : os.userInfo().username, await freePort()];
  const url = `http://127.0.0.1:${port}`;
  const settings = path.join(folder, 'app.ini');
  fs.writeFileSync(settings, configuration({ folder, user, port, rootUrl: rootUrl ?? url }));
  if (isRoot) for (const file of [folder, settings]) fs.chownSync(file, NOBODY.uid, NOBODY.gid);

  let log = '';
  const start = (...args) => {
    const child = spawn('gitea', [...args, '--work-path', folder, '--config', settings], {
      ...(isRoot && NOBODY),
      cwd: folder,
      env: { PATH: process.env.PATH, HOME: folder, USER: user },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    for (const output of [child.stdout, child.stderr]) output.on('data', (text) => (log += text));
    return child;
  };
  const run = async (...args) => {
    const [status] = await once(start(...args), 'close');
    if (status !== 0) throw new Error(`gitea ${args[0]} failed:\n${log.slice(-2000)}`);
  };

  let server;
  const stop = async () => {
    if (server?.kill('SIGKILL')) await once(server, 'exit');
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    await run('migrate');
    await run(
      ...['admin', 'user', 'create', '--username', OWNER, '--email', 'owner@example.org'],
      ...['--random-password', '--must-change-password=false', '--access-token'],
      ...['--access-token-scopes', 'write:repository,write:user'],
    );
    const [token] = /\b[0-9a-f]{40}\b/.exec(log);
    server = start('web');
    await eventually('answer', async () => {
      if (server.exitCode !== null) throw new Error(`Gitea ended:\n${log.slice(-2000)}`);
      return (await fetch(`${url}/api/healthz`).catch(() => undefined))?.ok;
    });
    return new Gitea(url, token, stop);
  } catch (error) {
    await stop();
    throw error;
  }
}
