import type { IdsSource } from '../../check/ids';
import { LintelError } from '../../base/errors';
import { openFile, type OpenOptions } from '../../step/open-file';
import type { StepFile } from '../../step/step-file';
import type { LiveView } from './live-view';
import type { RootFolder } from './root-folder';

export interface SessionModel {
  /** Its path from the root, which tools take as `model`. */
  name: string;
  path: string;
  file: StepFile;
}

/** What one connection has open. */
export class Session {
  /** The model opened last comes last. */
  readonly models = new Map<string, SessionModel>();
  private workingIds?: IdsSource;

  constructor(
    readonly root: RootFolder,
    readonly view: LiveView,
  ) {}

  /** Reads a model from disk, without keeping it. */
  async read(path: string, options?: OpenOptions): Promise<SessionModel> {
    const located = await this.root.locate(path);
    return {
      name: this.root.nameOf(located),
      path: located,
      file: await openFile(await this.root.read(path), options),
    };
  }

  async opened(path: string): Promise<SessionModel | undefined> {
    return this.models.get(this.root.nameOf(await this.root.locate(path)));
  }

  async model(name?: string): Promise<SessionModel> {
    const model = name === undefined ? [...this.models.values()].at(-1) : await this.opened(name);
    if (model) return model;
    const open = [...this.models.keys()].join(', ');
    throw new LintelError(
      'model-closed',
      `${name ? `${name} is not` : 'No model is'} open. Call open_model first${open && `, or name one of: ${open}`}.`,
    );
  }

  get ids(): IdsSource {
    if (!this.workingIds)
      throw new LintelError('no-ids', 'There is no IDS document yet. Call create_ids or load_ids first.');
    return this.workingIds;
  }

  set ids(source: IdsSource) {
    this.workingIds = source;
  }
}
