import { findEntity } from '../model/find-entity';
import { inspect, type Inspection } from '../model/inspect';
import type { OpenModel } from './model';

/** All that the file says about an entity, given its record number, its GlobalId or a name that no other has. */
export function inspectEntity({ file }: OpenModel, entity: number | string, maxLinks?: number): Inspection {
  return inspect(findEntity(file, entity), maxLinks);
}
