import { create } from 'zustand';

interface Reading {
  filter: string;
  /** The sections that the user has opened or closed, by key. */
  opened: ReadonlyMap<string, boolean>;
  /** The model whose file is shown while nothing is selected. */
  file?: number;
}

/** These outlast a selection, so that one property can be followed from element to element. */
export const useReading = create<Reading>(() => ({ filter: '', opened: new Map() }));

export function setSectionOpen(key: string, isOpen: boolean): void {
  useReading.setState(({ opened }) => ({ opened: new Map(opened).set(key, isOpen) }));
}
