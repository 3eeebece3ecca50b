import { proxy } from 'comlink';
import { LintelError } from '../../../base/errors';
import { service } from '../../../worker/client';
import type * as Files from '../../../worker/services/files';
import { TaskRequest } from '../../../worker/task';
import { closeModel } from '../../core/close-model';
import { Load } from '../../core/loads';
import { attempt, reportError } from '../../core/notices';
import { registry } from '../../core/registry';
import { hasModels, modelById } from '../../core/store';
import { placeModels } from '../federation';
import { drawModels } from '../scene';
import { fileNameOf, lfsLink } from './links';
import { completePreview, listModel } from './list-models';

const files = service('files');

export interface OpeningOptions {
  /** The file is read meanwhile, and only listed after this. */
  turn?: Promise<unknown>;
  /** Decides, once the file has been read, whether it is listed at all. */
  admit?(opened: Files.OpenedModel[], fileName: string): Promise<boolean>;
  /** Called when the models are in the list, which for a packed model is before its data can be read. */
  onListed?(): void;
}

/** Takes one file or link from its first byte to its last shape. */
export class Opening {
  private readonly load: Load;
  private models: number[] = [];
  private listed?: Promise<void>;
  private drawn?: Promise<void>;

  constructor(
    private readonly origin: File | string,
    private readonly options: OpeningOptions,
  ) {
    this.load = new Load(typeof origin === 'string' ? fileNameOf(origin) : origin.name);
  }

  /** Gives the new models' numbers once their data can be read. */
  async run(): Promise<number[]> {
    const { load } = this;
    try {
      await this.take(await this.read(this.origin));
    } catch (error) {
      this.discard();
      load.cancel();
      throw error;
    }
    for (const model of this.models)
      for (const feature of registry.features) void attempt(() => feature.modelOpened?.(model));
    // A model with only some of its shapes would mislead, so Cancel closes it.
    load.signal.addEventListener('abort', () => this.models.forEach((model) => void closeModel(model)));
    void this.drawn?.finally(() => load.finish());
    load.mark('tree');
    return this.models;
  }

  private async read(source: File | string): Promise<Files.OpenedModel[]> {
    // A model that might replace an open one must first prove sound.
    const mayPreview = !this.options.admit || !hasModels();
    const show = mayPreview ? proxy((preview: Files.OpenedModel) => this.showPreview(preview)) : undefined;
    try {
      return await files.open(source, new TaskRequest(this.load.signal, this.load.report), show);
    } catch (error) {
      const isPointer = error instanceof LintelError && error.code === 'lfs-pointer';
      const content = isPointer && typeof source === 'string' && lfsLink(source);
      if (content) return this.read(content);
      throw error;
    }
  }

  private showPreview(preview: Files.OpenedModel): void {
    this.listed = this.list([preview], true);
    this.listed.catch(this.load.cancel);
  }

  private async take(opened: Files.OpenedModel[]): Promise<void> {
    const [previewed] = this.models;
    this.models = opened.map(({ model }) => model);
    try {
      await this.listed;
    } finally {
      // Its IFC was changed after packing, so its shapes and its ids may be of another model.
      if (previewed !== undefined && previewed !== opened[0].model) void closeModel(previewed, { ask: false });
    }
    if (previewed !== opened[0].model) return this.list(opened, false);
    if (!modelById(previewed)) this.load.cancel();
    this.load.signal.throwIfAborted();
    completePreview(opened[0]);
  }

  private async list(opened: Files.OpenedModel[], isPreview: boolean): Promise<void> {
    const { load } = this;
    const { turn, admit, onListed } = this.options;
    const models = (this.models = opened.map(({ model }) => model));
    await turn;
    load.signal.throwIfAborted();
    if (admit && !(await admit(opened, load.name))) load.cancel();
    load.signal.throwIfAborted();
    for (const file of opened) listModel(file, load.name, this.origin, isPreview);
    const federated = placeModels(models).catch(reportError);
    // Asked for before the tree is rendered, so that the workers need not wait for that.
    this.drawn = drawModels(models, load, federated).catch((error: unknown) =>
      reportError(error, `${load.name} could not be drawn in full`),
    );
    await federated;
    onListed?.();
  }

  private discard(): void {
    for (const model of this.models) void closeModel(model, { ask: false });
  }
}
