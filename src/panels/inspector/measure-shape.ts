import { dot, Z_AXIS, type Vec3 } from '../../base/vector';
import { extentAlong, orientedBox, surfaceOf } from '../../geometry/spatial/oriented-box';
import { measurePlaced } from '../../geometry/summaries';
import type { PlacedMesh } from '../../geometry/spatial/element-mesh';

/** What is measured on an element's drawn shape, in metres. */
export interface ShapeSizes {
  /** Of the box around it: length, width and height if it is upright, and otherwise the longest first. */
  extents: number[];
  /** For each extent, whether the cross-section is about the same all along it. */
  isPrism: boolean[];
  isUpright: boolean;
  height: number;
  /** These need a closed surface. */
  volume?: number;
  floorArea?: number;
}

/** By model and id. */
export type MeasuredShapes = Map<number, Map<number, ShapeSizes>>;

/** The share of a prism that mitres, notches and drill holes may take. */
const PRISM_TOLERANCE = 0.1;

export function measureShape(parts: readonly PlacedMesh[]): ShapeSizes | undefined {
  const solids = parts.filter(({ shape }) => shape.kind === 'triangles');
  const summary = measurePlaced(solids);
  if (summary.triangles === 0) return undefined;
  const volume = summary.closed ? summary.volume : undefined;
  const surface = surfaceOf(solids);
  const { sides, isUpright } = orientedBox(surface);
  // A closed surface covers its shadow twice, once from each side.
  const shadowAlong = (axis: Vec3): number =>
    surface.faces.reduce((sum, face) => sum + Math.abs(dot(face, axis)), 0) / 2;
  return {
    extents: sides.map(({ extent }) => extent),
    isPrism: sides.map(({ axis, extent }) => !!volume && shadowAlong(axis) * extent < volume * (1 + PRISM_TOLERANCE)),
    isUpright,
    height: extentAlong(surface, Z_AXIS),
    volume,
    floorArea: volume && shadowAlong(Z_AXIS),
  };
}
