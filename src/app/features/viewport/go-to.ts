import { Signal } from '../../../viewer/signal';
import type { Bounds } from '../../../viewer/types';
import { includesAll, refsOf, sizeOf, without, type ElementSet } from '../../core/element-set';
import { notify } from '../../core/notices';
import { withParts } from '../../core/outline';
import { useApp, type Visibility } from '../../core/store';
import { changeView } from '../../core/view/steps';
import { changeVisibility, isolate, setModelVisible, show } from '../../core/visibility';
import { currentViewer } from './current-viewer';

interface GoToOptions {
  /** The part of the elements to look at, such as where they clash. In world metres. */
  focus?: Bounds;
  /** False for a picture that is taken at once. */
  animate?: boolean;
  /** Ghosts the rest until the next call, even where nothing is in the way. */
  ghostsRest?: boolean;
}

/** Tells of the box that is about to be looked at, so that a cut which takes it away can make way. */
export const goingTo = new Signal<Bounds>();

/** The ghosting that the last call brought about, and what was isolated before it. */
let ghosting: { isolated: ElementSet | null; before: Pick<Visibility, 'isolated' | 'ghostRest'> } | undefined;

function endGhosting(): void {
  if (ghosting?.isolated === useApp.getState().visibility.isolated) changeVisibility('Stop ghosting', ghosting.before);
  ghosting = undefined;
}

function ghostAllBut(elements: ElementSet): void {
  const { isolated, ghostRest } = useApp.getState().visibility;
  isolate(elements, true);
  ghosting = { isolated: useApp.getState().visibility.isolated, before: { isolated, ghostRest } };
}

function unhide(elements: ElementSet): void {
  const { models, visibility } = useApp.getState();
  for (const { id, visible } of models) if (!visible && elements.has(id)) setModelVisible(id, true);
  const { hidden, isolated } = visibility;
  const isAnyHidden = sizeOf(without(elements, hidden)) < sizeOf(elements);
  if (isAnyHidden || (isolated && !includesAll(isolated, elements))) show(elements);
}

/**
 * Shows elements to the user, wherever they are. The camera goes where nothing stands in front of them, into their room
 * if need be. Where there is no such place, as for a pipe in a wall, the rest is ghosted until the next call.
 */
export function goTo(elements: ElementSet, options: GoToOptions = {}): void {
  const viewer = currentViewer();
  if (!viewer) return;
  const parts = withParts(elements);
  const refs = refsOf(parts);
  changeView('Bring into sight', () => {
    endGhosting();
    unhide(parts);
    const bounds = options.focus ?? viewer.bounds(refs);
    if (bounds) goingTo.emit(bounds);
    if (options.ghostsRest) ghostAllBut(elements);
    const aim = viewer.navigator.aimAt(refs, options);
    if (aim === 'no-shape') notify({ kind: 'info', message: 'There is no shape to go to.' });
    if (aim === 'covered' && !options.ghostsRest) ghostAllBut(elements);
  });
}
