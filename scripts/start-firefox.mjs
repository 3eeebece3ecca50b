// Playwright drives only its own build of Firefox: over WebDriver BiDi, it sends commands that Firefox ESR lacks.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { onPath } from './browser-on-path.mjs';

const USUAL_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:/Program Files/Mozilla Firefox/firefox.exe',
];

/** On Linux, even a headless Firefox has WebGL only with a display. */
async function startDisplay() {
  if (process.platform !== 'linux' || process.env.DISPLAY) return { env: process.env, stop() {} };
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] });
  const number = await new Promise((resolve, reject) => {
    server.stdout.once('data', (line) => resolve(String(line).trim()));
    server.once('error', reject).once('exit', () => reject(new Error('Xvfb did not start.')));
  });
  return { env: { ...process.env, DISPLAY: `:${number}` }, stop: () => server.kill() };
}

/** Gives a Puppeteer browser, and what ends it. */
export async function startFirefox() {
  const executablePath = onPath('firefox-esr', 'firefox') ?? USUAL_PLACES.find(existsSync);
  if (!executablePath) throw new Error('Firefox is not installed.');
  const display = await startDisplay();
  try {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      env: display.env,
      timeout: 120_000,
      defaultViewport: { width: 1200, height: 720 },
      extraPrefsFirefox: { 'webgl.force-enabled': true, 'ui.prefersReducedMotion': 1 },
    });
    return { browser, stop: () => browser.close().finally(display.stop) };
  } catch (error) {
    display.stop();
    throw error;
  }
}
