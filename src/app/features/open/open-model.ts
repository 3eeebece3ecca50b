import { LintelError } from '../../../base/errors';
import { service } from '../../../worker/client';
import type * as Files from '../../../worker/services/files';
import { TaskRequest } from '../../../worker/task';
import { federateModels } from '../federation';
import { attempt, dismissErrors, reportError } from '../../core/notices';
import { setOutline } from '../../core/outline';
import { registry } from '../../core/registry';
import { useApp } from '../../core/store';
import { drawModels } from '../scene';
import { closeModel } from '../../core/close-model';
import { directLink, fileNameOf, lfsLink, unusedName } from './links';
import { Load } from '../../core/loads';

const files = service<typeof Files>('files');

/** Starts the worker and fetches the code that a model will need. It is cheap to call again. */
export function prepareToOpen(): void {
  // A failure here shows when the same code is really needed.
  const ignore = (): void => undefined;
  for (const feature of registry.features) Promise.resolve(feature.prepare?.()).catch(ignore);
}

async function read(source: File | string, load: Load): Promise<Files.OpenedModel[]> {
  try {
    return await files.open(source, new TaskRequest(load.signal, load.report));
  } catch (error) {
    const isPointer = error instanceof LintelError && error.code === 'lfs-pointer';
    const content = isPointer && typeof source === 'string' && lfsLink(source);
    if (content) return read(content, load);
    throw error;
  }
}

export interface OpenOptions {
  /** The file is read meanwhile, and only listed after this. */
  turn?: Promise<unknown>;
  /** Decides, once the file has been read, whether it is listed at all. */
  admit?(opened: Files.OpenedModel[], fileName: string): Promise<boolean>;
}

function enter({ model, path, outline, ...facts }: Files.OpenedModel, fileName: string, origin: File | string): void {
  const source = typeof origin === 'string' ? { url: origin } : { file: origin };
  setOutline(model, outline);
  useApp.setState(({ models, revision }) => {
    const name = unusedName(
      path?.split('/').at(-1) ?? fileName,
      models.map((other) => other.name),
    );
    const added = { ...facts, ...source, id: model, name, revision: 0, visible: true, meshing: true, warnings: [] };
    return { models: [...models, added], revision: revision + 1 };
  });
  for (const feature of registry.features) void attempt(() => feature.modelOpened?.(model));
}

/**
 * Opens a local file or a link, beside the open models, and gives the new models' numbers once their data can be read.
 * Their shapes follow: see `whenLoaded`.
 */
export async function openModel(source: File | string, { turn, admit }: OpenOptions = {}): Promise<number[]> {
  const origin = typeof source === 'string' ? directLink(source, document.baseURI) : source;
  const url = typeof origin === 'string' ? origin : undefined;
  const open = useApp.getState().models.filter((model) => url && model.url === url);
  if (open.length > 0) return open.map(({ id }) => id);

  const load = new Load(typeof origin === 'string' ? fileNameOf(origin) : origin.name);
  let models: number[] = [];
  let linedUp: Promise<void>;
  const discard = (): void => models.forEach((model) => void closeModel(model, { ask: false }));
  try {
    prepareToOpen();
    const opened = await read(origin, load);
    models = opened.map(({ model }) => model);
    await turn;
    load.signal.throwIfAborted();
    if (admit && !(await admit(opened, load.name))) load.cancel();
    load.signal.throwIfAborted();
    for (const file of opened) enter(file, load.name, origin);
    linedUp = federateModels(models).catch(reportError);
  } catch (error) {
    discard();
    load.finish();
    throw error;
  }
  // A model with only some of its shapes would mislead, so Cancel closes it.
  load.signal.addEventListener('abort', () => models.forEach((model) => void closeModel(model)));
  // Asked for before the tree is rendered, so that the workers need not wait for that.
  drawModels(models, load, linedUp)
    .catch((error: unknown) => reportError(error, `${load.name} could not be drawn in full`))
    .finally(() => load.finish());
  await linedUp;
  load.mark('tree');
  return models;
}

/** Opens several side by side, lists them in the given order, and shows each failure. */
export async function openModels(sources: (File | string)[], admit?: OpenOptions['admit']): Promise<void> {
  dismissErrors();
  let turn: Promise<unknown> = Promise.resolve();
  for (const source of new Set(sources)) {
    const before = turn;
    const subject = typeof source === 'string' ? 'The link' : source.name;
    turn = Promise.all([
      before,
      attempt(() => openModel(source, { turn: before, admit }), `${subject} could not be opened`),
    ]);
  }
  await turn;
}
