import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { LintelError } from '../base/errors';
import { createServer } from '../node/mcp/server';

export type CallTool = (name: string, args?: object, signal?: AbortSignal) => Promise<Record<string, unknown>>;

/** The official client, connected to a server in this process. A refusal is thrown with its code. */
export async function connectMcp(root: string): Promise<CallTool> {
  const [clientEnd, serverEnd] = InMemoryTransport.createLinkedPair();
  await (await createServer(root, false)).connect(serverEnd);
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(clientEnd);
  return async (name, args = {}, signal) => {
    const answer = await client.callTool({ name, arguments: { ...args } }, undefined, { signal });
    const { isError, content, structuredContent = {} } = answer as CallToolResult;
    if (!isError) return structuredContent;
    const text = content[0].type === 'text' ? content[0].text : '';
    if (!text.startsWith('{')) throw new LintelError('usage', text);
    const { error } = JSON.parse(text) as { error: LintelError };
    throw new LintelError(error.code, error.message);
  };
}
