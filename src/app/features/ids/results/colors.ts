import type { Verdicts } from '../../../../check/ids';
import { startColoring, stopColoring, updateColors } from '../../../core/coloring';
import { setByModel, without, type ElementSet } from '../../../core/element-set';
import { openCoordination } from '../../../core/layout';
import { outlineOf } from '../../../core/outline';
import { withoutUndo } from '../../../core/view/steps';
import type { IdsState, ModelResult } from '../ids-store';

/** Blue-green and vermilion stay apart for the colour-blind. */
export const PASS_COLOR = '#1fa187';
export const FAIL_COLOR = '#e5482d';

/** The elements with a verdict in one specification, or in any. */
export function elementsWith(kind: keyof Verdicts, results: ModelResult[], current: number | null): ElementSet {
  const chosen = (verdicts: Verdicts[]): Verdicts[] =>
    current === null ? verdicts : verdicts.slice(current, current + 1);
  return setByModel(results.map(({ model, verdicts }) => [model, chosen(verdicts).flatMap((each) => each[kind])]));
}

/** A stair is drawn as its parts, so they take its colour. A storey's contents do not take the storey's. */
function asDrawn(elements: ElementSet): ElementSet {
  return setByModel(
    [...elements].map(([model, ids]) => {
      const outline = outlineOf(model);
      return [
        model,
        outline?.expand(ids, (row) => !outline.data.shaped[row] && outline.classAt(row).kind === 'element') ?? ids,
      ];
    }),
  );
}

const openResults = (): void => openCoordination('ids');

export function colorByResult(isOn: boolean): void {
  if (isOn) startColoring({ owner: 'ids', by: 'IDS result', open: openResults });
  else stopColoring('ids');
}

/** Keeps the colours in step with the results and the specification on show. */
export function updateResultColors({ results, current }: IdsState, before: IdsState): void {
  if (results === before.results && current === before.current) return;
  if (results.length === 0) {
    updateColors('ids', null);
    return withoutUndo(() => colorByResult(false));
  }
  const failed = asDrawn(elementsWith('failedIds', results, current));
  const passed = without(asDrawn(elementsWith('passedIds', results, current)), failed);
  const groups = [
    { elements: passed, color: PASS_COLOR, label: 'Passed' },
    { elements: failed, color: FAIL_COLOR, label: 'Failed' },
  ];
  updateColors('ids', { groups, rest: 'ghost' });
}
