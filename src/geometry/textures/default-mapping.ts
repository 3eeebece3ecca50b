import type { Entity } from '../../step/entity';
import { axisMatrix } from '../placement/axes';
import { column } from '../../base/matrix';
import { scalesOf } from '../placement/scales';
import { add, cross, dot, normalize, ORIGIN, perpendicular, subtract, type Vec2, type Vec3 } from '../../base/vector';
import type { TexturedFacet } from './facets';

function normalOf([ring]: Vec3[][]): Vec3 | undefined {
  const spokes = ring.map((point) => subtract(point, ring[0]));
  return normalize(spokes.reduce((sum, spoke, at) => add(sum, cross(spokes.at(at - 1)!, spoke)), ORIGIN));
}

/** Texture coordinates for a face that the file gives none: from the texture's generator, or else laid on flat. */
export function defaultUvs(item: Entity, { loops }: TexturedFacet, texture: Entity): Vec2[] {
  const points = loops.flat();
  const position = axisMatrix(item.ref('Position'));
  const normal = normalOf(loops) ?? column(position, 2);
  const mode = texture.usedBy('IfcTextureCoordinateGenerator', 'Maps')[0]?.text('Mode')?.toUpperCase();
  if (mode === 'COORD') return points.map(([x, y]) => [x, y]);
  if (mode?.startsWith('SPHERE')) return points.map(() => [normal[0] / 2 + 0.5, normal[1] / 2 + 0.5]);

  // Upright on sides, front to back on caps.
  const isCap = Math.abs(dot(normal, column(position, 2))) > 0.999;
  const t = perpendicular(normal, column(position, isCap ? 1 : 2));
  const [us, vs] = [cross(t, normal), t].map((axis, at) => {
    const values = points.map((point) => dot(point, axis));
    if (texture.boolean(at === 0 ? 'RepeatS' : 'RepeatT') !== false) {
      return values.map((value) => (value - dot(column(position, 3), axis)) * scalesOf(item.file).length);
    }
    const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
    return values.map((value) => (value - low) / (high - low) || 0);
  });
  return us.map((u, at) => [u, vs[at]]);
}
