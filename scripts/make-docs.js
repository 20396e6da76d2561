// Writes the pages that come from the source: docs/findings.md and the manual page.
// `npm run bundle` runs it, since it asks the command line for them.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

const inProject = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const PAGES = { 'docs/findings.md': ['explain', '--markdown'], 'docs/apkgraft.1': ['man'] };

for (const [page, args] of Object.entries(PAGES)) {
  const text = execFileSync(process.execPath, [inProject('dist/cli/index.js'), ...args]);
  fs.writeFileSync(inProject(page), text);
}
