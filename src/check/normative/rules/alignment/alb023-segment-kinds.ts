import type { Entity } from '../../../../step/entity';
import {
  curveSegmentCountOf,
  curvesOfLayout,
  LAYOUT_CLASSES,
  layoutSegmentsOf,
  segmentKindOf,
} from '../../alignment/layouts';
import { representationItemsOf } from '../../links';
import { normativeRule, ONLY_IFC4X3, type Breach } from '../../normative-rule';

const PARENT_CURVES: Record<string, string> = {
  LINE: 'IfcLine',
  CONSTANTGRADIENT: 'IfcLine',
  CONSTANTCANT: 'IfcLine',
  CIRCULARARC: 'IfcCircle',
  CLOTHOID: 'IfcClothoid',
  LINEARTRANSITION: 'IfcClothoid',
  CUBIC: 'IfcPolynomialCurve',
  PARABOLICARC: 'IfcPolynomialCurve',
  HELMERTCURVE: 'IfcSecondOrderPolynomialSpiral',
  BLOSSCURVE: 'IfcThirdOrderPolynomialSpiral',
  VIENNESEBEND: 'IfcSeventhOrderPolynomialSpiral',
  COSINECURVE: 'IfcCosineSpiral',
  SINECURVE: 'IfcSineSpiral',
};

export default normativeRule({
  code: 'ALB023',
  title: 'A segment is drawn by its own kind of curve',
  remedy: "Make the ParentCurve and the segment's PredefinedType agree.",
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment', 'IfcAlignmentSegment', ...LAYOUT_CLASSES],
  *check(subject) {
    if (subject.is('IfcAlignmentSegment')) {
      for (const item of representationItemsOf(subject)) yield* compare(subject, item);
    } else if (!subject.is('IfcAlignment')) {
      const drawn = layoutSegmentsOf(subject).flatMap((segment) =>
        Array<Entity>(curveSegmentCountOf(segment)).fill(segment),
      );
      for (const curve of curvesOfLayout(subject)) {
        for (const [at, item] of curve.refs('Segments').slice(0, drawn.length).entries())
          yield* compare(drawn[at], item);
      }
    }
  },
});

function* compare(segment: Entity, item: Entity): Iterable<Breach> {
  const kind = segmentKindOf(segment) ?? '';
  const parent = item.ref('ParentCurve');
  const curve = parent?.is('IfcTrimmedCurve') ? parent.ref('BasisCurve') : parent;
  const expected = PARENT_CURVES[kind];
  if (!curve || !expected || curve.is(expected)) return;
  const problem = `It draws the ${kind} segment #${segment.id} with an ${curve.className}, not an ${expected}.`;
  yield { at: item, attribute: 'ParentCurve', problem };
}
