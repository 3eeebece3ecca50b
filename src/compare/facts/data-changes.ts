import type { Entity } from '../../step/entity';
import type { VersionChange, Tolerances } from '../comparison';
import { classificationFacts, materialFacts } from './associations';
import { attributeChanges, attributeFacts, typeChanges, typeLabelOf } from './attributes';
import { diffFacts } from './diff-facts';
import { isUnset } from './fact';
import { propertyFacts } from './properties';
import type { WrittenAlike } from './written-alike';

const ASSOCIATIONS = [materialFacts, classificationFacts];
const READERS = [propertyFacts, ...ASSOCIATIONS];
const FINGERPRINT_DIGITS = 5;

/** All changes that need neither the meshes nor the matches of other elements. */
export function dataChanges(old: Entity, now: Entity, tolerances: Tolerances, alike?: WrittenAlike): VersionChange[] {
  const readers = alike?.hasSameProperties(old, now) ? ASSOCIATIONS : READERS;
  return [
    ...attributeChanges(old, now, tolerances),
    ...typeChanges(old, now, tolerances),
    ...readers.flatMap((read) => diffFacts(read(old), read(now), tolerances)),
  ];
}

/** The same text for elements that say the same of themselves, in any order and any units. */
export function fingerprintOf(element: Entity): string {
  const lines = [attributeFacts, ...READERS]
    .flatMap((read) => read(element))
    .filter(({ value }) => !isUnset(value))
    .map(({ key, name, value, unit, isUnordered }) => {
      const inSi = (_: string, part: unknown): unknown =>
        typeof part === 'number' && unit ? (part * unit.scale + unit.offset).toPrecision(FINGERPRINT_DIGITS) : part;
      return (key ?? name) + JSON.stringify(isUnordered && Array.isArray(value) ? value.toSorted() : value, inSi);
    });
  return [typeLabelOf(element), ...lines.sort()].join('\n');
}
