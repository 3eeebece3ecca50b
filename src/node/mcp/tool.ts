import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { LintelError, messageOf } from '../../base/errors';
import type { Session } from './session';

/** One call of a tool. */
export interface Call {
  session: Session;
  signal: AbortSignal;
  /** Sends progress, if the client asked for it. */
  report(done: number, total: number, label?: string): void;
  /** Await this in long work: it lets messages through, and throws once the call is cancelled. */
  pause(): Promise<void>;
}

interface ToolDefinition<Input extends z.ZodRawShape> {
  description: string;
  input: Input;
  /** The main fields of the result, which may have more. */
  output: z.ZodRawShape;
  /** `reads` changes nothing, `changes` only what the connection holds, and `writes` may replace a file. */
  effect: 'reads' | 'changes' | 'writes';
  /** A `png` field, in base64, is sent as an image. */
  run(args: z.infer<z.ZodObject<Input>>, call: Call): Promise<object> | object;
}

export type Tool = (server: McpServer, name: string, session: Session) => void;

const REPORT_SPAN_MS = 100;
const WORK_SPAN_MS = 50;

export const MODEL = z.string().optional().describe('The path of an open model; by default, the one opened last');
export const WHERE = z
  .string()
  .optional()
  .describe('A query, such as `IfcWall IsExternal=true storey="Level 1"`; by default, all elements');
export const OVERWRITE = z.boolean().optional().describe('Allow replacing an existing file');
export const RECORD = z.record(z.string(), z.unknown());
export const RECORDS = z.array(RECORD);

function pacing(
  signal: AbortSignal,
  send: (progress: number, message?: string) => void,
): Pick<Call, 'report' | 'pause'> {
  let [lastReport, lastPause, lastProgress] = [-Infinity, performance.now(), -1];
  return {
    report(done, total, label) {
      const progress = total > 0 ? done / total : 0;
      // The protocol wants each figure to be larger than the last.
      if (progress <= lastProgress || (progress < 1 && performance.now() - lastReport < REPORT_SPAN_MS)) return;
      [lastReport, lastProgress] = [performance.now(), progress];
      send(progress, label);
    },
    async pause() {
      if (performance.now() - lastPause > WORK_SPAN_MS) lastPause = await setImmediate().then(() => performance.now());
      signal.throwIfAborted();
    },
  };
}

function success({ png, ...result }: { png?: string }): CallToolResult {
  const text = JSON.stringify(result);
  const image = png ? [{ type: 'image' as const, data: png, mimeType: 'image/png' }] : [];
  return { structuredContent: JSON.parse(text), content: [...image, { type: 'text', text }] };
}

function failure(error: unknown): CallToolResult {
  const code = error instanceof LintelError ? error.code : 'internal';
  return {
    isError: true,
    content: [{ type: 'text', text: JSON.stringify({ error: { code, message: messageOf(error) } }) }],
  };
}

export function tool<Input extends z.ZodRawShape>({
  description,
  input,
  output,
  effect,
  run,
}: ToolDefinition<Input>): Tool {
  const annotations = { readOnlyHint: effect === 'reads', destructiveHint: effect === 'writes', openWorldHint: false };
  // Strict, since a misspelt filter that was dropped in silence would give a confident wrong answer.
  const config = {
    description,
    annotations,
    inputSchema: z.strictObject(input as z.ZodRawShape),
    outputSchema: z.looseObject(output),
  };
  return (server, name, session) => {
    server.registerTool(name, config, async (args, { signal, _meta, sendNotification }) => {
      const progressToken = _meta?.progressToken;
      const send = (progress: number, message?: string): void => {
        if (progressToken === undefined) return;
        void sendNotification({
          method: 'notifications/progress',
          params: { progressToken, progress, total: 1, message },
        });
      };
      try {
        return success(await run(args as z.infer<z.ZodObject<Input>>, { session, signal, ...pacing(signal, send) }));
      } catch (error) {
        return failure(error);
      }
    });
  };
}
