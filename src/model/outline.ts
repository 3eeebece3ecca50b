import { displayName } from './display-name';
import { hollowKindOf } from './hollow';
import { spatialTree } from './spatial-tree';
import { isSpatial } from './structure';
import type { Entity } from '../step/entity';
import { perFile } from '../step/per-file';

/** Spaces and openings are the kinds that stay hidden until asked for. */
export type ElementKind = 'project' | 'site' | 'facility' | 'storey' | 'space' | 'opening' | 'element';

/**
 * The model's structure in columns, which are cheap to post. Rows are in depth-first order, so that all that stands
 * under a row is one range.
 */
export interface OutlineData {
  ids: Float64Array;
  /** The parent's row, or -1. */
  parents: Int32Array;
  /** The row after the last descendant. */
  ends: Int32Array;
  /** Positions in `classes`. */
  classOfRow: Uint16Array;
  classes: { name: string; kind: ElementKind }[];
  /** 1 where the entity has a representation of its own. */
  shaped: Uint8Array;
  /** All names end to end: one string crosses between threads far faster than many. */
  names: string;
  /** Where each row's name starts, and then where the last one ends. */
  nameStarts: Uint32Array;
  /** The rows in the order of their ids. */
  rowsById: Uint32Array;
  /** From this row on, elements have no container. */
  firstUncontained: number;
}

function kindOf(entity: Entity): ElementKind {
  if (entity.is('IfcProject')) return 'project';
  const hollow = hollowKindOf(entity);
  if (hollow) return hollow;
  if (!isSpatial(entity)) return 'element';
  if (entity.is('IfcSite')) return 'site';
  return entity.is('IfcBuildingStorey') || entity.is('IfcFacilityPart') ? 'storey' : 'facility';
}

type RowLinks = Pick<OutlineData, 'ends' | 'rowsById'>;

/** The columns that follow from the others. */
export function linkRows(ids: Float64Array, parents: Int32Array): RowLinks {
  const ends = new Int32Array(ids.length);
  for (let row = ids.length - 1; row >= 0; row--) {
    ends[row] ||= row + 1;
    if (parents[row] >= 0) ends[parents[row]] ||= ends[row];
  }
  return { ends, rowsById: new Uint32Array(ids.length).map((_, row) => row).sort((a, b) => ids[a] - ids[b]) };
}

export const buildOutline = perFile((file): OutlineData => {
  const { roots, uncontained, children, parents } = spatialTree(file);
  const count = roots.length + uncontained.length + parents.size;
  const outline: Omit<OutlineData, keyof RowLinks> = {
    ids: new Float64Array(count),
    parents: new Int32Array(count),
    classOfRow: new Uint16Array(count),
    classes: [],
    shaped: new Uint8Array(count),
    names: '',
    nameStarts: new Uint32Array(count + 1),
    firstUncontained: count,
  };
  const classPositions = new Map<string, number>();
  const waiting = [...roots, ...uncontained].reverse().map((id) => ({ id, parent: -1 }));
  for (let row = 0; row < count; row++) {
    const { id, parent } = waiting.pop()!;
    const entity = file.entity(id)!;
    if (!classPositions.has(entity.className)) {
      classPositions.set(entity.className, outline.classes.length);
      outline.classes.push({ name: entity.className, kind: kindOf(entity) });
    }
    if (id === uncontained[0]) outline.firstUncontained = row;
    outline.ids[row] = id;
    outline.parents[row] = parent;
    outline.classOfRow[row] = classPositions.get(entity.className)!;
    outline.shaped[row] = Number(entity.get('Representation') !== null || entity.is('IfcTypeProduct'));
    outline.names += displayName(entity);
    outline.nameStarts[row + 1] = outline.names.length;
    for (const child of children.get(id)?.toReversed() ?? []) waiting.push({ id: child, parent: row });
  }
  return { ...outline, ...linkRows(outline.ids, outline.parents) };
});
