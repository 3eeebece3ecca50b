/** The commands by which a host page or an MCP client drives the viewer. They are public: add to them, change none. */
import { z } from 'zod';
import type { ErrorCode } from '../base/error-codes';

// The page's content security policy forbids the generated code that zod would try first.
z.config({ jitless: true });

const point = z.array(z.number()).length(3);

export const ELEMENTS = {
  guids: z.array(z.string()).optional().describe('GlobalIds of elements'),
  where: z.string().optional().describe('A query, such as `IfcWall storey="Level 1"`'),
};

export const SIDE_NAMES = ['home', 'top', 'front', 'right', 'back', 'left', 'bottom'] as const;

export const COMMANDS = {
  load: z.object({
    url: z.string().optional(),
    file: z.instanceof(Blob).optional(),
    /** Keeps the models that are open. */
    add: z.boolean().optional(),
  }),
  select: z.object({ ...ELEMENTS, zoom: z.boolean().optional().describe('Also move the camera to them') }),
  isolate: z.object({ ...ELEMENTS, ghost: z.boolean().optional().describe('Keep the rest as faint context') }),
  color: z.object({
    groups: z
      .array(
        z.object({
          ...ELEMENTS,
          color: z
            .string()
            .regex(/^#[\da-fA-F]{6}$/)
            .describe('Such as #d55e00'),
        }),
      )
      .describe("An empty list brings back the model's own colours"),
    ghost: z.boolean().optional().describe('Make elements in no group faint'),
  }),
  camera: z.object({
    position: point.optional().describe("Metres, Z up, in the first model's world frame; give target too"),
    target: point.optional(),
    side: z.enum(SIDE_NAMES).optional().describe('Fit the view from this side; the front faces south'),
    ...ELEMENTS,
    projection: z.enum(['perspective', 'orthographic']).optional(),
  }),
  view: z.object({}),
  screenshot: z.object({}),
};

export type CommandName = keyof typeof COMMANDS;
export type Arguments<Name extends CommandName> = z.infer<(typeof COMMANDS)[Name]>;

export type Reply = { result: object } | { error: { code: ErrorCode; message: string } };
