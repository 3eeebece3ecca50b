import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { z } from 'zod';
import { LintelError, messageOf } from '../../base/errors';
import { Task, type Progress } from '../../base/progress';
import type { Session } from './session';

/** One call of a tool. Operations take it as their `Pace`. */
export interface Call extends Pick<Task, 'signal' | 'report' | 'pause'> {
  session: Session;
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

export const MODEL = z.string().optional().describe('The path of an open model; by default, the one opened last');
export const MODELS = z
  .array(z.string())
  .min(1)
  .optional()
  .describe('In place of model: several open models, combined');
export const WHERE = z
  .string()
  .optional()
  .describe('A query, such as `IfcWall IsExternal=true storey="Level 1"`; by default, all elements');
export const OVERWRITE = z.boolean().optional().describe('Allow replacing an existing file');
export const RECORD = z.record(z.string(), z.unknown());
export const RECORDS = z.array(RECORD);

function success({ png, ...result }: { png?: string }): CallToolResult {
  const text = JSON.stringify(result);
  const image = png ? [{ type: 'image' as const, data: png, mimeType: 'image/png' }] : [];
  return {
    structuredContent: JSON.parse(text) as Record<string, unknown>,
    content: [...image, { type: 'text', text }],
  };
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
      let lastProgress = -1;
      const send = ({ done, total, label }: Progress): void => {
        const progress = total > 0 ? done / total : 0;
        // The protocol wants each figure to be larger than the last.
        if (progressToken === undefined || progress <= lastProgress) return;
        lastProgress = progress;
        void sendNotification({
          method: 'notifications/progress',
          params: { progressToken, progress, total: 1, message: label },
        });
      };
      const { report, pause } = new Task(signal, send);
      const work = async (): Promise<object> => {
        signal.throwIfAborted();
        return run(args as z.infer<z.ZodObject<Input>>, { session, signal, report, pause });
      };
      try {
        return success(await (effect === 'reads' ? session.order.read(work) : session.order.change(work)));
      } catch (error) {
        return failure(error);
      }
    });
  };
}
