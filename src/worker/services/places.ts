import { type GridAxis, gridAxesOf } from '../../geometry/annotation/grid-axes';
import { type PlacedText, textsOf } from '../../geometry/annotation/texts';
import { type Storey, storeysOf } from '../../geometry/storeys';
import { georeferenceOf, type MapConversion } from '../../model/georeference';
import { layersOf } from '../../model/layers';
import { projectUnits, type Unit } from '../../model/units';
import { fileOf } from '../models';

/** What is needed to tell a place in a model as its author would. */
export interface Survey {
  length?: Unit;
  area?: Unit;
  map?: MapConversion;
}

export function storeys(model: number): Storey[] {
  return storeysOf(fileOf(model));
}

export function lettering(model: number): { axes: GridAxis[]; texts: PlacedText[] } {
  const file = fileOf(model);
  return { axes: gridAxesOf(file), texts: textsOf(file) };
}

export function survey(model: number): Survey {
  const file = fileOf(model);
  const units = projectUnits(file);
  return { length: units.get('LENGTHUNIT'), area: units.get('AREAUNIT'), map: georeferenceOf(file).map };
}

export function layerNames(model: number, id: number): string[] {
  const element = fileOf(model).entity(id);
  return element ? layersOf(element).flatMap((layer) => layer.text('Name') ?? []) : [];
}
