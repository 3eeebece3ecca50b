import type { Rgba } from '../../../geometry/mesh-batch';
import type { Outline } from '../../core/outline';
import type { Overlay, Visibility } from '../../core/store';
import { isAnnotation, optionalAnnotations } from './annotations';

/** What the features' overlays do to one model. */
export interface OverlayLook {
  colors: Map<number, Rgba>;
  ghost: number[];
  hidden: number[];
}

function rgbaOf(color: string): Rgba {
  const channel = (at: number): number => parseInt(color.slice(at, at + 2), 16) / 255;
  return [channel(1), channel(3), channel(5), color.length > 7 ? channel(7) : 1];
}

export function overlayLook(overlays: Iterable<Overlay>, model: number, outline: Outline): OverlayLook {
  const look: OverlayLook = { colors: new Map(), ghost: [], hidden: [] };
  const isAssembly = (row: number): boolean => !outline.data.shaped[row] && outline.classAt(row).kind === 'element';
  for (const { groups, rest } of overlays) {
    const styles = new Map<number, { color?: Rgba; look?: 'ghost' | 'hidden' }>();
    const styled = groups.map((group) => ({
      ids: group.elements.get(model) ?? [],
      style: { color: group.color ? rgbaOf(group.color) : undefined, look: group.look },
    }));
    // An assembly lends its look to its parts, unless they have their own.
    for (const { ids, style } of styled) for (const id of outline.expand(ids, isAssembly)) styles.set(id, style);
    for (const { ids, style } of styled) for (const id of ids) styles.set(id, style);
    for (const [id, style] of styles) {
      if (style.color) look.colors.set(id, style.color);
      if (style.look) look[style.look].push(id);
    }
    if (rest) for (const id of outline.data.ids) if (!styles.has(id)) look[rest].push(id);
  }
  return look;
}

/** Picking out nothing but spaces, openings or annotations, as a search for rooms does, is a way of asking for them. */
export function asksForOptional(outline: Outline, ids: Iterable<number>): boolean {
  let any = false;
  for (const id of ids) {
    const row = outline.rowOf(id);
    if (row === undefined) return false;
    if (!['space', 'opening'].includes(outline.classAt(row).kind) && !isAnnotation(outline, row)) return false;
    any = true;
  }
  return any;
}

/** The spaces, openings and annotations that are switched off, but for those asked for. */
export function maskedIds(
  outline: Outline,
  switches: Pick<Visibility, 'spaces' | 'openings' | 'annotations'>,
  askedFor: { has(id: number): boolean }[],
): number[] {
  const off = [
    ...(switches.spaces ? [] : outline.idsOfKind('space')),
    ...(switches.openings ? [] : outline.idsOfKind('opening')),
    ...(switches.annotations ? [] : optionalAnnotations(outline)),
  ];
  return off.filter((id) => !askedFor.some((ids) => ids.has(id)));
}
