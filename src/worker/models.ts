import { LintelError } from '../base/errors';
import type { StepFile } from '../step/step-file';

/** The open files by model number. A number is never used twice. */
export const filesByModel = new Map<number, StepFile>();
let lastModel = 0;

export function addModel(file: StepFile): number {
  filesByModel.set(++lastModel, file);
  return lastModel;
}

export function fileOf(model: number): StepFile {
  const file = filesByModel.get(model);
  if (!file) throw new LintelError('model-closed', 'The model has been closed.');
  return file;
}
