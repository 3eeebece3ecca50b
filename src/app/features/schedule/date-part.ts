import { CalendarDays } from 'lucide-react';
import { openDock } from '../../core/layout';
import { viewPart } from '../../core/view/parts';
import { useSchedule } from './schedule-store';

const showDate = (date: string | null): void => useSchedule.setState({ date, playing: false });

export const datePart = viewPart({
  read: () => useSchedule.getState().date,
  write: showDate,
  reset: () => showDate(null),
  describe: (_, date) => (date ? 'Show the works on a date' : 'Show the finished works'),
  continues: (before, after) => before !== null && after !== null,
  chips() {
    const { date } = useSchedule.getState();
    const open = (): void => openDock('schedule');
    return date ? [{ id: 'date', label: `As on ${date}`, icon: CalendarDays, clear: () => showDate(null), open }] : [];
  },
});
