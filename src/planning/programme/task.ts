import type { Link } from '../../model/elements';
import type { Warning } from '../../base/errors';
import type { CalendarData } from '../calendar/calendar';
import type { Day } from '../calendar/days';
import type { Duration } from '../calendar/duration';

/** Dates are ISO 8601 text, as the file has them. */
export interface Dates {
  start?: string;
  finish?: string;
}

export interface Sequence {
  /** The task before. */
  from: number;
  /** Which end of that task governs which end of this one. */
  type: 'FINISH_START' | 'START_START' | 'FINISH_FINISH' | 'START_FINISH';
  lag?: Duration;
}

export interface ProgrammeTask {
  id: number;
  guid: string | null;
  name: string | null;
  identification?: string;
  /** The predefined type, such as `DEMOLITION`. */
  type?: string;
  status?: string;
  parent?: number;
  depth: number;
  schedule?: number;
  calendar?: number;
  isMilestone: boolean;
  isCritical: boolean;
  /** As stored: 1 is done. */
  completion?: number;
  duration?: Duration;
  /** For a recurring task, its pattern in words. */
  repeats?: string;
  /** The scheduled dates; `derived` names those that the file lacks. */
  planned: Dates;
  derived: (keyof Dates)[];
  early: Dates;
  late: Dates;
  actual: Dates;
  /** Of the planned dates, both ends counted. */
  workingDays?: number;
  predecessors: Sequence[];
  /** The products that it makes, and those that it works on. */
  outputs: number[];
  inputs: number[];
  resources: Link[];
}

export interface Schedule extends Link, Dates {
  type?: string;
  plan?: Link;
}

export interface Programme {
  schedules: Schedule[];
  /** Each task is followed by those under it. */
  tasks: ProgrammeTask[];
  calendars: CalendarData[];
  resources: Link[];
  /** The dates that show the programme best: `early` where the scheduled ones ignore the sequences. */
  basis: DateBasis;
  warnings: Warning[];
}

export const BASES = ['planned', 'early', 'late', 'actual'] as const;
export type DateBasis = (typeof BASES)[number];

/** Both days are included. */
export type DateSpan = [first: Day, last: Day];
