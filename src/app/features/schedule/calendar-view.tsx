import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { Calendar, type CalendarData } from '../../../planning/calendar/calendar';
import {
  dayFrom,
  DAY_MINUTES,
  MONTHS,
  datePartsOf,
  WEEKDAYS,
  weekdayOf,
  type Day,
} from '../../../planning/calendar/days';
import { periodWords, workTimeSentence } from '../../../planning/calendar/sentences';
import { IconButton } from '../../ui/button';
import { Select } from '../../ui/select';

function DayCell({ calendar, day }: { calendar: Calendar; day: Day }): ReactElement {
  const periods = calendar.periodsOn(day);
  const hours = periods.reduce((sum, [from, to]) => sum + to - from, 0) / 60;
  const exceptions = calendar
    .exceptionsOn(day)
    .map(({ name }) => name ?? 'Exception')
    .join(', ');
  const work = hours === 0 ? 'No work' : hours * 60 === DAY_MINUTES ? 'Work' : `${Number(hours.toFixed(1))} h`;
  return (
    <td
      data-off={hours === 0 || undefined}
      data-exception={exceptions ? true : undefined}
      title={[periodWords(periods), exceptions].filter(Boolean).join('\n')}
    >
      <strong>{datePartsOf(day).dayOfMonth}</strong>{' '}
      <span className={hours > 0 || exceptions ? undefined : 'visually-hidden'}>{exceptions || work}</span>
    </td>
  );
}

function Rules({ data, isBase }: { data: CalendarData; isBase?: boolean }): ReactElement {
  const rules = [
    ...data.working.map((time) => ({ time, isException: false })),
    ...data.exceptions.map((time) => ({ time, isException: true })),
  ];
  return (
    <>
      {isBase && <h3>From its base, {data.name ?? `#${data.id}`}</h3>}
      {data.working.length === 0 && !data.base && (
        <p className="muted">It names no working time, so every day counts.</p>
      )}
      <ul>
        {rules.map(({ time, isException }, position) => (
          <li key={position}>
            {workTimeSentence(time, isException)} <span className="muted">{time.name}</span>
          </li>
        ))}
      </ul>
      {data.base && <Rules data={data.base} isBase />}
    </>
  );
}

export function CalendarView({ calendars, startDay }: { calendars: CalendarData[]; startDay: Day }): ReactElement {
  const [chosen, setChosen] = useState(0);
  const data = calendars[chosen] ?? calendars[0];
  const calendar = useMemo(() => new Calendar(data), [data]);
  const [shownDay, setShownDay] = useState(startDay);
  const { year, month } = datePartsOf(shownDay);
  const [first, last] = [dayFrom(year, month, 1), dayFrom(year, month + 1, 0)];
  const monday = first - weekdayOf(first) + 1;
  const weeks = Array.from({ length: Math.ceil((last - monday + 1) / 7) }, (_, week) =>
    WEEKDAYS.map((_name, weekday) => monday + week * 7 + weekday),
  );
  const title = `${MONTHS[month - 1]} ${year}`;
  return (
    <div className="calendar-view scroll" tabIndex={0} role="group" aria-label="Calendar">
      <div>
        <div className="row">
          <IconButton icon={ChevronLeft} label="Previous month" onPress={() => setShownDay(first - 1)} />
          <IconButton icon={ChevronRight} label="Next month" onPress={() => setShownDay(last + 1)} />
          <h3 className="grow">{title}</h3>
          <span className="muted">{calendar.workingDays(first, last)} working days</span>
        </div>
        <table aria-label={title}>
          <thead>
            <tr>
              {WEEKDAYS.map((name) => (
                <th key={name}>{name.slice(0, 3)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {weeks.map((days) => (
              <tr key={days[0]}>
                {days.map((day) =>
                  day < first || day > last ? (
                    <td key={day} data-outside />
                  ) : (
                    <DayCell key={day} calendar={calendar} day={day} />
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="stack">
        <Select
          label="Calendar"
          hideLabel
          options={calendars.map(({ id, name }, at) => ({ id: at, label: name ?? `Calendar #${id}` }))}
          value={calendars.indexOf(data)}
          onChange={(at) => setChosen(Number(at))}
        />
        <Rules data={data} />
      </div>
    </div>
  );
}
