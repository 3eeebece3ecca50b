import { service } from '../../../worker/client';
import { defineStore } from '../../core/define-store';
import {
  firstOf,
  includesAll,
  NO_ELEMENTS,
  setOf,
  sizeOf,
  type ElementRef,
  type ElementSet,
} from '../../core/element-set';
import { openPanel } from '../../core/layout';
import { outlineOf } from '../../core/outline';
import { recordRequests } from '../../core/record-requests';
import { select } from '../../core/selection';
import { useApp } from '../../core/store';

/** One step of the inspector's history. */
interface Place {
  selection: ElementSet;
  /** An entity that was reached by a link and cannot be selected, such as a material. */
  visited?: ElementRef;
}

const MAX_HISTORY = 100;
let isStepping = false;

export const inspector = service('inspector');

export const useNavigation = defineStore({ history: [{ selection: NO_ELEMENTS }] as Place[], position: 0, raw: false });

export function currentPlace({ history, position } = useNavigation.getState()): Place {
  return history[position];
}

/** The one entity that a place shows, if it shows one. */
export function entityAt({ selection, visited }: Place): ElementRef | undefined {
  return visited ?? (sizeOf(selection) === 1 ? firstOf(selection) : undefined);
}

function arrive(place: Place): void {
  const { history, position } = useNavigation.getState();
  const { selection, visited } = history[position];
  const isSameSelection = sizeOf(selection) === sizeOf(place.selection) && includesAll(selection, place.selection);
  if (isSameSelection && visited?.id === place.visited?.id && visited?.model === place.visited?.model) return;
  const next = [...history.slice(0, position + 1), place].slice(-MAX_HISTORY);
  useNavigation.setState({ history: next, position: next.length - 1 });
}

/** Shows any entity in the inspector. An element is selected too. */
export function inspectRecord(target: ElementRef): void {
  if (outlineOf(target.model)?.rowOf(target.id) !== undefined) select(setOf([target]));
  else arrive({ selection: useApp.getState().selection, visited: target });
}

/** Shows the file, also from an entity that was reached by a link with nothing selected. */
export function goToFile(): void {
  select(NO_ELEMENTS);
  arrive({ selection: NO_ELEMENTS });
}

export function canStep(steps: number): boolean {
  const { history, position } = useNavigation.getState();
  return position + steps in history;
}

export function step(steps: number): void {
  useNavigation.setState(({ position }) => ({ position: position + steps }));
  isStepping = true;
  select(currentPlace().selection);
  isStepping = false;
}

export function followSelection(): void {
  recordRequests.listen((record) => {
    inspectRecord(record);
    openPanel('right');
  });
  useApp.subscribe(({ selection }, before) => {
    if (selection !== before.selection && !isStepping) arrive({ selection });
  });
}

export function forgetHistory(): void {
  useNavigation.setState({ history: [{ selection: useApp.getState().selection }], position: 0 });
}
