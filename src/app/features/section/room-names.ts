import type { Note } from '../../../viewer/notes/note';
import type { ElementRef } from '../../core/element-set';
import { labelOf, outlineOf } from '../../core/outline';
import { useApp } from '../../core/store';
import { currentViewer } from '../viewport';
import { useSection } from './section-store';

/** A room is named if it reaches to within this many metres of the cut; a lower one belongs to the storey below. */
const REACH_BELOW = 0.9;
const ROOMS_A_TASK = 200;

let latestRun = 0;

function allRooms(): ElementRef[] {
  return useApp.getState().models.flatMap(({ id: model }) => {
    const outline = outlineOf(model);
    const ids = outline?.idsOfKind('space').filter((id) => outline.classAt(outline.rowOf(id)!).name === 'IfcSpace');
    return ids?.map((id) => ({ model, id })) ?? [];
  });
}

/** Names the rooms that the plan cuts through, whichever storey or model they are filed under. */
export async function showRoomNames(): Promise<void> {
  const run = ++latestRun;
  const viewer = currentViewer();
  const { plan } = useSection.getState();
  viewer?.notes.set('rooms', []);
  if (!viewer || !plan) return;
  const names: Extract<Note, { kind: 'name' }>[] = [];
  for (const [index, room] of allRooms().entries()) {
    if (index % ROOMS_A_TASK === ROOMS_A_TASK - 1) await new Promise((resolve) => setTimeout(resolve));
    if (run !== latestRun) return;
    const place = viewer.probe.labelPlace(room, plan.cut - REACH_BELOW, plan.cut);
    if (place) names.push({ kind: 'name', text: labelOf(room), ...place });
  }
  names.sort((a, b) => b.width - a.width);
  viewer.notes.set('rooms', names);
}
