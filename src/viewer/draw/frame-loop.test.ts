import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FrameLoop } from './frame-loop';
import { isSoftwareRenderer } from './gpu';
import { BEST_QUALITY, PATCH_DRAFT } from './quality';

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  vi.stubGlobal('document', { hidden: false });
  vi.stubGlobal('requestAnimationFrame', (callback) => setTimeout(callback, 16));
  vi.stubGlobal('cancelAnimationFrame', (timer) => clearTimeout(timer));
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const wait = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);

/** A loop that has drawn its first picture, on a GPU that takes `bestMs` for each step of the best one. */
async function started({ isSoftware = false, bestMs = 5, draftMs = 5, steps = 1 } = {}) {
  const presented = [];
  const state = { isSettled: false, preparing: 0, presents: 0, busyMs: 0 };
  const stage = { isEmpty: false, isLoading: false, hasFewChanges: true, takeChangedBoxes: () => ['box'] };
  const gpu = {
    isSoftware,
    isLost: false,
    takeCounts: () => ({ calls: 9, triangles: 1000 }),
    finished() {
      const { busyMs } = state;
      state.busyMs = 0;
      return new Promise((resolve) => setTimeout(resolve, busyMs));
    },
  };
  const painter = {
    build: () => true,
    present: () => state.presents++,
    *paint(quality, patches) {
      const isBest = quality === BEST_QUALITY;
      for (let step = 0; step < (isBest ? steps : 1); step++) {
        if (step > 0) yield;
        state.busyMs = isBest ? bestMs : draftMs;
      }
      presented.push(`${isBest ? 'best' : quality === PATCH_DRAFT ? 'quick' : 'draft'}${patches ? ' patch' : ''}`);
    },
  };
  const loop = new FrameLoop(gpu, painter, stage, {
    animate: () => false,
    prepare: () => state.preparing === 0 || --state.preparing === 0,
    settled: (isSettled) => (state.isSettled = isSettled),
    beforeNewMeshes() {},
    presented() {},
    finished() {},
  });
  const framesAfter = async (change, milliseconds = 5000) => {
    loop.request(change);
    await wait(milliseconds);
    return presented.splice(0);
  };
  expect(await framesAfter('meshes')).toEqual(['best']);
  return { loop, gpu, stage, state, framesAfter };
}

test('at rest nothing is drawn, and a highlight only presents the picture again', async () => {
  const { state, framesAfter } = await started();
  expect(vi.getTimerCount()).toBe(0);
  expect(await framesAfter('highlight')).toEqual([]);
  expect(state).toMatchObject({ presents: 2, isSettled: true });
});

test('a graphics card moves at the best quality, and a CPU in draft, with the best to follow', async () => {
  expect(await (await started()).framesAfter('motion')).toEqual(['best']);
  expect(await (await started({ isSoftware: true })).framesAfter('motion')).toEqual(['draft', 'best']);
});

test('a graphics card that cannot keep up steps down after two slow frames', async () => {
  const { framesAfter } = await started({ bestMs: 100 });
  expect(await framesAfter('motion')).toEqual(['best']);
  expect(await framesAfter('motion')).toEqual(['draft', 'best']);
});

test('a few changed elements are drawn as a patch, in draft first if the best is slow', async () => {
  const quick = await started();
  expect(await quick.framesAfter('elements')).toEqual(['best patch']);
  quick.stage.hasFewChanges = false;
  expect(await quick.framesAfter('elements')).toEqual(['best']);
  const slow = await started({ isSoftware: true, bestMs: 500 });
  expect(await slow.framesAfter('elements')).toEqual(['quick patch', 'best patch']);
});

test('a heavy picture is given up when the view moves, and is never patched while half drawn', async () => {
  const { framesAfter } = await started({ isSoftware: true, bestMs: 100, steps: 10 });
  expect(await framesAfter('scene', 500)).toEqual(['draft']);
  expect(await framesAfter('motion', 150)).toEqual(['draft']);
  await wait(500);
  expect(await framesAfter('elements')).toEqual(['draft', 'best']);
});

test('a still frame waits for its caps, and a moving one does not', async () => {
  const { state, framesAfter } = await started({ isSoftware: true });
  state.preparing = 1e9;
  expect(await framesAfter('scene', 100)).toEqual([]);
  expect(await framesAfter('motion', 100)).toEqual(['draft']);
  expect(state.isSettled).toBe(false);
  state.preparing = 1;
  expect((await framesAfter('highlight')).at(-1)).toBe('best');
  expect(state.isSettled).toBe(true);
});

test.each([
  ['a graphics card', false, [30, 34]],
  ['a CPU', true, [3, 3]],
])('during ten seconds of loading, %s draws new meshes at its own pace', async (_, isSoftware, [least, most]) => {
  const { stage, framesAfter } = await started({ isSoftware });
  stage.isLoading = true;
  const frames = [];
  for (let batch = 0; batch < 200; batch++) frames.push(...(await framesAfter('meshes', 50)));
  expect(frames.length).toBeGreaterThanOrEqual(least);
  expect(frames.length).toBeLessThanOrEqual(most);
  stage.isLoading = false;
  expect(await framesAfter('meshes', 100)).toEqual(['best']);
});

test('no one is left waiting by a lost context or a stopped loop', async () => {
  const { loop, gpu, framesAfter } = await started();
  const resolved = vi.fn();
  gpu.isLost = true;
  void loop.drawn().then(resolved);
  expect(await framesAfter('scene')).toEqual([]);
  void loop.drawn().then(resolved);
  loop.stop();
  await wait(0);
  expect(resolved).toHaveBeenCalledTimes(2);
});

test.each([
  ['ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device (Subzero)), SwiftShader driver)', true],
  ['llvmpipe (LLVM 15.0.7, 256 bits)', true],
  ['ANGLE (Microsoft, Microsoft Basic Render Driver Direct3D11)', true],
  ['ANGLE (NVIDIA, NVIDIA GeForce RTX 3060 Direct3D11)', false],
  ['Apple GPU', false],
])('%s is a CPU: %s', (name, isSoftware) => expect(isSoftwareRenderer(name)).toBe(isSoftware));
