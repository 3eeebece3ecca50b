import { FIELD_OF_VIEW } from '../../../viewer/camera/field-of-view';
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

const isFieldOfView = (value: unknown): value is number => typeof value === 'number' && value > 0 && value < 180;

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
    const { position, target, up, projection, fieldOfView } = viewer.getCamera();
    const isPlumb = Math.abs(up[2]) < 0.01;
    return {
      position: rounded(position),
      target: rounded(target),
      ...(isPlumb && { up: rounded(up) }),
      ...(projection === 'orthographic' && { projection }),
      ...(fieldOfView !== FIELD_OF_VIEW.orbit && { fieldOfView: Number(fieldOfView.toFixed(3)) }),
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
      fieldOfView: isFieldOfView(value.fieldOfView) ? value.fieldOfView : undefined,
    });
    if (viewer && value.walk === true) startWalking(viewer);
  },
};
