import type { Entity } from '../../step/entity';
import type { Body } from '../items/body';
import type { Rgba } from '../mesh-batch';
import { operatorMatrix } from '../placement/axes';
import { transformPoint } from '../../base/matrix';
import type { Vec2, Vec3 } from '../../base/vector';
import { Polyhedron } from '../polyhedra/polyhedron';
import { addPolygon } from '../surfaces/faces';

/** A flat face with a look of its own. */
export interface TexturedFacet {
  loops: Vec3[][];
  color?: Rgba;
  texture?: Entity;
  /** One for each point of the loops. Without them a texture is laid on by a default rule. */
  uvs?: Vec2[];
}

export function facetsOf({ polyhedron: { points, corners, loops, faces }, color }: Body): TexturedFacet[] {
  const pointAt = (point: number): Vec3 => [points[point * 3], points[point * 3 + 1], points[point * 3 + 2]];
  return faces.slice(1).map((end, face) => ({
    color,
    loops: loops
      .slice(faces[face], end)
      .map((start, loop) => corners.slice(start, loops[faces[face] + loop + 1]).map(pointAt)),
  }));
}

/** One body for each pair of colour and texture, with the texture's transform applied. */
export function bodiesOf(facets: TexturedFacet[]): Body[] {
  const bodies = new Map<string, Body>();
  for (const { loops, color, texture, uvs } of facets) {
    const key = `${color} ${texture?.id}`;
    if (!bodies.has(key))
      bodies.set(key, { polyhedron: new Polyhedron(), color, texture: texture?.id, uvs: texture && [] });
    const body = bodies.get(key)!;
    addPolygon(body.polyhedron, loops);
    if (!texture) continue;
    const transform = operatorMatrix(texture.ref('TextureTransform'));
    for (const uv of uvs ?? []) body.uvs!.push(...transformPoint(transform, uv).slice(0, 2));
  }
  return [...bodies.values()];
}
