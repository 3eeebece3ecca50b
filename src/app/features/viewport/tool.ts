import type { ScreenPoint } from '../../../viewer/types';
import { defineStore } from '../../core/define-store';

/** Something that takes over clicks in the view, in place of selecting. Drags still move the camera. */
export interface PointerTool {
  /** What to do next, in a few words. */
  hint(): string;
  /** Without this, a click selects as usual. */
  click?(place: ScreenPoint): void;
  hover?(place: ScreenPoint | null): void;
  doubleClick?(place: ScreenPoint): void;
  /** Gives up a half-done step, and tells whether there was one. If not, Escape puts the tool away. */
  cancel?(): boolean;
  stopped?(): void;
}

type Card = 'cut' | 'plan' | 'measure';

export const useTool = defineStore<{ tool: PointerTool | null; card: Card | null }>({ tool: null, card: null });

export const activeTool = (): PointerTool | null => useTool.getState().tool;

export function setTool(tool: PointerTool | null): void {
  const previous = activeTool();
  useTool.setState({ tool });
  if (previous && previous !== tool) previous.stopped?.();
}

/** Shows one tool's card over the view. The tool of the card before it is put away; what it made stays. */
export function openCard(card: Card | null): void {
  if (card !== useTool.getState().card) setTool(null);
  useTool.setState({ card });
}

export const isCardOpen = (card: Card): boolean => useTool.getState().card === card;
