import type { Warning } from '../base/errors';
import type { Entity } from '../step/entity';
import type { StepFile } from '../step/step-file';
import { projectUnits } from './units';

/** A placement that is off by less, in the file's unit or as a sine, has only the noise of doubles. */
const NOISE = 1e-9;

/** What leaves the size or the place of a file's shapes in doubt. */
export function frameWarnings(file: StepFile): Warning[] {
  if (file.idsOfClass('IfcProductDefinitionShape').length + file.idsOfClass('IfcRepresentationMap').length === 0)
    return [];
  const warnings: Warning[] = [];
  if (!projectUnits(file).has('LENGTHUNIT')) {
    const message = 'The file declares no length unit. Metres are assumed, so all sizes may be wrong by one factor.';
    warnings.push({ code: 'no-length-unit', message });
  }
  const moved = file.ofClass('IfcGeometricRepresentationContext').find(movesWorld);
  if (moved) {
    const message =
      `The file moves or turns its world coordinate system, in ${moved.className} #${moved.id}. ` +
      'Lintel does not apply that, so a program that does will show the model in another place.';
    warnings.push({ code: 'moved-world', id: moved.id, message });
  }
  return warnings;
}

function movesWorld(context: Entity): boolean {
  const world = context.number('CoordinateSpaceDimension') === 2 ? undefined : context.ref('WorldCoordinateSystem');
  if (!world) return false;
  const leaves = (attribute: string, axis: number): boolean => {
    const ratios = world.ref(attribute)?.numbers('DirectionRatios') ?? [];
    return ratios.some((ratio, at) => (at === axis ? ratio < 0 : Math.abs(ratio) > NOISE));
  };
  const location = world.ref('Location')?.numbers('Coordinates') ?? [];
  return location.some((value) => Math.abs(value) > NOISE) || leaves('Axis', 2) || leaves('RefDirection', 0);
}
