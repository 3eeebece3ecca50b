import type { Entity } from '../../../../step/entity';
import { layoutSegmentsOf } from '../../alignment/layouts';
import { roundedText } from '../../expectations';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

/** In the file's length unit. The rule states it. */
const TOLERANCE = 1e-3;

export default normativeRule({
  code: 'ALB012',
  title: 'A vertical segment has the right radius',
  remedy: 'Give a radius only to arcs, and to a parabola its length divided by its change of gradient.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignmentVertical'],
  *check(layout) {
    for (const segment of layoutSegmentsOf(layout)) {
      const at = segment.ref('DesignParameters');
      const problem = at?.is('IfcAlignmentVerticalSegment') && radiusProblem(at);
      if (problem) yield { at, attribute: 'RadiusOfCurvature', problem };
    }
  },
});

function radiusProblem(parameters: Entity): string | undefined {
  const kind = parameters.enum('PredefinedType');
  const radius = parameters.number('RadiusOfCurvature');
  if (kind === 'CIRCULARARC') return undefined;
  if (kind !== 'PARABOLICARC') return radius === undefined ? undefined : `A segment of the kind ${kind} has a radius.`;
  const change = (parameters.number('EndGradient') ?? 0) - (parameters.number('StartGradient') ?? 0);
  if (change === 0) return 'This parabola starts and ends with the same gradient, so no radius fits it.';
  const expected = (parameters.number('HorizontalLength') ?? 0) / change;
  if (radius !== undefined && Math.abs(radius - expected) <= TOLERANCE) return undefined;
  return `The radius is ${radius ?? 'unset'}, but the length and the gradients give ${roundedText(expected, 10)}.`;
}
