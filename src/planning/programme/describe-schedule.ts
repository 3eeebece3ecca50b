import { guidOf } from '../../model/elements';
import type { Warning } from '../../base/errors';
import type { StepFile } from '../../step/step-file';
import { durationWords } from '../calendar/duration';
import { workTimeSentence } from '../calendar/sentences';
import { programmeOf } from './programme';
import type { Dates, Sequence } from './task';

/** Other objects are named by GlobalId, and dates are ISO 8601 text. */
export interface TaskDescription {
  id: number;
  guid: string | null;
  name: string | null;
  identification: string | null;
  parent: string | null;
  schedule: string | null;
  calendar: string | null;
  milestone: boolean;
  start: string | null;
  finish: string | null;
  /** Which of the two the file does not state. */
  derived: (keyof Dates)[];
  /** By its calendar, both ends counted. */
  workingDays: number | null;
  /** The stated duration, such as `5 d`. */
  duration: string | null;
  early: Dates;
  late: Dates;
  actual: Dates;
  predecessors: { task: string | null; type: Sequence['type']; lag: string | null }[];
  products: string[];
  resources: { guid: string | null; name: string | null }[];
}

/** What `lintel schedule` prints. */
export interface ScheduleDescription {
  schedules: { guid: string | null; name: string | null; plan: string | null }[];
  calendars: { guid: string | null; name: string | null; base: string | null; rules: string[] }[];
  /** Each task is followed by those under it. */
  tasks: TaskDescription[];
  warnings: Warning[];
}

export function describeSchedule(file: StepFile): ScheduleDescription {
  const { schedules, calendars, tasks, warnings } = programmeOf(file);
  const guidAt = (id?: number): string | null => (id === undefined ? null : (guidOf(file.entity(id)!) ?? null));
  return {
    schedules: schedules.map(({ id, name, plan }) => ({ guid: guidAt(id), name, plan: plan?.name ?? null })),
    calendars: calendars.map(({ guid, name, base, working, exceptions }) => ({
      guid,
      name,
      base: base?.guid ?? null,
      rules: [
        ...working.map((time) => workTimeSentence(time, false)),
        ...exceptions.map((time) => workTimeSentence(time, true)),
      ],
    })),
    tasks: tasks.map((task) => ({
      id: task.id,
      guid: task.guid,
      name: task.name,
      identification: task.identification ?? null,
      parent: guidAt(task.parent),
      schedule: guidAt(task.schedule),
      calendar: guidAt(task.calendar),
      milestone: task.isMilestone,
      start: task.planned.start ?? null,
      finish: task.planned.finish ?? null,
      derived: task.derived,
      workingDays: task.workingDays ?? null,
      duration: task.duration ? durationWords(task.duration) : null,
      early: task.early,
      late: task.late,
      actual: task.actual,
      predecessors: task.predecessors.map(({ from, type, lag }) => ({
        task: guidAt(from),
        type,
        lag: lag ? durationWords(lag) : null,
      })),
      products: [...new Set([...task.outputs, ...task.inputs])].flatMap((id) => guidAt(id) ?? []),
      resources: task.resources.map(({ guid = null, name }) => ({ guid, name })),
    })),
    warnings: [...file.warnings, ...warnings],
  };
}
