import { expect } from 'vitest';
import type { Shape } from '../geometry/mesh-batch';
import { draw, MILLIMETRES_AND_DEGREES, SI, type ShapeDraft, type CaseUnits } from './shape-cases';

export interface ExpectedShape {
  /** A shape with a volume must also be closed. */
  volume?: number;
  /** For a Boolean result, whose triangles need not meet corner to corner: it is then closed if its area is right. */
  isCut?: boolean;
  area?: number;
  /** Of its lines. */
  length?: number;
  min?: number[];
  max?: number[];
  /** The share by which a measure may miss, and the metres by which a bound may. Curved shapes need one. */
  within?: number;
  schema?: string;
  units?: CaseUnits[];
}

function lengthOf({ kind, positions, indices }: Shape): number {
  const coordinate = (at: number, axis: number): number => positions[indices[at] * 3 + axis];
  let length = 0;
  for (let at = 0; kind === 'lines' && at < indices.length; at += 2) {
    length += Math.hypot(...[0, 1, 2].map((axis) => coordinate(at + 1, axis) - coordinate(at, axis)));
  }
  return length;
}

/** The sides of triangles that no other triangle runs back along. */
function openSides({ positions, indices }: Shape): number {
  const nameOf = (at: number): string =>
    Array.from(positions.subarray(indices[at] * 3, indices[at] * 3 + 3), (value) =>
      Math.round(value * 1e5 + 0.37),
    ).join();
  const balance = new Map<string, number>();
  indices.forEach((_, at) => {
    const [from, to] = [nameOf(at), nameOf(at % 3 === 2 ? at - 2 : at + 1)];
    const key = [from, to].sort().join(' ');
    if (from !== to) balance.set(key, (balance.get(key) ?? 0) + (from < to ? 1 : -1));
  });
  return [...balance.values()].filter(Boolean).length;
}

/** Draws the subject in metres and radians, and again in millimetres and degrees, and compares it with exact figures. */
export async function expectShape(subject: ShapeDraft | ShapeDraft[], expected: ExpectedShape): Promise<void> {
  const { within = 1e-5, schema, units: allUnits = [SI, MILLIMETRES_AND_DEGREES] } = expected;
  for (const units of allUnits) {
    const { summary, warnings, batches } = await draw(subject, { schema, units });
    expect(warnings).toEqual([]);
    const own = batches.flatMap(({ parts }) => parts.filter(({ element }) => element === 1).map(({ shape }) => shape));
    const shapes = batches.flatMap((batch) => batch.shapes).filter(({ key }) => own.includes(key));
    const measured = { ...summary!, length: shapes.reduce((sum, shape) => sum + lengthOf(shape), 0) };
    for (const name of ['volume', 'area', 'length'] as const) {
      const wanted = expected[name];
      if (wanted)
        expect(Math.abs(measured[name] / wanted - 1), `${name} ${measured[name]} for ${wanted}`).toBeLessThan(within);
    }
    for (const name of ['min', 'max'] as const) {
      const misses = expected[name]?.map((wanted, axis) => Math.abs(measured[name][axis] - wanted)) ?? [];
      expect(Math.max(0, ...misses), `${name} ${measured[name]} for ${expected[name]}`).toBeLessThan(within);
    }
    if (expected.volume && !(expected.isCut && expected.area))
      expect(shapes.map(openSides)).toEqual(shapes.map(() => 0));
  }
}
