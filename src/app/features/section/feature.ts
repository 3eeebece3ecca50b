import { FileDown, LandPlot, Slice, SquareDashed } from 'lucide-react';
import { lazy } from 'react';
import type { Action, Feature } from '../../core/contributions';
import { hasModels, hasSelection, useApp } from '../../core/store';
import { changeView } from '../../core/view/steps';
import {
  canView,
  currentViewer,
  goingTo,
  isCardOpen,
  openCard,
  setTool,
  useCamera,
  useViewerStatus,
} from '../viewport';
import { askForDrawing } from './ask-for-drawing';
import { makeWayFor } from './make-way';
import { leavePlan, showLikeliestPlan } from './plan';
import { findRoomNames, showRoomNames } from './room-names';
import { addAxisPlane, canAddPlane, facePicker, fitBox } from './section-edits';
import { readSection, saveSection } from './section-link';
import { sectionPart } from './section-part';
import { cutPlanesOf, hasCut, NO_SECTION, useSection } from './section-store';

const hasPlan = (): boolean => useSection.getState().plan !== null;

const hasPlanesOrBox = (): boolean => useSection.getState().planes.length > 0 || useSection.getState().box !== null;

function showCut(): void {
  const section = useSection.getState();
  currentViewer()?.setPlan(section.plan);
  currentViewer()?.setCutPlanes(cutPlanesOf(section), { dragging: section.dragging });
}

function togglePlan(): unknown {
  if (!hasPlan()) return showLikeliestPlan();
  return isCardOpen('plan') ? leavePlan() : openCard('plan');
}

function removeAllCuts(): void {
  const remove = (): void => {
    if (hasPlan()) leavePlan();
    useSection.setState(NO_SECTION);
  };
  changeView('Remove all cuts', remove, { withCamera: hasPlan() });
}

const actions: Omit<Action, 'group'>[] = [
  {
    id: 'cut.open',
    label: 'Cut',
    icon: Slice,
    shortcut: 'C',
    placement: ['toolbar'],
    order: 20,
    // It stays lit with its card closed, so that what is cut away is not taken for missing.
    checked: () => isCardOpen('cut') || hasPlanesOrBox(),
    run: () => openCard(isCardOpen('cut') ? null : 'cut'),
  },
  {
    id: 'cut.plan',
    label: 'Storey plan',
    shortLabel: 'Plan',
    icon: LandPlot,
    shortcut: 'P',
    placement: ['toolbar'],
    order: 21,
    checked: hasPlan,
    run: togglePlan,
  },
  {
    id: 'cut.box',
    label: 'Section box around the selection',
    icon: SquareDashed,
    placement: ['context'],
    enabled: () => canView() && hasSelection(),
    run: fitBox,
  },
  ...(['x', 'y', 'z'] as const).map((name, axis) => ({
    id: `cut.${name}` as const,
    label: `Cut across ${name.toUpperCase()}`,
    enabled: () => canView() && canAddPlane(),
    run: () => addAxisPlane(axis),
  })),
  {
    id: 'cut.face',
    label: 'Cut along a face',
    enabled: () => canView() && canAddPlane(),
    run: () => setTool(facePicker),
  },
  {
    id: 'cut.drawing',
    label: 'Save the plan or section as a drawing',
    icon: FileDown,
    placement: ['context'],
    enabled: () => canView() && (hasPlan() || useSection.getState().planes.length > 0),
    run: () => askForDrawing(hasPlan() ? 'plan' : useSection.getState().planes.length - 1),
  },
  {
    id: 'cut.clear',
    label: 'Remove all cuts',
    shortcut: 'Shift+C',
    placement: ['context'],
    enabled: hasCut,
    run: removeAllCuts,
  },
];

const feature: Feature = {
  actions: actions.map((action) => ({ group: 'Tools', enabled: canView, ...action })),
  parts: [
    { slot: 'viewport', component: lazy(() => import('./cut-card')), when: () => canView() && isCardOpen('cut') },
    {
      slot: 'viewport',
      component: lazy(() => import('./plan-card')),
      when: () => canView() && isCardOpen('plan') && hasPlan(),
    },
  ],
  viewParts: [sectionPart],
  viewStates: [
    {
      key: 'cut',
      version: 1,
      isEarly: true,
      save: () => saveSection(useSection.getState()),
      restore: (value) => useSection.setState({ ...readSection(value), dragging: false }),
    },
  ],
  start() {
    useViewerStatus.subscribe(showCut);
    // Stepping into a plan puts the ceiling back.
    useCamera.subscribe(({ walking }) => walking && useSection.setState({ plan: null }));
    useSection.subscribe((section, before) => {
      showCut();
      if (section.plan !== before.plan) void findRoomNames();
      else if (section.plan) showRoomNames();
    });
    useApp.subscribe(({ models, visibility }, before) => {
      if (!hasPlan()) return;
      if (models !== before.models) void findRoomNames();
      else if (visibility !== before.visibility) showRoomNames();
    });
    goingTo.listen(makeWayFor);
  },
  modelClosed() {
    if (!hasModels()) useSection.setState(NO_SECTION);
  },
};

export default feature;
