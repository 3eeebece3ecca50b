import { dequal } from 'dequal';
import { defineStore } from './define-store';
import { freeRectangle } from './free-rectangle';
import type { Insets } from '../../viewer/types';

export type { Insets };

const NO_INSETS: Insets = { left: 0, top: 0, right: 0, bottom: 0 };
/** Passing things, such as notices and the name of what was tapped, do not count. */
const COVERS = '.toolbar, .view-chips, .stage-overlays > .floating:not(.selection-chip)';
/** A model in a smaller share of the width or the height than this is better shown partly covered. */
const LEAST_SHARE = 0.25;

/** What the toolbar, the chips, the cards and the legends leave of the canvas. The camera frames the model in it. */
export const useFreeArea = defineStore<Insets>(NO_INSETS);

function insetsOf(stage: HTMLElement, covers: Element[]): Insets {
  const whole = stage.getBoundingClientRect();
  const { left, top, right, bottom } = whole;
  const free = freeRectangle(
    { left, top, right, bottom },
    covers.map((cover) => cover.getBoundingClientRect()),
  );
  if (
    !free ||
    free.right - free.left < whole.width * LEAST_SHARE ||
    free.bottom - free.top < whole.height * LEAST_SHARE
  )
    return NO_INSETS;
  return {
    left: Math.round(free.left - left),
    top: Math.round(free.top - top),
    right: Math.round(right - free.right),
    bottom: Math.round(bottom - free.bottom),
  };
}

/** Keeps `useFreeArea` up to date with what floats over the stage. */
export function watchFreeArea(stage: HTMLElement | null): (() => void) | undefined {
  if (!stage) return undefined;
  let covers: Element[] = [];
  const resizing = new ResizeObserver(() => {
    const insets = insetsOf(stage, covers);
    if (!dequal(insets, useFreeArea.getState())) useFreeArea.setState(insets);
  });
  const mounting = new MutationObserver(() => {
    const found = [...stage.querySelectorAll(COVERS)];
    if (found.length === covers.length && found.every((cover, position) => cover === covers[position])) return;
    covers = found;
    // Each element reports once when it is observed, after the layout and before the next paint.
    resizing.disconnect();
    for (const element of [stage, ...covers]) resizing.observe(element);
  });
  mounting.observe(stage, { childList: true, subtree: true });
  return () => [resizing, mounting].forEach((observer) => observer.disconnect());
}
