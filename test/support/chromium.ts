import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Nothing but the test's own servers is contacted. */
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const found = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(fs.existsSync);
  if (!found) throw new Error(`none of ${NAMES.join(', ')} is on PATH: install Chromium`);
  return found;
}

/** A headless browser that is closed when the test ends. */
export async function launchChromium(t) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  t.teardown(() => browser.close());
  return browser;
}
