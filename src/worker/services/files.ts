import { warningsOf } from '../../model/file-info';
import { LintelError } from '../../base/errors';
import { openFile, openFiles } from '../../step/open-file';
import { cachedOutline, cachedScans } from '../cache/recall';
import { addModel, fileOf, filesByModel } from '../models';
import { buildOutline, type OutlineData } from '../../model/outline';
import { fetchBytes, readBlob } from '../read-source';
import type { Task } from '../../base/progress';

export interface OpenedModel {
  model: number;
  /** Inside its zip. */
  path?: string;
  schema: string;
  encoding: string;
  byteLength: number;
  outline: OutlineData;
}

/** Warnings that a second reading of the unpacked text would not find again. */
const OF_THE_CONTAINER = ['ifcxml', 'skipped-entry'];

/** Opens every model of a local file or an address. The bytes never reach the page's thread. */
export async function open(source: Blob | string, task: Task): Promise<OpenedModel[]> {
  const hosted = typeof source === 'string';
  const options = {
    signal: task.signal,
    onProgress: (done: number, total: number) => task.report(done, total, hosted ? 'Downloading' : 'Reading'),
  };
  const knownScan = cachedScans(hosted ? undefined : source.size);
  const bytes = await (hosted ? fetchBytes(source, options) : readBlob(source, options));
  await task.pause();
  const files = await openFiles(bytes, {
    onProgress: (fraction) => task.report(fraction, 1, 'Reading records'),
    knownScan,
  });
  const outlines = files.map(({ file }) => cachedOutline(file));
  await task.pause();
  return files.map(({ path, file }, position) => ({
    outline: outlines[position],
    model: addModel(file),
    path,
    schema: file.header.schema || file.schema.name,
    encoding: file.encoding,
    byteLength: file.bytes.length,
  }));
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
  filesByModel.delete(model);
}

export function warningCount(model: number): number {
  return warningsOf(fileOf(model)).length;
}

/** Whether the model has a record of any of these classes. It looks at no record, so it costs a load nothing. */
export function holdsAny(model: number, classNames: string[]): boolean {
  return fileOf(model).definitions.some((definition) => classNames.some((name) => definition?.is(name)));
}
