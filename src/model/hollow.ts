import type { Entity } from '../step/entity';

const SPACE_CLASSES = ['IfcSpace', 'IfcSpatialZone', 'IfcExternalSpatialElement'];

/** Whether an element's shape bounds air rather than material. Such shapes are hidden at first and join no total. */
export function hollowKindOf(element: Entity): 'space' | 'opening' | undefined {
  if (element.is('IfcFeatureElementSubtraction')) return 'opening';
  return SPACE_CLASSES.some((name) => element.is(name)) ? 'space' : undefined;
}
