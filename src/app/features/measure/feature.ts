import { Ruler } from 'lucide-react';
import { lazy } from 'react';
import { useFederation } from '../federation';
import type { Action, Feature, ViewState } from '../../core/contributions';
import { sizeOf } from '../../core/element-set';
import { notify } from '../../core/notices';
import { isRecord } from '../../core/storage';
import { hasModels, modelById, useApp } from '../../core/store';
import { whenLoaded } from '../../core/loads';
import { canView, isCardOpen, openCard, places, useViewerStatus } from '../viewport';
import { forgetSteps } from '../../core/undo';
import { withoutUndo } from '../../core/view/steps';
import { readMeasurements, saveMeasurements } from './measure-link';
import { measurePart } from './measure-part';
import { useMeasure } from './measure-store';
import { canFinish, finish, measureSelection, showMeasurements, startMeasuring } from './measure-tool';
import { UNIT_SYSTEMS } from './units';

const isMeasuring = (): boolean => isCardOpen('measure');

/** Measured points do not follow a model that moves, so their readings would be false. */
function dropMeasurements(): void {
  const { measurements } = useMeasure.getState();
  withoutUndo(measurePart.reset);
  forgetSteps();
  if (measurements.length > 0)
    notify({ kind: 'info', message: 'The models were lined up anew, so the measurements were removed.' });
}

const actions: Omit<Action, 'group'>[] = [
  {
    id: 'measure.open',
    label: 'Measure',
    icon: Ruler,
    shortcut: 'M',
    placement: ['toolbar'],
    order: 22,
    checked: isMeasuring,
    run: () => (isMeasuring() ? openCard(null) : startMeasuring()),
  },
  { id: 'measure.distance', label: 'Measure a distance', run: () => startMeasuring('distance') },
  { id: 'measure.angle', label: 'Measure an angle', run: () => startMeasuring('angle') },
  { id: 'measure.area', label: 'Measure an area', run: () => startMeasuring('area') },
  { id: 'measure.point', label: 'Read a point’s coordinates', run: () => startMeasuring('point') },
  { id: 'measure.gap', label: 'Measure the shortest distance between two elements', run: () => startMeasuring('gap') },
  { id: 'measure.faces', label: 'Measure between two parallel faces', run: () => startMeasuring('faces') },
  { id: 'measure.room', label: 'Measure a room’s clear sizes', run: () => startMeasuring('room') },
  { id: 'measure.edge', label: 'Measure an edge or an arc', run: () => startMeasuring('edge') },
  {
    id: 'measure.selection',
    label: 'Measure between the two selected',
    placement: ['context'],
    enabled: () => canView() && sizeOf(useApp.getState().selection) === 2,
    run: measureSelection,
  },
  { id: 'measure.finish', label: 'Close the area', shortcut: 'Enter', order: 10, enabled: canFinish, run: finish },
  {
    id: 'measure.clear',
    label: 'Remove all measurements',
    shortcut: 'Shift+M',
    placement: ['context'],
    enabled: () => useMeasure.getState().measurements.length > 0,
    run: () => useMeasure.setState({ measurements: [] }),
  },
];

const measureState: ViewState = {
  key: 'measure',
  version: 1,
  async save() {
    const { measurements, system } = useMeasure.getState();
    return measurements.length > 0 ? { units: system, list: await saveMeasurements(measurements) } : undefined;
  },
  async restore(value) {
    const { units, list } = isRecord(value) ? value : ({} as Record<string, unknown>);
    const system = UNIT_SYSTEMS.find((name) => name === units) ?? useMeasure.getState().system;
    useMeasure.setState({ system, measurements: await readMeasurements(list), draft: [] });
  },
};

const feature: Feature = {
  actions: actions.map((action) => ({ group: 'Tools', enabled: canView, ...action })),
  parts: [{ slot: 'viewport', component: lazy(() => import('./measure-card')), when: isMeasuring }],
  viewParts: [measurePart],
  viewStates: [measureState],
  start() {
    useMeasure.subscribe(showMeasurements);
    useViewerStatus.subscribe(showMeasurements);
    useFederation.subscribe(({ useMaps }, before) => useMaps !== before.useMaps && dropMeasurements());
  },
  async modelOpened(model) {
    // In IFC2X3 the georeference is a property set, and indexing those would hold up the meshing.
    await whenLoaded();
    if (!modelById(model)) return;
    const survey = await places.survey(model);
    useMeasure.setState(({ surveys }) => ({ surveys: new Map(surveys).set(model, survey) }));
  },
  modelClosed(model) {
    useMeasure.setState(({ surveys, measurements }) => ({
      surveys: new Map([...surveys].filter(([other]) => other !== model)),
      measurements: hasModels() ? measurements.filter(({ source }) => source?.element?.model !== model) : [],
    }));
  },
};

export default feature;
