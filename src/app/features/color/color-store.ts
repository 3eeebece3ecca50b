import type { ColorScale } from '../../../panels/legend/build-legend';
import { isKey } from '../../../query/key-labels';
import type { ViewState } from '../../core/contributions';
import { defineStore } from '../../core/define-store';
import { isRecord } from '../../core/storage';

interface Coloring {
  /** What the model is coloured by, if by anything. */
  key: string | null;
  scale: ColorScale;
  /** The keys of the legend's entries that are shown alone. */
  only: string[];
}

export const useColoring = defineStore<Coloring>({ key: null, scale: 'ramp', only: [] });

export const isColoring = (): boolean => useColoring.getState().key !== null;

export function colorBy(key: string | null, scale: ColorScale = 'ramp'): void {
  useColoring.setState({ key, scale, only: [] });
}

/** A click shows an entry alone, or all again if it was alone. With `adds`, it joins or leaves the others. */
export function filterBy(entry: string, adds: boolean): void {
  const { only } = useColoring.getState();
  const others = only.filter((key) => key !== entry);
  const wasShown = others.length < only.length;
  if (adds) useColoring.setState({ only: wasShown ? others : [...others, entry] });
  else useColoring.setState({ only: wasShown && others.length === 0 ? [] : [entry] });
}

export const coloringState: ViewState = {
  key: 'colour',
  version: 1,
  save: () => (isColoring() ? useColoring.getState() : undefined),
  restore(value) {
    if (value === undefined) return colorBy(null);
    if (!isRecord(value) || !isKey(value.key)) throw new TypeError('Not a colouring.');
    const only = Array.isArray(value.only) ? value.only.filter((entry) => typeof entry === 'string') : [];
    useColoring.setState({ key: value.key, scale: value.scale === 'categories' ? 'categories' : 'ramp', only });
  },
};
