import type { Entity } from '../../../step/entity';
import { isOfAnyClass } from '../expectations';
import { nestedIn, nestedParts, representationItemsOf } from '../links';
import type { Breach } from '../normative-rule';

/** For each layout: the class of its segments' parameters, their length, and the class of curve that draws it. */
export const LAYOUTS: Record<string, { parameters: string; length: string; curve: string }> = {
  IfcAlignmentHorizontal: {
    parameters: 'IfcAlignmentHorizontalSegment',
    length: 'SegmentLength',
    curve: 'IfcCompositeCurve',
  },
  IfcAlignmentVertical: {
    parameters: 'IfcAlignmentVerticalSegment',
    length: 'HorizontalLength',
    curve: 'IfcGradientCurve',
  },
  IfcAlignmentCant: {
    parameters: 'IfcAlignmentCantSegment',
    length: 'HorizontalLength',
    curve: 'IfcSegmentedReferenceCurve',
  },
};
export const LAYOUT_CLASSES = Object.keys(LAYOUTS);

export function layoutsOf(alignment: Entity): Entity[] {
  return nestedParts(alignment).filter((part) => isOfAnyClass(part, LAYOUT_CLASSES));
}

export function layoutSegmentsOf(layout: Entity): Entity[] {
  return nestedParts(layout).filter((part) => part.is('IfcAlignmentSegment'));
}

export function segmentKindOf(segment: Entity): string | undefined {
  return segment.ref('DesignParameters')?.enum('PredefinedType');
}

/** A Helmert curve is drawn as two halves. */
export function curveSegmentCountOf(segment: Entity): number {
  return segmentKindOf(segment) === 'HELMERTCURVE' ? 2 : 1;
}

/** These curves, and those that they are built on. */
export function withBaseCurves(curves: Entity[]): Entity[] {
  const found = new Map(curves.map((curve) => [curve.id, curve]));
  for (const curve of found.values()) {
    for (const base of [...curve.refs('BaseCurve'), ...curve.refs('BasisCurve'), ...curve.refs('Elements')]) {
      if (!found.has(base.id)) found.set(base.id, base);
    }
  }
  return [...found.values()];
}

/** The curves that draw a layout: its own, or else those of its alignment. */
export function curvesOfLayout(layout: Entity): Entity[] {
  const fits = (curve: Entity): boolean => curve.className === LAYOUTS[layout.className].curve;
  const own = representationItemsOf(layout).filter(fits);
  const alignment = nestedIn(layout);
  return own.length > 0 || !alignment ? own : withBaseCurves(representationItemsOf(alignment)).filter(fits);
}

/** How many horizontal, vertical and cant layouts an alignment nests. */
export type LayoutCounts = [horizontal: number, vertical: number, cant: number];

export function* expectLayouts(alignment: Entity, role: string, allowed: LayoutCounts[]): Iterable<Breach> {
  const parts = nestedParts(alignment);
  const counts = LAYOUT_CLASSES.map((className) => parts.filter((part) => part.is(className)).length);
  if (parts.length === 0 || allowed.some((wanted) => wanted.every((count, at) => count === counts[at]))) return;
  yield `This ${role} nests ${counts[0]} horizontal, ${counts[1]} vertical and ${counts[2]} cant layouts.`;
}
