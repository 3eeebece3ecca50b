import { expect } from '@playwright/test';
import { PNG } from 'pngjs';
import type { App } from './app.ts';

export const isGreen = ([r, g, b]: number[]) => g > r + 45 && g > b + 45;

/** What the 3D view shows, read by window coordinates. */
export async function pictureOf(app: App) {
  const clip = (await app.canvas.boundingBox())!;
  const [left, top] = [Math.ceil(clip.x), Math.ceil(clip.y)];
  return readPicture(await app.page.screenshot({ clip: { ...clip, x: left, y: top } }), left, top);
}

export function readPicture(png: Buffer, left = 0, top = 0) {
  const { data, width, height } = PNG.sync.read(png);
  const colorAt = (x: number, y: number) => {
    const at = ((Math.round(y) - top) * width + Math.round(x) - left) * 4;
    return [data[at], data[at + 1], data[at + 2]];
  };
  /** The rectangle around the pixels that pass a test. `at` takes shares of it, from its lower left. */
  const extentOf = (test = isGreen) => {
    const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) {
        if (!test(colorAt(x, y))) continue;
        Object.assign(box, {
          left: Math.min(box.left, x),
          right: Math.max(box.right, x),
          top: Math.min(box.top, y),
          bottom: y,
        });
      }
    }
    const size = { width: box.right - box.left, height: box.bottom - box.top };
    const at = (across: number, up: number) => [box.left + across * size.width, box.bottom - up * size.height] as const;
    return { ...box, ...size, at };
  };
  return { data, colorAt, extentOf };
}

/** Does something that changes the view, and gives the picture once it has come to rest. */
export async function pictureAfter(app: App, change: () => Promise<unknown>) {
  await change();
  await expect(app.canvas).toHaveAttribute('data-drawn');
  return pictureOf(app);
}

/** Looks at the model square on, by the number key of a standard view. */
export function lookSquareOn(app: App, key: '1' | '2' | '4') {
  return pictureAfter(app, async () => {
    const toggle = app.button('Orthographic view');
    if ((await toggle.getAttribute('aria-pressed')) === 'false') await toggle.click();
    await app.page.keyboard.press(key);
  });
}

/** Listens to what is written over the model. The function it gives tells the words now on show, sorted. */
export async function writingOf(app: App) {
  const words = await app.page.evaluateHandle(() => {
    const written: string[] = [];
    const { clearRect, fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.clearRect = function (...box) {
      written.length = 0;
      clearRect.apply(this, box);
    };
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      written.push(text);
      fillText.call(this, text, ...place);
    };
    return written;
  });
  const notes = app.page.locator('canvas + canvas');
  return async () => ((await notes.isVisible()) ? (await words.jsonValue()).sort() : []);
}
