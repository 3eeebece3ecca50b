import type { Projection } from '../../../viewer/types';
import type { Viewer } from '../../../viewer/viewer';
import type { Walk } from '../../../viewer/camera/walk';
import type { ViewState } from '../../core/contributions';
import { defineStore } from '../../core/define-store';
import type { ElementRef } from '../../core/element-set';
import { outlineOf } from '../../core/outline';
import { isRecord } from '../../core/storage';
import { currentViewer, whenViewer } from './current-viewer';
import { isVec3, rounded } from '../../core/view/link-values';

/** What the page shows of the camera. The viewer holds the camera itself. */
export const useCamera = defineStore<{ projection: Projection; walking: boolean }>({
  projection: 'perspective',
  walking: false,
});

function canPass({ model, id }: ElementRef): boolean {
  const outline = outlineOf(model);
  const row = outline?.rowOf(id);
  return row !== undefined && /^Ifc(Door|Space|SpatialZone|Opening)/.test(outline!.classAt(row).name);
}

export function startWalking(viewer: Viewer): Walk {
  return viewer.navigator.startWalking(canPass);
}

export const cameraState: ViewState = {
  key: 'camera',
  version: 1,
  isEarly: true,
  save() {
    const viewer = currentViewer();
    if (!viewer) return undefined;
    const { position, target, up, projection } = viewer.getCamera();
    const isPlumb = Math.abs(up[2]) < 0.01;
    return {
      position: rounded(position),
      target: rounded(target),
      ...(isPlumb && { up: rounded(up) }),
      ...(projection === 'orthographic' && { projection }),
      ...(viewer.navigator.walk && { walk: true }),
    };
  },
  async restore(value) {
    if (!isRecord(value) || !isVec3(value.position) || !isVec3(value.target)) return;
    const viewer = await whenViewer();
    viewer?.setCamera({
      position: value.position,
      target: value.target,
      up: isVec3(value.up) ? value.up : undefined,
      projection: value.projection === 'orthographic' ? 'orthographic' : 'perspective',
    });
    if (viewer && value.walk === true) startWalking(viewer);
  },
};
