import type { Entity } from '../../step/entity';
import type { Rgba } from '../mesh-batch';
import type { Polyhedron } from '../polyhedra/polyhedron';
import type { PointAttributes } from '../polyhedra/to-shape';

/** Faces of one look, in the file's length unit and in the frame of their item's representation. */
export interface Body extends PointAttributes {
  polyhedron: Polyhedron;
  /** Overrides the item's style. */
  color?: Rgba;
  texture?: number;
  /** Its faces are known to look outward, as those of a sweep do. Those that a file lists are not trusted. */
  isOriented?: boolean;
  /** Faces that meet name the same points, so there is nothing to weld. */
  isWelded?: boolean;
  /** It may be several solids that touch or overlap. */
  isCompound?: boolean;
  /** Orienting found faces that close in no way. */
  isOpen?: boolean;
}

/** The body of a sweep or a primitive, whose construction knows its outside. */
export function constructed(item: Entity, polyhedron: Polyhedron, isWelded = false): Body {
  const profile = item.ref('SweptArea') ?? item.refs('CrossSections')[0];
  const isCompound = (profile?.ref('ParentProfile') ?? profile)?.is('IfcCompositeProfileDef');
  return { polyhedron, isOriented: true, isWelded, isCompound };
}
