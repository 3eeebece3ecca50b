import type { OpenModel } from '../../api/model';
import { openInNode } from '../../api/open.node';
import type { Pace } from '../../base/progress';
import type { IdsSource } from '../../check/ids';
import { LintelError } from '../../base/errors';
import { CallOrder } from './call-order';
import type { LiveView } from './live-view';
import type { RootFolder } from './root-folder';

export interface SessionModel extends OpenModel {
  /** Its path from the root, which tools take as `model`. */
  name: string;
  path: string;
}

/** What one connection has open. */
export class Session {
  /** The model opened last comes last. */
  readonly models = new Map<string, SessionModel>();
  readonly order = new CallOrder();
  private workingIds?: IdsSource;

  constructor(
    readonly root: RootFolder,
    readonly view: LiveView,
  ) {}

  /** Reads a model from disk, without keeping it. */
  async read(path: string, encoding?: string, pace?: Pace): Promise<SessionModel> {
    const located = await this.root.locate(path);
    const model = await openInNode(await this.root.read(path), { encoding }, pace);
    return { ...model, name: this.root.nameOf(located), path: located };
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

  /** The models that a call names: several in `models`, one in `model`, or else the one opened last. */
  async named({ model, models }: { model?: string; models?: string[] }): Promise<SessionModel[]> {
    if (model !== undefined && models) throw new LintelError('usage', 'Give model or models, not both.');
    return [...new Set(await Promise.all((models ?? [model]).map((name) => this.model(name))))];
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
