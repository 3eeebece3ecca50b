import { listenToKeys } from '../../../viewer/input/keyboard';
import { PointerInput } from '../../../viewer/input/pointer';
import type { ScreenPoint } from '../../../viewer/types';
import type { Viewer } from '../../../viewer/viewer';
import { has, setOf, type ElementRef } from '../../core/element-set';
import { openContextMenu } from '../../core/layout';
import { clearSelection, hover, select, selectModeOf, type SelectMode } from '../../core/selection';
import { useApp } from '../../core/store';
import { boxTool, useSelectionBox } from './box-select';
import { activeTool, setTool } from './tool';

/** Lets the pointer and the keys move the camera, select, and work the active tool. */
export function connectInput(viewer: Viewer): void {
  const { canvas, navigator } = viewer;
  const elementAt = (place: ScreenPoint | null): ElementRef | null => {
    const hit = place && (viewer.notes.labelAt(place) ?? viewer.probe.pick(place));
    return hit && { model: hit.model, id: hit.id };
  };

  const click = (place: ScreenPoint, mode: SelectMode): void => {
    const tool = activeTool();
    if (tool?.click) return tool.click(place);
    const element = elementAt(place);
    if (element) select(setOf([element]), mode);
    else if (mode === 'replace') clearSelection();
  };

  const hoverAt = (place: ScreenPoint | null): void => {
    const tool = activeTool();
    if (tool?.hover) tool.hover(place);
    else hover(navigator.walk ? null : elementAt(place));
  };

  const doubleClick = (place: ScreenPoint): void => {
    const tool = activeTool();
    if (tool) return tool.doubleClick?.(place);
    const hit = viewer.probe.pick(place);
    const { walk } = navigator;
    const element = elementAt(place);
    if (!walk) viewer.fit(element ? [element] : undefined);
    else if (hit) navigator.steer(() => walk.standAt(hit.point, hit.normal));
  };

  const menu = (place: ScreenPoint): void => {
    const element = elementAt(place);
    if (element && !has(useApp.getState().selection, element)) select(setOf([element]));
    const { left, top } = canvas.getBoundingClientRect();
    openContextMenu(left + place.x, top + place.y);
  };

  // From the keyboard, the middle of the view stands for the pointer.
  const onKeyDown = (event: KeyboardEvent): void => {
    const middle = { x: canvas.clientWidth / 2, y: canvas.clientHeight / 2 };
    if (event.key === ' ') click(middle, selectModeOf(event));
    else if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) menu(middle);
    else return;
    event.preventDefault();
  };

  const onClick = (place: ScreenPoint, event: PointerEvent): void => click(place, selectModeOf(event));
  new PointerInput(canvas, navigator, {
    hover: hoverAt,
    click: onClick,
    doubleClick,
    menu,
    wantsBox: ({ ctrlKey, metaKey }) => (activeTool() ? activeTool() === boxTool : ctrlKey || metaKey),
    showBox: (box) => useSelectionBox.setState({ box }),
    takeBox(box, event) {
      // Without the tool, Ctrl has been spent on asking for a box.
      const adds = activeTool() ? selectModeOf(event) !== 'replace' : event.shiftKey;
      select(setOf(viewer.probe.elementsIn(box)), adds ? 'add' : 'replace');
      setTool(null);
    },
  });
  listenToKeys(canvas, navigator);
  canvas.addEventListener('keydown', onKeyDown);
  // Any shortcut would make the browser ring the canvas, though its user is working with the pointer.
  canvas.addEventListener('pointerdown', () => canvas.toggleAttribute('data-pointed', true));
  canvas.addEventListener('blur', () => canvas.toggleAttribute('data-pointed', false));
}
