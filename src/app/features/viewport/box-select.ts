import type { ScreenBox } from '../../../viewer/types';
import { defineStore } from '../../core/define-store';
import type { PointerTool } from './tool';

/** The box that is being dragged. */
export const useSelectionBox = defineStore<{ box: ScreenBox | null }>({ box: null });

/** Has a plain drag, or a finger, draw the box. Without the tool, that takes Ctrl. */
export const boxTool: PointerTool = {
  hint: () => 'Drag to the right for what is inside, or to the left for all it touches',
};
