import type { Warning } from '../../base/errors';
import { transformPoint } from '../../base/matrix';
import { FAILED_CODE } from '../../geometry/assemble-batch';
import type { MeshBatch, Part, Shape } from '../../geometry/mesh-batch';
import {
  boundsOf,
  emptyBounds,
  extendBounds,
  joinBounds,
  type PolyhedronBounds as Bounds,
} from '../../geometry/polyhedra/bounds';
import { hollowKindOf } from '../../model/hollow';
import type { StepFile } from '../../step/step-file';
import { outsideFirst } from './outside-first';

/** In vertices. The first chunk is small, so that the picture starts soon; later ones grow, since they pack better. */
const FIRST_CHUNK_SIZE = 2 ** 14;
const MAX_CHUNK_SIZE = 2 ** 17;
/** What a part weighs beside a vertex. */
const PART_SIZE = 4;

interface PlacedElement {
  id: number;
  parts: Part[];
  box: Bounds;
}

/** Gathers a model's meshes, and deals them out again in the order in which a reader should see them. */
export class ChunkPlanner {
  private readonly shapes = new Map<number, { shape: Shape; box: Bounds }>();
  private readonly elements = new Map<number, PlacedElement>();
  readonly warnings: Warning[] = [];
  private total = 0;

  constructor(private readonly file: StepFile) {}

  add({ shapes, parts, warnings, total }: MeshBatch): void {
    for (const shape of shapes) this.shapes.set(shape.key, { shape, box: boundsOf(shape.positions) });
    for (const part of parts) this.addPart(part);
    for (const warning of warnings) this.warnings.push(warning);
    this.total = total;
  }

  /** A box around all shapes, if there are any. */
  get bounds(): Bounds | undefined {
    return this.elements.size > 0 ? joinBounds([...this.elements.values()].map(({ box }) => box)) : undefined;
  }

  /** At least one. An element whose meshing crashed is left to the reader, so the last may end before `total`. */
  plan(): MeshBatch[] {
    const failed = new Set(this.warnings.filter(({ code }) => code === FAILED_CODE).map(({ id }) => id));
    const chunks: MeshBatch[] = [];
    const keys = new Map<number, number>();
    const emptyChunk = (done: number): MeshBatch => ({ shapes: [], parts: [], warnings: [], done, total: this.total });
    const warningsById = new Map<number | undefined, Warning[]>();
    for (const warning of this.warnings.filter(({ id }) => !failed.has(id)))
      warningsById.set(warning.id, [...(warningsById.get(warning.id) ?? []), warning]);

    let chunk = emptyChunk(0);
    let size = 0;
    for (const { id, parts } of this.inOrder().filter((element) => !failed.has(element.id))) {
      if (size >= Math.min(MAX_CHUNK_SIZE, FIRST_CHUNK_SIZE * 2 ** chunks.length)) {
        chunks.push(chunk);
        [chunk, size] = [emptyChunk(chunk.done), 0];
      }
      for (const part of parts) {
        if (!keys.has(part.shape)) {
          const { shape } = this.shapes.get(part.shape)!;
          chunk.shapes.push({ ...shape, key: keys.size });
          keys.set(part.shape, keys.size);
          size += shape.positions.length / 3;
        }
        chunk.parts.push({ ...part, shape: keys.get(part.shape)! });
        size += PART_SIZE;
      }
      chunk.warnings.push(...(warningsById.get(id) ?? []));
      warningsById.delete(id);
      chunk.done++;
    }
    const ofUndrawn = [...warningsById.values()].flat();
    return [...chunks, { ...chunk, warnings: [...chunk.warnings, ...ofUndrawn], done: this.total - failed.size }];
  }

  /** Spaces and openings are hidden at first, so they come last. */
  private inOrder(): PlacedElement[] {
    const all = [...this.elements.values()];
    const hollow = new Set(all.filter(({ id }) => hollowKindOf(this.file.entity(id)!)));
    return [...outsideFirst(all.filter((element) => !hollow.has(element))), ...hollow];
  }

  private addPart(part: Part): void {
    const id = part.element;
    if (!this.elements.has(id)) this.elements.set(id, { id, parts: [], box: emptyBounds() });
    const element = this.elements.get(id)!;
    const { box } = this.shapes.get(part.shape)!;
    element.parts.push(part);
    const matrix = Array.from(part.matrix);
    for (let corner = 0; corner < 8; corner++) {
      const [x, y, z] = [0, 1, 2].map((axis) => box[axis + 3 * ((corner >> axis) & 1)]);
      extendBounds(element.box, ...transformPoint(matrix, [x, y, z]));
    }
  }
}
