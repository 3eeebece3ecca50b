import { add, addScaled, length, subtract, type Vec3 } from '../../src/base/vector';
import {
  box,
  extrude,
  fillet,
  polyline,
  rotate,
  sweptDisk,
  translate,
  type Point,
  type Solid,
} from '../../src/author/shapes';
import { typed } from '../../src/author/attributes';
import { vector } from '../../src/author/shapes/frames';
import type { Ref } from '../../src/step/values';
import { spread } from './dimensions';
import { finished } from './finishes';
import type { House } from './house';

const HEIGHT = 1;
const POST = 0.035;
const GAP = 0.07;
const LONGEST_PANE = 1.6;

/** A pane of glass over the run from one foot to the next. */
function pane(from: Vec3, run: Vec3): Solid {
  const span = Math.hypot(run[0], run[1]);
  const corner = (along: number, up: number): Point => [along, (run[2] * along) / span + up];
  const outline = polyline([
    corner(GAP, GAP),
    corner(span - GAP, GAP),
    corner(span - GAP, HEIGHT - GAP),
    corner(GAP, HEIGHT - GAP),
  ]);
  return translate(rotate(extrude(outline, 0.012, { along: 'y' }), (Math.atan2(run[1], run[0]) * 180) / Math.PI), from);
}

/** A handrail on posts that stand along the path, with glass between them. */
export function addRailing(house: House, Name: string, parent: Ref, path: Point[]): void {
  const corners = path.map(vector);
  const runs = corners.slice(1).map((end, at) => subtract(end, corners[at]));
  const feet = runs.flatMap((run, at) =>
    spread(0, 1, Math.ceil(length(run) / LONGEST_PANE) + 1)
      .slice(at === 0 ? 0 : 1)
      .map((part) => addScaled(corners[at], run, part)),
  );
  const posts = feet.map((foot) => box([POST, POST, HEIGHT], add(foot, [-POST / 2, -POST / 2, 0])));
  const panes = feet.slice(1).map((foot, before) => pane(feet[before], subtract(foot, feet[before])));
  const rail = fillet(polyline(corners.map((corner) => add(corner, [0, 0, HEIGHT]))), 0.04);
  house.add('IfcRailing', {
    Name,
    PredefinedType: 'GUARDRAIL',
    in: parent,
    code: 'C.20.20',
    body: [...finished('graphite', sweptDisk(rail, 0.025), ...posts), ...finished('glass', ...panes)],
    material: house.constituents('Glass railing', { Posts: 'Steel', Panes: 'Laminated glass' }),
    properties: { Pset_RailingCommon: { Height: typed('IfcPositiveLengthMeasure', HEIGHT) } },
    quantities: { Qto_RailingBaseQuantities: { Length: { Length: runs.reduce((sum, run) => sum + length(run), 0) } } },
  });
}
