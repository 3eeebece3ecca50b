import type { Entity } from '../../../../step/entity';
import { listOf, mention } from '../../../wording';
import { isOfAnyClass } from '../../expectations';
import { aggregatedIn, aggregatedParts } from '../../links';
import { loadNames } from '../../lists/names';
import { normativeRule, SINCE_IFC4 } from '../../normative-rule';

export default normativeRule({
  code: 'SPS002',
  title: 'The spatial structure is built in the allowed order',
  remedy: 'Aggregate each spatial element in one that may hold it, and contain elements instead of aggregating them.',
  schemas: SINCE_IFC4,
  about: ['IfcProject', 'IfcSpatialElement'],
  prepare: loadNames,
  *check(subject, { spatialWholes }) {
    const wholesFor = (part: Entity): string[] => [
      ...new Set(part.definition?.lineage.flatMap((name) => spatialWholes[name] ?? [])),
    ];
    const allowed = wholesFor(subject);
    // The table says nothing of zones.
    if (allowed.length === 0 && !subject.is('IfcProject')) return;
    const whole = aggregatedIn(subject);
    if (allowed.length > 0 && !(whole && isOfAnyClass(whole, allowed))) {
      yield `It is a part of ${whole ? mention(whole) : 'nothing'}, not of an ${listOf(allowed, 'or', 5)}.`;
    }
    for (const part of aggregatedParts(subject)) {
      const isCheckedItself = part.is('IfcSpatialElement') && wholesFor(part).length > 0;
      if (isCheckedItself || isOfAnyClass(subject, wholesFor(part))) continue;
      yield { at: part, problem: `An ${part.className} may not be a part of ${mention(subject)}.` };
    }
  },
});
