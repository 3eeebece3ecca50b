import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';
import { evaluate, trimSheet, type BooleanSurface } from '../booleans/evaluate';
import { chainOf, isBoolean, KernelOperandError, readSolid, unlessFaulty } from '../booleans/read-solid';
import { combineSolids, isSheet, type BooleanSolid } from '../booleans/solid';
import type { Body } from '../items/body';
import { readItem, type FaultListener, type ItemContent } from '../items/read-item';
import type { Rgba } from '../mesh-batch';
import { IDENTITY } from '../../base/matrix';
import { scalesOf } from '../placement/scales';
import { boundsMeet, diagonalOf } from '../polyhedra/bounds';
import { Polyhedron } from '../polyhedra/polyhedron';
import { withTexture } from '../textures/textured-bodies';
import type { MeshJob } from './job';

/** Faces nearer to each other than this are flush. */
const FLUSH_METRES = 1e-5;
const FLUSH_SHARE_OF_SIZE = 1e-4;

/** Meshes a job with our own code. Gives `undefined` if it needs the kernel. */
export function meshJob(file: StepFile, job: MeshJob, onFault: FaultListener): ItemContent | undefined {
  const item = file.entity(job.item)!;
  const content = meshItem(item, job, onFault);
  const texture = job.texture === undefined ? undefined : file.entity(job.texture);
  return content && texture ? { ...content, bodies: withTexture(item, content.bodies, texture) } : content;
}

function meshItem(item: Entity, job: MeshJob, onFault: FaultListener): ItemContent | undefined {
  const content = isBoolean(item) ? undefined : readItem(item, onFault);
  if (!isBoolean(item) && (job.cutters.length === 0 || !content?.bodies.length)) return content;
  try {
    return cut(item, job, onFault);
  } catch (error) {
    if (error instanceof KernelOperandError) return undefined;
    throw error;
  }
}

/** The item with no Boolean operation done: the last resort when those fail. */
export function meshUncut(file: StepFile, job: MeshJob, onFault: FaultListener): ItemContent | undefined {
  return readItem(chainOf(file.entity(job.item)!).base, onFault);
}

function cut(item: Entity, { cutters }: MeshJob, onFault: FaultListener): ItemContent | undefined {
  const { file } = item;
  const host = readSolid(item, IDENTITY, onFault);
  const tolerance = Math.min(FLUSH_METRES / scalesOf(file).length, diagonalOf(host.bounds) * FLUSH_SHARE_OF_SIZE);
  const openings = cutters
    .flatMap((cutter) =>
      unlessFaulty(onFault, () => readSolid(file.entity(cutter.item)!, cutter.matrix, onFault, host.bounds)),
    )
    .filter(({ bounds }) => boundsMeet(bounds, host.bounds, -tolerance));
  const solid = combineSolids('difference', host, openings);
  if (solid.operator === 'leaf') return readItem(chainOf(item).base, onFault);
  const [first] = solid.operands;
  const sheet = solid.operator === 'difference' && first.operator === 'leaf' && isSheet(first) ? first : undefined;
  const surface = sheet ? trimSheet(sheet, solid, tolerance) : evaluate(solid, tolerance);
  return (
    surface && { bodies: bodiesByColor(surface, exposedColor(first)), wires: [], isCutAway: surface.faceCount === 0 }
  );
}

/** Where a solid is coloured face by face all over, the faces that a cut exposes take its first colour. */
function exposedColor(host: BooleanSolid): Rgba | undefined {
  return host.operator === 'leaf' && host.colors?.every(Boolean) ? host.colors[0] : undefined;
}

function bodiesByColor(surface: BooleanSurface, exposed: Rgba | undefined): Body[] {
  if (surface.colors.size === 0) return [{ polyhedron: surface }];
  const bodies = new Map<string, Body>();
  for (let face = 0; face < surface.faceCount; face++) {
    const color = surface.colors.get(face) ?? exposed;
    if (!bodies.has(String(color))) bodies.set(String(color), { polyhedron: new Polyhedron(), color });
    bodies.get(String(color))!.polyhedron.addFaceOf(surface, face);
  }
  return [...bodies.values()];
}
