import { isColoredBy, startColoring, stopColoring, useColoring } from '../../core/coloring';
import type { ViewState } from '../../core/contributions';
import { restoreElements, saveElements } from '../../core/saved-elements';
import { isRecord } from '../../core/storage';
import type { Overlay } from '../../core/store';

const OWNER = 'entry';

/** Gives elements the colours of the entry or topic that is on show. With no groups, it takes those colours off. */
export function paintElements(by: string, groups: Overlay['groups']): void {
  if (groups.length > 0) startColoring({ owner: OWNER, by, overlay: { groups } });
  else stopColoring(OWNER);
}

/** A link carries the colours themselves, as its reader may not have the list that they came from. */
export const paintingState: ViewState = {
  key: 'paint',
  version: 1,
  async save() {
    if (!isColoredBy(OWNER)) return undefined;
    const { by, overlay } = useColoring.getState().coloring!;
    const groups = overlay!.groups.map(async (group) => ({ ...group, elements: await saveElements(group.elements) }));
    return { by, groups: await Promise.all(groups) };
  },
  async restore(value) {
    if (value === undefined) return stopColoring(OWNER);
    if (!isRecord(value) || !Array.isArray(value.groups)) throw new TypeError('Not a list of colours.');
    const groups = value.groups.filter(isRecord).map(async ({ elements, color, look }) => ({
      elements: await restoreElements(elements),
      color: typeof color === 'string' && /^#([\da-f]{2}){3,4}$/i.test(color) ? color : undefined,
      look: look === 'ghost' ? ('ghost' as const) : undefined,
    }));
    paintElements(String(value.by), await Promise.all(groups));
  },
};
