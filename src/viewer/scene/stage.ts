import type { Box3 } from 'three';
import type { StoreyPlan } from '../../geometry/section/storey-plan';
import type { Blend, CutPlane, ElementRef } from '../types';
import type { SceneModel } from './scene-model';

const NONE: readonly number[] = [];

/** What there is to see: the models, how they are cut, and what the pointer is over. */
export class Stage {
  readonly models = new Map<number, SceneModel>();
  planes: readonly CutPlane[] = [];
  plan: StoreyPlan | null = null;
  blend: Blend | null = null;
  private hovered?: { model: number; slots: number[] };

  shownModels(): SceneModel[] {
    return [...this.models.values()].filter((model) => model.visible);
  }

  /** The version that a blend leaves out, wholly or mostly, at this share of the canvas's width. */
  modelBlendedOut(across: number): number | undefined {
    if (!this.blend) return undefined;
    const { mode, position, oldModel, newModel } = this.blend;
    return (mode === 'wipe' ? across < position : position < 0.5) ? newModel : oldModel;
  }

  get isEmpty(): boolean {
    return this.shownModels().every((model) => model.parts.count === 0);
  }

  get isLoading(): boolean {
    return this.shownModels().some((model) => model.loading);
  }

  get hasFewChanges(): boolean {
    return !this.blend && this.shownModels().every(({ states }) => states.changed !== 'many');
  }

  /** The world box of each element whose state changed since this was last asked, if there are few. */
  takeChangedBoxes(): Box3[] {
    return this.shownModels().flatMap((model) => {
      const { changed } = model.states;
      model.states.changed = [];
      return changed === 'many' ? [] : changed.map((slot) => model.boxOfSlot(slot)).filter((box) => !box.isEmpty());
    });
  }

  /** Tells whether that changed anything. */
  setHovered(element: ElementRef | null): boolean {
    const model = element && this.models.get(element.model);
    const hovered = model ? { model: model.number, slots: [model.states.slotOf(element.id)] } : undefined;
    if (hovered?.model === this.hovered?.model && hovered?.slots[0] === this.hovered?.slots[0]) return false;
    this.hovered = hovered;
    return true;
  }

  hoveredSlots(model: SceneModel): readonly number[] {
    return this.hovered?.model === model.number ? this.hovered.slots : NONE;
  }
}
