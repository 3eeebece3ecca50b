import { notify } from '../../core/notices';
import { runCommand } from './commands';
import type { CommandName } from '../../../protocol/commands';

/** Follows the MCP server that served this page: commands come as events, and replies go back by POST. */
export function connectToServer(path: string): void {
  const bridge = new URL(path, location.origin);
  // Anyone can write a link, so the bridge must be on this page's own server, and that on this machine.
  if (bridge.origin !== location.origin || !['127.0.0.1', 'localhost'].includes(location.hostname)) return;

  const events = new EventSource(bridge);
  const end = (): void => {
    events.close();
    notify({ kind: 'info', message: 'This tab is no longer connected to the assistant.' });
  };
  events.onerror = end;
  events.onmessage = async ({ data }: MessageEvent<string>) => {
    const { id, command, args } = JSON.parse(data) as { id: number; command: CommandName; args: unknown };
    const body = JSON.stringify({ id, ...(await runCommand(command, args)) });
    await fetch(bridge, { method: 'POST', body }).catch(end);
  };
}
