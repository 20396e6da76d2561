import { runAction } from '../support/action.js';
import { BUILD, digestOf, OTHER_BUILD, read, RELEASE } from '../support/files.js';
import { OWNER, startGitea } from '../support/gitea.js';
import { cli } from '../support/process.js';
import { describeWith } from '../support/samples.js';

const FILES = [
  ['notes.txt', 'x'],
  ['hello app.apk', read(RELEASE)],
];
const SETUP_MS = 240_000;

describeWith(['gitea', 'git'], 'a real Gitea', () => {
  // Nothing listens on port 1, so a request that followed this ROOT_URL would fail.
  describe.each([
    ['at its own address', undefined],
    ['at another address than its ROOT_URL', 'http://127.0.0.1:1/git/'],
  ])('%s', (_, rootUrl) => {
    let gitea, jobToken;
    beforeAll(async () => {
      gitea = await startGitea({ rootUrl });
      for (const name of ['public', 'private']) {
        await gitea.addRepository(name, { isPrivate: name === 'private' });
        await gitea.addRelease(name, 'release/1.0', FILES);
      }
      await gitea.addRelease('private', 'v2', FILES, { draft: true });
      jobToken = await gitea.jobToken('private');
    }, SETUP_MS);
    afterAll(() => gitea?.stop());

    async function check(page, { build = BUILD, token } = {}) {
      const env = token ? { APKGRAFT_TOKEN: token } : {};
      const address = `${gitea.url}/${OWNER}/${page}`;
      const { status, stdout, stderr } = await cli(['check', address, build], { env });
      return { status, text: (stdout + stderr).replace(/\s+/g, ' ') };
    }

    /** A step in a job of the private repository. */
    const step = (inputs) =>
      runAction(
        {
          apk: BUILD,
          release: 'refs/tags/release/1.0',
          repository: `${OWNER}/private`,
          token: jobToken,
          'job-token': jobToken,
          ...inputs,
        },
        {
          env: {
            GITHUB_SERVER_URL: gitea.url,
            GITHUB_API_URL: `${gitea.url}/api/v1`,
            GITHUB_REPOSITORY: `${OWNER}/private`,
          },
        },
      );

    test('the command checks a public release, by its tag or as the latest', async () => {
      expect((await check('public/releases/tag/release/1.0')).status).toBe(0);
      expect((await check('public/releases/latest')).status).toBe(0);
      expect((await check('public/releases/latest', { build: OTHER_BUILD })).status).toBe(1);
      expect(await check('public/releases/tag/v9')).toEqual({
        status: 2,
        text: expect.stringContaining('Its releases are release/1.0'),
      });
    });

    test('a second file of the same name is not lost behind the first', async () => {
      await gitea.addRepository('twice', { isPrivate: false });
      await gitea.addRelease('twice', 'v1', [...FILES, ['hello app.apk', 'no APK']]);
      expect(await check('twice/releases/latest')).toEqual({
        status: 1,
        text: expect.stringContaining('is not an APK'),
      });
    });

    test('the command checks a private release and a draft with a token, and asks for one', async () => {
      const { token } = gitea;
      expect((await check('private/releases/latest', { token })).status).toBe(0);
      expect((await check('private/releases/tag/v2', { token })).status).toBe(0);
      expect(await check('private/releases/tag/release/1.0')).toEqual({
        status: 2,
        text: expect.stringContaining('give a token'),
      });
    });

    test("the action checks a public release, and a private one with a user's token", async () => {
      for (const inputs of [{ repository: `${OWNER}/public` }, { token: gitea.token }])
        expect(await step(inputs)).toMatchObject({
          status: 0,
          outputs: { sha256: digestOf(RELEASE) },
        });
    });

    test("the action says what to use in place of the job's token", async () => {
      const { status, errors, log } = await step({});
      expect([status, errors]).toEqual([1, expect.stringMatching(/404.*user's access token/)]);
      expect(log).not.toContain(jobToken);
    });
  });
});
