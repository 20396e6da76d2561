import { parse } from 'yaml';
import { runChecks } from '../../src/commands/check/check-all.js';
import { checkAll } from '../../src/index.js';
import { endpointsFor } from '../../src/inputs/forges/access.js';
import { parseReleasePage } from '../../src/inputs/forges/release-page.js';
import { runAction, TOKEN } from '../support/action.js';
import {
  BUILD,
  codesOf,
  digestOf,
  inProject,
  read,
  readText,
  RELEASE,
  textOf,
} from '../support/files.js';
import { serveForgejo, serveGitHub, serveGitLab, tokensAt, USER_TOKEN } from '../support/forges.js';
import { cli } from '../support/process.js';
import { answer, inTurn, json, serve } from '../support/servers.js';
import { writeZip } from '../support/zip.js';

const files = { 'app.apk': read(RELEASE) };
const jobOn = ({ forge, api }, more) => ({
  env: { GITHUB_SERVER_URL: forge.url, GITHUB_API_URL: api, ...more },
});
const FORGES = [
  ['GitHub', serveGitHub, 'authorization: Bearer given'],
  ['Forgejo', serveForgejo, 'authorization: Bearer given'],
  ['GitLab', serveGitLab, 'private-token: given'],
];
const failureAt = async (page, options) =>
  textOf((await checkAll(page, BUILD, options)).results[0]);

describe('where each token goes', () => {
  test.each(FORGES)(
    "a given one, to %s and not to its files' host",
    async (_, serveForge, header) => {
      const { page, forge, storage } = await serveForge({ 'a.txt': Buffer.from('x'), ...files });
      const { status, stdout } = await cli(['check', page, BUILD], {
        env: { APKGRAFT_TOKEN: 'given' },
      });
      expect([status, tokensAt(forge), tokensAt(storage)]).toEqual([0, [header], ['none']]);
      expect(stdout).not.toContain('given');
    },
  );

  test.each(FORGES)(
    "`repository` on %s gets a given token, and never the job's",
    async (_, serveForge, header) => {
      const [own, other] = [await serveGitHub(files), await serveForge(files)];
      const inputs = { apk: BUILD, release: 'v1.0', repository: `${other.repository}.git` };
      expect((await runAction(inputs, jobOn(own))).status).toBe(0);
      expect(tokensAt(other.forge)).toEqual(['none']);

      other.forge.requests.length = 0;
      expect((await runAction({ ...inputs, token: 'given' }, jobOn(own))).status).toBe(0);
      expect(tokensAt(other.forge).at(-1)).toBe(header);
      expect(tokensAt(other.forge)).not.toContain('none');
      expect(JSON.stringify(other.forge.requests)).not.toContain(TOKEN);
      expect(own.forge.requests).toEqual([]);
    },
  );

  test('a given one, to the first release alone', async () => {
    const [first, second, site] = [
      await serveForgejo(files),
      await serveGitHub(files),
      await serve({ '/a.apk': read(RELEASE) }),
    ];
    await checkAll([`${site.url}/a.apk`, first.page, second.page], BUILD, { token: 'given' });
    expect([site, first.forge, second.forge].map(tokensAt)).toEqual([
      ['none'],
      ['authorization: Bearer given'],
      ['none'],
    ]);
  });

  test("a Forgejo job's, to its own repository, as another would answer 404", async () => {
    const forgejo = await serveForgejo(files);
    expect((await runAction({ apk: BUILD, release: 'v1.0' }, jobOn(forgejo))).status).toBe(0);
    expect(tokensAt(forgejo.forge)).toEqual([`authorization: Bearer ${TOKEN}`]);

    forgejo.forge.requests.length = 0;
    expect(
      (
        await runAction(
          { apk: BUILD, release: 'v1.0' },
          jobOn(forgejo, { GITHUB_REPOSITORY: 'auditor/checks' }),
        )
      ).status,
    ).toBe(0);
    expect(tokensAt(forgejo.forge)).toEqual(['none']);
  });

  test("a GitLab job's, to its own project, even as APKGRAFT_TOKEN", async () => {
    const [own, other] = [await serveGitLab(files), await serveGitLab(files)];
    const env = {
      CI_SERVER_URL: own.forge.url,
      CI_PROJECT_PATH: 'group/team/app',
      CI_JOB_TOKEN: 'job',
      APKGRAFT_TOKEN: 'job',
    };
    for (const { page } of [own, other])
      expect((await cli(['check', page, BUILD], { env })).status).toBe(0);
    expect([own.forge, own.storage, other.forge].map(tokensAt)).toEqual([
      ['job-token: job'],
      ['none'],
      ['none'],
    ]);
  });
});

test.each([
  ['GitHub', serveGitHub],
  ['Forgejo', serveForgejo],
])('a draft on %s is found on a later page of the list', async (_, serveForge) => {
  const { page, forge, releases } = await serveForge(files);
  delete forge.routes[`${releases}/tags/v1.0`];
  expect((await checkAll(page, BUILD)).passed).toBe(true);
  expect(await failureAt(page.replace('v1.0', 'v2'))).toMatch(
    /no release with the tag v2.*v0.9 and v1.0.*push access/,
  );
});

