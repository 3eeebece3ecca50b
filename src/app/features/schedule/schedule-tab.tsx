import { TriangleAlert } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { dayFrom } from '../../../planning/calendar/days';
import { dateSpanOf } from '../../../planning/programme/spans';
import { BASES, type DateBasis, type DateSpan } from '../../../planning/programme/task';
import { EntityLink } from '../inspector';
import { ErrorState, Spinner } from '../../ui/feedback';
import { Segmented, Select } from '../../ui/select';
import { CalendarView } from './calendar-view';
import { Gantt } from './gantt';
import { useProgrammes, type ModelProgramme } from './programmes';
import { ResourceList } from './resource-list';
import { useSchedule } from './schedule-store';
import './schedule.css';
import { rangeOf, useBasis, useDay } from './time';
import { TimeSlider } from './time-slider';

const BASIS_LABELS: Record<DateBasis, string> = {
  planned: 'Scheduled dates',
  early: 'Early dates',
  late: 'Late dates',
  actual: 'Actual dates',
};
const VIEWS = { tasks: 'Tasks', calendars: 'Calendars', resources: 'Resources' } as const;
const LISTED_WARNINGS = 100;
type View = keyof typeof VIEWS;

function thisMonth(): DateSpan {
  const now = new Date();
  return [dayFrom(now.getFullYear(), now.getMonth() + 1, 1), dayFrom(now.getFullYear(), now.getMonth() + 2, 0)];
}

function Warnings({ programmes }: { programmes: ModelProgramme[] }): ReactElement | null {
  const warnings = programmes.flatMap(({ model, warnings: own }) => own.map((warning) => ({ ...warning, model })));
  if (warnings.length === 0) return null;
  return (
    <details className="schedule-warnings">
      <summary>
        <TriangleAlert aria-hidden />{' '}
        {warnings.length === 1 ? warnings[0].message : `${warnings.length} warnings. ${warnings.at(-1)!.message}`}
      </summary>
      {warnings.slice(0, LISTED_WARNINGS).map(({ message, model, id }, position) => (
        <p key={position}>
          {message} {id !== undefined && <EntityLink model={model} link={{ id, class: '', name: 'Inspect' }} />}
        </p>
      ))}
    </details>
  );
}

function Schedule({ programmes }: { programmes: ModelProgramme[] }): ReactElement {
  const basis = useBasis(programmes);
  const day = useDay();
  const range = useMemo(() => rangeOf(programmes, basis), [programmes, basis]);
  const chartRange = useMemo(() => range ?? thisMonth(), [range]);
  const bases = useMemo(
    () => BASES.filter((name) => programmes.some(({ tasks }) => tasks.some((task) => dateSpanOf(task[name])))),
    [programmes],
  );
  const views = (Object.keys(VIEWS) as View[]).filter((name) =>
    programmes.some((programme) => programme[name].length > 0),
  );
  const [chosen, setChosen] = useState<View>('tasks');
  const view = views.includes(chosen) ? chosen : views[0];
  return (
    <div className="schedule fill">
      <div className="panel-bar">
        <Segmented<View>
          label="Show"
          options={views.map((id) => ({ id, label: VIEWS[id] }))}
          value={view}
          onChange={setChosen}
        />
        {bases.length > 1 && (
          <Select<DateBasis>
            label="Dates"
            hideLabel
            options={bases.map((id) => ({ id, label: BASIS_LABELS[id] }))}
            value={basis}
            onChange={(id) => useSchedule.setState({ basis: id })}
          />
        )}
        {range && <TimeSlider range={range} />}
      </div>
      <Warnings programmes={programmes} />
      {view === 'tasks' && <Gantt programmes={programmes} basis={basis} range={chartRange} />}
      {view === 'calendars' && (
        <CalendarView
          calendars={programmes.flatMap(({ calendars }) => calendars)}
          startDay={day ?? chartRange[0] + 1}
        />
      )}
      {view === 'resources' && <ResourceList programmes={programmes} basis={basis} />}
    </div>
  );
}

export default function ScheduleTab(): ReactElement {
  const { value, error } = useProgrammes();
  return error ? <ErrorState error={error} /> : value ? <Schedule programmes={value} /> : <Spinner />;
}
