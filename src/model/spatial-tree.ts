import type { Entity } from '../step/entity';
import type { Warning } from '../base/errors';
import { perFile } from '../step/per-file';
import { findCycles } from './cycles';
import { elementIds } from './elements';
import { isSpatial, parentOf, STRUCTURE } from './structure';

/** The model's structure, by entity id. Every element stands in it exactly once. */
export interface SpatialTree {
  /** Projects, and spatial elements that belong to none. */
  roots: number[];
  /** Elements that nothing holds, and a library's types. Their own parts stand under them. */
  uncontained: number[];
  /** Spatial children first, storeys from the lowest up; then elements in the order of the file. */
  children: Map<number, number[]>;
  parents: Map<number, number>;
  warnings: Warning[];
}

const byElevation = (a: Entity, b: Entity): number => (a.number('Elevation') ?? 0) - (b.number('Elevation') ?? 0);

/** The storeys' own records count too, for their elevations. */
const TREE = { ...STRUCTURE, records: [...STRUCTURE.records, 'IfcBuildingStorey'] };

export const spatialTree = perFile((file): SpatialTree => {
  const elements = file.entities(elementIds(file));
  const places = [...file.ofClass('IfcProject'), ...elements.filter(isSpatial).sort(byElevation)];
  const members = [...places, ...elements.filter((element) => !isSpatial(element))];
  const memberIds = new Set(members.map(({ id }) => id));

  const parents = new Map<number, number>();
  for (const member of members) {
    const parent = member.is('IfcProject') ? undefined : parentOf(member);
    if (parent && memberIds.has(parent.id)) parents.set(member.id, parent.id);
  }
  const inCycles = findCycles(parents.keys(), (id) => parents.get(id));
  for (const id of inCycles) parents.delete(id);
  const warnings = inCycles.map((id) => ({
    code: 'cycle',
    id,
    message: `${file.entity(id)!.className} #${id} is a part of itself, so it is shown outside the structure.`,
  }));

  const tree: SpatialTree = { roots: [], uncontained: [], children: new Map(), parents, warnings };
  members.forEach(({ id }, position) => {
    const parent = parents.get(id);
    if (parent === undefined) (position < places.length ? tree.roots : tree.uncontained).push(id);
    else if (tree.children.has(parent)) tree.children.get(parent)!.push(id);
    else tree.children.set(parent, [id]);
  });
  return tree;
}, TREE);

/** The given entities and all that stands under them. */
export function withDescendants({ children }: SpatialTree, ids: Iterable<number>): number[] {
  const found = new Set(ids);
  for (const id of found) for (const child of children.get(id) ?? []) found.add(child);
  return [...found];
}
