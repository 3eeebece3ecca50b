import type { Entity } from '../../../step/entity';
import { Binary, type Value } from '../../../step/values';
import { holdsSome, inDimension, isA, never, only } from '../link-conditions';
import { and, equal, every, less } from '../logic';
import { hasValue, holdsType, isAmong, isAny, numberOf, itemCountOf } from '../reading';
import type { RuleTable } from '../rule';
import { given, itemCount, notNegative, positive, textAmong, within } from '../value-conditions';

/** The first digit counts the bits that are not used. */
function bitCount(value: Value): number {
  return value instanceof Binary ? (value.hex.length - 1) * 4 - Number(value.hex[0]) : NaN;
}

const COLOR_CLASSES = ['IfcColourSpecification', 'IfcPreDefinedColour'];

function fillCount(style: Entity, ...classes: string[]): number {
  return style.refs('FillStyles').filter((fill) => isAny(fill, classes)).length;
}

function fillStylesAgree(style: Entity): boolean {
  const colors = fillCount(style, ...COLOR_CLASSES);
  const hatches = fillCount(style, 'IfcFillAreaStyleHatching');
  const tiles = fillCount(style, 'IfcFillAreaStyleTiles');
  const external = fillCount(style, 'IfcExternallyDefinedHatchStyle');
  if (external > 0) return external + colors + hatches + tiles === 1;
  return colors <= 1 && (hatches === 0 || tiles === 0);
}

const DRAWN_ITEMS = ['IfcGeometricRepresentationItem', 'IfcMappedItem'];
const COLORS = ['black', 'red', 'green', 'blue', 'yellow', 'magenta', 'cyan', 'white', 'by layer'];
const CURVE_FONTS = ['continuous', 'chain', 'chain double dash', 'dashed', 'dotted', 'by layer'];
const TEXTURED = ['IfcShellBasedSurfaceModel', 'IfcFaceBasedSurfaceModel', 'IfcFacetedBrep', 'IfcFacetedBrepWithVoids'];

export const STYLE_RULES: RuleTable = {
  IfcStyledItem: { 'WR11@2x3': itemCount('Styles', 1), 'WR12/ApplicableItem': never('Item', ['IfcStyledItem']) },
  IfcPresentationLayerAssignment: {
    'ApplicableItems@4+': only('AssignedItems', ['IfcShapeRepresentation', ...DRAWN_ITEMS]),
  },
  IfcPresentationLayerWithStyle: { 'ApplicableOnlyToItems@4+': only('AssignedItems', DRAWN_ITEMS) },
  IfcSurfaceStyle: {
    'WR11/MaxOneShading': holdsSome('Styles', 'IfcSurfaceStyleShading', 0, 1),
    'WR12/MaxOneLighting': holdsSome('Styles', 'IfcSurfaceStyleLighting', 0, 1),
    'WR13/MaxOneRefraction': holdsSome('Styles', 'IfcSurfaceStyleRefraction', 0, 1),
    'WR14/MaxOneTextures': holdsSome('Styles', 'IfcSurfaceStyleWithTextures', 0, 1),
    'WR15/MaxOneExtDefined': holdsSome('Styles', 'IfcExternallyDefinedSurfaceStyle', 0, 1),
  },
  IfcCurveStyle: {
    'WR11/MeasureOfWidth': {
      message: 'CurveWidth must be an IfcPositiveLengthMeasure, or the words "by layer".',
      attribute: 'CurveWidth',
      holds: (style) =>
        !hasValue(style, 'CurveWidth') ||
        holdsType(style, 'CurveWidth', 'IfcPositiveLengthMeasure') ||
        isAmong(style.text('CurveWidth') ?? '', ['by layer']),
    },
    'IdentifiableCurveStyle@4+': given('CurveFont', 'CurveWidth', 'CurveColour'),
  },
  IfcCurveStyleFontPattern: { 'WR01/VisibleLengthGreaterEqualZero': notNegative('VisibleSegmentLength') },
  IfcFillAreaStyle: {
    'WR11/MaxOneColour': {
      message: 'A fill may have only one colour.',
      attribute: 'FillStyles',
      holds: (style) => fillCount(style, ...COLOR_CLASSES) <= 1,
    },
    'WR12/MaxOneExtHatchStyle': holdsSome('FillStyles', 'IfcExternallyDefinedHatchStyle', 0, 1),
    'WR13/ConsistentHatchStyleDef': {
      message: 'A fill is one external hatch alone, or else at most one colour with either hatching or tiles.',
      attribute: 'FillStyles',
      holds: fillStylesAgree,
    },
  },
  IfcFillAreaStyleHatching: {
    'WR21@2x3': never('StartOfNextHatchLine', ['IfcTwoDirectionRepeatFactor']),
    'WR22/PatternStart2D': inDimension('PatternStart', 2),
    'WR23/RefHatchLine2D': inDimension('PointOfReferenceHatchLine', 2),
  },
  IfcDraughtingPreDefinedColour: { 'WR31/PreDefinedColourNames': textAmong('Name', COLORS) },
  IfcDraughtingPreDefinedCurveFont: { 'WR31/PreDefinedCurveFontNames': textAmong('Name', CURVE_FONTS) },
  IfcTextLiteralWithExtent: { WR31: never('Extent', ['IfcPlanarBox']) },
  IfcTextStyleFontModel: {
    'WR31/MeasureOfFontSize': {
      message: 'FontSize must be a length greater than zero.',
      attribute: 'FontSize',
      holds: (font) => holdsType(font, 'FontSize', 'IfcLengthMeasure') && less(0, numberOf(font, 'FontSize')),
    },
  },
  IfcBlobTexture: {
    'WR11/SupportedRasterFormat': textAmong('RasterFormat', ['BMP', 'JPG', 'GIF', 'PNG']),
    'RasterCodeByteStream@4+': {
      message: 'RasterCode must hold whole bytes.',
      attribute: 'RasterCode',
      holds: (texture) => equal(bitCount(texture.get('RasterCode')) % 8, 0),
    },
  },
  IfcPixelTexture: {
    'WR21/MinPixelInS': positive('Width'),
    'WR22/MinPixelInT': positive('Height'),
    'WR23/NumberOfColours': within('ColourComponents', 1, 4),
    'WR24/SizeOfPixelList': {
      message: 'There must be Width times Height pixels.',
      attribute: 'Pixel',
      holds: (texture) =>
        equal(itemCountOf(texture, 'Pixel'), numberOf(texture, 'Width') * numberOf(texture, 'Height')),
    },
    'PixelAsByteAndSameLength@4+': {
      message: 'All pixels must have the same number of whole bytes.',
      attribute: 'Pixel',
      holds: (texture) => {
        const sizes = texture.list('Pixel').map(bitCount);
        return every(sizes, (bits) => and(equal(bits % 8, 0), equal(bits, sizes[0])));
      },
    },
  },
  IfcTextureMap: {
    'WR11@2x3': isA('AnnotatedSurface.Item', TEXTURED, 'A texture map needs a surface model or a faceted B-rep.'),
  },
};
