import type { Entity } from '../../step/entity';
import { unwrap, type Value } from '../../step/values';
import { badGeometry, requiredRef } from '../faults';
import { vectorOf } from '../placement/axes';
import { orderLastFace } from '../polyhedra/order-face';
import { Polyhedron } from '../polyhedra/polyhedron';

/** An IfcTriangulatedFaceSet or IfcPolygonalFaceSet. Only the points that it uses are read: lists may be shared. */
export function readFaceSet(set: Entity): Polyhedron {
  const polyhedron = new Polyhedron();
  const coordinates = requiredRef(set, 'Coordinates').list('CoordList');
  // In the first edition of IFC4 this place holds the normals' indices, which are lists.
  const redirects = set.numbers('PnIndex');
  const pointsByIndex = new Map<Value, number>();

  const addLoop = (loop: Value): void => {
    const indices = unwrap(loop);
    if (!Array.isArray(indices)) throw badGeometry(set, 'has a face that is not a list of indices');
    for (const item of indices) {
      const index = Number(unwrap(item));
      let point = pointsByIndex.get(index);
      if (point === undefined) {
        const position = coordinates[(redirects.length > 0 ? redirects[index - 1] : index) - 1];
        if (!position) throw badGeometry(set, `uses point ${index}, which its list of points lacks`);
        pointsByIndex.set(index, (point = polyhedron.addPoint(...vectorOf(position))));
      }
      polyhedron.corners.push(point);
    }
    polyhedron.endLoop();
  };

  const holeFlags = set.numbers('Flags');
  set.list('CoordIndex').forEach((triangle, at) => {
    // A terrain marks its voids and holes with flags below zero.
    if (holeFlags[at] < 0) return;
    addLoop(triangle);
    polyhedron.endFace();
  });
  for (const face of set.refs('Faces')) {
    const firstLoop = polyhedron.loops.length;
    addLoop(face.get('CoordIndex'));
    for (const hole of face.list('InnerCoordIndices')) addLoop(hole);
    polyhedron.endFace();
    if (polyhedron.loops.length - firstLoop > 1) orderLastFace(polyhedron);
  }
  return polyhedron;
}
