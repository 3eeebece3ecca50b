import { describeSchedule, type ScheduleDescription } from '../planning/programme/describe-schedule';
import { programmeOf } from '../planning/programme/programme';
import type { Programme } from '../planning/programme/task';
import type { OpenModel } from './model';

/** The work schedules, calendars and tasks (4D), with other objects named by GlobalId. */
export function scheduleTasks({ file }: OpenModel): ScheduleDescription {
  return describeSchedule(file);
}

/** The same with dates as numbers, to be drawn and played. */
export function workProgramme({ file }: OpenModel): Programme {
  return programmeOf(file);
}
