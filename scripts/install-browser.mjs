// Makes sure that the tests have Chromium and Firefox: those on PATH, else Playwright's or the system's packages.
import { spawnSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { browserOnPath } from './browser-on-path.mjs';
import { startFirefox } from './start-firefox.mjs';

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit', timeout: 600_000 }).status === 0;
const asRoot = process.getuid?.() === 0 ? '' : 'sudo ';
const fromApt = (packages) => `${asRoot}apt-get update && ${asRoot}apt-get install -y ${packages}`;
const DISPLAY_PACKAGES = 'xvfb libgl1 libegl1 libgl1-mesa-dri';

async function tryChromium() {
  await (await chromium.launch({ executablePath: browserOnPath() })).close();
}

async function tryFirefox() {
  const { browser, stop } = await startFirefox();
  try {
    const page = await browser.newPage();
    const canDraw = await page.evaluate(() => document.createElement('canvas').getContext('webgl2') !== null);
    if (!canDraw) throw new Error('It has no WebGL 2.');
  } finally {
    await stop();
  }
}

async function provide(name, tryBrowser, installers) {
  for (;;) {
    const failure = await tryBrowser().catch((error) => error);
    if (!failure) return;
    const installer = installers.shift();
    if (!installer) {
      console.error(`${name} could not be started or installed. Put it on PATH and try again.\n${failure.message}`);
      process.exit(1);
    }
    if (!succeeds(installer)) console.error(`"${installer}" did not work.`);
  }
}

await provide('Chromium', tryChromium, ['npx playwright install chromium', fromApt('chromium')]);
// Debian has the first name, and Ubuntu the second.
await provide(
  'Firefox',
  tryFirefox,
  ['firefox-esr', 'firefox'].map((name) => fromApt(`${name} ${DISPLAY_PACKAGES}`)),
);
