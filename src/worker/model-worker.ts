import { expose } from 'comlink';
import { Task } from '../base/progress';
import { filesByModel, onceOpen } from './models';
import * as files from './services/files';
import * as meshes from './services/meshes';
import { installTransferHandlers } from './transfer-handlers';

type Service = Record<string, (...args: unknown[]) => unknown>;
type EditListener = (model: number, revision: number) => void;

/** Every load needs these, so they come with the worker. */
const atHand = { files, meshes } as unknown as Partial<Record<string, Service>>;
const services = import.meta.glob<Service>(['./services/*.ts', '!**/{files,meshes}.ts', '!**/*.test.ts']);
const announced = new Map<number, number>();
let onEdit: EditListener | undefined;

/** No service has to remember to say that it edited a file. */
function announceEdits(): void {
  for (const [model, { revision }] of filesByModel) {
    if (revision === (announced.get(model) ?? 0)) continue;
    announced.set(model, revision);
    onEdit?.(model, revision);
  }
}

const api = {
  async call(service: string, method: string, ...args: unknown[]): Promise<unknown> {
    const methods = atHand[service] ?? (await services[`./services/${service}.ts`]());
    const signal = args.find((arg) => arg instanceof Task)?.signal;
    try {
      return await onceOpen(() => methods[method](...args), signal);
    } finally {
      announceEdits();
    }
  },
  watchEdits(listener: EditListener): void {
    onEdit = listener;
  },
};

export type ModelWorker = typeof api;

installTransferHandlers();
expose(api);
