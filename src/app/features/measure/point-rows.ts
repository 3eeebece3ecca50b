import { invertAffine, transformPoint } from '../../../base/matrix';
import { toMapCoordinates } from '../../../model/georeference';
import type { SnapKind } from '../../../viewer/types';
import { labelOf } from '../../core/outline';
import { modelById, useApp } from '../../core/store';
import { places } from '../viewport';
import { type Measurement, useMeasure } from './measure-store';
import type { ReadoutRow } from './readings';
import { formatFixed, formatLength, unitsOf, type MeasureUnits } from './units';

const SNAP_NAMES: Record<SnapKind, string> = { vertex: 'Vertex', midpoint: 'Midpoint', edge: 'Edge', face: 'Face' };

/** A point as its own model knows it: in that file's frame and units, and on its map. */
export async function pointRows({ points: [point], source }: Measurement, system: MeasureUnits): Promise<ReadoutRow[]> {
  const element = source?.element;
  const model = (element && modelById(element.model)) ?? useApp.getState().models[0];
  const survey = useMeasure.getState().surveys.get(model.id) ?? (await places.survey(model.id));
  const inProject = model.matrix ? transformPoint(invertAffine(Array.from(model.matrix)), point) : point;
  const units = unitsOf(system, survey);
  const rows = ['X', 'Y', 'Z'].map((name, axis): ReadoutRow => [name, formatLength(inProject[axis], units)]);

  const { map } = survey;
  if (map) {
    const onMap = toMapCoordinates(map, inProject);
    const { decimals } = unitsOf('file', { length: { symbol: map.unit, scale: map.metresPerUnit, offset: 0 } }).length;
    rows.push(
      ...['Easting', 'Northing', 'Height'].map((name, axis): ReadoutRow => [
        name,
        `${formatFixed(onMap[axis], decimals)} ${map.unit}`,
      ]),
    );
  }
  rows.push(['Map', map ? (map.crs ?? 'Unnamed') : 'None in this file']);
  if (element) {
    const layers = await places.layerNames(element.model, element.id);
    rows.push(['Element', labelOf(element)], ['Layer', layers.join(', ') || 'None']);
  }
  if (source) rows.push(['Colour', source.color], ['Snap', SNAP_NAMES[source.snap]]);
  return rows;
}
