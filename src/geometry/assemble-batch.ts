import { messageOf, type Warning } from '../base/errors';
import type { StepFile } from '../step/step-file';
import type { ItemMesh } from './item-mesh';
import { MAX_METRES } from './limits';
import { joinShapes, packParts, ShapePacker, type PackedBatch, type PartData } from './pack-batch';
import type { Matrix } from '../base/matrix';
import { scalesOf } from './placement/scales';
import type { Vec3 } from '../base/vector';
import type { ElementPlan } from './plan/plan-element';
import type { MeshJob, JobResult, SliceResult } from './slices/job';
import { toPieces } from './slices/to-pieces';

export const FAILED_CODE = 'meshing-failed';

/** A job's pieces have the shape keys from `firstKey` on. */
interface Meshed extends JobResult {
  firstKey: number;
}

/** Joins the plans of elements with the shapes that came back. Slices must be given in the order of their planning. */
export class BatchAssembler {
  private readonly meshed = new WeakMap<MeshJob, Meshed>();
  private readonly lines = new ShapePacker();
  private readonly metres: number;
  private done = 0;

  constructor(
    private readonly file: StepFile,
    private readonly total: number,
    private nextKey = 0,
  ) {
    this.metres = scalesOf(file).length;
  }

  assemble(plans: ElementPlan[], jobs: MeshJob[], answers: SliceResult[]): PackedBatch {
    const firstKey = this.nextKey;
    answers.flatMap(({ results }) => results).forEach((result, at) => this.meshed.set(jobs[at], this.numbered(result)));
    const parts: PartData[] = [];
    const warnings: Warning[] = [];
    for (const plan of plans) this.addElement(plan, parts, warnings);
    this.done += plans.length;
    return {
      firstKey,
      shapes: joinShapes([...answers.map(({ shapes }) => shapes), this.lines.take()]),
      parts: packParts(parts),
      warnings,
      done: this.done,
      total: this.total,
    };
  }

  private addElement({ element, uses, fault }: ElementPlan, parts: PartData[], warnings: Warning[]): void {
    const before = parts.length;
    let code: string | undefined;
    for (const use of uses) {
      const meshed = Array.isArray(use.source) ? this.addLines(use.source) : this.meshed.get(use.source)!;
      fault ??= meshed.fault;
      if (meshed.hasFailed) code = FAILED_CODE;
      meshed.pieces.forEach(({ origin, color, texture, isWire }, at) => {
        const part = {
          element,
          shape: meshed.firstKey + at,
          matrix: this.toWorld(use.matrix, origin),
          color: color ?? (isWire ? use.lineColor : undefined) ?? use.color,
          texture,
        };
        if (part.matrix.every((value) => Math.abs(value) <= MAX_METRES)) parts.push(part);
        else fault ??= 'Its placement is not finite, or too large to draw.';
      });
    }
    // A wall that is all opening is drawn as its file says: not at all.
    const isAllOpening = uses.every(({ source }) => !Array.isArray(source) && source.cutters.length > 0);
    if (!isAllOpening && parts.length === before) fault ??= 'The cuts within its shape leave nothing of it.';
    if (fault) warnings.push(this.warningOf(element, fault, parts.length > before, code));
  }

  private addLines(lines: ItemMesh[]): Meshed {
    try {
      const pieces = toPieces({ bodies: [], wires: lines }, this.metres);
      for (const { shape } of pieces) this.lines.add(shape);
      return this.numbered({ pieces, fault: pieces.length > 0 ? undefined : 'Its lines have no length.' });
    } catch (error) {
      return this.numbered({ pieces: [], fault: messageOf(error) });
    }
  }

  private numbered({ pieces, fault, hasFailed }: JobResult): Meshed {
    const firstKey = this.nextKey;
    this.nextKey += pieces.length;
    return { pieces, fault, hasFailed, firstKey };
  }

  private toWorld(m: Matrix, origin: Vec3): Matrix {
    const matrix = m.slice();
    for (let axis = 0; axis < 3; axis++) {
      matrix[12 + axis] =
        m[12 + axis] * this.metres + m[axis] * origin[0] + m[4 + axis] * origin[1] + m[8 + axis] * origin[2];
    }
    return matrix;
  }

  private warningOf(id: number, reason: string, isDrawn: boolean, code?: string): Warning {
    const element = this.file.entity(id);
    const name = element?.text('Name');
    const title = `${element?.className} #${id}${name ? ` "${name}"` : ''}`;
    return isDrawn
      ? { code: code ?? 'partial-geometry', id, message: `${title} may be drawn wrongly or only in part. ${reason}` }
      : { code: code ?? 'no-geometry', id, message: `${title} is not drawn. ${reason}` };
  }
}
