import { STATUS_COLORS, type ChangeEntry } from '../../../compare/change-entries';
import { setIn } from '../../core/element-set';
import { outlineOf } from '../../core/outline';
import type { Overlay } from '../../core/store';
import type { VersionPair } from './compare-store';

const hasMoved = ({ changes }: ChangeEntry): boolean =>
  changes.some(({ kind }) => kind === 'placement' || kind === 'shape');

/**
 * Changes in their colours, among ghosts. Where both versions are drawn at once, the old one gives only what was
 * removed, and a ghost of what has moved or has a new shape.
 */
export function changeOverlay(
  entries: ChangeEntry[],
  { oldModel, newModel }: VersionPair,
  isOverlaid: boolean,
): Overlay {
  const [added, removed, changed] = ['added', 'removed', 'changed'].map((wanted) =>
    entries.filter(({ status }) => status === wanted),
  );
  const oldIds = (some: ChangeEntry[]): number[] => some.map(({ oldId }) => oldId!);
  const newIds = (some: ChangeEntry[]): number[] => some.map(({ newId }) => newId!);
  const oldVersion: Overlay['groups'] = isOverlaid
    ? [
        { elements: setIn(oldModel, outlineOf(oldModel)?.data.ids ?? []), look: 'hidden' },
        { elements: setIn(oldModel, oldIds(changed.filter(hasMoved))), look: 'ghost' },
      ]
    : [{ elements: setIn(oldModel, oldIds(changed)), color: STATUS_COLORS.changed }];
  return {
    groups: [
      ...oldVersion,
      { elements: setIn(newModel, newIds(changed)), color: STATUS_COLORS.changed, label: 'Changed' },
      { elements: setIn(newModel, newIds(added)), color: STATUS_COLORS.added, label: 'Added' },
      { elements: setIn(oldModel, oldIds(removed)), color: STATUS_COLORS.removed, label: 'Removed' },
    ],
    rest: 'ghost',
  };
}
