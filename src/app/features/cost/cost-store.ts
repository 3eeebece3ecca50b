import { isColoredBy, startColoring, stopColoring } from '../../core/coloring';
import type { ViewState } from '../../core/contributions';
import { defineStore } from '../../core/define-store';
import { closeDock, openDock, useLayout } from '../../core/layout';
import { isRecord } from '../../core/storage';

export const useCost = defineStore({
  /** The open models that have cost items or schedules. */
  models: [] as number[],
  /** The key of the schedule that is shown; `null` is the first. */
  schedule: null as string | null,
  /** The day to price on, as an ISO date; `null` leaves it to the file. */
  date: null as string | null,
});

export const hasCosts = (): boolean => useCost.getState().models.length > 0;
const isCostOpen = (): boolean => useLayout.getState().dockTab === 'cost';

export const isColoredByCost = (): boolean => isColoredBy('cost');

export function colorByCost(isColored: boolean): void {
  if (isColored) startColoring({ owner: 'cost', by: 'cost' });
  else stopColoring('cost');
}

export const costState: ViewState = {
  key: 'cost',
  version: 1,
  save() {
    const { schedule, date } = useCost.getState();
    // Links hold these names, so their spelling stays.
    const saved = { open: isCostOpen(), schedule, date, coloured: isColoredByCost() };
    const set = Object.entries(saved).filter(([, value]) => value);
    return hasCosts() && set.length > 0 ? Object.fromEntries(set) : undefined;
  },
  restore(value) {
    const { open, schedule, date, coloured } = isRecord(value) ? value : ({} as Record<string, unknown>);
    useCost.setState({
      schedule: typeof schedule === 'string' ? schedule : null,
      date: typeof date === 'string' ? date : null,
    });
    colorByCost(coloured === true);
    if (open === true) openDock('cost');
    else if (isCostOpen()) closeDock();
  },
};
