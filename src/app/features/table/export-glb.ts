import { service } from '../../../worker/client';
import type * as GlbService from '../../../worker/services/glb';
import { TaskRequest } from '../../../worker/task';
import { downloadExport, withoutEnding } from '../../core/download';
import { notify } from '../../core/notices';
import { outlineOf } from '../../core/outline';
import { useApp, type ListedModel } from '../../core/store';
import { appearanceOf } from '../scene';

const glb = service('glb');

/** The elements of a model that are drawn solid, with the colours that features have given them. */
function shownOf({ id: model, name, matrix }: ListedModel): GlbService.ShownModel {
  const { solid, colors } = appearanceOf(model);
  return { model, name, matrix, ids: solid, colors, withoutLines: !useApp.getState().visibility.lines };
}

export async function exportGlb(): Promise<void> {
  const models = useApp.getState().models.filter(({ id, visible }) => visible && outlineOf(id));
  const controller = new AbortController();
  const dismiss = notify({
    kind: 'info',
    message: 'Writing the GLB…',
    action: { label: 'Cancel', run: () => controller.abort() },
  });
  const exported = await glb.write(models.map(shownOf), new TaskRequest(controller.signal)).finally(dismiss);
  downloadExport(`${withoutEnding(models[0].name)}.glb`, exported, 'model/gltf-binary');
}
