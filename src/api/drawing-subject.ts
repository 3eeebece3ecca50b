import type { Warning } from '../base/errors';
import { multiply, transformPoint } from '../base/matrix';
import type { Pace } from '../base/progress';
import { gridAxesOf } from '../geometry/annotation/grid-axes';
import type { DrawnSolid, Subject } from '../geometry/drawing/draw-cut';
import { elementMeshes } from '../geometry/element-meshes';
import { displayName } from '../model/display-name';
import { guidOf } from '../model/elements';
import { hollowKindOf } from '../model/hollow';
import { chainFrom, wholeOf } from '../model/structure';
import type { Entity } from '../step/entity';
import type { PlacedModel } from './find-level';
import { attributed } from './info';
import { streamMeshes } from './measure';

export interface DrawingSource extends PlacedModel {
  /** The elements to draw. Grids and the names of rooms come whatever these are, unless they are `hidden`. */
  ids: Iterable<number>;
  hidden?: ReadonlySet<number>;
}

export interface ReadSubject extends Omit<Subject, 'title'> {
  bodies: (DrawnSolid & { entity: Entity })[];
  warnings: Warning[];
}

const STRUCTURE = [
  'Wall',
  'Slab',
  'Roof',
  'Column',
  'Beam',
  'Footing',
  'Pile',
  'Chimney',
  'Stair',
  'StairFlight',
  'Ramp',
  'RampFlight',
];

function isStructure(element: Entity): boolean {
  const whole = element.is('IfcBuildingElementPart') ? chainFrom(element, wholeOf) : [];
  return [element, ...whole].some((one) => STRUCTURE.some((name) => one.is(`Ifc${name}`)));
}

/** Meshes what a drawing of these models may show. */
export async function readSubject(sources: readonly DrawingSource[], pace?: Pace): Promise<ReadSubject> {
  const subject: ReadSubject = { bodies: [], rooms: [], axes: [], warnings: [] };
  const models = sources.map(({ model }) => model);
  for (const { model, matrix, ids, hidden } of sources) {
    const { file } = model;
    const drawn = file.entities(ids).filter((entity) => !hollowKindOf(entity) && !entity.is('IfcAnnotation'));
    const rooms = file.ofClass('IfcSpace').filter(({ id }) => !hidden?.has(id));
    const wanted = new Map([...drawn, ...rooms].map((entity) => [entity.id, entity]));
    const warnings: Warning[] = [];
    for await (const { id, parts } of elementMeshes(streamMeshes(model, [...wanted.keys()], pace), warnings)) {
      const entity = wanted.get(id);
      if (!entity) continue;
      const body = {
        entity,
        className: entity.className,
        guid: guidOf(entity) ?? undefined,
        name: displayName(entity),
        isStructure: isStructure(entity),
        parts: parts
          .filter(({ shape }) => shape.kind === 'triangles')
          .map(({ part, shape }) => ({ shape, matrix: multiply(matrix, Array.from(part.matrix)) })),
      };
      if (entity.is('IfcSpace')) subject.rooms.push(body);
      else subject.bodies.push(body);
    }
    for (const axis of gridAxesOf(file).filter(({ grid }) => !hidden?.has(grid))) {
      subject.axes.push({ ...axis, points: axis.points.map((point) => transformPoint(matrix, point)) });
    }
    const ofWanted = warnings.filter(({ id }) => id === undefined || wanted.has(id));
    subject.warnings = subject.warnings.concat(attributed(ofWanted, model, models));
  }
  return subject;
}
