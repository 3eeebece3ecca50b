import { IDENTITY } from '../../../base/matrix';
import type { Viewer } from '../../../viewer/viewer';
import { includesAll, refsOf, setIn, sizeOf, type ElementSet } from '../../core/element-set';
import { outlineOf, withParts, type Outline } from '../../core/outline';
import { useApp, type AppState, type ListedModel } from '../../core/store';
import { asksForOptional, maskedIds, overlayLook, type OverlayLook } from './looks';

const NONE: ReadonlySet<number> = new Set();

/** Remembers what each call to the viewer was made from, so that a change costs only what it touches. */
class Memory {
  private readonly entries = new Map<string, { inputs: unknown[]; result: unknown }>();

  onChange<Result>(name: string, inputs: unknown[], compute: () => Result): Result {
    const known = this.entries.get(name);
    if (known && inputs.every((input, position) => input === known.inputs[position])) return known.result as Result;
    const result = compute();
    this.entries.set(name, { inputs, result });
    return result;
  }
}

const memories = new Map<number, Memory>();
const ofScene = new Memory();

/** A selection that has been isolated needs no colour to be told from the rest, unless it is a few things among ghosts. */
function isSelectionTinted({ selection, visibility: { isolated, ghostRest } }: AppState): boolean {
  if (!isolated || selection.size === 0) return true;
  const selected = withParts(selection);
  const isIsolated = sizeOf(selected) === sizeOf(isolated) && includesAll(selected, isolated);
  return !isIsolated || (ghostRest && !hasPlace(selection));
}

function hasPlace(elements: ElementSet): boolean {
  return refsOf(elements).some(({ model, id }) => {
    const row = outlineOf(model)?.rowOf(id);
    return row !== undefined && ['storey', 'facility', 'site', 'project'].includes(outlineOf(model)!.classAt(row).kind);
  });
}

function syncModel(viewer: Viewer, { id, matrix, visible }: ListedModel, outline: Outline, state: AppState): void {
  if (!memories.has(id)) {
    memories.set(id, new Memory());
    viewer.addModel(id);
  }
  const memory = memories.get(id)!;
  const { hidden, isolated, ghostRest, spaces, openings, annotations } = state.visibility;
  const selected = state.selection.get(id) ?? NONE;
  const kept = isolated && (isolated.get(id) ?? NONE);

  memory.onChange('matrix', [matrix], () => viewer.setModelMatrix(id, matrix ?? IDENTITY));
  memory.onChange('visible', [visible], () => viewer.setModelVisible(id, visible));
  memory.onChange('hidden', [hidden.get(id)], () => viewer.setHidden(id, hidden.get(id) ?? NONE));
  memory.onChange('isolated', [kept, ghostRest], () => viewer.setIsolated(id, kept, ghostRest ? 'ghost' : 'hidden'));
  const isTinted = ofScene.onChange('tinted', [state.selection, isolated, ghostRest], () => isSelectionTinted(state));
  memory.onChange('selected', [selected, isTinted, outline], () =>
    viewer.setSelected(id, (isTinted && withParts(setIn(id, selected)).get(id)) || NONE),
  );
  const look = memory.onChange('look', [state.overlays, outline], (): OverlayLook => {
    const made = overlayLook(state.overlays.values(), id, outline);
    viewer.setColors(id, made.colors);
    viewer.setGhosted(id, made.ghost);
    return made;
  });
  const askedFor = [selected, kept ?? NONE, look.colors].map((ids, position) =>
    memory.onChange(`asked ${position}`, [ids, outline], () => (asksForOptional(outline, ids.keys()) ? ids : NONE)),
  );
  const alsoHidden = look.hidden.length > 0 ? look.hidden : NONE;
  memory.onChange('masked', [outline, spaces, openings, annotations, alsoHidden, ...askedFor], () =>
    viewer.setMasked(id, [...maskedIds(outline, state.visibility, askedFor), ...alsoHidden]),
  );
}

/** Brings the viewer in step with the store. It is cheap when nothing has changed. */
export function syncViewer(viewer: Viewer): void {
  const state = useApp.getState();
  for (const id of memories.keys()) {
    if (state.models.some((model) => model.id === id)) continue;
    memories.delete(id);
    viewer.removeModel(id);
  }
  for (const model of state.models) {
    const outline = outlineOf(model.id);
    if (outline) syncModel(viewer, model, outline, state);
  }
  ofScene.onChange('lines', [state.visibility.lines], () => viewer.setLinesVisible(state.visibility.lines));
  ofScene.onChange('hover', [state.hover], () => viewer.setHovered(state.hover));
}
