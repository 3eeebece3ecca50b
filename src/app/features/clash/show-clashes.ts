import { add, subtract, type Vec3 } from '../../../base/vector';
import { SIDE_COLORS, type ClashEntry } from '../../../check/clash/clash-entries';
import { clashElementText } from '../../../check/clash/wording';
import { useColoring } from '../../core/coloring';
import { NO_ELEMENTS, setOf, union, without } from '../../core/element-set';
import { hover, select } from '../../core/selection';
import { changeView } from '../../core/view/steps';
import { paintElements } from '../coordination';
import { goTo } from '../viewport';
import { useClashes } from './clash-store';

/** What is framed around the places, in metres each way. */
const SURROUNDINGS: Vec3 = [0.7, 0.7, 0.7];
/** An overlap lies inside both elements, so one must be able to see into them. */
const OPACITY = 'b3';

function boxAround(points: Vec3[]): { min: Vec3; max: Vec3 } {
  const extreme = (pick: typeof Math.min): Vec3 =>
    points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])]);
  return { min: subtract(extreme(Math.min), SURROUNDINGS), max: add(extreme(Math.max), SURROUNDINGS) };
}

/** Ghosts the rest, colours the pairs, marks their places and looks at them. */
export function showClashes(picked: ClashEntry[]): void {
  const entries = picked.filter(({ elements }) => elements.length > 0);
  if (entries.length === 0) return useClashes.setState({ pointedAt: null });
  const [a, b] = [0, 1].map((side) => setOf(entries.map(({ elements }) => elements[side])));
  const clashes = entries.map(({ clash }) => clash);
  const title = entries.length === 1 ? entries[0].title : `${entries.length} clashes`;
  const labelOf = (side: 'a' | 'b'): string | undefined =>
    clashes.length === 1 ? clashElementText(clashes[0][side]) : undefined;
  changeView(`Show ${title}`, () => {
    // The colours of selection and hover would cover those of the pair.
    select(NO_ELEMENTS);
    hover(null);
    goTo(union(a, b), { focus: boxAround(clashes.map(({ point }) => point)), ghostsRest: true });
    paintElements(entries.length === 1 ? 'clash' : 'clashes', [
      { elements: a, color: SIDE_COLORS.a + OPACITY, label: labelOf('a') },
      { elements: without(b, a), color: SIDE_COLORS.b + OPACITY, label: labelOf('b') },
    ]);
  });
  useClashes.setState({ pointedAt: { clashes, overlay: useColoring.getState().coloring?.overlay } });
}
