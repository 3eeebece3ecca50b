import type { Vec2 } from '../../base/vector';
import type { LabelPlace } from '../section/label-place';
import { type DrawnText, PAPER } from './drawing';

/** The width of an average letter, and the distance between lines, in font sizes. */
const LETTER_WIDTH = 0.58;
const LINE_HEIGHT = 1.25;

/** A room's name on one line or two, as large as fits. It is never left out, since paper cannot be zoomed. */
export function roomName(name: string, { at: [x, y], width, depth }: LabelPlace<Vec2>, scale: number): DrawnText[] {
  const sizeOf = (lines: string[]): number => {
    const letters = Math.max(...lines.map((line) => line.length));
    return Math.min(PAPER.text * scale, (width * 0.9) / letters / LETTER_WIDTH, depth / lines.length / LINE_HEIGHT);
  };
  const words = name.split(/\s+/, 30);
  const layouts = words.map((_, at) => [words.slice(0, at).join(' '), words.slice(at).join(' ')].filter(Boolean));
  const lines = layouts.reduce((best, other) => (sizeOf(other) > sizeOf(best) * 1.1 ? other : best));
  const size = Math.max(PAPER.leastText * scale, sizeOf(lines));
  return lines.map((text, row) => ({ at: [x, y + ((lines.length - 1) / 2 - row) * size * LINE_HEIGHT], text, size }));
}
