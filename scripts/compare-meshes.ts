// Lists the elements whose volume or bounds differ from those that web-ifc alone gives.
// Usage: node scripts/run.mjs scripts/compare-meshes.ts MODEL.ifc…
import { basename } from 'node:path';
import type { GeometrySummary } from '../src/geometry/mesh-batch';
import { meshModel } from '../src/geometry/mesh-model';
import { summarize } from '../src/geometry/summaries';
import { readInput } from '../src/node/files';
import { openFile } from '../src/step/open-file';
import { webIfcSummaries } from '../src/testing/web-ifc-meshes';

/** The two cut arcs into different numbers of chords. */
const VOLUME_SHARE = 0.03;
const BOUNDS_SHARE = 0.01;
const LISTED = 8;

function difference(ours: GeometrySummary | undefined, theirs: GeometrySummary): string | undefined {
  if (!ours) return 'drawn by web-ifc only';
  const size = Math.hypot(...theirs.max.map((value, axis) => value - theirs.min[axis]));
  const corners = (summary: GeometrySummary): number[] => [...summary.min, ...summary.max];
  const shift = Math.max(...corners(ours).map((value, at) => Math.abs(value - corners(theirs)[at])));
  if (shift > size * BOUNDS_SHARE) return `bounds differ by ${shift.toFixed(3)} m`;
  if (Math.abs(ours.volume - theirs.volume) <= theirs.volume * VOLUME_SHARE + size ** 3 * 1e-7) return undefined;
  const describe = ({ volume, area }: GeometrySummary): string =>
    `${volume.toPrecision(4)} m³ (${area.toPrecision(4)} m²)`;
  return `${describe(ours)} against ${describe(theirs)}`;
}

for (const path of process.argv.slice(2)) {
  const file = await openFile(await readInput(path));
  const { summaries } = await summarize(meshModel(file));
  const reference = await webIfcSummaries(file);
  const lines = [...reference].flatMap(([id, theirs]) => {
    const found = difference(summaries.get(id), theirs);
    return found ? [`  ${file.entity(id)?.className} #${id}: ${found}`] : [];
  });
  console.log(`${basename(path)}: ${reference.size - lines.length} of ${reference.size} elements agree`);
  for (const line of lines.slice(0, LISTED)) console.log(line);
}
