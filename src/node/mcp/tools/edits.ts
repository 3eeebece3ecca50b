import { z } from 'zod';
import { applyEdits, confirmSaved, redoEdit, undoEdit } from '../../../api/edit';
import { pack, packRequestFor } from '../../../api/pack';
import { save, saveRequestFor } from '../../../api/save';
import { editSchema } from '../../../author/edit/edit';
import type { Change } from '../../../author/edit/editor';
import { firstFew } from '../paging';
import { MODEL, OVERWRITE, tool, WHERE } from '../tool';

const CHANGE = { changed: z.boolean(), description: z.string().optional(), elements: z.int(), records: z.int() };

function changeResult(change: Change | undefined): object {
  return {
    changed: change !== undefined,
    description: change?.description,
    elements: change?.elements.length ?? 0,
    records: change?.records ?? 0,
    ...(change?.warnings && firstFew('warnings', change.warnings)),
  };
}

export const editTools = {
  edit_model: tool({
    description:
      'Change attributes, properties, sets, classifications, classes or containers, as one undoable step: all or none. Nothing is written until save_model.',
    input: { edits: z.array(editSchema).min(1), model: MODEL },
    output: CHANGE,
    effect: 'changes',
    run: async ({ edits, model }, { session }) => changeResult(await applyEdits(await session.model(model), edits)),
  }),

  undo_edit: tool({
    description: 'Undo the last edit_model step, or redo the last one undone.',
    input: { redo: z.boolean().optional(), model: MODEL },
    output: CHANGE,
    effect: 'changes',
    run: async ({ redo, model }, { session }) =>
      changeResult(await (redo ? redoEdit : undoEdit)(await session.model(model))),
  }),

  save_model: tool({
    description:
      'Write a model with its edits. Untouched records keep their bytes. With where, only those elements are written, as a valid model.',
    input: {
      output_path: z.string().describe('Ending in .ifc or .ifczip'),
      overwrite: OVERWRITE,
      where: WHERE,
      model: MODEL,
    },
    output: { output_path: z.string(), bytes: z.int() },
    effect: 'writes',
    async run({ output_path, overwrite, where, model: name }, call) {
      const { session, signal } = call;
      const model = await session.model(name);
      const saved = await save(model, { ...saveRequestFor(output_path), where }, call);
      const written = await session.root.write(output_path, saved.bytes, overwrite, signal);
      await confirmSaved(model, saved);
      const { bytes, elements, warnings } = saved;
      return { output_path: written, bytes: bytes.length, elements, ...firstFew('warnings', warnings) };
    },
  }),

  pack_model: tool({
    description:
      'Write a model with its edits as an .ifczip that also holds its meshes, so that a link to it on any static host opens at once.',
    input: { output_path: z.string().describe('Ending in .ifczip'), overwrite: OVERWRITE, model: MODEL },
    output: { output_path: z.string(), bytes: z.int() },
    effect: 'writes',
    async run({ output_path, overwrite, model }, call) {
      const { session, signal } = call;
      const request = packRequestFor(output_path);
      const { bytes, warnings } = await pack(await session.model(model), request, call);
      const written = await session.root.write(output_path, bytes, overwrite, signal);
      return { output_path: written, bytes: bytes.length, ...firstFew('warnings', warnings) };
    },
  }),
};
