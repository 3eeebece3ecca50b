import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import type { Rgba } from '../mesh-batch';
import { classColor } from './class-colors';

/** From a material association down to its materials, in any schema. */
const MATERIAL_LINKS = [
  'ForLayerSet',
  'ForProfileSet',
  'MaterialLayers',
  'MaterialProfiles',
  'MaterialConstituents',
  'Materials',
  'Material',
];
const MAX_MATERIAL_DEPTH = 4;

/** Beneath a texture that has no surface colour beside it, so that it shows as it is. */
export const WHITE: Rgba = [1, 1, 1, 1];

const styleColors = perFile(() => new Map<number, Rgba | undefined>());
const materialColors = perFile(() => new Map<number, Rgba | undefined>());
const hasStyledLayers = perFile((file) => file.idsOfClass('IfcPresentationLayerWithStyle').length > 0);
const unit = (value: number): number => Math.max(0, Math.min(1, value));

/** The IfcPresentationStyles of a styled item or a layer, with IfcPresentationStyleAssignments opened. */
function stylesOf(owner: Entity, attribute = 'Styles'): Entity[] {
  return owner
    .refs(attribute)
    .flatMap((style) => (style.is('IfcPresentationStyleAssignment') ? style.refs('Styles') : [style]));
}

/** The styles that IfcStyledItems give an item; for a Boolean result that has none, those of its first operand. */
export function itemStyles(item: Entity): Entity[] {
  let seen: Set<number> | undefined;
  let current: Entity | undefined = item;
  while (current && !seen?.has(current.id)) {
    // An IFC2X3 annotation is a styled item itself.
    const styled = current.is('IfcStyledItem') ? [current] : current.usedBy('IfcStyledItem', 'Item');
    const styles = styled.flatMap((one) => stylesOf(one));
    if (styles.length > 0) return styles;
    const { id }: Entity = current;
    current = current.ref('FirstOperand') ?? current.ref('TreeRootExpression');
    if (current) (seen ??= new Set()).add(id);
  }
  return [];
}

/** Faces take surface and fill styles. Lines and points take curve styles first. */
export type DrawnAs = 'faces' | 'lines';

export function itemColor(item: Entity, drawn: DrawnAs = 'faces'): Rgba | undefined {
  return bestColor(itemStyles(item), drawn);
}

/** The styles of the layers that an item or a representation is on. They rank below the item's own. */
export function layerStyles(assigned: Entity): Entity[] {
  if (!hasStyledLayers(assigned.file)) return [];
  return assigned
    .usedBy('IfcPresentationLayerWithStyle', 'AssignedItems')
    .flatMap((layer) => stylesOf(layer, 'LayerStyles'));
}

/** The colour of a product's or a type's unstyled items: its material's, else its type's material's, else its class's. */
export function productColor(product: Entity): Rgba {
  for (const material of associatedMaterials(product)) {
    const color = materialColor(material);
    if (color) return color;
  }
  return classColor(product);
}

export function materialColor(material: Entity): Rgba | undefined {
  const known = materialColors(material.file);
  if (!known.has(material.id)) known.set(material.id, materialStyles(material).map(styleColor).find(Boolean));
  return known.get(material.id);
}

export function associatedMaterials(product: Entity): Entity[] {
  const types = product.usedBy('IfcRelDefinesByType', 'RelatedObjects').flatMap((link) => link.refs('RelatingType'));
  return [product, ...types]
    .flatMap((owner) => owner.usedBy('IfcRelAssociatesMaterial', 'RelatedObjects'))
    .flatMap((association) => association.refs('RelatingMaterial'));
}

/** A material definition and all that it is made of, in their order. */
export function materialParts(material: Entity, depth = 0): Entity[] {
  const parts = depth < MAX_MATERIAL_DEPTH ? MATERIAL_LINKS.flatMap((link) => material.refs(link)) : [];
  return [material, ...parts.flatMap((part) => materialParts(part, depth + 1))];
}

/** The surface styles of a material, or of the materials of a set in their order. */
export function materialStyles(material: Entity): Entity[] {
  return materialParts(material)
    .filter((part) => part.className === 'IfcMaterial')
    .flatMap((part) =>
      rankedStyles(
        part
          .usedBy('IfcMaterialDefinitionRepresentation', 'RepresentedMaterial')
          .flatMap((definition) => definition.refs('Representations'))
          .flatMap((representation) => representation.refs('Items'))
          .flatMap((styled) => stylesOf(styled))
          .filter((style) => style.is('IfcSurfaceStyle')),
        'faces',
      ),
    );
}

/** The lower the better. The side of a solid that is seen is the positive one. */
function rankOf(style: Entity, drawn: DrawnAs): number {
  if (style.is('IfcCurveStyle')) return drawn === 'lines' ? 0 : Infinity;
  if (!style.is('IfcSurfaceStyle')) return 3;
  return style.enum('Side') === 'NEGATIVE' ? 2 : 1;
}

/** The styles that apply, the best first. */
export function rankedStyles(styles: Entity[], drawn: DrawnAs): Entity[] {
  return styles.filter((style) => rankOf(style, drawn) < Infinity).sort((a, b) => rankOf(a, drawn) - rankOf(b, drawn));
}

export function bestColor(styles: Entity[], drawn: DrawnAs): Rgba | undefined {
  for (const style of styles.length > 1 ? rankedStyles(styles, drawn) : styles) {
    if (rankOf(style, drawn) === Infinity) continue;
    const known = styleColors(style.file);
    if (!known.has(style.id)) known.set(style.id, styleColor(style));
    const color = known.get(style.id);
    if (color) return color;
  }
  return undefined;
}

function styleColor(style: Entity): Rgba | undefined {
  if (style.is('IfcCurveStyle')) return colorOf(style.ref('CurveColour'));
  if (style.is('IfcFillAreaStyle'))
    return style
      .refs('FillStyles')
      .map((fill) => colorOf(fill))
      .find(Boolean);
  const parts = style.refs('Styles');
  const shading = parts.find((part) => part.is('IfcSurfaceStyleShading'));
  if (!shading && parts.some((part) => part.is('IfcSurfaceStyleWithTextures'))) return WHITE;
  return colorOf(shading?.ref('SurfaceColour'), 1 - unit(shading?.number('Transparency') ?? 0));
}

const NAMED_COLORS: Record<string, [number, number, number]> = {
  black: [0, 0, 0],
  red: [1, 0, 0],
  green: [0, 1, 0],
  blue: [0, 0, 1],
  yellow: [1, 1, 0],
  magenta: [1, 0, 1],
  cyan: [0, 1, 1],
  white: [1, 1, 1],
};

function colorOf(color: Entity | undefined, opacity = 1): Rgba | undefined {
  if (color?.is('IfcColourRgb')) {
    const [red, green, blue] = ['Red', 'Green', 'Blue'].map((channel) => unit(color.number(channel) ?? 0));
    return [red, green, blue, opacity];
  }
  const name = color?.is('IfcDraughtingPreDefinedColour') ? (color.text('Name') ?? '').toLowerCase() : '';
  return Object.hasOwn(NAMED_COLORS, name) ? [...NAMED_COLORS[name], opacity] : undefined;
}
