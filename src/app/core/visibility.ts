import { counted } from '../../model/class-words';
import { firstOf, NO_ELEMENTS, sizeOf, union, without, type ElementSet } from './element-set';
import { countThings, labelOf, withParts } from './outline';
import { modelById, useApp, type Visibility } from './store';
import { changeView } from './view/steps';

export function hiddenModels(): number[] {
  return useApp.getState().models.flatMap(({ id, visible }) => (visible ? [] : [id]));
}

export function setHiddenModels(hidden: number[]): void {
  const { models } = useApp.getState();
  if (models.some(({ id, visible }) => visible === hidden.includes(id)))
    useApp.setState({ models: models.map((model) => ({ ...model, visible: !hidden.includes(model.id) })) });
}

/** One undoable change of visibility. */
export function changeVisibility(label: string, change: Partial<Visibility>): void {
  changeView(label, () => useApp.setState(({ visibility }) => ({ visibility: { ...visibility, ...change } })));
}

export function setModelVisible(model: number, visible: boolean): void {
  const others = hiddenModels().filter((id) => id !== model);
  changeView(`${visible ? 'Show' : 'Hide'} ${modelById(model)?.name}`, () =>
    setHiddenModels(visible ? others : [...others, model]),
  );
}

export function isAnythingHidden(): boolean {
  const { hidden, isolated } = useApp.getState().visibility;
  return hidden.size > 0 || isolated !== null || hiddenModels().length > 0;
}

function nameOf(elements: ElementSet): string {
  return sizeOf(elements) === 1 ? labelOf(firstOf(elements)!) : counted(countThings(elements), 'element');
}

export function hide(elements: ElementSet): void {
  changeVisibility(`Hide ${nameOf(elements)}`, {
    hidden: union(useApp.getState().visibility.hidden, withParts(elements)),
  });
}

export function show(elements: ElementSet): void {
  const { hidden, isolated } = useApp.getState().visibility;
  const shown = withParts(elements);
  changeVisibility(`Show ${nameOf(elements)}`, {
    hidden: without(hidden, shown),
    isolated: isolated && union(isolated, shown),
  });
}

/** Shows only these elements; with `ghostRest`, the others stay as faint context. */
export function isolate(elements: ElementSet, ghostRest = false): void {
  const isolated = withParts(elements);
  const hidden = without(useApp.getState().visibility.hidden, isolated);
  const label = `${ghostRest ? 'Ghost all but' : 'Isolate'} ${nameOf(elements)}`;
  changeVisibility(label, { hidden, isolated, ghostRest });
}

export function showAll(): void {
  changeView('Show all', () => {
    changeVisibility('Show all', { hidden: NO_ELEMENTS, isolated: null, ghostRest: false });
    setHiddenModels([]);
  });
}
