import { ChartGantt } from 'lucide-react';
import { lazy } from 'react';
import { BASES } from '../../../planning/programme/task';
import { service } from '../../../worker/client';
import type { Feature } from '../../core/contributions';
import { openDock } from '../../core/layout';
import { isRecord } from '../../core/storage';
import { modelById } from '../../core/store';
import { datePart } from './date-part';
import { useSchedule } from './schedule-store';

const files = service('files');
const hasProgramme = (): boolean => useSchedule.getState().models.length > 0;

const feature: Feature = {
  dockTabs: [
    {
      id: 'schedule',
      label: 'Schedule',
      icon: ChartGantt,
      order: 60,
      when: hasProgramme,
      component: lazy(() => import('./schedule-tab')),
    },
  ],
  parts: [
    {
      slot: 'viewport',
      when: () => hasProgramme() && useSchedule.getState().date !== null,
      component: lazy(() => import('./timeline')),
    },
  ],
  actions: [
    {
      id: 'schedule.open',
      label: 'Open the schedule',
      group: 'Tools',
      icon: ChartGantt,
      enabled: hasProgramme,
      run: () => openDock('schedule'),
    },
  ],
  viewParts: [datePart],
  viewStates: [
    {
      key: 'time',
      version: 1,
      save(): unknown {
        const { date, basis } = useSchedule.getState();
        return date === null ? undefined : { date, basis: basis ?? undefined };
      },
      restore(value: unknown): void {
        const { date, basis } = isRecord(value) ? value : ({} as Record<string, unknown>);
        const isDate = typeof date === 'string' && /^\d{4}-\d\d-\d\d$/.test(date);
        useSchedule.setState({
          date: isDate ? date : null,
          basis: BASES.find((name) => name === basis) ?? null,
          playing: false,
        });
      },
    },
  ],
  async modelOpened(model) {
    const hasData = await files.holdsAny(model, ['IfcTask', 'IfcWorkCalendar']);
    if (hasData && modelById(model)) useSchedule.setState(({ models }) => ({ models: [...models, model] }));
  },
  modelClosed(model) {
    const models = useSchedule.getState().models.filter((other) => other !== model);
    useSchedule.setState(models.length > 0 ? { models } : useSchedule.getInitialState());
  },
};
export default feature;
