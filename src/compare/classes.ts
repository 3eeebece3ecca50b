import { typeOf } from '../model/elements';
import type { Entity } from '../step/entity';

/** Classes that a later schema replaced with one of the same meaning. */
const SUCCESSORS: Record<string, string> = {
  IfcDoorStyle: 'IfcDoor',
  IfcWindowStyle: 'IfcWindow',
  IfcGasTerminal: 'IfcBurner',
  IfcElectricHeater: 'IfcSpaceHeater',
  IfcElectricDistributionPoint: 'IfcElectricDistributionBoard',
  IfcDistributionBoard: 'IfcElectricDistributionBoard',
  IfcBuildingElement: 'IfcBuiltElement',
};

/** IFC2X3 has only these classes for services and fittings, and leaves it to the type to say what each thing is. */
const GENERAL_CLASSES = ['IfcDistributionElement', 'IfcFurnishingElement', 'IfcElementComponent'];

/** A class without what depends on the schema or on how the shape is written. A type gives its occurrences' class. */
export function plainClass(className: string): string {
  const plain = className.replace(/(StandardCase|ElementedCase|Type)$/, '');
  return SUCCESSORS[plain] ?? plain;
}

/** Elements that are of the same class are of the same family, so only those need trying. */
export function classFamilyOf(element: Entity): string {
  return GENERAL_CLASSES.find((general) => element.is(general)) ?? plainClass(element.className);
}

/** An IfcFlowSegment with an IfcPipeSegmentType is an IfcPipeSegment. */
function narrowestClass(element: Entity): string {
  const own = plainClass(element.className);
  const type = GENERAL_CLASSES.includes(classFamilyOf(element)) ? typeOf(element) : undefined;
  return type?.is(`${own}Type`) ? plainClass(type.className) : own;
}

/** Whether `general` is as near to the class of `narrow` as its schema and its type can say. */
function standsFor(general: Entity, narrow: Entity): boolean {
  const lacksClass = !general.file.schema.entity(narrow.className);
  return lacksClass && narrow.is(general.className) && narrowestClass(general) === plainClass(general.className);
}

export function isSameClass(a: Entity, b: Entity): boolean {
  return a.className === b.className || narrowestClass(a) === narrowestClass(b) || standsFor(a, b) || standsFor(b, a);
}
