import { X } from 'lucide-react';
import { useEffect, useMemo, type ReactElement } from 'react';
import { shortDate } from '../../../planning/calendar/days';
import { livesOf, stateOn, type BuildState } from '../../../planning/programme/build-states';
import { setByModel, sizeOf, type ElementSet } from '../../core/element-set';
import { showConstruction } from '../../core/coloring';
import { IconButton } from '../../ui/button';
import { useProgrammes } from './programmes';
import { useSchedule } from './schedule-store';
import './schedule.css';
import { rangeOf, showDay, useBasis, useDay } from './time';

/** From Okabe and Ito's palette, which colour-blind users can tell apart. */
const LOOKS = {
  building: { label: 'Being built', color: '#e69f00' },
  altering: { label: 'Worked on', color: '#56b4e9' },
  demolishing: { label: 'Being removed', color: '#cc79a7' },
};
const ACTIVE = Object.keys(LOOKS) as (keyof typeof LOOKS)[];
const STEP_MS = 120;
/** Play takes about this many steps, however long the programme. */
const STEPS = 150;

/** While a date is set, this shows the model as on that day, and says so over the view. */
export default function Timeline(): ReactElement | null {
  const programmes = useProgrammes().value;
  const basis = useBasis(programmes);
  const day = useDay();
  const playing = useSchedule((state) => state.playing);
  const lives = useMemo(
    () => programmes?.map(({ model, tasks }) => ({ model, lives: [...livesOf(tasks, basis)] })) ?? [],
    [programmes, basis],
  );
  const range = useMemo(() => programmes && rangeOf(programmes, basis), [programmes, basis]);

  const states = useMemo(() => {
    const inState = (state: BuildState): ElementSet =>
      setByModel(
        lives.map((each) => [
          each.model,
          each.lives.flatMap(([id, life]) => (stateOn(life, day ?? Infinity) === state ? id : [])),
        ]),
      );
    return {
      absent: inState('absent'),
      active: ACTIVE.map((state) => ({ ...LOOKS[state], elements: inState(state) })),
    };
  }, [lives, day]);

  useEffect(
    () => showConstruction({ groups: [{ elements: states.absent, look: 'hidden' }, ...states.active] }),
    [states],
  );
  useEffect(() => () => showConstruction(null), []);
  useEffect(() => {
    if (!playing || !range || day === undefined) return;
    const next = Math.min(range[1], day + Math.ceil((range[1] - range[0]) / STEPS));
    const timer = setTimeout(showDay, STEP_MS, next, next < range[1]);
    return () => clearTimeout(timer);
  }, [playing, range, day]);

  if (day === undefined) return null;
  return (
    <div className="timeline floating row" role="group" aria-label="Construction date">
      <strong>{shortDate(day)}</strong>
      {states.active
        .filter(({ elements }) => elements.size > 0)
        .map(({ label, color, elements }) => (
          <span key={label} className="timeline-key">
            <i style={{ background: color }} />
            {label} <span className="muted">{sizeOf(elements)}</span>
          </span>
        ))}
      {programmes && lives.every((each) => each.lives.length === 0) && (
        <span className="muted">No task names an element</span>
      )}
      <IconButton icon={X} label="Show the whole model" onPress={() => showDay(null)} />
    </div>
  );
}
