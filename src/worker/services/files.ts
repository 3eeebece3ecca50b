import { warningsOf } from '../../model/file-info';
import { LintelError } from '../../base/errors';
import { openFile } from '../../step/open-file';
import { openSource, type OpenedModel } from '../loading/open-source';
import { fileOf, filesByModel, previewedModels, undrawnPreviews } from '../models';
import { buildOutline, type OutlineData } from '../../model/outline';
import type { Task } from '../../base/progress';

export type { OpenedModel };

/** Warnings that a second reading of the unpacked text would not find again. */
const OF_THE_CONTAINER = ['ifcxml', 'skipped-entry'];

/** Opens every model of a local file or an address. The bytes never reach the page's thread. `show` is a comlink proxy. */
export function open(
  source: Blob | string,
  task: Task,
  show?: (preview: OpenedModel) => unknown,
): Promise<OpenedModel[]> {
  return openSource(source, task, show);
}

/** What a packed model tells of an element before its IFC is there. */
export function previewLabel(model: number, id: number): { guid?: string; type?: string } {
  const tree = previewedModels.get(model)?.preview.tree;
  const row = tree?.outline.ids.indexOf(id) ?? -1;
  return { guid: tree?.labels.guids[row], type: tree?.labels.types[row] };
}

/** Reads a model's text in another encoding, or in the detected one, and gives the encoding's name. */
export async function reread(model: number, encoding?: string): Promise<string> {
  const file = await openFile(fileOf(model).bytes, { encoding });
  const before = fileOf(model);
  if (before.edits.size > 0)
    throw new LintelError(
      'unsaved-edits',
      'The encoding cannot change under edits. Save the model and open the saved file, or undo them.',
    );
  for (const [path, bytes] of before.resources) file.resources.set(path, bytes);
  file.warnings.push(...before.warnings.filter(({ code }) => OF_THE_CONTAINER.includes(code)));
  file.log.continueFrom(before.log);
  filesByModel.set(model, file);
  return file.encoding;
}

export function outline(model: number): OutlineData {
  return buildOutline(fileOf(model));
}

export function close(model: number): void {
  previewedModels.get(model)?.cancel();
  undrawnPreviews.delete(model);
  filesByModel.delete(model);
}

export function warningCount(model: number): number {
  return warningsOf(fileOf(model)).length;
}

/** Whether the model has a record of any of these classes. It looks at no record, so it costs a load nothing. */
export function holdsAny(model: number, classNames: string[]): boolean {
  return fileOf(model).definitions.some((definition) => classNames.some((name) => definition?.is(name)));
}
