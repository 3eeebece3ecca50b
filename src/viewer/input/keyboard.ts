import type { Navigator } from '../camera/navigator';
import type { WalkInput } from '../camera/walk';
import { CameraGestures } from './camera-gestures';

const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOMS: Record<string, number> = { '+': 0.8, '=': 0.8, '-': 1.25 };
/** A key press acts as a drag over this share of the view's height. */
const KEY_DRAG = 1 / 24;

/** By their place on the keyboard, whatever the layout: the keys that go forth, and those that go back. */
const WALK_KEYS = {
  forward: [
    ['KeyW', 'ArrowUp'],
    ['KeyS', 'ArrowDown'],
  ],
  right: [['KeyD'], ['KeyA']],
  turnLeft: [['ArrowLeft'], ['ArrowRight']],
  rise: [
    ['KeyE', 'PageUp'],
    ['KeyQ', 'PageDown'],
  ],
};

/** Keys on the focused canvas: arrows turn, with Shift they slide, plus and minus zoom; a walker holds keys to move. */
export function listenToKeys(canvas: HTMLCanvasElement, navigator: Navigator): void {
  const gestures = new CameraGestures(navigator);
  const held = new Set<string>();
  const updateInput = (hurry: boolean): void => {
    const { walk } = navigator;
    if (walk) navigator.steer(() => walk.setInput(inputOf(held, hurry), performance.now()));
  };

  const orbitBy = ({ key, shiftKey }: KeyboardEvent): boolean => {
    if (!(key in ARROWS || key in ZOOMS)) return false;
    const { width, height } = navigator.rig;
    gestures.grab({ x: width / 2, y: height / 2 }, 'turn');
    const [x, y] = (ARROWS[key] ?? [0, 0]).map((sign) => sign * height * KEY_DRAG);
    if (key in ZOOMS) gestures.zoom(ZOOMS[key]);
    else if (shiftKey) gestures.slide(x, y);
    else gestures.turn(x, y);
    return true;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const walks = navigator.walk && Object.values(WALK_KEYS).flat(2).includes(event.code);
    if (walks) held.add(event.code);
    if (!event.repeat) updateInput(event.shiftKey);
    if (walks || orbitBy(event)) event.preventDefault();
  };
  const onKeyUp = (event: KeyboardEvent): void => {
    held.delete(event.code);
    updateInput(event.shiftKey);
  };
  const onBlur = (): void => {
    held.clear();
    updateInput(false);
  };
  canvas.addEventListener('keydown', onKeyDown);
  canvas.addEventListener('keyup', onKeyUp);
  canvas.addEventListener('blur', onBlur);
}

function inputOf(held: ReadonlySet<string>, hurry: boolean): WalkInput {
  const along = (way: keyof typeof WALK_KEYS): number => {
    const [forth, back] = WALK_KEYS[way].map((codes) => Number(codes.some((code) => held.has(code))));
    return forth - back;
  };
  return { forward: along('forward'), right: along('right'), turnLeft: along('turnLeft'), rise: along('rise'), hurry };
}
