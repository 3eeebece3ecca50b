import type { Warning } from '../base/errors';
import type { PropertyValue } from '../model/read-property';

export const CHANGE_KINDS = [
  'attribute',
  'property',
  'placement',
  'shape',
  'container',
  'type',
  'material',
  'classification',
] as const;

export type ChangeKind = (typeof CHANGE_KINDS)[number];

export const CHANGE_STATUSES = ['added', 'removed', 'changed'] as const;
export type ChangeStatus = (typeof CHANGE_STATUSES)[number];

export interface VersionChange {
  kind: ChangeKind;
  name: string;
  /** As stored, in `oldUnit` and `newUnit`. `null` where a version has no value. */
  old: PropertyValue;
  new: PropertyValue;
  oldUnit?: string;
  newUnit?: string;
  /** Of a placement: how far the element's centre moved, in metres. */
  distance?: number;
  /** Of a placement: how far it turned, in degrees. */
  angle?: number;
  mirrored?: true;
  /** Of a shape, in cubic metres. `null` if either shape encloses nothing. */
  volumeChange?: number | null;
}

/** An element as the new file has it, unless it was removed. */
export interface ComparedElement {
  id: number;
  guid: string | null;
  class: string;
  name: string | null;
  /** The name of its storey. */
  storey: string | null;
}

export interface ChangedElement extends ComparedElement {
  oldId: number;
  changes: VersionChange[];
}

export interface RematchedElement extends ComparedElement {
  oldId: number;
  oldGuid: string | null;
}

/** What changed in one class. */
export interface ClassTotal {
  class: string;
  added: number;
  removed: number;
  changed: number;
  countChange: number;
  /** Of the whole surface, in square metres. */
  areaChange: number;
  /** Of closed shapes, in cubic metres. */
  volumeChange: number;
}

export interface Tolerances {
  /** In metres: how far a surface may lie from where it was. */
  tolerance: number;
  /** The share of its size by which a number may differ. */
  valueTolerance: number;
}

export const DEFAULT_TOLERANCES: Tolerances = { tolerance: 0.001, valueTolerance: 1e-6 };

/** Each tolerance is from 0 to below this. */
export const TOLERANCE_LIMITS: Tolerances = { tolerance: 1000, valueTolerance: 1 };

export function isTolerance(name: keyof Tolerances, value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value < TOLERANCE_LIMITS[name];
}

export interface Comparison extends Tolerances {
  added: ComparedElement[];
  removed: ComparedElement[];
  /** A change to the model as a whole, such as its map conversion, is listed under its IfcProject. */
  changed: ChangedElement[];
  /** Pairs that were matched although their GlobalIds differ, changed or not. */
  rematched: RematchedElement[];
  unchanged: number;
  totals: ClassTotal[];
  warnings: Warning[];
}

export function hasChanges({ added, removed, changed }: Comparison): boolean {
  return added.length + removed.length + changed.length > 0;
}
