import type { Vec2 } from '../../base/vector';
import type { Box } from '../booleans/rings';
import type { Region } from '../profiles/polygon';
import type { Segment } from '../section/segment-graph';

/** A plan or a section, at full size in metres, with Y up. A plan has the X and Y of the world. */
export interface Drawing {
  /** 100 for 1:100. It sets the sizes of lettering, which are given on paper. */
  scale: number;
  box: Box;
  elements: DrawnElement[];
  grids: GridLine[];
  rooms: DrawnText[];
  caption: DrawnText;
}

export interface DrawingLabel {
  className: string;
  guid?: string;
  name: string;
  /** Walls, slabs and the like are filled dark, and doors, furniture and the like light. */
  isStructure: boolean;
}

export interface DrawnElement extends DrawingLabel {
  /** Where solids are cut. */
  faces: Region[];
  /** Where open surfaces are cut. */
  cutLines: Segment[];
  /** The edges that are seen beyond the cut. */
  beyond: Segment[];
}

export interface GridLine {
  points: Vec2[];
  /** Its tag, in a circle at each end. */
  bubbles: DrawnText[];
}

/** One line of text, centred on a point. */
export interface DrawnText {
  at: Vec2;
  text: string;
  /** The size of the font. */
  size: number;
}

/** In metres on paper. */
export const PAPER = { text: 0.003, leastText: 0.0012, caption: 0.004, bubble: 0.004, margin: 0.012 };
