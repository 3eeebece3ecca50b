import { Box3, Matrix4, Vector3 } from 'three';
import type { Shape } from '../../geometry/mesh-batch';
import type { CutPart } from '../../geometry/section/cut-element';
import { writePlacedBox } from '../../geometry/spatial/element-mesh';
import { grown } from './grow';

export interface PlacedShape {
  slot: number;
  shape: Shape;
  matrix: ArrayLike<number>;
  /** Packed. */
  color: number;
  texture?: number;
}

/** Parts that follow each other in a file tend to lie together, so a box around each run of them prunes a search. */
const RUN = 64;
const BOX_INDICES = 36;
const ALWAYS_DRAWN = 1e12;

/**
 * Every placed shape of a model, in the model's frame and in doubles. This is the only copy of the geometry that
 * the page holds: picking and cutting read it, and what is sent to the GPU is made from it and then let go.
 */
export class PartTable {
  count = 0;
  readonly shapes: Shape[] = [];
  readonly textures = new Map<number, number>();
  readonly box = new Box3();
  slots = new Uint32Array(RUN);
  colors = new Uint32Array(RUN);
  /** Twelve numbers a part: the columns of its matrix, less the last row. */
  matrices = new Float64Array(RUN * 12);
  /** Six numbers a part: the least corner, then the greatest. */
  boxes = new Float64Array(RUN * 6);
  private readonly runBoxes: Box3[] = [];
  /** The parts of each element form a chain, by index plus one. */
  private lastOfSlot = new Uint32Array(RUN);
  private previousOfSlot = new Uint32Array(RUN);

  /** Adds a part, unless it is empty or lies at no finite place. */
  add({ slot, shape, matrix, color, texture }: PlacedShape): void {
    const part = this.count;
    this.reserve(part + 1, slot + 1);
    for (let i = 0; i < 12; i++) this.matrices[part * 12 + i] = matrix[i + Math.floor(i / 3)];
    writePlacedBox(shape.positions, matrix, this.boxes, part * 6);
    const box = this.boxOf(part, scratchBox);
    if (shape.indices.length === 0 || !Number.isFinite(box.min.distanceTo(box.max))) return;

    this.count++;
    this.shapes.push(shape);
    this.slots[part] = slot;
    this.colors[part] = color;
    if (texture !== undefined && shape.uvs) this.textures.set(part, texture);
    this.previousOfSlot[part] = this.lastOfSlot[slot];
    this.lastOfSlot[slot] = part + 1;
    this.box.union(box);
    (this.runBoxes[Math.floor(part / RUN)] ??= new Box3()).union(box);
  }

  partsOf(slot: number): number[] {
    const parts = [];
    for (let link = this.lastOfSlot[slot]; link > 0; link = this.previousOfSlot[link - 1]) parts.push(link - 1);
    return parts;
  }

  /** The parts whose box passes a test. A box that holds a passing box must pass too. */
  search(test: (box: Box3) => boolean): number[] {
    const parts: number[] = [];
    this.runBoxes.forEach((runBox, run) => {
      if (!test(runBox)) return;
      const end = Math.min(this.count, (run + 1) * RUN);
      for (let part = run * RUN; part < end; part++) if (test(this.boxOf(part, scratchBox))) parts.push(part);
    });
    return parts;
  }

  boxOf(part: number, target: Box3): Box3 {
    target.min.fromArray(this.boxes, part * 6);
    target.max.fromArray(this.boxes, part * 6 + 3);
    return target;
  }

  centerOf(part: number, target: Vector3): Vector3 {
    return this.boxOf(part, scratchBox).getCenter(target);
  }

  /**
   * How large the features of a part are, in metres: a box counts with its whole size, a chair of a thousand faces
   * with a small share of it. The finest parts cost the most for what they show, and are dropped first.
   */
  detailOf(part: number): number {
    const { kind, indices } = this.shapes[part];
    if (kind !== 'triangles') return ALWAYS_DRAWN;
    const size = this.boxOf(part, scratchBox).getSize(scratchSize).length();
    return size / Math.sqrt(Math.max(1, indices.length / BOX_INDICES));
  }

  matrixOf(part: number, target: Matrix4): Matrix4 {
    target.identity();
    for (let i = 0; i < 12; i++) target.elements[i + Math.floor(i / 3)] = this.matrices[part * 12 + i];
    return target;
  }

  placed(part: number): CutPart {
    return { shape: this.shapes[part], matrix: this.matrixOf(part, new Matrix4()).elements };
  }

  private reserve(parts: number, slots: number): void {
    this.slots = grown(this.slots, parts);
    this.colors = grown(this.colors, parts);
    this.matrices = grown(this.matrices, parts * 12);
    this.boxes = grown(this.boxes, parts * 6);
    this.previousOfSlot = grown(this.previousOfSlot, parts);
    this.lastOfSlot = grown(this.lastOfSlot, slots);
  }
}

const scratchBox = new Box3();
const scratchSize = new Vector3();
