import { IDENTITY, invertAffine, transformDirection, transformPoint } from '../../../../base/matrix';
import { emptyViewpoint, type ModelFile, type Viewpoint } from '../../../../formats/bcf/bcf';
import { transformCamera, validFieldOfView } from '../../../../formats/bcf/cameras';
import { newGuid } from '../../../../formats/bcf/guids';
import type { CameraView } from '../../../../viewer/types';
import type { Viewer } from '../../../../viewer/viewer';
import { firstOf } from '../../../core/element-set';
import { useApp } from '../../../core/store';
import { currentCuts } from '../../section';
import { topicService } from '../topic-service';
import { cameraOfView } from './cameras';
import { elementsInView } from './elements-in-view';
import { modelOfTopic, namedModels } from './frame';
import { takeSnapshot } from './snapshot';

export interface Captured {
  viewpoint: Viewpoint & { snapshot: Blob };
  /** The models of a new topic. The camera is in the frame of the first. */
  models: ModelFile[];
}

/** BCF 2.1 allows few fields of view. The picture is taken with the nearest of them, so that it and the camera agree. */
async function photograph(viewer: Viewer): Promise<{ view: Required<CameraView>; snapshot: Blob }> {
  const { navigator } = viewer;
  const setFieldOfView = (fieldOfView: number): void => navigator.steer((rig) => Object.assign(rig, { fieldOfView }));
  await viewer.drawn();
  const { fieldOfView, projection } = navigator.rig;
  if (projection === 'perspective') setFieldOfView(validFieldOfView(fieldOfView));
  try {
    return { view: navigator.rig.view(), snapshot: await takeSnapshot(viewer) };
  } finally {
    setFieldOfView(fieldOfView);
  }
}

/** The view as it is. `files` are those of the topic that it is for, if that exists. */
export async function captureViewpoint(viewer: Viewer, files: ModelFile[] = []): Promise<Captured> {
  const { selected, exceptions, colorings, ...visibility } = elementsInView();
  const { view, snapshot } = await photograph(viewer);
  const open = await namedModels();
  // Whoever has only the model that the topic is about must get the right view too.
  const subject = firstOf(useApp.getState().selection)?.model;
  const frame = modelOfTopic(files, open) ?? (open.find(({ model }) => model.id === subject) ?? open[0]).model;
  const toModel = invertAffine(frame.matrix ?? IDENTITY);
  const { width, height } = viewer.navigator.rig;
  const [ofSelected, ofExceptions, ...ofColors] = await topicService.name([
    selected,
    exceptions,
    ...colorings.values(),
  ]);
  return {
    viewpoint: {
      ...emptyViewpoint(newGuid()),
      ...visibility,
      camera: transformCamera(toModel, cameraOfView(view, width / height, viewer.bounds())),
      selected: ofSelected,
      exceptions: ofExceptions,
      colorings: [...colorings.keys()]
        .map((color, at) => ({ color, components: ofColors[at] }))
        .filter(({ components }) => components.length > 0),
      clippingPlanes: currentCuts(view.target).map(({ point, normal }) => ({
        position: transformPoint(toModel, point),
        direction: transformDirection(toModel, normal),
      })),
      snapshot,
    },
    models: open.toSorted((a, b) => Number(b.model === frame) - Number(a.model === frame)).map(({ file }) => file),
  };
}
