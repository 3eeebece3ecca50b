import type { CameraView } from '../../../viewer/types';
import { firstOf, refsOf, setOf, type ElementRef } from '../../core/element-set';
import { notify } from '../../core/notices';
import { withContents } from '../../core/outline';
import { useApp } from '../../core/store';
import { currentViewer, HOME, isCardOpen, openCard, SIDES } from '../viewport';
import { findLevels, type Level } from './levels';
import { useSection } from './section-store';

/** Above the sills and below the lintels, in metres. */
const CUT_HEIGHT = 1.2;

let viewBefore: CameraView | undefined;

const contentsOf = (level: Level): ElementRef[] => refsOf(withContents(setOf(level.storeys)));

export function showPlan(level: Level): void {
  const viewer = currentViewer()!;
  const contents = contentsOf(level);
  const bounds = viewer.bounds(contents);
  // A storey may lie far from the height that it states.
  const isAstray = bounds && (bounds.min[2] > level.floor + CUT_HEIGHT || bounds.max[2] < level.floor - CUT_HEIGHT * 2);
  if (!useSection.getState().plan) viewBefore = viewer.getCamera();
  useSection.setState({
    plan: { floor: level.floor, cut: (isAstray ? bounds.min[2] : level.floor) + CUT_HEIGHT },
    dragging: false,
  });
  viewer.navigator.setProjection('orthographic');
  viewer.fit(bounds ? contents : undefined, { from: SIDES.Top });
  openCard('plan');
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
  useSection.setState({ plan: null, dragging: false });
  if (isCardOpen('plan')) openCard(null);
  viewer.navigator.setProjection('perspective');
  if (viewBefore) viewer.setCamera(viewBefore, { animate: true });
  else viewer.fit(undefined, { from: HOME });
  viewBefore = undefined;
}
