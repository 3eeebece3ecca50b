import { LintelError, messageOf } from '../../base/errors';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';
import { doubtAbout } from '../booleans/check-result';
import type { FilePrecision } from '../booleans/file-precision';
import { chainOf, isBoolean, KernelOperandError } from '../booleans/read-solid';
import type { BooleanSolid } from '../booleans/solid';
import { withSharedChords } from '../curves/shared-chords';
import { orientBodies } from '../items/orient-bodies';
import { readItem, type FaultListener, type ItemContent } from '../items/read-item';
import { scalesOf } from '../placement/scales';
import { Polyhedron } from '../polyhedra/polyhedron';
import { withTexture } from '../textures/textured-bodies';
import { cutItem, planCut } from './cut-item';
import type { JobResult, MeshJob } from './job';

/** What our own code made of a job. Without `content` it needs the kernel. */
export interface Attempt {
  content?: ItemContent;
  /** The Boolean tree that gave no sound result. */
  solid?: BooleanSolid;
}

export function meshJob(file: StepFile, job: MeshJob, precision: FilePrecision, onFault: FaultListener): Attempt {
  const item = file.entity(job.item)!;
  const attempt = meshItem(item, job, precision, onFault);
  const { content } = attempt;
  const texture = job.texture === undefined ? undefined : file.entity(job.texture);
  return content && texture ? { content: { ...content, bodies: withTexture(item, content.bodies, texture) } } : attempt;
}

function meshItem(item: Entity, job: MeshJob, precision: FilePrecision, onFault: FaultListener): Attempt {
  const hasVolume = item.is('IfcSolidModel');
  if (!isBoolean(item) && (job.cutters.length === 0 || !hasVolume)) {
    const content = readUncut(item, onFault);
    if (job.cutters.length === 0 || !content?.bodies.length) return { content };
  }
  try {
    const plan = planCut(item, job, onFault);
    return { content: cutItem(item, plan, precision, onFault), solid: plan.solid };
  } catch (error) {
    if (error instanceof KernelOperandError) return {};
    throw error;
  }
}

const readUncut = (item: Entity, onFault: FaultListener): ItemContent | undefined =>
  withSharedChords(item.file, () => readItem(chainOf(item).base, onFault));

/** Meshes a job with web-ifc, and if that fails too, draws the item with no Boolean operation done. */
export async function fallBack(
  file: StepFile,
  job: MeshJob,
  { solid }: Attempt,
  result: JobResult,
  kernelUrl?: string,
): Promise<ItemContent> {
  let cause = '';
  try {
    const { meshWithKernel } = await import('../kernel/kernel');
    const polyhedra = await meshWithKernel(file, job, kernelUrl);
    const bodies = orientBodies(
      polyhedra.map((polyhedron) => ({ polyhedron })),
      scalesOf(file).length,
    );
    const surface = Polyhedron.joining(bodies.map(({ polyhedron }) => polyhedron));
    const doubt = solid && doubtAbout(surface, solid);
    if (bodies.length > 0 && doubt !== 'impossible') {
      if (doubt) result.fault ??= `The cuts of ${itemName(file, job)} left gaps in its surface.`;
      return { bodies, wires: [] };
    }
  } catch (error) {
    result.hasFailed = true;
    cause = ` (web-ifc failed: ${messageOf(error)})`;
  }
  const uncut = readUncut(file.entity(job.item)!, () => undefined);
  if (!uncut) throw new LintelError('unsupported-geometry', `${itemName(file, job)} cannot be meshed${cause}.`);
  result.fault = `The cuts of ${itemName(file, job)} failed${cause}, so it is drawn uncut.`;
  return uncut;
}

export function itemName(file: StepFile, { item }: MeshJob): string {
  return `${file.entity(item)?.className ?? 'Item'} #${item}`;
}
