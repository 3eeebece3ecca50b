import type { Rgba } from '../../../geometry/mesh-batch';
import { outlineOf } from '../../core/outline';
import { useApp } from '../../core/store';
import { asksForOptional, maskedIds, overlayLook } from './looks';

const NONE: ReadonlySet<number> = new Set();

export interface Appearance {
  solid: number[];
  ghosts: number[];
  /** Those that features have given. */
  colors: Map<number, Rgba>;
}

/** How the elements of a model are drawn, if the model is shown. */
export function appearanceOf(model: number): Appearance {
  const { visibility, overlays, selection } = useApp.getState();
  const outline = outlineOf(model)!;
  const kept = visibility.isolated && (visibility.isolated.get(model) ?? NONE);
  const look = overlayLook(overlays.values(), model, outline);
  const askedFor = [selection.get(model) ?? NONE, kept ?? NONE, look.colors].filter((ids) =>
    asksForOptional(outline, ids.keys()),
  );
  const unseen = new Set([
    ...(visibility.hidden.get(model) ?? []),
    ...look.hidden,
    ...maskedIds(outline, visibility, askedFor),
  ]);
  const ghosted = new Set(look.ghost);
  const isKept = (id: number): boolean => !kept || kept.has(id);
  const isSolid = (id: number): boolean => isKept(id) && !ghosted.has(id);
  const seen = [...outline.data.ids].filter((id) => !unseen.has(id) && (visibility.ghostRest || isKept(id)));
  return { solid: seen.filter(isSolid), ghosts: seen.filter((id) => !isSolid(id)), colors: look.colors };
}
