import type { Pace } from '../../base/progress';
import type { StepFile } from '../../step/step-file';
import { referencedIds } from '../../step/values';
import { addReferences } from './references';

/** The inverse attributes that count as a use. */
const FOLLOWED_INVERSES = [
  'StyledByItem',
  'HasCoordinateOperation',
  'LayerAssignments',
  'LayerAssignment',
  'HasSubContexts',
  'HasProperties',
  'HasRepresentation',
  'HasColours',
  'HasTextures',
  'HasShapeAspects',
  'WellKnownText',
];
/** IFC2X3 has the same links with no inverse attribute. */
const UNNAMED_LINKS = [
  { entity: 'IfcMaterialProperties', attribute: 'Material' },
  { entity: 'IfcProfileProperties', attribute: 'ProfileDefinition' },
];
const RECORDS_A_STEP = 8192;

/** A record that nothing refers to, and that is in use if one of its `targets` is. */
interface Attachment {
  id: number;
  targets: number[];
}

function attachmentsOf(file: StepFile): Attachment[] {
  const inverses = new Set(file.schema.entities.flatMap((definition) => definition.inverses));
  const links = [...[...inverses].filter(({ name }) => FOLLOWED_INVERSES.includes(name)), ...UNNAMED_LINKS];
  const distinct = new Map(links.map((link) => [`${link.entity}.${link.attribute}`, link]));
  const linked = [...distinct.values()].flatMap(({ entity, attribute }) =>
    file.idsOfClass(entity).map((id) => ({ id, targets: file.entity(id)!.refIds(attribute) })),
  );
  const relationships = file.idsWhere(
    (definition) =>
      !!definition && !definition.is('IfcRoot') && definition.lineage.some((name) => name.endsWith('Relationship')),
  );
  return linked.concat(relationships.map((id) => ({ id, targets: referencedIds(file.valuesOf(id, false)) })));
}

/** The records that no chain of references leads to from a record with a GlobalId. */
export async function unreachedIds(file: StepFile, pace?: Pace): Promise<number[]> {
  const { index } = file;
  const reachedRows = new Uint8Array(index.count);
  const reachedNew = new Set<number>();
  const isReached = (id: number): boolean => reachedRows[index.rowOf(id)] === 1 || reachedNew.has(id);
  let count = 0;
  const follow = (pending: number[]): void => {
    for (let left = RECORDS_A_STEP; left > 0 && pending.length > 0; left--) {
      const id = pending.pop()!;
      const row = index.rowOf(id);
      if (row < 0 ? reachedNew.has(id) : reachedRows[row] === 1) continue;
      if (row < 0) reachedNew.add(id);
      else reachedRows[row] = 1;
      count++;
      addReferences(file, id, pending);
    }
  };

  let attachments = attachmentsOf(file);
  let pending = [...file.idsOfClass('IfcRoot')];
  while (pending.length > 0) {
    follow(pending);
    pace?.report?.(Math.min(count, index.count), index.count);
    await pace?.pause();
    if (pending.length > 0) continue;
    attachments = attachments.filter(({ id }) => !isReached(id));
    pending = attachments.filter(({ targets }) => targets.some(isReached)).map(({ id }) => id);
  }
  return file.idsWhere((definition) => definition !== undefined).filter((id) => !isReached(id));
}
