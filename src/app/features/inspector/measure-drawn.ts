import { Task } from '../../../base/progress';
import { measureShape, type MeasuredShapes, type ShapeSizes } from '../../../panels/inspector/measure-shape';
import type { CutPart } from '../../../geometry/section/cut-element';
import type { ElementRef, ElementSet } from '../../core/element-set';
import { outlineOf } from '../../core/outline';
import { useApp } from '../../core/store';
import { currentViewer } from '../viewport';

/** An element's own shapes or, for a stair or a layered wall that has none, those of its parts. */
function drawnShapes({ model, id }: ElementRef): CutPart[] {
  const shapesOf = (piece: number): CutPart[] => currentViewer()?.probe.shapesOf({ model, id: piece }) ?? [];
  const outline = outlineOf(model);
  const row = outline?.rowOf(id);
  if (!outline || row === undefined) return [];
  const own = shapesOf(id);
  if (outline.classAt(row).kind !== 'element' || own.some(({ shape }) => shape.kind === 'triangles')) return own;
  const parts = outline
    .topRows(row + 1, outline.data.ends[row])
    .filter((part) => outline.classAt(part).kind === 'element');
  return parts.flatMap((part) => drawnShapes({ model, id: outline.data.ids[part] }));
}

export const measureDrawn = (element: ElementRef): ShapeSizes | undefined => measureShape(drawnShapes(element));

export async function measureAllDrawn(elements: ElementSet, signal?: AbortSignal): Promise<MeasuredShapes> {
  const task = new Task(signal);
  const sizes: MeasuredShapes = new Map();
  for (const [model, ids] of elements) {
    sizes.set(model, new Map());
    for (const id of ids) {
      const measured = measureDrawn({ model, id });
      if (measured) sizes.get(model)!.set(id, measured);
      await task.pause();
    }
  }
  return sizes;
}

/** Nothing is measured while shapes are still coming, since a part of an assembly could be missing. */
export const useIsMeshing = (): boolean => useApp(({ models }) => models.some(({ meshing }) => meshing));
