import { basename } from 'node:path';
import { save } from '../../api/save';
import { AppServer } from '../server/app-server';
import { LiveBridge } from '../server/live-bridge';
import { openBrowser } from '../server/open-browser';
import { LintelError } from '../../base/errors';
import type { SessionModel } from './session';

const BROWSER_WAIT_MS = 20_000;

/** The model in the user's browser. Nothing listens until it is first asked for. */
export class LiveView {
  private started?: Promise<{ server: AppServer; bridge: LiveBridge }>;

  constructor(private readonly opensBrowser: boolean) {}

  async bridge(): Promise<LiveBridge> {
    if (!this.started) throw new LintelError('no-view', 'No model is on show. Call show_model first.');
    return (await this.started).bridge;
  }

  /** Shows the model, with its edits, in the connected tab or else in a new one. */
  async show(model: SessionModel): Promise<{ url: string; connected: boolean }> {
    const { file, path } = model;
    this.started ??= new AppServer().listen().then((server) => ({ server, bridge: new LiveBridge(server) }));
    const { server, bridge } = await this.started;
    const isEdited = file.edits.size > 0;
    const format = file.resources.size > 0 ? 'ifczip' : 'ifc';
    const modelUrl = server.addModel(
      path,
      isEdited ? (await save(model, { format, name: basename(path) })).bytes : undefined,
    );
    const url = server.pageUrl([
      ['model', modelUrl],
      ['live', bridge.path],
    ]);
    if (!bridge.isConnected && this.opensBrowser) {
      await openBrowser(url);
      await bridge.whenConnected(BROWSER_WAIT_MS);
    }
    if (bridge.isConnected) await bridge.send('load', { url: modelUrl });
    return { url, connected: bridge.isConnected };
  }

  async close(): Promise<void> {
    (await this.started)?.server.close();
  }
}
