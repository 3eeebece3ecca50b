import { Box3, Matrix4 } from 'three';
import type { ElementRef } from '../types';
import type { Boxes } from './boxes';
import type { SceneModel } from './scene-model';
import { findStrays } from './strays';

/** Some parts of the models, and the box of each. */
export interface BoxedParts {
  parts: { model: SceneModel; part: number }[];
  boxes: Boxes;
}

/** A model that is still growing is framed often, and by a sample of this many parts. */
const SAMPLE_SIZE = 2000;

/** What the user is looking at, strays aside: solid surfaces if any show, else lines, else ghosts. */
export function shownParts(models: readonly SceneModel[]): BoxedParts {
  const tests: ((model: SceneModel, part: number) => boolean)[] = [
    ({ parts, states }, part) => parts.shapes[part].kind === 'triangles' && !states.isGhost(parts.slots[part]),
    ({ parts, states }, part) => !states.isGhost(parts.slots[part]),
    () => true,
  ];
  for (const test of tests) {
    const parts: BoxedParts['parts'] = [];
    for (const model of models) {
      const stride = model.loading ? Math.ceil(model.parts.count / SAMPLE_SIZE) : 1;
      for (let part = 0; part < model.parts.count; part += stride) {
        if (model.isShown(model.parts, part) && test(model, part)) parts.push({ model, part });
      }
    }
    if (parts.length === 0) continue;
    const all = boxed(parts);
    const isStray = findStrays(all.boxes);
    return isStray.includes(1) ? boxed(parts.filter((_, at) => !isStray[at])) : all;
  }
  return boxed([]);
}

export function elementParts(models: readonly SceneModel[], elements: readonly ElementRef[]): BoxedParts {
  const parts = elements.flatMap(({ model: number, id }) => {
    const model = models.find((other) => other.number === number);
    return model?.parts.partsOf(model.states.slotOf(id)).map((part) => ({ model, part })) ?? [];
  });
  return boxed(parts);
}

function boxed(parts: BoxedParts['parts']): BoxedParts {
  const boxes = new Float64Array(parts.length * 6);
  const box = new Box3();
  const moved = new Map<SceneModel, boolean>();
  parts.forEach(({ model, part }, at) => {
    if (!moved.has(model)) moved.set(model, !model.matrix.equals(new Matrix4()));
    if (moved.get(model)) {
      const { min, max } = model.parts.boxOf(part, box).applyMatrix4(model.matrix);
      boxes.set([min.x, min.y, min.z, max.x, max.y, max.z], at * 6);
    } else for (let side = 0; side < 6; side++) boxes[at * 6 + side] = model.parts.boxes[part * 6 + side];
  });
  return { parts, boxes };
}
