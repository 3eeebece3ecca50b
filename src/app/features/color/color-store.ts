import type { Scale } from '../../../panels/legend/build-legend';
import { isKey } from '../../../query/key-labels';
import type { ViewState } from '../../core/contributions';
import { defineStore } from '../../core/define-store';
import { isRecord } from '../../core/storage';

interface Colouring {
  /** What the model is coloured by, if by anything. */
  key: string | null;
  scale: Scale;
  /** The keys of the legend's entries that are shown alone. */
  only: string[];
}

export const useColouring = defineStore<Colouring>({ key: null, scale: 'ramp', only: [] });

export const isColouring = (): boolean => useColouring.getState().key !== null;

export function colourBy(key: string | null, scale: Scale = 'ramp'): void {
  useColouring.setState({ key, scale, only: [] });
}

/** A click shows an entry alone, or all again if it was alone. With `adds`, it joins or leaves the others. */
export function filterBy(entry: string, adds: boolean): void {
  const { only } = useColouring.getState();
  const others = only.filter((key) => key !== entry);
  const wasShown = others.length < only.length;
  if (adds) useColouring.setState({ only: wasShown ? others : [...others, entry] });
  else useColouring.setState({ only: wasShown && others.length === 0 ? [] : [entry] });
}

export const colouringState: ViewState = {
  key: 'colour',
  version: 1,
  save: () => (isColouring() ? useColouring.getState() : undefined),
  restore(value) {
    if (value === undefined) return colourBy(null);
    if (!isRecord(value) || !isKey(value.key)) throw new TypeError('Not a colouring.');
    const only = Array.isArray(value.only) ? value.only.filter((entry) => typeof entry === 'string') : [];
    useColouring.setState({ key: value.key, scale: value.scale === 'categories' ? 'categories' : 'ramp', only });
  },
};
