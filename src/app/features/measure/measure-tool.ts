import { distance } from '../../../base/vector';
import type { Hit, Snap } from '../../../viewer/probe';
import type { ScreenPoint, Vec3 } from '../../../viewer/types';
import { refsOf, setOf } from '../../core/element-set';
import { notify } from '../../core/notices';
import { withParts } from '../../core/outline';
import { hover } from '../../core/selection';
import { useApp } from '../../core/store';
import { currentViewer, isCardOpen, openCard, setTool, type PointerTool } from '../viewport';
import { notesOf } from './measure-notes';
import {
  type MeasureKind,
  type Measurement,
  POINT_COUNTS,
  type PointSource,
  unitsIn,
  useMeasure,
} from './measure-store';
import { type MeasureOutcome, SURFACE_MEASURES } from './surface-measures';

const HINTS: Record<MeasureKind, string[]> = {
  distance: ['Click where the distance starts', 'Click where it ends'],
  angle: ['Click a point on one leg', 'Click the corner', 'Click a point on the other leg'],
  area: [
    'Click the first corner',
    'Click the next corner',
    'Click the next corner',
    'Click more corners, then the first again or Enter',
  ],
  point: ['Click a point'],
  gap: ['Click an element', 'Click the other element'],
  faces: ['Click a face', 'Click a face that is parallel to it'],
  room: ['Click a floor or a wall'],
  edge: ['Click an edge or an arc'],
};
/** A click this many pixels from an area's first corner closes it. */
const CLOSING_PIXELS = 8;
/** In metres. */
const SAME_POINT = 1e-6;

/** What a click would take now. It changes with every move of the pointer, so it stays out of the store. */
let aim: Snap | null = null;
let preview: Vec3[] | null = null;
/** Where the draft's only point was clicked, for the kinds that take two faces or elements. */
let firstHit: Hit | undefined;

export function showMeasurements(): void {
  const state = useMeasure.getState();
  const { measurements, kind, draft } = state;
  const units = unitsIn(state);
  const notes = measurements.flatMap((measurement, index) => notesOf(measurement, index + 1, units));
  if (preview) notes.push(...notesOf({ kind, points: preview }, 0, units));
  if (draft.length > 0)
    notes.push(...notesOf({ kind, points: aim && isNew(aim.point) ? [...draft, aim.point] : draft }, 0, units));
  if (aim) notes.push({ kind: 'mark', at: aim.point, snap: aim.kind });
  currentViewer()?.notes.set('measure', notes);
}

function isNew(point: Vec3): boolean {
  return useMeasure.getState().draft.every((taken) => distance(taken, point) > SAME_POINT);
}

function keep(measurement: Measurement): void {
  useMeasure.setState(({ measurements }) => ({ measurements: [...measurements, measurement], draft: [] }));
}

export function canFinish(): boolean {
  const { kind, draft } = useMeasure.getState();
  return draft.length >= POINT_COUNTS[kind][0];
}

export function finish(): void {
  const { kind, draft } = useMeasure.getState();
  if (canFinish()) keep({ kind, points: draft });
}

function sourceOf({ model, id, kind, color }: Snap): PointSource {
  const hex = color.slice(0, 3).map((channel) =>
    Math.round(channel * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return { element: { model, id }, snap: kind, color: `#${hex.join('')}` };
}

function outcomeAt(place: ScreenPoint): MeasureOutcome {
  const { kind, draft } = useMeasure.getState();
  return SURFACE_MEASURES[kind]!(currentViewer()!.probe, place, draft.length > 0 ? firstHit : undefined);
}

function clickSurface(place: ScreenPoint): void {
  const outcome = outcomeAt(place);
  preview = null;
  if (!outcome) return;
  if ('refusal' in outcome) return void notify({ kind: 'info', message: outcome.refusal });
  if ('points' in outcome) return keep({ kind: useMeasure.getState().kind, points: outcome.points });
  firstHit = outcome.first;
  useMeasure.setState({ draft: [firstHit.point] });
}

function aimAt(place: ScreenPoint | null): void {
  const { probe } = currentViewer()!;
  const { kind } = useMeasure.getState();
  [aim, preview] = [null, null];
  // The gap between two large meshes takes too long to follow the pointer.
  const element = place && kind === 'gap' ? probe.pick(place) : null;
  hover(element && { model: element.model, id: element.id });
  if (place && !(kind in SURFACE_MEASURES)) aim = probe.snap(place);
  else if (place && kind !== 'gap') {
    const outcome = outcomeAt(place);
    preview = outcome && 'points' in outcome ? outcome.points : null;
  }
  showMeasurements();
}

/** Measures the shortest distance between the two elements that are selected. */
export function measureSelection(): void {
  const [a, b] = refsOf(useApp.getState().selection).map((element) => refsOf(withParts(setOf([element]))));
  const points = currentViewer()!.probe.closestPoints(a, b);
  if (!points) return void notify({ kind: 'info', message: 'One of the two has no shape to measure from.' });
  startMeasuring('gap');
  keep({ kind: 'gap', points });
}

function click(place: ScreenPoint): void {
  const { probe } = currentViewer()!;
  const { kind, draft } = useMeasure.getState();
  if (kind in SURFACE_MEASURES) return clickSurface(place);
  const first = canFinish() ? probe.placeOf(draft[0]) : null;
  if (first && Math.hypot(first.x - place.x, first.y - place.y) < CLOSING_PIXELS) return finish();
  const snap = probe.snap(place);
  if (!snap) return;
  if (!isNew(snap.point)) return finish();
  const points = [...draft, snap.point];
  if (points.length < POINT_COUNTS[kind][1]) useMeasure.setState({ draft: points });
  else keep({ kind, points, ...(kind === 'point' && { source: sourceOf(snap) }) });
}

const measureTool: PointerTool = {
  click,
  doubleClick: finish,
  hint() {
    const { kind, draft } = useMeasure.getState();
    return HINTS[kind][draft.length] ?? HINTS[kind].at(-1);
  },
  hover: aimAt,
  cancel() {
    preview = null;
    const hadDraft = useMeasure.getState().draft.length > 0;
    useMeasure.setState({ draft: [] });
    return hadDraft;
  },
  stopped() {
    [aim, preview] = [null, null];
    useMeasure.setState({ draft: [] });
    if (isCardOpen('measure')) openCard(null);
  },
};

export function startMeasuring(kind = useMeasure.getState().kind): void {
  openCard('measure');
  [aim, preview] = [null, null];
  useMeasure.setState({ kind, draft: [] });
  setTool(measureTool);
}
