import type { Warning } from '../base/errors';
import { findEntity, repeatedGuidWarnings } from '../model/find-entity';
import { inspect, type Inspection } from '../model/inspect';
import type { OpenModel } from './model';

export interface InspectResult extends Inspection {
  warnings: Warning[];
}

/** All that the file says about an entity, given its record number, its GlobalId or a name that no other has. */
export function inspectEntity({ file }: OpenModel, entity: number | string, maxLinks?: number): InspectResult {
  const warnings = typeof entity === 'string' ? repeatedGuidWarnings(file, entity) : [];
  return { ...inspect(findEntity(file, entity), maxLinks), warnings };
}
