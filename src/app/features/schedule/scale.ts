import type { Calendar } from '../../../planning/calendar/calendar';
import { dayFrom, MONTHS, datePartsOf, weekdayOf, type Day } from '../../../planning/calendar/days';
import type { DateSpan } from '../../../planning/programme/task';

const LABEL_PIXELS = 64;
/** Narrower days would blur into stripes. */
const SHADED_DAY_PIXELS = 1.5;
const LONG_BREAK_DAYS = 7;

/** Places days across the chart's width. */
export class TimeScale {
  readonly dayWidth: number;
  private readonly shades = new Map<Calendar, string>();

  constructor(
    readonly span: DateSpan,
    readonly width: number,
  ) {
    this.dayWidth = width / (span[1] - span[0] + 1);
  }

  x(day: Day): number {
    return (day - this.span[0]) * this.dayWidth;
  }

  /** Mondays if there is room, else the starts of months or years. */
  ticks(): { day: Day; label: string }[] {
    const [first, last] = this.span;
    const ticks: { day: Day; label: string }[] = [];
    const monthName = (day: Day): string => MONTHS[datePartsOf(day).month - 1].slice(0, 3);
    if (this.dayWidth * 7 >= LABEL_PIXELS) {
      for (let day = first + ((8 - weekdayOf(first)) % 7); day <= last; day += 7)
        ticks.push({ day, label: `${datePartsOf(day).dayOfMonth} ${monthName(day)}` });
      return ticks;
    }
    const needed = LABEL_PIXELS / (this.dayWidth * 30);
    const step = [1, 2, 3, 6].find((months) => months >= needed) ?? Math.ceil(needed / 12) * 12;
    for (
      let month = 1, day = dayFrom(datePartsOf(first).year, 1, 1);
      day <= last;
      day = dayFrom(datePartsOf(first).year, (month += step), 1)
    ) {
      if (day >= first) ticks.push({ day, label: `${monthName(day)} ${datePartsOf(day).year}` });
    }
    return ticks.filter(({ day }) => this.x(day) < this.width - LABEL_PIXELS * 0.8);
  }

  /** Otherwise only long breaks are shaded. */
  get showsEachDay(): boolean {
    return this.dayWidth >= SHADED_DAY_PIXELS;
  }

  /** A CSS background that shades the days on which a calendar does not work. */
  shade(calendar: Calendar | undefined): string | undefined {
    if (!calendar || this.dayWidth * LONG_BREAK_DAYS < 1) return undefined;
    if (!this.shades.has(calendar)) {
      const stops = ['transparent 0'];
      for (let day = this.span[0], runStart = day; day <= this.span[1]; day++) {
        const isWorking = calendar.isWorkingDay(day);
        if (day < this.span[1] && isWorking === calendar.isWorkingDay(day + 1)) continue;
        const isShaded = !isWorking && (this.showsEachDay || day + 1 - runStart >= LONG_BREAK_DAYS);
        stops.push(`${isShaded ? 'var(--surface-hover)' : 'transparent'} 0 ${Math.round(this.x(day + 1))}px`);
        runStart = day + 1;
      }
      this.shades.set(calendar, `linear-gradient(to right, ${stops.join()})`);
    }
    return this.shades.get(calendar);
  }
}
