import { expect, test, vi } from 'vitest';
import { TaskRequest, taskOnPort } from './task';

test('long work reports its progress, and stops when cancelled', async () => {
  const controller = new AbortController();
  const onProgress = vi.fn(() => controller.abort());
  const request = new TaskRequest(controller.signal, onProgress);
  const task = taskOnPort(request.channel.port2);
  const endless = async () => {
    for (task.report(1, 9, 'Counting'); ;) await task.pause();
  };
  await expect(endless()).rejects.toMatchObject({ code: 'cancelled' });
  expect(onProgress).toHaveBeenCalledWith({ done: 1, total: 9, label: 'Counting' });
  request.finish();
});
