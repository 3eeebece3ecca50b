import { hollowKindOf } from '../../model/hollow';
import { partsOf } from '../../model/structure';
import type { Entity } from '../../step/entity';
import type { Cell, Measure, TableSource } from './table';

type Measured = Pick<Cell, 'gap' | 'hollow'> & { value: number | null };

const hasOwnShape = (element: Entity): boolean => element.ref('Representation') !== undefined;

/** What is drawn for an element: itself or, for a stair or a layered wall with no shape of its own, its parts. */
function piecesOf(element: Entity, hasShape: (piece: Entity) => boolean): Entity[] {
  const reached = new Map([[element.id, element]]);
  for (const piece of reached.values()) {
    if (piece.is('IfcElement') && !hasShape(piece))
      for (const part of partsOf(piece)) if (part.is('IfcElement')) reached.set(part.id, part);
  }
  return [...reached.values()];
}

/** The ids to mesh, for the computed columns of these elements. */
export function idsToMeasure(elements: Entity[]): number[] {
  return [...new Set(elements.flatMap((element) => piecesOf(element, () => false)).map(({ id }) => id))];
}

/** Reads a computed column. No shape counts twice: a whole has the sum of its parts only if they have no rows. */
export function measureReader(quantity: keyof Measure): (element: Entity, source: TableSource) => Measured {
  const listedIn = new Map<TableSource, Set<number>>();
  return (element, source) => {
    const { measures = new Map<number, Measure>() } = source;
    if (!listedIn.has(source)) listedIn.set(source, new Set(source.ids));
    const listed = listedIn.get(source)!;
    const pieces = piecesOf(element, ({ id }) => measures.has(id));
    const parts = pieces.slice(1);
    const drawn = pieces.filter(({ id }) => measures.has(id));
    if (parts.some(({ id }) => listed.has(id)))
      return { value: null, gap: drawn.every(({ id }) => listed.has(id)) ? undefined : 'partly in other rows' };

    const hollow = hollowKindOf(element);
    const isLost = (piece: Entity): boolean =>
      !measures.has(piece.id) &&
      hasOwnShape(piece) &&
      (piece.is('IfcElement') ? partsOf(piece).length === 0 : !!hollow);
    if (pieces.some(isLost)) return { value: null, gap: 'no surface' };
    const values = drawn.map(({ id }) => measures.get(id)![quantity]);
    if (!values.every((value) => value !== null)) return { value: null, gap: 'open mesh' };
    return values.length > 0 ? { value: values.reduce((sum, value) => sum + value), hollow } : { value: null };
  };
}
