import type { Entity } from '../step/entity';
import { classificationsOf } from './classifications';
import { guidOf } from './elements';
import { propertiesOf, type Property, type PropertySource } from './properties';
import type { PropertyValue } from './read-property';
import { containerOf } from './structure';

export interface PropertyDescription {
  set: string;
  name: string;
  /** As stored, in `unit`. */
  value: PropertyValue;
  unit: string | null;
  source: PropertySource;
}

/** An element as `lintel elements` prints it. */
export interface ElementDescription {
  id: number;
  guid: string | null;
  class: string;
  name: string | null;
  /** The GlobalId of its spatial container; for a part, of its whole's. */
  container: string | null;
  properties: PropertyDescription[];
  classifications: { system: string | null; code: string | null; name: string | null }[];
}

export function describeProperty({ set, name, value, unit, source }: Property): PropertyDescription {
  return { set, name, value, unit: unit?.symbol ?? null, source };
}

export function describeElement(element: Entity): ElementDescription {
  const container = containerOf(element);
  return {
    id: element.id,
    guid: guidOf(element) ?? null,
    class: element.className,
    name: element.text('Name') ?? null,
    container: (container && guidOf(container)) ?? null,
    properties: propertiesOf(element).map(describeProperty),
    classifications: classificationsOf(element).map(({ system, code, name }) => ({
      system: system?.name ?? null,
      code,
      name,
    })),
  };
}
