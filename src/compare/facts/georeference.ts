import { formatNumber } from '../../model/format-value';
import { georeferenceOf, type MapConversion } from '../../model/georeference';
import type { StepFile } from '../../step/step-file';
import type { VersionChange, Tolerances } from '../comparison';

/** In metres. A turn or a stretch of the map counts if it moves a point this far out by more than the tolerance. */
const REACH = 100;
const LEAST_DEGREES = 0.001;

function describe(map: MapConversion | undefined): string | null {
  if (!map) return null;
  const [east, north, height] = [map.eastings, map.northings, map.height].map(
    (at) => `${formatNumber(at)} ${map.unit}`,
  );
  const turn = `turned ${formatNumber(Number(map.rotation.toFixed(6)))}°`;
  const parts = [map.crs, `E ${east}`, `N ${north}`, `H ${height}`, turn, `scale ${formatNumber(map.scale)}`];
  return parts.filter(Boolean).join(', ');
}

function mapChanges(
  old: MapConversion | undefined,
  now: MapConversion | undefined,
  tolerance: number,
): VersionChange[] {
  const change: VersionChange = { kind: 'placement', name: 'Map conversion', old: describe(old), new: describe(now) };
  if (!old || !now) return old === now ? [] : [change];
  const gaps = old.matrix.map((cell, at) => Math.abs(now.matrix[at] - cell));
  const distance = Math.hypot(gaps[12], gaps[13], gaps[14]);
  const isSame = old.crs === now.crs && Math.max(distance, Math.max(...gaps.slice(0, 12)) * REACH) <= tolerance;
  return isSame ? [] : [{ ...change, distance: Number(distance.toFixed(6)) }];
}

/** How the model's place on Earth changed. Its elements keep their places in the file's world frame. */
export function georeferenceChanges(oldFile: StepFile, newFile: StepFile, { tolerance }: Tolerances): VersionChange[] {
  const [old, now] = [georeferenceOf(oldFile), georeferenceOf(newFile)];
  const changes = mapChanges(old.map, now.map, tolerance);
  const [oldNorth, newNorth] = [old, now].map(({ trueNorth = 0 }) => Number(trueNorth.toFixed(6)));
  const turn = Math.abs(oldNorth - newNorth);
  // True north turns with the map conversion, which then says it all.
  if (changes.length > 0 || Math.min(turn, 360 - turn) <= LEAST_DEGREES) return changes;
  return [{ kind: 'placement', name: 'True north', old: oldNorth, new: newNorth, oldUnit: '°', newUnit: '°' }];
}
