import type { Entity } from '../step/entity';
import { attributesOf, type AttributeReading } from './attributes';
import { classificationsOf, type Classification } from './classifications';
import { documentsOf, type DocumentReference } from './documents';
import { linkTo, type Link } from './elements';
import { layersOf } from './layers';
import { materialsOf, type MaterialAssignment } from './materials';
import { propertySetsOf, readPropertySet, type PropertySet } from './properties';
import { relationsOf, type Relation } from './relations';
import {
  materialPropertiesOf,
  profilePropertiesOf,
  structuralPropertiesOf,
  type ResourceProperties,
} from './resource-properties';

/** All that a file says about one entity. */
export interface Inspection extends Link {
  attributes: AttributeReading[];
  propertySets: PropertySet[];
  classifications: Classification[];
  materials: MaterialAssignment[];
  materialProperties: ResourceProperties[];
  profileProperties: ResourceProperties[];
  /** Loads and supports. */
  structuralProperties: ResourceProperties[];
  layers: Link[];
  documents: DocumentReference[];
  relations: Relation[];
}

/** Lists in attributes and relations are cut after `maxItems`, and say how long they are. */
export function inspect(entity: Entity, maxItems = Infinity): Inspection {
  return {
    ...linkTo(entity),
    attributes: attributesOf(entity, maxItems),
    propertySets: entity.is('IfcPropertySetDefinition') ? [readPropertySet(entity)] : propertySetsOf(entity),
    classifications: classificationsOf(entity),
    materials: materialsOf(entity),
    materialProperties: materialPropertiesOf(entity),
    profileProperties: profilePropertiesOf(entity),
    structuralProperties: structuralPropertiesOf(entity),
    layers: layersOf(entity).map(linkTo),
    documents: documentsOf(entity),
    relations: relationsOf(entity, maxItems),
  };
}
