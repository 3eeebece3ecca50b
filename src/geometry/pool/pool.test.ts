import { describe, expect, test } from 'vitest';
import { SolidRecords } from '../../testing/solid-records';
import { meshSlice } from '../slices/mesh-slice';
import { poolSize } from './mesh-workers';
import { RemoteWorker } from './remote-worker';
import { startNodeWorker } from './workers.node';

function walls(count) {
  const records = new SolidRecords();
  const items = Array.from({ length: count }, (_, at) => records.box([at, 0, 0], [1, 1, at + 1]));
  return { records, items, ids: items.map((item) => records.wall(item)) };
}

/** Workers that mesh in turn as real ones do, until `misbehave` answers for a slice with the poisoned item. */
function workersWith(poisoned, misbehave) {
  const running = new Set();
  const start = () => {
    let turn = Promise.resolve();
    const postMessage = (slice) => {
      const isPoisoned = slice.jobs.some(({ item }) => item === poisoned);
      turn = turn.then(async () => (isPoisoned ? misbehave(remote) : remote.onMessage(await meshSlice(slice))));
    };
    const remote = new RemoteWorker({ postMessage, terminate: () => running.delete(remote) });
    remote.onMessage('ready');
    running.add(remote);
    return remote;
  };
  return { size: 2, timeLimit: 500, start, running };
}

describe('only the element at fault is lost', () => {
  test.each([
    ['Segmentation fault', (worker) => worker.onDeath('Segmentation fault')],
    ['made no progress for 1 seconds', () => new Promise(() => undefined)],
  ])('%s', async (reason, misbehave) => {
    const { records, items, ids } = walls(130);
    const workers = workersWith(items[60], misbehave);
    const { of, warnings } = await records.measure({ workers });
    expect(warnings).toEqual([{ code: 'meshing-failed', id: ids[60], message: expect.stringContaining(reason) }]);
    expect(ids.map((id) => of(id)?.max[2])).toEqual(ids.map((_, at) => (at === 60 ? undefined : at + 1)));
    expect(workers.running.size).toBe(0);
  });
});

test('a slow worker is waited for as long as it makes progress', async () => {
  const { records, ids } = walls(1);
  const start = () => {
    const postMessage = async (slice) => {
      const result = await meshSlice(slice);
      for (let beat = 0; beat < 120; beat++) {
        remote.onMessage('progress');
        await new Promise((resolve) => setTimeout(resolve, 5));
      }
      remote.onMessage(result);
    };
    const remote = new RemoteWorker({ postMessage, terminate: () => undefined });
    return remote;
  };
  const { of, warnings } = await records.measure({ workers: { size: 1, timeLimit: 200, start } });
  expect([of(ids[0]).volume, warnings]).toEqual([expect.closeTo(1), []]);
});

describe('a thread of Node', () => {
  const runningScript = (body) => {
    const script = `import { parentPort } from 'node:worker_threads'; parentPort.postMessage('ready'); parentPort.on('message', () => { ${body} });`;
    return () => startNodeWorker(new URL(`data:text/javascript,${encodeURIComponent(script)}`), 32);
  };

  test.each([
    ['memory', 'for (const all = []; ; ) all.push([Math.random()]);', 60_000],
    ['ended unexpectedly', 'process.exit(1);', 60_000],
    ['made no progress', 'for (;;);', 200],
  ])('is given up and stopped: %s', async (reason, body, timeLimit) => {
    const { warnings } = await walls(1).records.measure({
      workers: { size: 1, timeLimit, start: runningScript(body) },
    });
    expect(warnings).toMatchObject([{ code: 'meshing-failed', message: expect.stringContaining(reason) }]);
  });

  test('that cannot start is an error, and is not blamed on the model', async () => {
    const start = () => startNodeWorker(new URL('./no-such-script.js', import.meta.url));
    await expect(walls(3).records.measure({ workers: { size: 1, start } })).rejects.toMatchObject({
      code: 'no-worker',
    });
  });
});

test('the pool follows the cores, the memory and the size of the file', () => {
  const large = 2 ** 28;
  expect([1, 2, 4, 64].map((cores) => poolSize(cores, 8, large))).toEqual([1, 1, 3, 8]);
  expect([0.5, 2].map((memory) => poolSize(16, memory, large))).toEqual([1, 2]);
  expect(poolSize(16, 8, 1000)).toBe(1);
});
