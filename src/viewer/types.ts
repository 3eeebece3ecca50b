import type { Vec3 } from '../base/vector';
import type { CutPlane } from '../geometry/section/plane';

export type { CutPlane, Vec3 };

/** An element of one of the open models. */
export interface ElementRef {
  model: number;
  id: number;
}

export type Projection = 'perspective' | 'orthographic';

/** In world metres, Z up. An orthographic view shows at its target what a perspective one would. */
export interface CameraView {
  position: Vec3;
  target: Vec3;
  /** Only matters when looking straight up or down, where it gives the heading. */
  up?: Vec3;
  projection?: Projection;
  /** Vertical, in degrees. */
  fieldOfView?: number;
}

/** Two versions of a model, each drawn without the other. */
export interface Blend {
  oldModel: number;
  newModel: number;
  mode: 'fade' | 'wipe';
  /** From 0 to 1. Of a fade, the new version's share; of a wipe, how much of the width shows the old one, at the left. */
  position: number;
}

export interface Bounds {
  min: Vec3;
  max: Vec3;
}

/** CSS pixels from the top left corner of the canvas. */
export interface ScreenPoint {
  x: number;
  y: number;
}

/** A rectangle as it was dragged. */
export interface ScreenBox {
  from: ScreenPoint;
  to: ScreenPoint;
}

/** CSS pixels inward from each edge of the canvas. */
export interface Insets {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const SNAP_KINDS = ['vertex', 'midpoint', 'edge', 'face'] as const;
export type SnapKind = (typeof SNAP_KINDS)[number];
