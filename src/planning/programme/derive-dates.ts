import type { Warning } from '../../base/errors';
import type { Calendar } from '../calendar/calendar';
import { clockTime, DAY_MINUTES, dayOf, isoDay, parseDay, parseMoment, type Moment } from '../calendar/days';
import { addDuration, lastWork, nextWork, roughDays, scaled, workPeriods } from '../calendar/duration';
import { taskLabelOf } from './read-task';
import type { ProgrammeTask } from './task';

/** What is worked out for one task. */
interface Timing {
  task: ProgrammeTask;
  calendar: Calendar;
  children: Timing[];
  /** The start that its predecessors, its parent and its schedule allow. */
  earliest?: Moment;
  start?: Moment;
  finish?: Moment;
}

const known = (moments: (Moment | undefined)[]): Moment[] => moments.filter((moment) => moment !== undefined);
const latest = (moments: (Moment | undefined)[]): Moment | undefined => known(moments).sort((a, b) => b - a)[0];
const soonest = (moments: (Moment | undefined)[]): Moment | undefined => known(moments).sort((a, b) => a - b)[0];
const takesNoTime = ({ duration, isMilestone }: ProgrammeTask): boolean =>
  duration ? roughDays(duration) === 0 : isMilestone;

/** On a calendar without hours, a task that starts on a day has all of that day. */
function startMoment(calendar: Calendar, text?: string): Moment | undefined {
  const moment = parseMoment(text);
  return moment === undefined || calendar.hasHours ? moment : dayOf(moment) * DAY_MINUTES;
}

/** A finish date counts as a day of the task, even where its time of day lies before that day's work. */
function finishMoment({ task, calendar }: Timing, text?: string): Moment | undefined {
  const [moment, day] = [parseMoment(text), parseDay(text)];
  if (moment === undefined || day === undefined || takesNoTime(task)) return moment;
  const periods = workPeriods(calendar, day).map((period) => period.map((time) => day * DAY_MINUTES + time));
  const isInWork = calendar.hasHours && periods.length > 0 && moment > periods[0][0];
  return isInWork ? moment : (periods.at(-1)?.[1] ?? (day + 1) * DAY_MINUTES);
}

/** Midnight at the end of a task is written 24:00, so that the date is its last day. */
function momentText(moment: Moment, isEnd: boolean): string {
  const day = dayOf(isEnd ? moment - 1 : moment);
  return `${isoDay(day)}T${clockTime(moment - day * DAY_MINUTES).padStart(5, '0')}:00`;
}

function startBefore({ task, calendar }: Timing, finish: Moment | undefined): Moment | undefined {
  if (finish === undefined || takesNoTime(task)) return finish;
  return task.duration && addDuration(calendar, finish, scaled(task.duration, -1));
}

function startAllowedBySequences(timing: Timing, timings: Map<number, Timing>): Moment | undefined {
  return latest(
    timing.task.predecessors.map(({ from, type, lag }) => {
      const before = timings.get(from)!;
      const end = type.startsWith('START') ? before.start : before.finish;
      const moment = end !== undefined && lag ? addDuration(timing.calendar, end, lag) : end;
      return type.endsWith('START') ? moment : startBefore(timing, moment);
    }),
  );
}

function settle(timing: Timing): void {
  const { task, calendar, children, earliest } = timing;
  const { planned, early, duration } = task;
  const statedFinish = finishMoment(timing, planned.finish ?? (planned.start ? undefined : early.finish));
  const firstWork = (moment?: Moment): Moment | undefined =>
    moment === undefined || takesNoTime(task) ? moment : nextWork(calendar, moment);
  const hasLength = duration !== undefined || task.isMilestone || statedFinish !== undefined;
  const start = (timing.start =
    startMoment(calendar, planned.start) ??
    soonest(children.map((child) => child.start)) ??
    (planned.finish ? startBefore(timing, statedFinish) : undefined) ??
    parseMoment(early.start) ??
    (hasLength ? firstWork(earliest) : undefined) ??
    parseMoment(task.actual.start));

  const afterDuration = (): Moment | undefined => {
    if (start === undefined || takesNoTime(task)) return start;
    const end = duration && addDuration(calendar, start, duration);
    return end === undefined || duration!.elapsed ? end : lastWork(calendar, end);
  };
  timing.finish =
    (planned.finish ? statedFinish : undefined) ??
    latest(children.map((child) => child.finish)) ??
    statedFinish ??
    afterDuration();
}

function writeBack({ task, start, finish }: Timing): void {
  const { planned, early } = task;
  if (!planned.start && start !== undefined) {
    planned.start = momentText(start, false);
    task.derived.push('start');
  }
  if (!planned.finish && finish !== undefined) {
    planned.finish =
      finish === start
        ? planned.start
        : parseDay(early.finish) === dayOf(finish)
          ? early.finish
          : momentText(finish, true);
    task.derived.push('finish');
  }
}

/** Runs steps once those that they wait for have run. Gives those that wait in a circle, or behind one. */
function runInOrder<Step>(waitsFor: Map<Step, Step[]>, run: (step: Step) => void): Step[] {
  const waiting = new Map([...waitsFor].map(([step, before]) => [step, before.length]));
  const followers = new Map([...waitsFor.keys()].map((step) => [step, [] as Step[]]));
  for (const [step, before] of waitsFor) for (const other of before) followers.get(other)!.push(step);
  const ready = [...waitsFor.keys()].filter((step) => waiting.get(step) === 0);
  for (const step of ready) {
    run(step);
    for (const next of followers.get(step)!)
      if (waiting.set(next, waiting.get(next)! - 1).get(next) === 0) ready.push(next);
  }
  return [...waitsFor.keys()].filter((step) => waiting.get(step)! > 0);
}

/** Fills in the planned dates that tasks lack, from durations, sequences, nesting and calendars. Stated dates stay. */
export function deriveDates(
  tasks: ProgrammeTask[],
  calendarOf: (task: ProgrammeTask) => Calendar,
  scheduleStartOf: (task: ProgrammeTask) => string | undefined,
): Warning[] {
  const timings = new Map(
    tasks.map((task): [number, Timing] => [task.id, { task, calendar: calendarOf(task), children: [] }]),
  );
  for (const timing of timings.values()) timings.get(timing.task.parent ?? 0)?.children.push(timing);

  // Each task has two steps: -id finds its earliest start, which its children need, and id its dates, which need theirs.
  const waitsFor = new Map<number, number[]>();
  for (const { task, children } of timings.values()) {
    const before = task.planned.start
      ? []
      : [...task.predecessors.map(({ from }) => from), ...(task.parent ? [-task.parent] : [])];
    const isStated = task.planned.start && task.planned.finish;
    waitsFor.set(-task.id, before).set(task.id, isStated ? [] : [-task.id, ...children.map((child) => child.task.id)]);
  }
  const stuck = runInOrder(waitsFor, (step) => {
    const timing = timings.get(Math.abs(step))!;
    const { task, calendar } = timing;
    if (step > 0) return settle(timing);
    const floor = task.parent ? timings.get(task.parent)!.earliest : startMoment(calendar, scheduleStartOf(task));
    timing.earliest =
      startMoment(calendar, task.planned.start) ?? latest([startAllowedBySequences(timing, timings), floor]);
  });
  for (const timing of timings.values()) writeBack(timing);

  return stuck
    .filter((step) => step > 0)
    .map((id) => ({
      code: 'cycle',
      id,
      message: `The dates of task ${taskLabelOf(timings.get(id)!.task)} depend on sequences that run in a circle, so none are derived.`,
    }));
}
