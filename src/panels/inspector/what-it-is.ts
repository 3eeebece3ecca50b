import { classInWords } from '../../model/class-words';
import { displayName } from '../../model/display-name';
import { typeOf } from '../../model/elements';
import { propertySetsOf, type Property } from '../../model/properties';
import { storeyOf } from '../../model/structure';
import type { UnitSystem } from '../../model/unit-systems';
import type { Entity } from '../../step/entity';
import { layeredMaterialsOf, layerThickness } from './layer-bar';
import { measureLineOf, measureText } from './measure-text';

/** IFC2X3 has only these general classes for services, and says the rest through the type. */
const GENERAL_CLASS = /^Ifc(Flow\w+|EnergyConversionDevice|Distribution(Flow|Control)?Element)$/;
const ENVELOPE = ['IfcWall', 'IfcCurtainWall', 'IfcDoor', 'IfcWindow'];

/** "Wall", "Space heater". */
export function kindInWords(entity: Entity): string {
  const type = GENERAL_CLASS.test(entity.className) ? typeOf(entity) : undefined;
  return classInWords(type?.className.replace(/Type$/, '') ?? entity.className);
}

/** The properties of the standard's own sets that have a value. */
export function standardProperties(entity: Entity): Property[] {
  return propertySetsOf(entity, (name) => name.startsWith('Pset_'))
    .flatMap(({ properties }) => properties)
    .filter(({ value }) =>
      typeof value === 'string' ? value.trim() !== '' : ![value].flat().every((each) => each === null),
    );
}

/** Such as "External wall, 300 mm, Level 1". */
export function captionOf(entity: Entity, system: UnitSystem): string {
  const kind = kindInWords(entity);
  const hasSide = ENVELOPE.some((name) => entity.is(name));
  const isExternal = hasSide ? standardProperties(entity).find(({ name }) => name === 'IsExternal')?.value : undefined;
  const thickness = layeredMaterialsOf(entity).map(layerThickness).find(Boolean);
  const storey = storeyOf(entity);
  return [
    typeof isExternal === 'boolean' ? `${isExternal ? 'External' : 'Internal'} ${kind.toLowerCase()}` : kind,
    thickness && measureLineOf(measureText(thickness, system, true)),
    storey && storey.id !== entity.id && displayName(storey),
  ]
    .filter(Boolean)
    .join(', ');
}
