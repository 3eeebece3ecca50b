import { RAMP_COLORS, rampColor } from '../../../panels/legend/palette';

export interface Band {
  least: number;
  most: number;
  ids: number[];
  color: string;
}

/** Bands with about as many different costs in each, since a few dear elements would flatten an even scale. */
export function costBands(costs: ReadonlyMap<number, number>): Band[] {
  const byCost = new Map<number, number[]>();
  for (const [id, cost] of costs) {
    const rounded = Math.round(cost * 100) / 100;
    if (!byCost.has(rounded)) byCost.set(rounded, []);
    byCost.get(rounded)!.push(id);
  }
  const sorted = [...byCost.keys()].sort((a, b) => a - b);
  const count = Math.min(sorted.length, RAMP_COLORS.length);
  return Array.from({ length: count }, (_, step) => {
    const [start, end] = [step, step + 1].map((edge) => Math.round((edge * sorted.length) / count));
    const ids = sorted.slice(start, end).flatMap((cost) => byCost.get(cost)!);
    return { least: sorted[start], most: sorted[end - 1], ids, color: rampColor(step, count) };
  });
}
