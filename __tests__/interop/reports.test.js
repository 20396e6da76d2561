// The reports as a reader meets them: their length on real builds, and the page in Chromium.
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../support/chromium.js';
import { buildWith, inProject, newPath, part } from '../support/files.js';
import { CLI, cli, run } from '../support/process.js';
import { describeWith, pairsIn } from '../support/samples.js';

describeWith(['release-builds', 'split-sets'], 'one cause is one error', () => {
  test.each([
    ['release-builds', 'one-string-shifts-ids'],
    ['split-sets', 'from-play-without-the-flag'],
  ])('%s/%s, in 30 lines of a terminal', async (folder, name) => {
    const { reference, build } = pairsIn(folder).find((row) => row.name === name);
    const { stdout } = await cli(['check', reference, build], { env: { COLUMNS: '100' } });
    expect(stdout.match(/^error/gm)).toHaveLength(1);
    expect(stdout.trimEnd().split('\n').length).toBeLessThanOrEqual(30);
  });
});

describeWith(['script'], 'on a terminal', () => {
  test('a comparison shows its progress, which the report replaces, wrapped to the width', async () => {
    const command = `stty cols 72; '${process.execPath}' '${CLI}' check release.apk other-build.apk`;
    const { stdout } = await run('script', ['-qc', command, '/dev/null'], {
      cwd: inProject('examples'),
      env: { NO_COLOR: '1' },
    });
    const updates = stdout.split('\r\x1b[K');
    const report = updates.pop();
    expect(updates).toContainEqual(expect.stringMatching(/^Comparing: \d+% /));
    expect(report).toMatch(/^FAIL/);
    const isProse = (line) => !/^ {4}|`/.test(line);
    expect(report.split('\r\n').filter((line) => isProse(line) && line.length > 72)).toEqual([]);
  });
});

describeWith(['chromium'], 'the page', () => {
  const file = newPath('report.html');
  let browser;

  beforeAll(async () => {
    const side = (code, resources, word) =>
      buildWith({
        'classes.dex': part(code),
        'resources.arsc': part(resources),
        [`assets/${'long-name-'.repeat(9)}.txt`]: `the same\n${word.repeat(40)}\n`,
      });
    const builds = [
      side('logging.r8.dex', 'german.arsc', 'old'),
      side('base.r8.dex', 'address.arsc', 'new'),
    ];
    await cli(['check', ...builds, '--allow-unsigned-reference', '--html', file]);
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function open(width, colorScheme = 'light') {
    const page = await browser.newPage({ viewport: { width, height: 800 }, colorScheme });
    await page.goto(pathToFileURL(file).href);
    return page;
  }
  const boxOf = (page, selector) => page.locator(selector).last().boundingBox();

  test('at 390 pixels, nothing sticks out and a line of a diff has the whole width', async () => {
    const page = await open(390);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
    const [removed, added] = [await boxOf(page, 'td.removed'), await boxOf(page, 'td.added')];
    expect(Math.min(removed.width, added.width)).toBeGreaterThan(330);
    expect(await page.getByRole('cell', { name: 'the same', exact: true }).count()).toBe(1);
  });

  test('at 1,100 pixels, the sides of a diff stand side by side', async () => {
    const page = await open(1100);
    const [removed, added] = [await boxOf(page, 'td.removed'), await boxOf(page, 'td.added')];
    expect(added.x).toBeGreaterThanOrEqual(removed.x + removed.width - 1);
  });

  test('every diff stands in its finding, above the map of bytes', async () => {
    const page = await open(390);
    expect(await page.locator('.cause .diff').count()).toBe(await page.locator('.diff').count());
    const cause = await boxOf(page, '.cause');
    expect(cause.y + cause.height).toBeLessThan((await boxOf(page, '.bar')).y);
  });

  test.each([
    ['light', 'rgb(255, 255, 255)'],
    ['dark', 'rgb(13, 17, 23)'],
  ])('it follows the %s colour scheme', async (scheme, background) => {
    const page = await open(390, scheme);
    expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe(background);
  });
});
