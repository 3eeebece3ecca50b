import type { ViewHints } from '../../../../formats/bcf/bcf';
import type { ElementKind } from '../../../../model/outline';
import { setIn, setOf, type ElementRef, type ElementSet } from '../../../core/element-set';
import { outlineOf, withParts } from '../../../core/outline';
import { useApp } from '../../../core/store';
import { appearanceOf } from '../../scene';
import { bcfColorOf, GHOST_COLOR } from './colors';

/** Other programs slow down on longer lists, so more ghosts than this are written as hidden. */
const MOST_GHOSTS = 1000;

/** The view's elements, in the terms of BCF. */
export interface ElementsInView {
  selected: ElementSet;
  defaultVisible: boolean;
  exceptions: ElementSet;
  hints: ViewHints;
  colorings: Map<string, ElementSet>;
}

interface Shape extends ElementRef {
  kind: ElementKind;
  look: 'solid' | 'ghost' | 'hidden';
  color?: string;
}

function shapesOf(model: number, isModelShown: boolean): Shape[] {
  const outline = outlineOf(model)!;
  const { solid, ghosts, colors } = appearanceOf(model);
  const looks = new Map<number, Shape['look']>();
  for (const id of isModelShown ? solid : []) looks.set(id, 'solid');
  for (const id of isModelShown ? ghosts : []) looks.set(id, 'ghost');
  return [...outline.data.ids].flatMap((id, row) => {
    if (!outline.data.shaped[row]) return [];
    const color = colors.get(id);
    return {
      model,
      id,
      kind: outline.classAt(row).kind,
      look: looks.get(id) ?? 'hidden',
      color: color && bcfColorOf(color),
    };
  });
}

/** A selected storey lights up its contents here, but does not stand for them in BCF. */
function selectedElements(): ElementSet {
  const selected = [...useApp.getState().selection].flatMap(([model, ids]) => {
    const outline = outlineOf(model)!;
    const kindOf = (id: number): ElementKind | undefined => {
      const row = outline.rowOf(id);
      return row === undefined ? undefined : outline.classAt(row).kind;
    };
    const places = [...ids].filter((id) => kindOf(id) !== 'element');
    const contents = [...(withParts(setIn(model, places)).get(model) ?? [])].filter((id) => kindOf(id) === 'element');
    return [...ids, ...contents].map((id) => ({ model, id }));
  });
  return setOf(selected);
}

function coloringsOf(shown: Shape[]): Map<string, ElementSet> {
  const byColor = new Map<string, Shape[]>();
  for (const shape of shown) {
    const color = shape.look === 'ghost' ? GHOST_COLOR : shape.color;
    if (!color) continue;
    if (!byColor.has(color)) byColor.set(color, []);
    byColor.get(color)!.push(shape);
  }
  return new Map([...byColor].map(([color, shapes]) => [color, setOf(shapes)]));
}

/** Lists the hidden or the shown, whichever are fewer. */
export function elementsInView(): ElementsInView {
  const shapes = useApp.getState().models.flatMap(({ id, visible }) => shapesOf(id, visible));
  const keepsGhosts = shapes.filter(({ look }) => look === 'ghost').length <= MOST_GHOSTS;
  const isShown = ({ look }: Shape): boolean => look === 'solid' || (look === 'ghost' && keepsGhosts);
  const shown = shapes.filter(isShown);
  const shownKinds = new Set(shown.map(({ kind }) => kind));
  const isOffByHint = ({ kind }: Shape): boolean => (kind === 'space' || kind === 'opening') && !shownKinds.has(kind);
  const hidden = shapes.filter((shape) => !isShown(shape) && !isOffByHint(shape));
  const defaultVisible = hidden.length <= shown.length;
  return {
    selected: selectedElements(),
    defaultVisible,
    exceptions: setOf(defaultVisible ? hidden : shown),
    // A hint would show all of its kind, where only the listed ones are meant.
    hints: {
      spaces: defaultVisible && shownKinds.has('space'),
      spaceBoundaries: false,
      openings: defaultVisible && shownKinds.has('opening'),
    },
    colorings: coloringsOf(shown),
  };
}
