import type { PartTable } from '../scene/part-table';
import { Chunk } from './chunk';
import { CHUNK_VERTICES, type ChunkPlan, planChunks } from './plan-chunks';

/** Planning this many parts takes a few milliseconds. */
const PARTS_PER_PLANNING = 8192;

/** The chunks of a table of parts, built a few at a time as the table grows. */
export class ChunkSet {
  chunks: Chunk[] = [];
  private planned = 0;
  private plans: ChunkPlan[] = [];
  private returned: number[] = [];

  constructor(readonly table: PartTable) {}

  get isComplete(): boolean {
    return this.planned === this.table.count && this.plans.length === 0 && this.returned.length === 0;
  }

  /** Does one short piece of work: plans some chunks, or builds one and gives it. */
  buildNext(): Chunk | undefined {
    if (this.plans.length === 0 && !this.isComplete) {
      const parts = this.returned.splice(0, PARTS_PER_PLANNING);
      const end = Math.min(this.table.count, this.planned + PARTS_PER_PLANNING);
      while (this.planned < end) parts.push(this.planned++);
      this.plans = planChunks(this.table, parts);
      return undefined;
    }
    const plan = this.plans.pop();
    if (!plan) return undefined;
    const chunk = new Chunk(this.table, plan);
    this.chunks.push(chunk);
    return chunk;
  }

  /** Takes apart the half-empty chunks that drawing during a load leaves, to build them anew as full ones. */
  consolidate(): void {
    this.rebuild((chunk) => !chunk.instanced && chunk.vertices < CHUNK_VERTICES / 2);
  }

  rebuild(isStale: (chunk: Chunk) => boolean): void {
    for (const chunk of this.chunks.filter(isStale)) {
      for (const part of chunk.parts) this.returned.push(part);
      chunk.dispose();
    }
    this.chunks = this.chunks.filter((chunk) => !isStale(chunk));
  }

  dispose(): void {
    for (const chunk of this.chunks) chunk.dispose();
    this.chunks = [];
  }
}
