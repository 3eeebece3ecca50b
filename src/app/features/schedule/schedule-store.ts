import type { DateBasis } from '../../../planning/programme/task';
import { defineStore } from '../../core/define-store';

export const useSchedule = defineStore({
  /** The open models that have tasks or calendars. */
  models: [] as number[],
  /** The day that the model shows, as an ISO date; `null` shows it whole. */
  date: null as string | null,
  playing: false,
  /** `null` leaves the choice to the programme. */
  basis: null as DateBasis | null,
});
