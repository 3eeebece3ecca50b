import { CapMaker } from '../../geometry/section/cap-maker';
import { planeInFrame } from '../../geometry/section/plane';
import { PartTable } from '../scene/part-table';
import type { SceneModel } from '../scene/scene-model';
import type { Stage } from '../scene/stage';
import type { CutPlane } from '../types';
import { isCutAway, isCutThrough } from './planes';

/**
 * Keeps each model's caps true to the planes, a slice of time at once. Caps are real faces rather than a stencil trick:
 * they need no sound winding, follow their element's state, and can be picked and snapped to.
 */
export class Capping {
  private readonly jobs = new WeakMap<SceneModel, { inputs: string; steps: Generator<void> }>();

  constructor(private readonly stage: Stage) {}

  /** Tells whether all caps are made. */
  advance(deadline: number): boolean {
    const { planes } = this.stage;
    // Every stale cap goes first, lest it hang in the air while another model's are made.
    const jobs = this.stage.shownModels().map((model) => {
      const inputs = JSON.stringify([planes, model.matrix.elements, model.loading]);
      if (this.jobs.get(model)?.inputs !== inputs) {
        model.caps = new PartTable();
        this.jobs.set(model, { inputs, steps: makeCaps(model, planes) });
      }
      return this.jobs.get(model)!;
    });
    for (const { steps } of jobs) {
      while (!steps.next().done) if (performance.now() > deadline) return false;
    }
    return true;
  }
}

function* makeCaps(model: SceneModel, worldPlanes: readonly CutPlane[]): Generator<void> {
  const { parts: table } = model;
  const planes = worldPlanes.map((plane) => planeInFrame(plane, model.matrix.elements));
  const caps = new PartTable();
  for (const plane of planes) {
    const maker = new CapMaker(plane);
    const crossed = table.search((box) => isCutThrough(box, plane) && !planes.some((any) => isCutAway(box, any)));
    // The parts of an element follow each other in the table.
    for (let first = 0, end = 0; first < crossed.length; first = end) {
      const slot = table.slots[crossed[first]];
      while (end < crossed.length && table.slots[crossed[end]] === slot) end++;
      const parts = crossed.slice(first, end);
      const { frame, caps: made } = maker.cap(parts.map((part) => table.placed(part)));
      for (const { part, shape } of made) caps.add({ slot, shape, matrix: frame, color: table.colors[parts[part]] });
      yield;
    }
  }
  model.caps = caps;
}
