import { planOfStorey, type StoreyPlan, undersideOf } from '../../../geometry/section/storey-plan';
import type { Standpoint } from '../../../viewer/camera/navigator';
import type { Bounds } from '../../../viewer/types';
import { firstOf, refsOf, setOf, without, type ElementRef } from '../../core/element-set';
import { notify } from '../../core/notices';
import { outlineOf, withContents } from '../../core/outline';
import { useApp } from '../../core/store';
import { changeView } from '../../core/view/steps';
import { changeVisibility } from '../../core/visibility';
import { currentViewer, goHome, isCardOpen, openCard, SIDES } from '../viewport';
import { contentsOf, findLevels, isLevelHidden, type Level } from './levels';
import { isUpright, MOST_PLANES, useSection } from './section-store';

let viewBefore: Standpoint | undefined;

/** One step that can be undone, with all that has to make way for the plan. */
export function showPlan(level: Level): void {
  const viewer = currentViewer()!;
  // Dimension lines and title blocks would make the storey small in the view.
  const contents = contentsOf(level).filter((element) => !isAnnotation(element));
  const bounds = viewer.bounds(contents);
  const plan = planOfStorey(level.floor, bounds ? [bounds.min[2], bounds.max[2]] : undefined);
  if (!useSection.getState().plan) viewBefore = viewer.navigator.standpoint();
  const show = (): void => {
    if (isLevelHidden(level)) bringBack(level);
    // A plan is a level cut itself, so it takes the place of any other.
    useSection.setState(({ planes, box }) => ({
      planes: planes.filter(isUpright).slice(0, MOST_PLANES),
      box: box && reachingThrough(box, plan),
      plan,
      dragging: false,
    }));
    viewer.navigator.setProjection('orthographic');
    viewer.fit(bounds ? contents : undefined, { from: SIDES.Top });
  };
  changeView(`Show the plan of ${level.name}`, show, { withCamera: true });
  openCard('plan');
}

function isAnnotation({ model, id }: ElementRef): boolean {
  const outline = outlineOf(model)!;
  return outline.classAt(outline.rowOf(id)!).name === 'IfcAnnotation';
}

function bringBack(level: Level): void {
  changeVisibility('Show the storey', { isolated: null, ghostRest: false });
  const { hidden } = useApp.getState().visibility;
  if (isLevelHidden(level)) changeVisibility('Show the storey', { hidden: without(hidden, setOf(contentsOf(level))) });
}

function reachingThrough({ min, max }: Bounds, plan: StoreyPlan): Bounds {
  return {
    min: [min[0], min[1], Math.min(min[2], undersideOf(plan))],
    // Clear of the plan's own cut, lest both cap the same faces.
    max: [max[0], max[1], Math.max(max[2], plan.cut + 0.1)],
  };
}

/** Shows the plan of the storey that the selection is on, or else of the lowest that holds much. */
export async function showLikeliestPlan(): Promise<void> {
  const levels = await findLevels(useApp.getState().models);
  if (levels.length === 0)
    return void notify({ kind: 'info', message: 'This model has no storeys. Cut it across Z instead.' });
  const selected = firstOf(useApp.getState().selection);
  const weights = levels.map((level) => {
    const contents = withContents(setOf(level.storeys));
    const isSelected = selected && contents.get(selected.model)?.has(selected.id);
    return isSelected ? Infinity : refsOf(contents).length;
  });
  const much = Math.max(...weights) / 2;
  showPlan(levels[weights.findLastIndex((weight) => weight >= much)]);
}

export function leavePlan(): void {
  const viewer = currentViewer()!;
  const leave = (): void => {
    useSection.setState({ plan: null, dragging: false });
    viewer.navigator.setProjection('perspective');
    if (viewBefore) viewer.navigator.returnTo(viewBefore, { animate: true });
    else goHome();
  };
  changeView('Leave the plan', leave, { withCamera: true });
  if (isCardOpen('plan')) openCard(null);
  viewBefore = undefined;
}
