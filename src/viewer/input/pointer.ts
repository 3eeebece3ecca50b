import type { Navigator } from '../camera/navigator';
import type { ScreenBox, ScreenPoint } from '../types';
import { CameraGestures } from './camera-gestures';

/** What the pointer does when it is not moving the camera. */
export interface PointerListener {
  /** Null when it leaves, or starts a drag. */
  hover(place: ScreenPoint | null): void;
  click(place: ScreenPoint, event: PointerEvent): void;
  doubleClick(place: ScreenPoint): void;
  menu(place: ScreenPoint): void;
  /** Whether a drag that starts so draws a box, in place of moving the camera. */
  wantsBox(event: PointerEvent): boolean;
  /** Null when the box is finished or given up. */
  showBox(box: ScreenBox | null): void;
  takeBox(box: ScreenBox, event: PointerEvent): void;
}

interface Press {
  start: ScreenPoint;
  /** What it does if it becomes a drag. */
  drag: 'turn' | 'slide' | 'box';
  isClick: boolean;
  timer?: number;
}

const DRAG_PIXELS = { mouse: 4, touch: 10 };
const LONG_PRESS_MS = 550;
const DOUBLE_CLICK_MS = 400;
/** Scrolls closer together than this keep their anchor. */
const SCROLL_PAUSE_MS = 250;
const ZOOM_A_PIXEL = { wheel: 0.0018, pinch: 0.01 };
const PIXELS_A_LINE = 33;

const gap = (a: ScreenPoint, b: ScreenPoint): number => Math.hypot(a.x - b.x, a.y - b.y);
const middle = (a: ScreenPoint, b: ScreenPoint): ScreenPoint => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** Mouse, pen and touch on the canvas: one button or finger turns, any other button or two fingers slide and zoom. */
export class PointerInput {
  private readonly gestures: CameraGestures;
  private readonly down = new Map<number, ScreenPoint>();
  private press: Press | undefined;
  private lastClick = { x: 0, y: 0, time: -Infinity };
  private lastScroll = { x: 0, y: 0, time: -Infinity };

  constructor(
    private readonly canvas: HTMLCanvasElement,
    navigator: Navigator,
    private readonly listener: PointerListener,
  ) {
    this.gestures = new CameraGestures(navigator);
    canvas.addEventListener('pointerdown', (event) => this.onDown(event));
    canvas.addEventListener('pointermove', (event) => this.onMove(event));
    canvas.addEventListener('pointerup', (event) => this.onUp(event));
    canvas.addEventListener('pointercancel', (event) => this.onUp(event));
    canvas.addEventListener('pointerleave', () => listener.hover(null));
    canvas.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
    canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  }

  private onDown(event: PointerEvent): void {
    const place = this.placeOf(event);
    if (event.isPrimary) this.down.clear();
    this.down.set(event.pointerId, place);
    if (event.isTrusted) this.canvas.setPointerCapture(event.pointerId);
    // The middle button would start the browser's own scrolling.
    if (event.button === 1) event.preventDefault();
    this.cancelClick();
    const [first, second] = this.down.values();
    if (second) {
      this.giveUpBox();
      return this.gestures.grab(middle(first, second), 'slide');
    }

    const isBox = event.button === 0 && this.listener.wantsBox(event);
    const move = event.button !== 0 || event.shiftKey ? 'slide' : 'turn';
    this.press = { start: place, drag: isBox ? 'box' : move, isClick: true };
    if (event.pointerType !== 'touch') return;
    this.press.timer = window.setTimeout(() => {
      this.cancelClick();
      this.listener.menu(place);
    }, LONG_PRESS_MS);
  }

  private onMove(event: PointerEvent): void {
    const place = this.placeOf(event);
    const last = this.down.get(event.pointerId);
    const { press, gestures } = this;
    if (!last || !press) return this.listener.hover(place);
    if (press.isClick) {
      if (gap(place, press.start) < DRAG_PIXELS[event.pointerType === 'touch' ? 'touch' : 'mouse']) return;
      this.cancelClick();
      this.listener.hover(null);
      if (press.drag !== 'box') gestures.grab(press.start, press.drag);
    }
    this.down.set(event.pointerId, place);
    const [x, y] = [place.x - last.x, place.y - last.y];
    const other = [...this.down.values()].find((one) => one !== place);
    if (other) {
      gestures.slide(x / 2, y / 2);
      gestures.zoom(Math.max(1, gap(last, other)) / Math.max(1, gap(place, other)));
    } else if (press.drag === 'box') this.listener.showBox({ from: press.start, to: place });
    else if (press.drag === 'slide') gestures.slide(x, y);
    else gestures.turn(x, y);
  }

  private onUp(event: PointerEvent): void {
    const place = this.placeOf(event);
    const ended = this.down.delete(event.pointerId) && event.type === 'pointerup' ? { ...this.press! } : undefined;
    this.cancelClick();
    this.giveUpBox();
    if (ended?.drag === 'box' && !ended.isClick) this.listener.takeBox({ from: ended.start, to: place }, event);
    if (!ended?.isClick) return;
    if (event.button === 2) return this.listener.menu(place);
    if (event.button !== 0) return;
    const isDouble =
      event.timeStamp - this.lastClick.time < DOUBLE_CLICK_MS && gap(place, this.lastClick) < DRAG_PIXELS.touch;
    this.lastClick = { ...place, time: isDouble ? -Infinity : event.timeStamp };
    if (isDouble && !(event.ctrlKey || event.metaKey || event.shiftKey)) this.listener.doubleClick(place);
    else this.listener.click(place, event);
  }

  private onWheel(event: WheelEvent): void {
    event.preventDefault();
    const place = this.placeOf(event);
    if (event.timeStamp - this.lastScroll.time > SCROLL_PAUSE_MS || gap(place, this.lastScroll) > 0) {
      this.gestures.grab(place, 'slide');
    }
    this.lastScroll = { ...place, time: event.timeStamp };
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_A_LINE);
    // Browsers report a pinch on a touchpad as scrolling with Ctrl held.
    const exponent = pixels * ZOOM_A_PIXEL[event.ctrlKey ? 'pinch' : 'wheel'];
    this.gestures.zoom(Math.exp(Math.max(-1, Math.min(1, exponent))));
  }

  private cancelClick(): void {
    if (!this.press) return;
    clearTimeout(this.press.timer);
    this.press.isClick = false;
  }

  private giveUpBox(): void {
    if (this.press?.drag !== 'box') return;
    this.press.drag = 'slide';
    this.listener.showBox(null);
  }

  private placeOf({ clientX, clientY }: MouseEvent): ScreenPoint {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }
}
