import { Blend as BlendIcon, SquareSplitHorizontal } from 'lucide-react';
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

const CHIPS = {
  fade: { label: 'Fading old and new', icon: BlendIcon },
  wipe: { label: 'Wiping old and new', icon: SquareSplitHorizontal },
};

export const blendPart = viewPart({
  ...fieldsOf(useBlend, OVERLAY),
  order: 25,
  describe: (_, { mode }) => (mode === 'overlay' ? 'Overlay the versions' : `${mode === 'fade' ? 'Fade' : 'Wipe'} between the versions`),
  continues: (before, after) => before.mode === after.mode,
  chips() {
    const { mode } = useBlend.getState();
    if (mode === 'overlay' || !useCompare.getState().pair) return [];
    return [{ id: 'blend', ...CHIPS[mode], clear: () => useBlend.setState(OVERLAY) }];
  },
});
