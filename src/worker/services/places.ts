import { column } from '../../base/matrix';
import { placementMatrix } from '../../geometry/placement/object-placement';
import { georeferenceOf, type MapConversion } from '../../model/georeference';
import { layersOf } from '../../model/layers';
import { lengthScale, projectUnits, type Unit } from '../../model/units';
import { fileOf } from '../models';

export interface Storey {
  id: number;
  name: string;
  /** Its origin, in metres in the file's world frame. */
  origin: [number, number, number];
}

/** What is needed to tell a place in a model as its author would. */
export interface Survey {
  length?: Unit;
  area?: Unit;
  map?: MapConversion;
}

export function storeys(model: number): Storey[] {
  const file = fileOf(model);
  const scale = lengthScale(file);
  const entities = file.ofClass('IfcBuildingStorey');
  const origins = entities.map((storey) => column(placementMatrix(storey.ref('ObjectPlacement')), 3));
  // Some exporters place every storey at the building's origin, and give its level only as the elevation.
  const areLevel = origins.length > 1 && origins.every((origin) => origin[2] === origins[0][2]);
  return entities.map((storey, at) => {
    const [x, y, z] = origins[at];
    const rise = areLevel || !storey.ref('ObjectPlacement') ? (storey.number('Elevation') ?? 0) : 0;
    const name = storey.text('Name') || storey.text('LongName') || `Storey #${storey.id}`;
    return { id: storey.id, name, origin: [x * scale, y * scale, (z + rise) * scale] };
  });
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
