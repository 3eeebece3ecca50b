import type { Entity } from '../../../step/entity';
import { perFile } from '../../../step/per-file';
import { addReferences } from '../references';

/** What the schema derives for a subcontext whose parent states none. */
const DEFAULT_PRECISION = 1e-5;

function statedPrecision(context: Entity | undefined): number {
  const precision = (context?.ref('ParentContext') ?? context)?.number('Precision');
  return precision !== undefined && precision > 0 ? precision : DEFAULT_PRECISION;
}

/** Most files have one precision. Only the records of representations with another are noted one by one. */
const precisions = perFile((file) => {
  const byPrecision = new Map<number, number[]>();
  for (const context of file.ofClass('IfcRepresentationContext')) {
    const precision = statedPrecision(context);
    const representations = file.usersOf(context.id, 'IfcRepresentation', 'ContextOfItems');
    byPrecision.set(precision, (byPrecision.get(precision) ?? []).concat(representations));
  }
  const [commonest, ...others] = [...byPrecision].sort(([, a], [, b]) => b.length - a.length);
  const unusual = new Map<number, number>();
  for (const [precision, pending] of others) {
    for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
      if (unusual.has(id)) continue;
      unusual.set(id, precision);
      // What is mapped lies in a representation with a context of its own.
      if (file.classOf(id) !== 'IfcMappedItem') addReferences(file, id, pending);
    }
  }
  return { usual: commonest?.[0] ?? DEFAULT_PRECISION, unusual };
});

/** The precision of the geometric context that a record is used in, in the file's length unit. */
export function precisionAt({ file, id }: Entity): number {
  const { usual, unusual } = precisions(file);
  return unusual.get(id) ?? usual;
}
