import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

/** Without these, Chromium calls on Google's servers as it starts. */
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND',
];

/** The `chromium` that is on the PATH, unable to reach any host. */
export function launchChromium() {
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  return chromium.launch({ executablePath, args: OFFLINE });
}
