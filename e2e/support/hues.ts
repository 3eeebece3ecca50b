import { expect } from '@playwright/test';
import { PNG } from 'pngjs';
import type { App } from './app.ts';

/** How far a channel must lead another for a hue to count, whatever the lighting. */
const LEAD = 45;
const LEAST_PIXELS = 1500;
const HUES = {
  red: (r, g, b) => r > g + LEAD && r > b + LEAD,
  green: (r, g, b) => g > r + LEAD && g > b + LEAD,
  blue: (r, g, b) => b > r + LEAD && b > g + LEAD / 2,
  yellow: (r, g, b) => r > b + LEAD && g > b + LEAD && Math.abs(r - g) < LEAD / 2,
};

/** The pure hues that cover some of the 3D view, each with the middle of its patch in the window. */
export async function huePatches(app: App) {
  await expect(app.canvas).toHaveAttribute('data-drawn');
  const clip = (await app.canvas.boundingBox())!;
  return huesIn(await app.page.screenshot({ clip }), clip);
}

/** As `huePatches`, for a screenshot whose corner is at `clip` in the window. */
export function huesIn(png: Buffer, clip: { x: number; y: number }) {
  const { data, width } = PNG.sync.read(png);
  const patches: Record<string, { x: number; y: number }> = {};
  for (const [hue, test] of Object.entries(HUES)) {
    let [count, x, y] = [0, 0, 0];
    for (let pixel = 0; pixel < data.length / 4; pixel++) {
      if (test(data[pixel * 4], data[pixel * 4 + 1], data[pixel * 4 + 2]))
        [count, x, y] = [count + 1, x + (pixel % width), y + Math.floor(pixel / width)];
    }
    if (count >= LEAST_PIXELS) patches[hue] = { x: Math.round(clip.x + x / count), y: Math.round(clip.y + y / count) };
  }
  return patches;
}

/** Waits until the 3D view shows just these hues, in the order red, green, blue, yellow. A selection is blue. */
export async function expectHues(app: App, ...hues: string[]) {
  await expect.poll(async () => Object.keys(await huePatches(app))).toEqual(hues);
}