test('a tag that is called "latest" is not the latest release', async () => {
  const github = await serveGitHub(files);
  const { routes } = github.forge;
  routes[`${github.releases}/tags/latest`] = json(github.release);
  routes[`${github.releases}/latest`] = json({ tag_name: 'v0.9', assets: [] });
  const statusOf = async (release, more) =>
    (await runAction({ apk: BUILD, release }, jobOn(github, more))).status;
  expect((await checkAll(`${github.repository}/releases/tag/latest`, BUILD)).passed).toBe(true);
  expect(await statusOf('refs/tags/latest')).toBe(0);
  expect(await statusOf('latest', { GITHUB_REF: 'refs/tags/latest' })).toBe(0);
  expect(await statusOf('latest')).toBe(1);
});

test.each([
  [{ digest: `sha256:${digestOf(BUILD)}` }, `its release states ${digestOf(BUILD)}`],
  [{ state: 'starter' }, 'upload has not finished'],
])("an asset's own description is heeded (%#)", async (change, words) => {
  expect(
    await failureAt((await serveGitHub(files, (asset) => ({ ...asset, ...change }))).page),
  ).toContain(words);
});

test('an archive that is no ZIP file draws a notice, and is not downloaded', async () => {
  const { page } = await serveGitHub({ ...files, 'more.tar.gz': Buffer.from('x') });
  expect(await checkAll(page, BUILD, { strict: true })).toMatchObject({
    passed: true,
    findings: [{ message: expect.stringMatching(/more\.tar\.gz.*not downloaded/) }],
  });
});

test('a secondary rate limit is waited out, and is not taken for a bad token', async () => {
  const { page, forge, releases } = await serveGitHub(files);
  const limit = (headers) =>
    json({ message: 'You have exceeded a secondary rate limit.' }, 403, headers);
  const path = `${releases}/tags/v1.0`;
  forge.routes[path] = inTurn(limit({ 'retry-after': '0' }), forge.routes[path], limit({}));
  expect((await checkAll(page, BUILD)).passed).toBe(true);
  expect(await failureAt(page, { downloadTimeout: 5 })).toMatch(
    /rate limit, which ends in 60 s.*again later/,
  );
});

test("another forge's sign-in page does not end the search for the right API", async () => {
  const { page, forge } = await serveGitHub(files);
  forge.routes['/api/v1/repos/example/app/releases/tags/v1.0'] = '<html>Sign in</html>';
  expect((await checkAll(page, BUILD)).passed).toBe(true);
});

test.each([
  ['https://github.com/a/b/releases/tag/x%2Fy', 'https://api.github.com/repos/a/b/releases', 'x/y'],
  [
    'https://codeberg.org/a/b/releases/latest',
    'https://codeberg.org/api/v1/repos/a/b/releases',
    undefined,
  ],
  [
    'https://example.org/git/a/b/releases/tag/x/y',
    'https://example.org/git/api/v1/repos/a/b/releases',
    'x/y',
  ],
  [
    'https://gitlab.com/a/b/c/-/releases/latest',
    'https://gitlab.com/api/v4/projects/a%2Fb%2Fc/releases',
    'latest',
  ],
])('%s is read from %s', (address, releases, tag) => {
  const page = parseReleasePage(address);
  expect([endpointsFor(page, {})[0].releases, page.tag]).toEqual([releases, tag]);
});

test.each([
  'https://github.com/a/b/releases/download/v1/app.apk',
  'https://github.com/a/b/releases/latest/download/app.apk',
  'https://gitlab.com/a/b/-/releases/v1/downloads/app.apk',
])('%s is a file, and no page', (address) => {
  expect(parseReleasePage(address)).toBeUndefined();
});

/** Checks as a job on that forge would, with the job's own token. */
async function inJobOn({ forge, api, page }, repository, reference = page) {
  const job = { serverUrl: forge.url, apiUrl: api, repository, token: 'job' };
  return (await runChecks([reference], [BUILD], { job })).report.results[0];
}

