import { Pause, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { isoDay, parseDay, shortDate } from '../../../planning/calendar/days';
import type { DateSpan } from '../../../planning/programme/task';
import { IconButton } from '../../ui/button';
import { useSchedule } from './schedule-store';
import { showDay, useDay } from './time';

export function TimeSlider({ range: [first, last] }: { range: DateSpan }): ReactElement {
  const day = useDay();
  const playing = useSchedule((state) => state.playing);
  const toggle = (): void => showDay(day === undefined || (day >= last && !playing) ? first : day, !playing);
  return (
    <div className="time-slider row">
      <IconButton icon={playing ? Pause : Play} label={playing ? 'Pause' : 'Play'} onPress={toggle} />
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={day === undefined ? 'The whole model' : shortDate(day)}
        min={first}
        max={last}
        value={day ?? last}
        onChange={({ target }) => showDay(target.valueAsNumber)}
      />
      <input
        type="date"
        className="input"
        aria-label="Date"
        value={day === undefined ? '' : isoDay(day)}
        onChange={({ target }) => showDay(parseDay(target.value) ?? null)}
      />
    </div>
  );
}
