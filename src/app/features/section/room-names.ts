import { Task } from '../../../base/progress';
import { heightAbove } from '../../../geometry/section/plane';
import { ROOM_REACH } from '../../../geometry/section/storey-plan';
import type { NoteOf } from '../../../viewer/notes/note';
import { has, type ElementRef } from '../../core/element-set';
import { labelOf, outlineOf } from '../../core/outline';
import { useApp } from '../../core/store';
import { currentViewer } from '../viewport';
import { findLevels, isLevelHidden, isPlanOf, type Level } from './levels';
import { cutPlanesOf, useSection } from './section-store';

/** The rooms that the plan cuts through, whichever storey or model they are filed under. */
let found: { names: NoteOf<'name'>[]; level?: Level } = { names: [] };

function allRooms(): ElementRef[] {
  return useApp.getState().models.flatMap(({ id: model }) => {
    const outline = outlineOf(model);
    const ids = outline?.idsOfKind('space').filter((id) => outline.classAt(outline.rowOf(id)!).name === 'IfcSpace');
    return ids?.map((id) => ({ model, id })) ?? [];
  });
}

/** Finds the rooms anew, for another plan or other models. */
export async function findRoomNames(): Promise<void> {
  const run: typeof found = (found = { names: [] });
  showRoomNames();
  const viewer = currentViewer();
  const { plan } = useSection.getState();
  if (!viewer || !plan) return;
  const levels = findLevels(useApp.getState().models);
  // The plan itself comes first.
  await viewer.nextPicture();
  const task = new Task();
  const names: NoteOf<'name'>[] = [];
  for (const element of allRooms()) {
    const place = viewer.probe.labelPlace(element, plan.cut - ROOM_REACH, plan.cut);
    if (place) names.push({ kind: 'name', text: labelOf(element), element, ...place });
    await task.pause();
    if (run !== found) return;
  }
  run.level = (await levels).find((level) => isPlanOf(level, plan));
  run.names = names.sort((a, b) => b.width - a.width);
  showRoomNames();
}

/** A name is never written over a room that is hidden or cut away. */
export function showRoomNames(): void {
  const { names, level } = found;
  const { hidden } = useApp.getState().visibility;
  const planes = cutPlanesOf(useSection.getState());
  const isShown = ({ element, at }: NoteOf<'name'>): boolean =>
    !has(hidden, element) && planes.every((plane) => heightAbove(plane, at) <= 0);
  currentViewer()?.notes.set('rooms', level && isLevelHidden(level) ? [] : names.filter(isShown));
}
