import { setByModel, setOf, type ElementSet } from '../../core/element-set';
import { outlineOf, type Outline } from '../../core/outline';
import { useApp } from '../../core/store';
import { maskedIds } from '../scene';

function elementsWhere(test: (outline: Outline, row: number, model: number) => boolean): ElementSet {
  const models = useApp.getState().models.filter((model) => model.visible);
  return setByModel(
    models.map(({ id }) => {
      const outline = outlineOf(id);
      return [id, outline?.data.ids.filter((_, row) => test(outline, row, id)) ?? []];
    }),
  );
}

function selectedRows(): { model: number; outline: Outline; row: number }[] {
  return [...useApp.getState().selection].flatMap(([model, ids]) => {
    const outline = outlineOf(model);
    const rows = [...ids].map((id) => outline?.rowOf(id)).filter((row) => row !== undefined);
    return rows.map((row) => ({ model, outline: outline!, row }));
  });
}

/** The elements with a shape that the user's own visibility leaves in view. */
export function shownElements(): ElementSet {
  const { models, visibility } = useApp.getState();
  const { hidden, isolated } = visibility;
  const switchedOff = setByModel(
    models.map(({ id }) => [id, outlineOf(id) ? maskedIds(outlineOf(id)!, visibility, []) : []]),
  );
  return elementsWhere((outline, row, model) => {
    const id = outline.data.ids[row];
    return (
      outline.data.shaped[row] === 1 &&
      !switchedOff.get(model)?.has(id) &&
      !hidden.get(model)?.has(id) &&
      (!isolated || !!isolated.get(model)?.has(id))
    );
  });
}

export function ofSelectedClasses(): ElementSet {
  const names = new Set(selectedRows().map(({ outline, row }) => outline.classAt(row).name));
  return elementsWhere((outline, row) => names.has(outline.classAt(row).name));
}

/** What holds each selected element. One that nothing holds stays. */
export function parentsOfSelection(): ElementSet {
  return setOf(
    selectedRows().map(({ model, outline: { data }, row }) => ({
      model,
      id: data.ids[data.parents[row] < 0 ? row : data.parents[row]],
    })),
  );
}
