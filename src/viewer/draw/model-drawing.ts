import type { Lettering, SceneModel } from '../scene/scene-model';
import { Chunk } from './chunk';
import { ChunkSet } from './chunk-set';
import type { FrameUniforms } from './frame-uniforms';
import { type HighlightKind, PartMaterials } from './part-materials';
import { planChunks, vertexCount } from './plan-chunks';

/** An outline is a second copy of its element, so a huge selection does without, and is shown by its colour alone. */
const MAX_HIGHLIGHT_VERTICES = 150_000;

/** All that one model has on the GPU. It can be thrown away at any time and built again from the model. */
export class ModelDrawing {
  readonly materials: PartMaterials;
  private body: ChunkSet;
  private caps: ChunkSet;
  private wasLoading = true;
  private lettering: Lettering | undefined;
  private highlights: Partial<Record<HighlightKind, { slots: readonly number[]; parts: number; chunks: Chunk[] }>> = {};

  constructor(
    readonly model: SceneModel,
    shared: FrameUniforms,
  ) {
    this.materials = new PartMaterials(shared);
    this.body = new ChunkSet(model.parts);
    this.caps = new ChunkSet(model.caps);
  }

  /** Brought in step with the model. */
  chunkSets(): { body: ChunkSet; caps: ChunkSet } {
    if (this.caps.table !== this.model.caps) {
      this.caps.dispose();
      this.caps = new ChunkSet(this.model.caps);
    }
    if (this.wasLoading && !this.model.loading) this.body.consolidate();
    this.wasLoading = this.model.loading;
    if (this.lettering !== this.model.lettering) this.body.rebuild(({ kind }) => kind === 'points');
    this.lettering = this.model.lettering;
    return { body: this.body, caps: this.caps };
  }

  /** Chunks of just these elements, to draw over a finished picture. They are kept while `slots` is the same array. */
  highlight(kind: HighlightKind, slots: readonly number[]): Chunk[] {
    const table = this.model.parts;
    const last = this.highlights[kind];
    if (last?.slots === slots && last.parts === table.count) return last.chunks;
    last?.chunks.forEach((chunk) => chunk.dispose());

    const parts = slots.flatMap((slot) => table.partsOf(slot));
    const vertices = parts.reduce((sum, part) => sum + vertexCount(table.shapes[part]), 0);
    const plans = vertices > MAX_HIGHLIGHT_VERTICES ? [] : planChunks(table, parts);
    const chunks = plans.map((plan) => new Chunk(table, plan));
    this.highlights[kind] = { slots, parts: table.count, chunks };
    return chunks;
  }

  /** Frees the GPU. What is needed again is rebuilt. */
  release(): void {
    this.body.dispose();
    this.caps.dispose();
    this.body = new ChunkSet(this.model.parts);
    this.caps = new ChunkSet(this.model.caps);
    for (const { chunks } of Object.values(this.highlights)) chunks.forEach((chunk) => chunk.dispose());
    this.highlights = {};
    this.materials.dispose();
    this.model.states.dispose();
  }
}
