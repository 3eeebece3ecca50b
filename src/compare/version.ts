import type { Warning } from '../base/errors';
import type { Matrix } from '../base/matrix';
import type { Pace } from '../base/progress';
import type { Vec3 } from '../base/vector';
import { placementMatrix } from '../geometry/placement/object-placement';
import { elementIds } from '../model/elements';
import { lengthScale } from '../model/units';
import { elementMeshes, type Batches } from '../geometry/element-meshes';
import type { Entity } from '../step/entity';
import type { StepFile } from '../step/step-file';
import type { DrawnBody } from '../geometry/sameness/drawn-body';

export interface VersionSource {
  file: StepFile;
  batches: Batches;
}

/** One of the two models, with the meshes that the page draws of it. */
export interface Version {
  file: StepFile;
  /** The elements to compare. An opening is not one: it shows in its host's shape. */
  ids: number[];
  bodies: Map<number, DrawnBody>;
  /** Of elements that could not be meshed in full. */
  warnings: Warning[];
}

export async function readVersion({ file, batches }: VersionSource, pace?: Pace): Promise<Version> {
  const openings = new Set(file.idsOfClass('IfcFeatureElementSubtraction'));
  const bodies = new Map<number, DrawnBody>();
  const warnings: Warning[] = [];
  for await (const { id, parts } of elementMeshes(batches, warnings)) {
    bodies.set(id, parts);
    await pace?.pause();
  }
  return {
    file,
    ids: elementIds(file).filter((id) => !openings.has(id)),
    bodies,
    warnings: warnings.filter(({ id }) => id === undefined || !openings.has(id)),
  };
}

/** From an element's own frame to the world's, in metres. Nothing if it has no placement that can be read. */
export function worldFrameOf(element: Entity): Matrix | undefined {
  const placement = element.ref('ObjectPlacement');
  if (!placement) return undefined;
  try {
    const metres = lengthScale(element.file);
    const frame = placementMatrix(placement).map((cell, at) => (at >= 12 && at < 15 ? cell * metres : cell));
    return frame.every(Number.isFinite) ? frame : undefined;
  } catch {
    return undefined;
  }
}

export function originOf(element: Entity): Vec3 | undefined {
  return worldFrameOf(element)?.slice(12, 15) as Vec3 | undefined;
}
