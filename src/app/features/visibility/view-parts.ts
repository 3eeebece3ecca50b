import { EyeOff, Ghost, ScanEye, Shapes } from 'lucide-react';
import { counted } from '../../../model/class-words';
import { NO_ELEMENTS, type ElementSet } from '../../core/element-set';
import { countThings } from '../../core/outline';
import { ALL_VISIBLE, useApp } from '../../core/store';
import { fieldsOf, viewPart, type Chip } from '../../core/view/parts';
import { changeView } from '../../core/view/steps';
import { changeVisibility, hiddenModels, setHiddenModels } from '../../core/visibility';

const counts = new WeakMap<ElementSet, string>();

/** Chips are asked for at every move of the pointer. */
export function thingCountText(elements: ElementSet): string {
  if (!counts.has(elements)) counts.set(elements, countThings(elements).toLocaleString('en'));
  return counts.get(elements)!;
}

function visibilityChips(): Chip[] {
  const { visibility } = useApp.getState();
  const { hidden, isolated, ghostRest } = visibility;
  const chips: Chip[] = [];
  if (isolated)
    chips.push({
      id: 'isolated',
      label: `${thingCountText(isolated)} isolated${ghostRest ? ', the rest ghosted' : ''}`,
      icon: ghostRest ? Ghost : ScanEye,
      clear: () => changeVisibility('Stop isolating', { isolated: null, ghostRest: false }),
    });
  if (hidden.size > 0)
    chips.push({
      id: 'hidden',
      label: `${thingCountText(hidden)} hidden`,
      icon: EyeOff,
      clear: () => changeVisibility('Show the hidden elements', { hidden: NO_ELEMENTS }),
    });
  for (const [name, title] of [
    ['spaces', 'Spaces'],
    ['openings', 'Openings'],
    ['annotations', 'Annotations'],
    ['lines', 'Lines'],
  ] as const) {
    if (visibility[name] === ALL_VISIBLE[name]) continue;
    chips.push({
      id: name,
      label: `${title} ${visibility[name] ? 'shown' : 'hidden'}`,
      icon: Shapes,
      clear: () => changeVisibility(`${visibility[name] ? 'Hide' : 'Show'} ${name}`, { [name]: ALL_VISIBLE[name] }),
    });
  }
  return chips;
}

export const visibilityPart = viewPart({
  ...fieldsOf(useApp, { visibility: ALL_VISIBLE }),
  order: 10,
  chips: visibilityChips,
});

export const hiddenModelsPart = viewPart({
  order: 11,
  read: hiddenModels,
  write: setHiddenModels,
  reset: () => setHiddenModels([]),
  chips() {
    const count = hiddenModels().length;
    const clear = (): void => changeView('Show all models', () => setHiddenModels([]));
    return count > 0 ? [{ id: 'models', label: `${counted(count, 'model')} hidden`, icon: EyeOff, clear }] : [];
  },
});

export const selectionPart = viewPart({ ...fieldsOf(useApp, { selection: NO_ELEMENTS }), withCamera: true });