describe('on GitLab', () => {
  const KINDS = ['external', 'package', 'upload', 'old upload', 'description'];

  test.each(KINDS)('a file that is linked as %s is found, in any project', async (kind) => {
    const open = await serveGitLab(files, { kind });
    const closed = await serveGitLab(files, { kind, isPrivate: true });
    expect([
      (await checkAll(open.page, BUILD)).passed,
      (await inJobOn(open, 'group/team/app')).passed,
      (await checkAll(closed.page, BUILD, { token: USER_TOKEN })).passed,
    ]).toEqual([true, true, true]);
  });

  test("a job's token reads a private package, and is told what to use for an upload", async () => {
    const inJob = async (kind) =>
      inJobOn(await serveGitLab(files, { kind, isPrivate: true }), 'group/team/app');
    expect((await inJob('package')).passed).toBe(true);
    for (const kind of ['upload', 'description'])
      expect(textOf(await inJob(kind))).toMatch(
        /web page.*sign-in.*cannot read uploads.*project access token.*generic package/,
      );
  });

  test.each([
    '[other](/uploads/1/other.apk)',
    '[other](/uploads/1/other.zip)',
    '[other](/uploads/1/other.apk?inline=false)',
    '[other]: /uploads/1/other.apk',
    "<a href='/uploads/1/other.apk'>other</a>",
  ])('an upload that only the description names is not lost: %s', async (description) => {
    const gitlab = await serveGitLab({ ...files, 'other.apk': read(BUILD) });
    gitlab.release.assets.links.pop();
    gitlab.release.description = description;
    gitlab.forge.routes[`${gitlab.releases}/v1.0`] = json(gitlab.release);
    expect(textOf(await checkAll(gitlab.page, BUILD))).toMatch(/other\.(apk|zip)/);
  });

  test("the docs' pipeline has a job that starts it, and its address takes a tag with a slash", async () => {
    const [, text] = /## On GitLab[^]*?```yaml\n([^]*?)```/.exec(
      readText(inProject('docs/workflows.md')),
    );
    const jobs = Object.values(parse(text));
    expect(jobs.filter(({ stage }) => !['.pre', '.post'].includes(stage))).not.toEqual([]);
    const { repository } = await serveGitLab(files, { tag: 'release/1.0' });
    const address = /apkgraft check "(.*?)"/
      .exec(text)[1]
      .replace('$CI_PROJECT_URL', repository)
      .replace('$CI_COMMIT_TAG', 'release/1.0');
    expect((await checkAll(address, BUILD)).passed).toBe(true);
  });
});

describe('on Gitea', () => {
  test("a job's token is told what to use for a private file", async () => {
    const gitea = await serveForgejo(files, { isPrivate: true });
    for (const reference of [gitea.page, gitea.release.assets[0].browser_download_url])
      expect(textOf(await inJobOn(gitea, 'example/app', reference))).toMatch(
        /404.*job's own token cannot.*user's access token/,
      );
  });

  test('files come from the address that was asked, and no token goes to ROOT_URL', async () => {
    const root = await serve({});
    const { page } = await serveForgejo(files, { isPrivate: true, rootUrl: `${root.url}/git` });
    expect((await checkAll(page, BUILD, { token: USER_TOKEN })).passed).toBe(true);
    expect(root.requests).toEqual([]);
  });

  test("the 405 for another forge's API does not hide that a token is needed", async () => {
    const { page } = await serveForgejo(files, { isPrivate: true });
    expect(await failureAt(page)).toMatch(/not found either.*give a token/);
  });
});

describe('on GitHub', () => {
  test('without a token, an asset costs no call of the API, and no API version is named', async () => {
    const { page, forge } = await serveGitHub(files);
    expect((await checkAll(page, BUILD)).passed).toBe(true);
    expect(forge.requests.filter(({ url }) => url.pathname.includes('/assets/'))).toEqual([]);
  });

  test('a list of assets that breaks off is not taken for the whole', async () => {
    const { page, forge, releases } = await serveGitHub({ ...files, 'b.apk': read(RELEASE) });
    const path = `${releases}/7/assets`;
    forge.routes[path] = inTurn(forge.routes[path], answer(404));
    expect(await failureAt(page)).toContain('Only the first 1 item');
  });

  test('archives are opened too, and a large ZIP file beside an APK is only named', async () => {
    const zip = (name, content) => writeZip([{ name, content }]);
    const assets = { ...files, 'symbols.zip': zip('a.so', 'x'), 'windows.zip': zip('a.exe', 'x') };
    const large = (asset) => (asset.name === 'windows.zip' ? { ...asset, size: 2 ** 30 } : asset);
    const { page, storage } = await serveGitHub(assets, large);
    const report = await checkAll(page, BUILD, { strict: true });
    expect([report.passed, codesOf(report)]).toEqual([true, ['unused-reference']]);
    expect(storage.requests.map(({ url }) => url.pathname)).toEqual(['/app.apk', '/symbols.zip']);

    const zipped = await serveGitHub({ 'android.zip': zip('app.apk', read(RELEASE)) });
    expect((await checkAll(zipped.page, BUILD)).passed).toBe(true);
  });
});

test('a download that is a web page is called one, wherever it comes from', async () => {
  const page = '<!DOCTYPE html><title>Sign in</title>';
  const site = await serve({ '/app.apk': page, '/app.yml': page });
  const [withAsset, withApi] = [
    await serveForgejo({ 'app.apk': Buffer.from(page) }),
    await serveForgejo(files),
  ];
  withApi.forge.routes[`${withApi.releases}/tags/v1.0`] = page;
  for (const address of [
    `${site.url}/app.apk`,
    `${site.url}/app.yml`,
    withAsset.page,
    withApi.page,
  ])
    expect(await failureAt(address, { referenceSha256: digestOf(RELEASE) })).toMatch(
      /web page.*usually means a sign-in form/,
    );
});
