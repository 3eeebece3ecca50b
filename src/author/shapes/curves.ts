import { add, addScaled, cross, dot, length, subtract, type Vec3 } from '../../base/vector';
import { demand, demandPositive, type Ellipse, type Polyline } from './shape';
import { coincide, radians, TOLERANCE, turned, unit, vector, WORLD, type Point } from './frames';

/** `arcs` lists the points, by position, that are the middle of an arc from the point before to the point after. */
export function polyline(
  points: readonly Point[],
  { closed = false, arcs = [] }: { closed?: boolean; arcs?: readonly number[] } = {},
): Polyline {
  const vectors = points.map(vector);
  const returns = vectors.length > 2 && coincide(vectors[0], vectors.at(-1)!);
  if (returns) vectors.pop();
  closed ||= returns;
  demand(vectors.length >= (closed ? 3 : 2), 'A polyline needs two points, and a closed one three.');
  vectors.slice(1).forEach((point, before) => {
    demand(!coincide(point, vectors[before]), `Points ${before} and ${before + 1} of the polyline coincide.`);
  });
  for (const at of arcs) {
    const [start, middle, end] = [vectors[at - 1], vectors[at], vectors[closed ? (at + 1) % vectors.length : at + 1]];
    demand(!!(start && middle && end) && !arcs.includes(at + 1), `Point ${at} cannot be the middle of an arc.`);
    const bend = length(cross(unit(subtract(middle, start)), unit(subtract(end, middle))));
    demand(bend > TOLERANCE, `The arc through point ${at} is a straight line.`);
  }
  return { kind: 'polyline', points: vectors, arcs: [...arcs], closed };
}

export function rectangle([width, height]: readonly [number, number], corner: Point = [0, 0]): Polyline {
  demandPositive({ width, height });
  const [x, y, z] = vector(corner);
  // prettier-ignore
  return polyline([[x, y, z], [x + width, y, z], [x + width, y + height, z], [x, y + height, z]], { closed: true });
}

export function circle(radius: number, center: Point = [0, 0]): Ellipse {
  return ellipse([radius, radius], { center });
}

/** `trim` keeps the part that runs counter-clockwise between two parameters: `[0, 180]` is the upper half. */
export function ellipse(
  radii: readonly [x: number, y: number],
  { center = [0, 0], trim }: { center?: Point; trim?: readonly [from: number, to: number] } = {},
): Ellipse {
  for (const radius of radii) demandPositive({ radius });
  demand(!trim || (trim[1] - trim[0]) % 360 !== 0, 'The ends of a trimmed ellipse must differ.');
  return { kind: 'ellipse', frame: turned(0, WORLD.z, vector(center)), radii: [...radii], trim: trim && [...trim] };
}

/** A circular arc between two points at one height, turning counter-clockwise by `angle`, or clockwise if negative. */
export function arc(from: Point, to: Point, angle = 90): Polyline {
  demand(Math.abs(angle) > 0 && Math.abs(angle) < 360, 'The angle of an arc must lie between 0 and 360 degrees.');
  demand(vector(from)[2] === vector(to)[2], 'The ends of an arc must be at one height.');
  const chord = subtract(vector(to), vector(from));
  const middle = addScaled(
    addScaled(vector(from), chord, 0.5),
    cross(chord, WORLD.z),
    Math.tan(radians(angle) / 4) / 2,
  );
  return polyline([from, middle, to], { arcs: [1] });
}

/** The start, middle and end of the arc that rounds a corner, or the corner alone. */
function roundCorner(before: Vec3, corner: Vec3, after: Vec3, radius: number): Vec3[] {
  const [back, ahead] = [unit(subtract(before, corner)), unit(subtract(after, corner))];
  if (radius === 0 || length(cross(back, ahead)) < TOLERANCE) return [corner];
  demandPositive({ radius });
  const half = Math.acos(dot(back, ahead)) / 2;
  const reach = radius / Math.tan(half);
  const middle = addScaled(corner, unit(add(back, ahead)), radius / Math.sin(half) - radius);
  return [addScaled(corner, back, reach), middle, addScaled(corner, ahead, reach)];
}

/** Rounds the corners of a polyline, in the plane or in space: all by one radius, or each by its own, 0 for none. */
export function fillet({ points, arcs, closed }: Polyline, radius: number | readonly number[]): Polyline {
  demand(arcs.length === 0, 'Only a polyline without arcs can be filleted.');
  const count = points.length;
  const corners = points.map((corner, at) => {
    if (!closed && (at === 0 || at === count - 1)) return [corner];
    const own = typeof radius === 'number' ? radius : (radius[at] ?? 0);
    return roundCorner(points.at(at - 1)!, corner, points[(at + 1) % count], own);
  });
  const rounded: Vec3[] = [];
  const middles: number[] = [];
  corners.forEach((corner, at) => {
    if (closed || at > 0) {
      const straight = subtract(corner[0], corners.at(at - 1)!.at(-1)!);
      const fits = dot(straight, unit(subtract(points[at], points.at(at - 1)!))) > -TOLERANCE;
      demand(fits, `The fillets do not fit on the side that ends at point ${at}.`);
    }
    rounded.push(...corner.slice(at > 0 && coincide(rounded.at(-1)!, corner[0]) ? 1 : 0));
    if (corner.length === 3) middles.push(rounded.length - 2);
  });
  return polyline(rounded, { closed, arcs: middles });
}

/** An arch from (0, 0) to (width, 0) with the largest quarter circles that fit, and straight lines for the rest. */
export function transitionArc(width: number, height: number): Polyline {
  demandPositive({ width, height });
  // prettier-ignore
  return fillet(polyline([[0, 0], [0, height], [width, height], [width, 0]]), Math.min(height, width / 2));
}

export interface ZProfileSizes {
  /** The flanges' widths, each with the web's thickness. The top flange points to -X. */
  topFlange: number;
  bottomFlange: number;
  depth: number;
  lip: number;
  thickness: number;
  /** The inner radius of the four folds. */
  radius: number;
}

/** The outline of a cold-formed Z section with lips, about the middle of its web. */
export function zProfile({ topFlange, bottomFlange, depth, lip, thickness, radius }: ZProfileSizes): Polyline {
  demandPositive({ 'top flange': topFlange, 'bottom flange': bottomFlange, depth, lip, thickness });
  demand(lip > thickness && lip < depth, 'The lip must be longer than the thickness and shorter than the depth.');
  demand(Math.min(topFlange, bottomFlange, depth) > 2 * thickness, 'The Z profile is too thick for its size.');
  const half = (flange: number, side: number): Point[] => {
    const [web, tip, base] = [thickness / 2, flange - thickness / 2, -depth / 2];
    const xs = [-web, tip, tip, tip - thickness, tip - thickness, web];
    const ys = [base, base, base + lip, base + lip, base + thickness, base + thickness];
    return xs.map((x, at) => [x * side, ys[at] * side]);
  };
  const radii = [radius + thickness, radius + thickness, 0, 0, radius, radius];
  return fillet(polyline([...half(bottomFlange, 1), ...half(topFlange, -1)], { closed: true }), [...radii, ...radii]);
}
