import { countWithin, each, holdsSome, isA, never, only } from '../link-conditions';
import { isAmong } from '../reading';
import type { RuleTable } from '../rule';
import { textAmong } from '../value-conditions';
import { listOf, quoted } from '../../wording';

const names = (text: string): string[] => text.split(', ');

const DIMENSIONS = ['IfcAngularDimension', 'IfcDiameterDimension', 'IfcLinearDimension', 'IfcRadiusDimension'];
const SURFACES = ['IfcSurface', 'IfcShellBasedSurfaceModel', 'IfcFaceBasedSurfaceModel', 'IfcSolidModel'];
const CALLOUT_TEXTS = names('dimension value, tolerance value, unit text, prefix text, suffix text');
const POINT_MARKERS = names('asterisk, circle, dot, plus, square, triangle, x');
const DIMENSION_SYMBOLS = names(
  'arc length, conical taper, counterbore, countersink, depth, diameter, plus minus, radius, slope, ' +
    'spherical diameter, spherical radius, square',
);
const TERMINATORS = names(
  'blanked arrow, blanked box, blanked dot, dimension origin, filled arrow, filled box, filled dot, ' +
    'integral symbol, open arrow, slash, unfilled arrow',
);

/** These classes exist only in IFC2X3. */
export const DRAUGHTING_RULES: RuleTable = {
  IfcAnnotationCurveOccurrence: { WR31: only('Item', ['IfcCurve']) },
  IfcAnnotationFillAreaOccurrence: { WR31: only('Item', ['IfcAnnotationFillArea']) },
  IfcAnnotationSurfaceOccurrence: { WR31: only('Item', SURFACES) },
  IfcAnnotationSymbolOccurrence: { WR31: only('Item', ['IfcDefinedSymbol']) },
  IfcAnnotationTextOccurrence: { WR31: only('Item', ['IfcTextLiteral']) },
  IfcAnnotationSurface: { WR01: isA('Item', [...SURFACES, 'IfcBooleanResult', 'IfcCsgPrimitive3D']) },
  IfcDimensionCalloutRelationship: {
    WR11: textAmong('Name', ['primary', 'secondary']),
    WR12: isA('RelatingDraughtingCallout', DIMENSIONS),
    WR13: never('RelatedDraughtingCallout', ['IfcDimensionCurveDirectedCallout']),
  },
  IfcDimensionPair: {
    WR11: textAmong('Name', ['chained', 'parallel']),
    WR12: isA('RelatingDraughtingCallout', DIMENSIONS),
    WR13: isA('RelatedDraughtingCallout', DIMENSIONS),
  },
  IfcDimensionCurve: {
    WR51: {
      message: 'A dimension line must be part of a callout.',
      holds: (curve) => curve.usedBy('IfcDraughtingCallout', 'Contents').length > 0,
    },
    WR52: {
      message: 'A dimension line may have only one terminator at each end.',
      holds: (curve) => {
        const roles = curve.inverse('AnnotatedBySymbols').flatMap((symbol) => symbol.enum('Role') ?? []);
        return new Set(roles).size === roles.length;
      },
    },
    WR53: only('AnnotatedBySymbols', ['IfcDimensionCurveTerminator']),
  },
  IfcDimensionCurveDirectedCallout: {
    WR41: countWithin('Contents', [1, 1], 'The callout must have exactly one dimension line.', 'IfcDimensionCurve'),
    WR42: holdsSome('Contents', 'IfcProjectionCurve', 0, 2),
  },
  IfcDimensionCurveTerminator: { WR61: isA('AnnotatedCurve', ['IfcDimensionCurve']) },
  IfcStructuredDimensionCallout: {
    WR31: each('Contents', `Each text must be named ${listOf(CALLOUT_TEXTS.map(quoted))}.`, (content) => {
      const name = content.text('Name');
      return name === undefined || !content.is('IfcAnnotationTextOccurrence') || isAmong(name, CALLOUT_TEXTS);
    }),
  },
  IfcDraughtingPreDefinedTextFont: { WR31: textAmong('Name', ['ISO 3098-1 font A', 'ISO 3098-1 font B']) },
  IfcPreDefinedDimensionSymbol: { WR31: textAmong('Name', DIMENSION_SYMBOLS) },
  IfcPreDefinedPointMarkerSymbol: { WR31: textAmong('Name', POINT_MARKERS) },
  IfcPreDefinedTerminatorSymbol: { WR31: textAmong('Name', TERMINATORS) },
};
