import type { Blend } from '../../../viewer/types';
import { defineStore } from '../../core/define-store';
import { fieldsOf, viewPart } from '../../core/view/parts';
import { currentViewer } from '../viewport';
import { useCompare } from './compare-store';

export const BLEND_MODES = ['overlay', 'fade', 'wipe'] as const;

export interface BlendState {
  /** An overlay shows both versions at once, and has no use for the slider. */
  mode: (typeof BLEND_MODES)[number];
  position: Blend['position'];
}

export const OVERLAY: BlendState = { mode: 'overlay', position: 0.5 };

export const useBlend = defineStore<BlendState>(OVERLAY);

export function showBlend(): void {
  const { pair } = useCompare.getState();
  const { mode, position } = useBlend.getState();
  currentViewer()?.setBlend(pair && mode !== 'overlay' ? { ...pair, mode, position } : null);
}

/** It has no chip, as the card of the versions is always in sight. */
export const blendPart = viewPart({
  ...fieldsOf(useBlend, OVERLAY),
  order: 25,
  describe: (_, { mode }) =>
    mode === 'overlay' ? 'Overlay the versions' : `${mode === 'fade' ? 'Fade' : 'Wipe'} between the versions`,
  continues: (before, after) => before.mode === after.mode,
});
