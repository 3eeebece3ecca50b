import { column, type Matrix, multiply } from '../../base/matrix';
import { scale, type Vec2, type Vec3 } from '../../base/vector';
import { lengthScale } from '../../model/units';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';
import { axisMatrix } from '../placement/axes';
import { placementMatrix } from '../placement/object-placement';
import { chooseRepresentations } from '../plan/choose-representations';
import { ItemPlacer } from '../plan/placed-items';
import { itemStyles } from '../styles/colors';
import { orNothing } from './or-nothing';

/** An IfcTextLiteral, in metres in the file's world frame. */
export interface PlacedText {
  element: number;
  lines: string[];
  at: Vec3;
  /** The directions of the writing, each as long as the font is high. */
  right: Vec3;
  up: Vec3;
  /** Which point of the text lies `at`, as shares of its width and height from its lower left. */
  anchor: Vec2;
}

/** For text that states no size, in metres: 2.5 mm on paper at 1:100. */
const USUAL_HEIGHT = 0.25;
const MOST_LINES = 100;
const LONGEST_LINE = 500;

/** The text in the representations that are drawn. */
export function textsOf(file: StepFile): PlacedText[] {
  if (file.ofClass('IfcTextLiteral').length === 0) return [];
  const placer = new ItemPlacer();
  return file.ofClass('IfcProduct').flatMap((product) => orNothing(() => textsOfProduct(product, placer)));
}

function textsOfProduct(product: Entity, placer: ItemPlacer): PlacedText[] {
  const { representations, isBody } = chooseRepresentations(
    product.ref('Representation')?.refs('Representations') ?? [],
  );
  if (isBody && !product.is('IfcAnnotation')) return [];
  return representations
    .flatMap((representation) => placer.itemsOf(representation, () => undefined))
    .flatMap(({ item: id, matrix }) => {
      const item = product.file.entity(id)!;
      // In IFC2X3 a text may be wrapped in an occurrence that carries its style.
      const literal = item.is('IfcStyledItem') ? item.ref('Item') : item;
      if (!literal?.is('IfcTextLiteral')) return [];
      return placeText(product, literal, multiply(placementMatrix(product.ref('ObjectPlacement')), matrix));
    });
}

function placeText(product: Entity, literal: Entity, toWorld: Matrix): PlacedText[] {
  const text = literal.text('Literal')?.trim();
  if (!text) return [];
  const lines = text.split(/\r\n|[\r\n]/, MOST_LINES).map((line) => line.slice(0, LONGEST_LINE));
  const metres = lengthScale(product.file);
  const height = (fontSizeOf(literal) || extentHeightOf(literal) / lines.length) * metres;
  const frame = multiply(toWorld, axisMatrix(literal.ref('Placement')));
  const [right, up] = [0, 1].map((axis) => scale(column(frame, axis), height > 0 ? height : USUAL_HEIGHT));
  const at = scale(column(frame, 3), metres);
  return [{ element: product.id, lines, at, right, up, anchor: anchorOf(literal.text('BoxAlignment')) }];
}

function fontSizeOf(literal: Entity): number | undefined {
  return itemStyles(literal)
    .map((style) => style.ref('TextFontStyle')?.number('FontSize'))
    .find((size) => size !== undefined);
}

const extentHeightOf = (literal: Entity): number => literal.ref('Extent')?.number('SizeInY') ?? 0;

/** From an IfcBoxAlignment, such as `top-left`, `bottom-middle` or `center`. */
function anchorOf(alignment = 'bottom-left'): Vec2 {
  const [vertical, horizontal] = alignment.toLowerCase().split('-');
  const shareOf = (word: string | undefined, least: string, greatest: string): number =>
    word === least ? 0 : word === greatest ? 1 : 0.5;
  return [shareOf(horizontal, 'left', 'right'), shareOf(vertical, 'bottom', 'top')];
}
