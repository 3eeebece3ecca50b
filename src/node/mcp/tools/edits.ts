import { z } from 'zod';
import { editSchema } from '../../../author/edit/edit';
import { editorOf, type Change } from '../../../author/edit/editor';
import { saveModel, saveOptionsFor } from '../../../author/save/save-model';
import { findElements } from '../../../query/run-query';
import { LintelError } from '../../../base/errors';
import { MODEL, OVERWRITE, tool, WHERE } from '../tool';

const CHANGE = { changed: z.boolean(), description: z.string().optional(), elements: z.int(), records: z.int() };

function changeResult(change: Change | undefined): object {
  return {
    changed: change !== undefined,
    description: change?.description,
    elements: change?.elements.length ?? 0,
    records: change?.records ?? 0,
  };
}

export const editTools = {
  edit_model: tool({
    description:
      'Change attributes, properties, sets, classifications, classes or containers, as one undoable step: all or none. Nothing is written until save_model.',
    input: { edits: z.array(editSchema).min(1), model: MODEL },
    output: CHANGE,
    effect: 'changes',
    run: async ({ edits, model }, { session }) =>
      changeResult((await editorOf((await session.model(model)).file)).apply(edits)),
  }),

  undo_edit: tool({
    description: 'Undo the last edit_model step, or redo the last one undone.',
    input: { redo: z.boolean().optional(), model: MODEL },
    output: CHANGE,
    effect: 'changes',
    async run({ redo, model }, { session }) {
      const editor = await editorOf((await session.model(model)).file);
      return changeResult(redo ? editor.redo() : editor.undo());
    },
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
    async run({ output_path, overwrite, where, model }, { session }) {
      const { file } = await session.model(model);
      const options = saveOptionsFor(output_path);
      if (!options) throw new LintelError('usage', 'output_path must end in .ifc or .ifczip.');
      const only = where === undefined ? undefined : findElements(file, where).map(({ id }) => id);
      const { revision } = file;
      const bytes = await saveModel(file, { ...options, only });
      const written = await session.root.write(output_path, bytes, overwrite);
      if (!only && file.revision === revision) (await editorOf(file)).markSaved();
      return { output_path: written, bytes: bytes.length };
    },
  }),
};
