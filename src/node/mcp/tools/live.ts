import { z } from 'zod';
import { COMMANDS, type CommandName } from '../../../protocol/commands';
import { pageOf, PAGE, PAGING } from '../paging';
import { MODEL, RECORD, RECORDS, tool, type Tool } from '../tool';

const FOUND = { count: z.int(), missing: z.array(z.string()) };

function command(name: CommandName, description: string, output: z.ZodRawShape): Tool {
  return tool({
    description,
    input: COMMANDS[name].shape,
    output,
    effect: name === 'screenshot' ? 'reads' : 'changes',
    run: async (args, { session }) => (await session.view.bridge()).send(name, args),
  });
}

export const liveTools = {
  show_model: tool({
    description:
      "Show an open model in the user's browser, for the other view tools. If connected is false, ask the user to open url. Call it again to show later edits.",
    input: { model: MODEL },
    output: { url: z.string(), connected: z.boolean() },
    effect: 'changes',
    run: async ({ model }, { session }) => session.view.show(await session.model(model)),
  }),
  get_selection: tool({
    description: 'What the user has selected in the live view, and its camera.',
    input: PAGING,
    output: { selection: RECORDS, camera: RECORD.nullable(), ...PAGE },
    effect: 'reads',
    async run(paging, { session }) {
      const { selection, ...view } = await (await session.view.bridge()).send('view', {});
      return { ...view, ...pageOf('selection', selection as unknown[], paging) };
    },
  }),
  select_elements: command('select', 'Select elements in the live view; with none named, clear the selection.', FOUND),
  isolate_elements: command('isolate', 'Show only these elements in the live view; with none named, show all.', FOUND),
  color_elements: command('color', 'Colour groups of elements in the live view, in place of the last colouring.', {
    counts: z.array(z.int()),
  }),
  set_camera: command(
    'camera',
    "Move the live view's camera: to a position, or to fit the named elements, or all, from a side.",
    { camera: RECORD },
  ),
  take_screenshot: command('screenshot', 'A picture of the live view.', {}),
};
