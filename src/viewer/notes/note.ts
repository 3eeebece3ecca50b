import type { PlacedText } from '../../geometry/annotation/texts';
import type { ElementRef, SnapKind, Vec3 } from '../types';

export type NoteColor = 'measure' | 'accent' | 'x' | 'y' | 'z';

/** Something drawn over the picture at a place in the world, at a size that does not change with distance. */
export type Note =
  | {
      kind: 'path';
      points: Vec3[];
      color: NoteColor;
      closed?: boolean;
      filled?: boolean;
      thin?: boolean;
      dashed?: boolean;
    }
  | { kind: 'mark'; at: Vec3; snap?: SnapKind }
  | { kind: 'value'; at: Vec3; text: string; raised?: boolean }
  /** Shortened or left out while it does not fit in `width` by `depth` metres, or would cover an earlier name. */
  | { kind: 'name'; at: Vec3; text: string; width: number; depth: number; element: ElementRef }
  /** The tag of a grid axis, in a circle just past the end of a line that comes `from` a point. */
  | { kind: 'tag'; at: Vec3; from: Vec3; text: string; element: ElementRef }
  /** Unlike the others, it lies in its plane and shrinks with distance. */
  | ({ kind: 'text'; element: ElementRef } & Omit<PlacedText, 'element'>);

export type NoteOf<Kind> = Extract<Note, { kind: Kind }>;
