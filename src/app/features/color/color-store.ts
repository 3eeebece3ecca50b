import { ListFilter } from 'lucide-react';
import { counted } from '../../../model/class-words';
import type { ColorScale } from '../../../panels/legend/build-legend';
import { isKey, keyParts } from '../../../query/key-labels';
import { isColoredBy, startColoring, stopColoring } from '../../core/coloring';
import type { ViewState } from '../../core/contributions';
import { defineStore } from '../../core/define-store';
import { isRecord } from '../../core/storage';
import { fieldsOf, viewPart } from '../../core/view/parts';

interface ColorKey {
  /** A key of the query language. */
  key: string;
  scale: ColorScale;
  /** The keys of the legend's entries that are shown alone. */
  only: string[];
}

export const OWNER = 'key';
const BY_CLASS: ColorKey = { key: 'class', scale: 'ramp', only: [] };

export const useColorKey = defineStore(BY_CLASS);

export const isColoredByKey = (): boolean => isColoredBy(OWNER);

/** Colours the model by a key of the query language and shows the legend. `null` stops that. */
export function colorBy(key: string | null, scale: ColorScale = 'ramp'): void {
  if (key === null) return stopColoring(OWNER);
  useColorKey.setState({ key, scale, only: [] });
  startColoring({ owner: OWNER, by: keyParts(key).name });
}

/** A click shows an entry alone, or all again if it was alone. With `adds`, it joins or leaves the others. */
export function filterBy(entry: string, adds: boolean): void {
  const { only } = useColorKey.getState();
  const others = only.filter((key) => key !== entry);
  const wasShown = others.length < only.length;
  if (adds) useColorKey.setState({ only: wasShown ? others : [...others, entry] });
  else useColorKey.setState({ only: wasShown && others.length === 0 ? [] : [entry] });
}

export const colorKeyPart = viewPart({
  ...fieldsOf(useColorKey, BY_CLASS),
  order: 21,
  describe: (before, after) => (before.scale === after.scale ? 'Filter by the legend' : 'Change the colour scale'),
  chips() {
    const { only } = useColorKey.getState();
    if (!isColoredByKey() || only.length === 0) return [];
    const clear = (): void => useColorKey.setState({ only: [] });
    return [{ id: 'legend', label: `Only ${counted(only.length, 'value')} of the legend`, icon: ListFilter, clear }];
  },
});

export const colorKeyState: ViewState = {
  key: 'colour',
  version: 1,
  // Before the other colourings, which it would stop.
  order: 40,
  save: () => (isColoredByKey() ? useColorKey.getState() : undefined),
  restore(value) {
    if (value === undefined) return stopColoring();
    if (!isRecord(value) || !isKey(value.key)) throw new TypeError('Not a colouring.');
    colorBy(value.key, value.scale === 'categories' ? 'categories' : 'ramp');
    useColorKey.setState({
      only: Array.isArray(value.only) ? value.only.filter((entry) => typeof entry === 'string') : [],
    });
  },
};
