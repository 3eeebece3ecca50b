import type { Warning } from '../../base/errors';
import type { Vec3 } from '../../base/vector';
import type { Collision } from '../../geometry/collision/collide';

/** The worst comes first. */
export const CLASH_KINDS = ['duplicate', 'hard', 'clearance'] as const satisfies Collision['kind'][];
export type ClashKind = (typeof CLASH_KINDS)[number];

export const CLASH_MARKS = ['accepted', 'resolved'] as const;
export type ClashMark = (typeof CLASH_MARKS)[number];

export const CLASH_GROUPINGS = ['element', 'storey', 'classes', 'nearness'] as const;
export type ClashGrouping = (typeof CLASH_GROUPINGS)[number];

export const DEFAULT_CLASH_TOLERANCE = 0.005;
/** A larger figure was meant in millimetres, and would test nearly every pair of a building, or none. */
export const GREATEST_CLASH_METRES = { tolerance: 1, clearance: 10 };

/** What is tested against what. */
export interface ClashRules {
  /** A query. Left out, it means every element with a solid shape. */
  a?: string;
  b?: string;
  /** Metres by which two solids may overlap. */
  tolerance?: number;
  /** Metres that two elements must keep apart. */
  clearance?: number;
  /** Takes only pairs from two models. */
  acrossModels?: boolean;
  /** Reports only these. */
  kinds?: ClashKind[];
}

/** An element as it is remembered from one export to the next. */
export interface NamedElement {
  guid: string | null;
  class: string;
  name: string | null;
  file: string | null;
  storey: string | null;
}

export interface ClashingElement extends NamedElement {
  /** The position of its model among those that were given. */
  model: number;
  id: number;
}

/** A clash of an earlier run, with what people said of it. */
export interface KeptClash {
  a: NamedElement;
  b: NamedElement;
  kind: ClashKind;
  /** Metres: the depth of an overlap, or the width of a gap. */
  distance: number;
  /** Metres, in the first model's world frame. */
  point: Vec3;
  mark?: ClashMark;
  note?: string;
}

export interface Clash extends KeptClash {
  a: ClashingElement;
  b: ClashingElement;
  /** The two ends of a gap. */
  points?: [Vec3, Vec3];
  /** Against the run before, if there was one. */
  state?: 'new' | 'still-there';
}

export interface ClashTest extends ClashRules {
  name: string;
  /** What its last run found. */
  clashes?: KeptClash[];
}

export interface ClashResult {
  clashes: Clash[];
  /** Clashes of the run before that are no longer there. */
  gone: KeptClash[];
  /** How many elements each query gave that have a shape. */
  tested: { a: number; b: number };
  warnings: Warning[];
}

/** The result of a saved test has its name. */
export type NamedClashResult = ClashResult & { name?: string };

/** The lists of several tests as one, each item with the name of its test. */
export function joinResults(results: readonly NamedClashResult[]): Record<'clashes' | 'gone' | 'warnings', object[]> {
  const fromAll = (list: 'clashes' | 'gone' | 'warnings'): object[] =>
    results.flatMap((result) => result[list].map((item) => ({ ...item, test: result.name })));
  return { clashes: fromAll('clashes'), gone: fromAll('gone'), warnings: fromAll('warnings') };
}

/** A clash that is marked as resolved but is found again still needs work. */
export const needsWork = ({ mark }: Clash): boolean => mark !== 'accepted';
