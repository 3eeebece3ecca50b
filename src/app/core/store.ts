import type { Warning } from '../../base/errors';
import { editListeners } from '../../worker/client';
import { defineStore } from './define-store';
import { NO_ELEMENTS, type ElementRef, type ElementSet } from './element-set';

export interface ListedModel {
  /** Its number in the worker. */
  id: number;
  /** The file's name. */
  name: string;
  /** Where a hosted model came from. */
  url?: string;
  /** Where a local model came from. */
  file?: File;
  schema: string;
  /** Of the text in the file. */
  encoding: string;
  /** Set where the user overrode the detected encoding. */
  chosenEncoding?: string;
  byteLength: number;
  /** Grows with each edit. */
  revision: number;
  visible: boolean;
  /** It is a packed model whose IFC is still coming. Until then, services that read the IFC wait. */
  isPreview: boolean;
  /** Its shapes are still coming. */
  meshing: boolean;
  /** From meshing and drawing. Those from reading are on the file in the worker. */
  warnings: Warning[];
  /** Column-major 4×4 from the file's world frame to the scene's, in metres. None where they are the same. */
  matrix?: number[];
}

export interface Visibility {
  hidden: ElementSet;
  /** When set, all else is hidden, or ghosted. */
  isolated: ElementSet | null;
  ghostRest: boolean;
  spaces: boolean;
  openings: boolean;
  /** Off, they are hidden only in a model that has solids too. */
  annotations: boolean;
  lines: boolean;
}

/** How a feature changes the look of elements for a while, without touching the user's own visibility. */
export interface Overlay {
  /** `color` is `#rrggbb` or `#rrggbbaa`. A saved picture explains it by `label`. */
  groups: { elements: ElementSet; color?: string; label?: string; look?: 'ghost' | 'hidden' }[];
  /** What becomes of elements in no group. They keep their look unless told. */
  rest?: 'ghost' | 'hidden';
}

export interface AppState {
  models: ListedModel[];
  /** Grows when a model is opened, edited or closed. */
  revision: number;
  selection: ElementSet;
  hover: ElementRef | null;
  visibility: Visibility;
  /** Only `coloring.ts` writes these. A later one wins. */
  overlays: ReadonlyMap<string, Overlay>;
}

export const ALL_VISIBLE: Visibility = {
  hidden: NO_ELEMENTS,
  isolated: null,
  ghostRest: false,
  spaces: false,
  openings: false,
  annotations: false,
  lines: true,
};

export const useApp = defineStore<AppState>({
  models: [],
  revision: 0,
  selection: NO_ELEMENTS,
  hover: null,
  visibility: ALL_VISIBLE,
  overlays: new Map(),
});

export const hasModels = (): boolean => useApp.getState().models.length > 0;
export const hasSelection = (): boolean => useApp.getState().selection.size > 0;

export function modelById(id: number): ListedModel | undefined {
  return useApp.getState().models.find((model) => model.id === id);
}

export function updateModel(id: number, change: Partial<ListedModel>): void {
  useApp.setState(({ models }) => ({
    models: models.map((model) => (model.id === id ? { ...model, ...change } : model)),
  }));
}

/** Adds to a model's warnings, in place of those of an earlier try that `replaces` picks. */
export function addWarnings(id: number, warnings: Warning[], replaces?: (earlier: Warning) => boolean): void {
  const earlier = modelById(id)?.warnings ?? [];
  const kept = earlier.filter((warning) => !replaces?.(warning));
  if (warnings.length > 0 || kept.length < earlier.length) updateModel(id, { warnings: [...kept, ...warnings] });
}

editListeners.add((model, revision) => {
  updateModel(model, { revision });
  useApp.setState((state) => ({ revision: state.revision + 1 }));
});
