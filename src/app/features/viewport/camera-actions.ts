import { Box, Camera, Focus, Footprints, Scan } from 'lucide-react';
import type { Vec3 } from '../../../viewer/types';
import type { Action } from '../../core/contributions';
import { download, withoutEnding } from '../../core/download';
import { refsOf, type ElementSet } from '../../core/element-set';
import { notify } from '../../core/notices';
import { withParts } from '../../core/outline';
import { hasModels, hasSelection, useApp } from '../../core/store';
import { startWalking, useCamera } from './camera-state';
import { currentViewer, hasViewer } from './current-viewer';
import { activeTool, setTool, type PointerTool } from './tool';

export const HOME: Vec3 = [0.53, -0.73, 0.43];
/** The side of the model that each standard view looks at. North is +Y, and the front faces south. */
export const SIDES = {
  Top: [0, 0, 1],
  Front: [0, -1, 0],
  Right: [1, 0, 0],
  Back: [0, 1, 0],
  Left: [-1, 0, 0],
  Bottom: [0, 0, -1],
} satisfies Record<string, Vec3>;

export const canView = (): boolean => hasModels() && hasViewer();

function zoomTo(elements: ElementSet): void {
  const found = currentViewer()?.fit(refsOf(withParts(elements)));
  if (found === false) notify({ kind: 'info', message: 'There is no shape to zoom to.' });
}

export function lookFrom(from: Vec3): void {
  currentViewer()?.fit(undefined, { from });
}

export function goHome(): void {
  currentViewer()?.navigator.goHome();
}

const walkStart: PointerTool = {
  hint: () => 'Click where you want to stand',
  click(place) {
    const viewer = currentViewer()!;
    const hit = viewer.probe.pick(place);
    if (!hit || hit.isCap) return;
    setTool(null);
    startWalking(viewer).standAt(hit.point, hit.normal);
    viewer.canvas.focus();
  },
};

const isWalking = (): boolean => useCamera.getState().walking || activeTool() === walkStart;
const isOrthographic = (): boolean => useCamera.getState().projection === 'orthographic';

function toggleWalk(): void {
  if (useCamera.getState().walking) currentViewer()!.navigator.stopWalking();
  else setTool(isWalking() ? null : walkStart);
}

async function savePicture(): Promise<void> {
  const viewer = currentViewer()!;
  const [picture, { withLegend }] = await Promise.all([viewer.picture(), import('./picture-legend')]);
  const png = await withLegend(picture, picture.width / viewer.canvas.clientWidth).convertToBlob();
  download(`${withoutEnding(useApp.getState().models[0].name)}.png`, png);
}

const actions: Omit<Action, 'group'>[] = [
  {
    id: 'view.fit',
    label: 'Fit all',
    shortLabel: 'Fit',
    icon: Scan,
    shortcut: 'F',
    placement: ['toolbar', 'context'],
    order: 10,
    run: () => currentViewer()!.fit(),
  },
  {
    id: 'view.zoom',
    label: 'Zoom to selection',
    shortLabel: 'Zoom',
    icon: Focus,
    shortcut: 'Z',
    placement: ['toolbar', 'context'],
    order: 11,
    enabled: () => canView() && hasSelection(),
    run: () => zoomTo(useApp.getState().selection),
  },
  {
    id: 'view.orthographic',
    label: 'Orthographic view',
    shortLabel: 'Ortho',
    icon: Box,
    shortcut: 'O',
    placement: ['toolbar'],
    order: 12,
    checked: isOrthographic,
    run: () => currentViewer()!.navigator.setProjection(isOrthographic() ? 'perspective' : 'orthographic'),
  },
  {
    id: 'view.walk',
    label: 'Walk',
    icon: Footprints,
    shortcut: 'Shift+F',
    placement: ['toolbar'],
    order: 13,
    checked: isWalking,
    run: toggleWalk,
  },
  {
    id: 'view.stop-walking',
    label: 'Stop walking',
    shortcut: 'Escape',
    order: 14,
    enabled: () => useCamera.getState().walking && !activeTool(),
    run: toggleWalk,
  },
  { id: 'view.home', label: 'Home view', shortcut: '0', order: 60, run: goHome },
  ...(Object.keys(SIDES) as (keyof typeof SIDES)[]).map((name, index) => ({
    id: `view.side.${name}` as const,
    label: `${name} view`,
    shortcut: String(index + 1),
    order: 61 + index,
    run: () => lookFrom(SIDES[name]),
  })),
];

export const cameraActions: Action[] = [
  ...actions.map((action): Action => ({ group: 'View', enabled: canView, ...action })),
  {
    id: 'view.picture',
    label: 'Save the view as PNG',
    group: 'File',
    icon: Camera,
    placement: ['menu'],
    order: 70,
    enabled: canView,
    run: savePicture,
  },
];
