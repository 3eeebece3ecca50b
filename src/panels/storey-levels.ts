import { column } from '../base/matrix';
import { placementMatrix } from '../geometry/placement/object-placement';
import type { UnitSystem } from '../model/unit-systems';
import { defaultUnit } from '../model/units';
import type { StepFile } from '../step/step-file';
import { measureLineOf, measureText } from './inspector/measure-text';

export interface StoreyLevel {
  /** In the file's unit. */
  height: number;
  /** Such as "+3.1 m". */
  text: string;
}

/** By the storey's id. Where a file states no elevations, or the same for all, the placements give them. */
export function storeyLevels(file: StepFile, system: UnitSystem): Map<number, StoreyLevel> {
  const storeys = file.ofClass('IfcBuildingStorey');
  const stated = storeys.map((storey) => storey.number('Elevation'));
  const placed = storeys.map((storey) => {
    const placement = storey.ref('ObjectPlacement');
    return placement && column(placementMatrix(placement), 3)[2];
  });
  const complete = [stated, placed].filter((each) => !each.includes(undefined));
  const heights = complete.find((each) => new Set(each).size > 1) ?? stated;
  const unit = defaultUnit(file, 'IfcLengthMeasure');
  const levels = new Map<number, StoreyLevel>();
  storeys.forEach(({ id }, at) => {
    const height = heights[at];
    if (height === undefined) return;
    const value = Number(height.toFixed(6));
    const text = measureLineOf(measureText({ value, unit, dataType: 'IfcLengthMeasure' }, system, true));
    levels.set(id, { height, text: value > 0 ? `+${text}` : text.replace('-', '−') });
  });
  return levels;
}
