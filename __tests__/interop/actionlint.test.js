import fs from 'node:fs';
import { parse } from 'yaml';
import { inProject, readText, save } from '../support/files.js';
import { run } from '../support/process.js';
import { describeWith } from '../support/samples.js';

const filesIn = (folder) => fs.readdirSync(inProject(folder)).map((name) => `${folder}/${name}`);

const documented = ['README.md', ...filesIn('docs').filter((name) => name.endsWith('.md'))].flatMap(
  (page) =>
    Array.from(readText(inProject(page)).matchAll(/^```ya?ml\n([^]*?)^```/gm), ([, text]) => text)
      .filter((text) => parse(text)?.jobs)
      .map((text, index) => [`${page}, number ${index + 1}`, text]),
);

/** Only Forgejo and Gitea take an action's whole address, and have a runner called `docker`. */
const asForGitHub = (text) =>
  text.includes('uses: https://')
    ? text
        .replace('uses: https://github.com/', 'uses: ')
        .replace('runs-on: docker', 'runs-on: ubuntu-latest')
    : text;

/** shellcheck and pyflakes are left out, so that the answer does not depend on what is installed. */
async function complaintsOf(file, cwd) {
  const { status, stdout, stderr } = await run('actionlint', ['-shellcheck=', '-pyflakes=', file], {
    cwd,
  });
  return status === 0 ? '' : stdout + stderr || `status ${status}`;
}

describeWith(['actionlint'], 'actionlint', () => {
  test.each(documented)('accepts the workflow in %s', async (_, text) => {
    expect(await complaintsOf(save(asForGitHub(text), 'workflow.yml'))).toBe('');
  });

  test.each(filesIn('.github/workflows'))('accepts %s', async (file) => {
    expect(await complaintsOf(file, inProject(''))).toBe('');
  });

  test('refuses a planted error', async () => {
    const [, text] = documented.find(([, workflow]) => workflow.includes('github.ref }}'));
    const broken = save(text.replace('github.ref }}', 'github.reff }}'), 'workflow.yml');
    expect(await complaintsOf(broken)).toContain('"reff" is not defined');
  });
});
