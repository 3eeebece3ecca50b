import type { StepFile } from '../../step/step-file';
import type { MeshJob, Slice } from '../slices/job';
import type { SliceWriter } from '../slices/write-slice';
import { ElementPlanner, type ElementPlan } from './plan-element';

/** The first slices are small, so that every worker starts soon and the first geometry comes early. */
const FIRST_ELEMENTS = 48;
const MAX_ELEMENTS = 768;
/** A slice ends early if its elements are heavier than this on average. */
const BYTES_PER_ELEMENT = 2048;
const USES_PER_ELEMENT = 8;

/** Whole elements, and a slice of those of their jobs that no earlier slice had. */
export interface PlannedSlice {
  plans: ElementPlan[];
  slice: Slice;
}

export function* planSlices(
  file: StepFile,
  elements: readonly number[],
  writer: SliceWriter,
): Generator<PlannedSlice, undefined> {
  const planner = new ElementPlanner();
  const written = new WeakSet<MeshJob>();
  let limit = FIRST_ELEMENTS;
  let plans: ElementPlan[] = [];
  let uses = 0;
  for (const id of elements) {
    const element = file.entity(id);
    const plan = element ? planner.plan(element) : { element: id, uses: [] };
    plans.push(plan);
    uses += plan.uses.length;
    for (const { source } of plan.uses) {
      if (Array.isArray(source) || written.has(source)) continue;
      written.add(source);
      writer.add(source);
    }
    if (plans.length < limit && writer.size < limit * BYTES_PER_ELEMENT && uses < limit * USES_PER_ELEMENT) continue;
    yield { plans, slice: writer.take() };
    plans = [];
    uses = 0;
    limit = Math.min(MAX_ELEMENTS, Math.ceil(limit * 1.5));
  }
  if (plans.length > 0 || elements.length === 0) yield { plans, slice: writer.take() };
}
