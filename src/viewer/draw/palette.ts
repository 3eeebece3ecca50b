import type { Rgba } from '../../geometry/mesh-batch';
import type { Vec3 } from '../types';

/** The colours of the picture that do not come from the model, in sRGB from 0 to 1. */
export interface Palette {
  skyTop: Vec3;
  skyBottom: Vec3;
  accent: Vec3;
  /** What stands out against the sky. */
  ink: Vec3;
  /** Around a cap. A plan with no floors must read against the sky. */
  cutLine: Vec3;
  ghost: Rgba;
  /** A plan lays this over all that is not cut, so that the cut, which is in `ink`, stands out. */
  planWash: Rgba;
}

export const PALETTES = {
  light: {
    skyTop: [0.965, 0.969, 0.98],
    skyBottom: [0.875, 0.89, 0.918],
    accent: [0.16, 0.47, 1],
    ink: [0.12, 0.14, 0.18],
    cutLine: [0.1, 0.11, 0.13],
    ghost: [0.62, 0.66, 0.72, 0.07],
    planWash: [1, 1, 1, 0.3],
  },
  dark: {
    skyTop: [0.165, 0.18, 0.212],
    skyBottom: [0.082, 0.09, 0.106],
    accent: [0.3, 0.58, 1],
    ink: [0.85, 0.88, 0.92],
    cutLine: [0.6, 0.63, 0.68],
    ghost: [0.7, 0.75, 0.82, 0.05],
    planWash: [0.11, 0.12, 0.145, 0.66],
  },
} satisfies Record<string, Palette>;

export type Theme = keyof typeof PALETTES;
