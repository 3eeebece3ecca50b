import type { LucideIcon } from 'lucide-react';
import type { StoreApi } from 'zustand';

/** Tells of one thing that is in effect, such as a cut, and clears it. */
export interface Chip {
  id: string;
  label: string;
  icon: LucideIcon;
  clear(): void;
  /** Brings up the card or the panel that changes it. */
  open?(): void;
}

/** A feature's share of the one state of the view. Each change to it can be undone, and Reset view clears it. */
export interface ViewPart<State = unknown> {
  /** Chips stand in this order, and of several parts that change at once, the first names the step. */
  order?: number;
  /** The result is kept, so it must never be changed in place. */
  read(): State;
  write(state: State): void;
  reset(): void;
  /** Names a change for Undo, as a command: "Remove the cut". */
  describe?(before: State, after: State): string;
  /** While true, as during a drag, changes gather into one step. */
  isChanging?(): boolean;
  /** Whether a change carries on the step before, as each day does while a programme plays. */
  continues?(before: State, after: State): boolean;
  /** It is asked after every change of a store, so keep it cheap. */
  chips?(): Chip[];
  /** Like the camera, it makes no steps by itself, and goes back only with a step made `withCamera`. */
  withCamera?: boolean;
}

/** Reads, writes and resets those fields of a store that `initial` has. */
export function fieldsOf<Whole, Fields extends Partial<Whole>>(
  store: StoreApi<Whole>,
  initial: Fields,
): Pick<ViewPart<Pick<Whole, keyof Fields & keyof Whole>>, 'read' | 'write' | 'reset'> {
  type State = Pick<Whole, keyof Fields & keyof Whole>;
  const keys = Object.keys(initial) as (keyof Whole)[];
  return {
    read: () => Object.fromEntries(keys.map((key) => [key, store.getState()[key]])) as State,
    write: (state) => store.setState(state),
    reset: () => store.setState(initial),
  };
}

/** Infers the state's type from `read`. */
export const viewPart = <State>(part: ViewPart<State>): ViewPart<State> => part;
