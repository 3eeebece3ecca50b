import { notify } from '../../core/notices';
import { isRecord } from '../../core/storage';
import { useApp } from '../../core/store';
import { whenLoaded } from '../../core/loads';
import { runCommand, selectedElements } from './commands';
import type { CommandName, Reply } from '../../../protocol/commands';

const VERSION = 1;
const HOST_COMMANDS: CommandName[] = ['load', 'select', 'isolate', 'color', 'camera', 'view'];

async function answer(message: Record<string, unknown>): Promise<Reply> {
  const refusal = (text: string): Reply => ({ error: { code: 'usage', message: text } });
  if (message.lintel !== VERSION) return refusal(`This viewer speaks version ${VERSION} of the interface.`);
  const command = HOST_COMMANDS.find((name) => name === message.type);
  return command ? runCommand(command, message) : refusal(`The type must be one of ${HOST_COMMANDS.join(', ')}.`);
}

/** Talks with the page around this frame, if that page is of the named origin. */
export async function connectToHost(named: string): Promise<void> {
  if (!/^https?:\/\//.test(named) || !URL.canParse(named)) {
    notify({ kind: 'error', message: 'The origin parameter must name one origin, such as https://example.com.' });
    return;
  }
  const { origin } = new URL(named);
  const post = (message: object): void => parent.postMessage({ lintel: VERSION, ...message }, origin);

  addEventListener('message', ({ data, source, origin: sender }) => {
    if (source !== parent || sender !== origin || !isRecord(data) || !('lintel' in data)) return;
    void answer(data).then((reply) => post({ type: 'reply', id: data.id, ...reply }));
  });
  useApp.subscribe(({ selection }, before) => {
    if (selection === before.selection) return;
    void selectedElements().then((elements) => {
      if (selection === useApp.getState().selection) post({ type: 'selection', elements });
    });
  });
  await whenLoaded();
  post({ type: 'ready' });
}
