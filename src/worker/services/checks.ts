import { validateModel } from '../../api/validate';
import { markRecord, type MarkedRecord } from '../../check/marked-record';
import { owningElement } from '../../check/owning-element';
import type { Validation } from '../../check/validate';
import type { Exchange } from '../../check/views/model-view';
import { linkTo, type Link } from '../../model/elements';
import { fileOf } from '../models';
import { modelOf } from '../sources';
import type { Task } from '../../base/progress';

/** Runs every check that applies. */
export function run(model: number, exchange: Exchange | undefined, task: Task): Promise<Validation> {
  const options = { rules: true, normative: true };
  return validateModel(modelOf(model), exchange ? { ...options, exchange } : options, task);
}

export function recordOf(model: number, id: number, attribute: string | null): MarkedRecord | undefined {
  const entity = fileOf(model).entity(id);
  return entity && markRecord(entity, attribute);
}

/** The elements that the records belong to, each once. */
export function elementsOf(model: number, ids: number[]): Link[] {
  const file = fileOf(model);
  return file.entities(new Set(ids.flatMap((id) => owningElement(file, id) ?? []))).map(linkTo);
}
