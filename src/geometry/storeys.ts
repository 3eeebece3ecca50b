import { column } from '../base/matrix';
import type { Vec3 } from '../base/vector';
import { lengthScale } from '../model/units';
import type { StepFile } from '../step/step-file';
import { placementMatrix } from './placement/object-placement';

export interface Storey {
  id: number;
  name: string;
  /** Its origin, in metres in the file's world frame. */
  origin: Vec3;
}

export function storeysOf(file: StepFile): Storey[] {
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
