import { useMemo } from 'react';
import type { SnapKind, Vec3 } from '../../../viewer/types';
import type { Survey } from '../../../worker/services/places';
import { defineStore } from '../../core/define-store';
import type { ElementRef } from '../../core/element-set';
import { stored } from '../../core/storage';
import { UNIT_SYSTEMS, type Units, unitsOf, type MeasureUnits } from './units';

/**
 * The points that each kind has, at least and at most. An edge has two if it is straight, and more if it is an arc. A
 * room has the point that was clicked and then the ends of its width, depth and height; an open end repeats that point.
 */
export const POINT_COUNTS = {
  distance: [2, 2],
  angle: [3, 3],
  area: [3, 200],
  point: [1, 1],
  gap: [2, 2],
  faces: [2, 2],
  room: [7, 7],
  edge: [2, 200],
} as const;
export type MeasureKind = keyof typeof POINT_COUNTS;

/** What a measured point lies on. */
export interface PointSource {
  /** None if a link names an element that the open models lack. */
  element?: ElementRef;
  snap: SnapKind;
  /** `#rrggbb`. */
  color: string;
}

export interface Measurement {
  kind: MeasureKind;
  /** In world metres. */
  points: Vec3[];
  /** Only for a point. */
  source?: PointSource;
}

interface MeasureState {
  kind: MeasureKind;
  measurements: Measurement[];
  /** The points so far of the one being made. */
  draft: Vec3[];
  system: MeasureUnits;
  /** By model, in the order of opening. */
  surveys: ReadonlyMap<number, Survey>;
}

const storedSystem = stored('units', 1, (value) => UNIT_SYSTEMS.find((system) => system === value));

export const useMeasure = defineStore<MeasureState>({
  kind: 'distance',
  measurements: [],
  draft: [],
  system: storedSystem.read() ?? 'file',
  surveys: new Map(),
});

export function chooseUnits(system: MeasureUnits): void {
  storedSystem.write(system);
  useMeasure.setState({ system });
}

/** The file's units are those of the first model. */
export function unitsIn({ system, surveys }: Pick<MeasureState, 'system' | 'surveys'>): Units {
  return unitsOf(system, surveys.values().next().value);
}

export function useUnits(): Units {
  const system = useMeasure((state) => state.system);
  const surveys = useMeasure((state) => state.surveys);
  return useMemo(() => unitsIn({ system, surveys }), [system, surveys]);
}
