import { Box3, Matrix4, Vector3 } from 'three';
import { multiply } from '../../base/matrix';
import { distance } from '../../base/vector';
import type { GridAxis } from '../../geometry/annotation/grid-axes';
import type { PlacedText } from '../../geometry/annotation/texts';
import type { MeshBatch, Shape } from '../../geometry/mesh-batch';
import type { CutPart } from '../../geometry/section/cut-element';
import { ElementStates } from './element-states';
import { packColor } from './packed-color';
import { PartTable } from './part-table';

/** In the model's frame. */
export interface Lettering {
  axes: GridAxis[];
  texts: PlacedText[];
}

/** An open model as the viewer knows it, apart from anything on the GPU. */
export class SceneModel {
  /** From the model's frame to the world's. */
  readonly matrix = new Matrix4();
  readonly states = new ElementStates();
  readonly parts = new PartTable();
  /** The faces that close what the section planes cut open. */
  caps = new PartTable();
  visible = true;
  linesVisible = true;
  loading = true;
  lettering: Lettering = { axes: [], texts: [] };
  /** The ids of the grids. */
  grids: ReadonlySet<number> = new Set();
  private readonly shapes = new Map<number, Shape>();

  constructor(readonly number: number) {}

  addBatch(batch: Pick<MeshBatch, 'shapes' | 'parts'>): void {
    for (const shape of batch.shapes) this.shapes.set(shape.key, shape);
    for (const { element, shape: key, matrix, color, texture } of batch.parts) {
      const shape = this.shapes.get(key);
      if (!shape) throw new Error(`Element #${element} places shape ${key}, which no batch has brought.`);
      this.parts.add({ slot: this.states.slotOf(element), shape, matrix, color: packColor(color), texture });
    }
  }

  /** The mesher marks a text by a point, which is made invisible now that the text itself is written. */
  setLettering(lettering: Lettering): void {
    const { parts, states } = this;
    this.lettering = lettering;
    this.grids = new Set(lettering.axes.map(({ grid }) => grid));
    const center = new Vector3();
    for (const { element, at } of lettering.texts) {
      for (const part of parts.partsOf(states.slotOf(element))) {
        const isPoint = parts.shapes[part].kind === 'points';
        if (isPoint && distance(parts.centerOf(part, center).toArray(), at) < 1e-3) parts.colors[part] = 0;
      }
    }
  }

  isShown(table: PartTable, part: number): boolean {
    return !this.states.isHidden(table.slots[part]) && (this.linesVisible || table.shapes[part].kind === 'triangles');
  }

  /** In the world. */
  boxOfSlot(slot: number): Box3 {
    const box = new Box3();
    for (const part of this.parts.partsOf(slot)) box.union(this.parts.boxOf(part, new Box3()));
    return box.applyMatrix4(this.matrix);
  }

  /** An element's shapes, placed in the world. */
  placedParts(id: number): CutPart[] {
    return this.parts.partsOf(this.states.slotOf(id)).map((part) => {
      const { shape, matrix } = this.parts.placed(part);
      return { shape, matrix: multiply(this.matrix.elements, matrix) };
    });
  }

  worldBox(): Box3 {
    return this.parts.box.clone().applyMatrix4(this.matrix);
  }
}

/** The box around everything in the models, hidden elements too. */
export function boxAround(models: readonly SceneModel[]): Box3 {
  return models.reduce((box, model) => box.union(model.worldBox()), new Box3());
}
