import { service } from '../../../worker/client';
import type * as GlbService from '../../../worker/services/glb';
import { TaskRequest } from '../../../worker/task';
import { downloadExport, withoutEnding } from '../../core/download';
import { notify } from '../../core/notices';
import { outlineOf } from '../../core/outline';
import { useApp, type OpenModel } from '../../core/store';
import { asksForOptional, maskedIds, overlayLook } from '../scene';

const glb = service<typeof GlbService>('glb');
const NONE: ReadonlySet<number> = new Set();

/** The elements of a model that are drawn solid, with the colours that features have given them. */
function shownOf({ id: model, name, matrix }: OpenModel): GlbService.ShownModel {
  const { visibility, overlays, selection } = useApp.getState();
  const outline = outlineOf(model)!;
  const kept = visibility.isolated && (visibility.isolated.get(model) ?? NONE);
  const { colors, ghost, hidden } = overlayLook(overlays.values(), model, outline);
  const askedFor = [selection.get(model) ?? NONE, kept ?? NONE, colors].filter((ids) =>
    asksForOptional(outline, ids.keys()),
  );
  const unseen = new Set([
    ...(visibility.hidden.get(model) ?? []),
    ...ghost,
    ...hidden,
    ...maskedIds(outline, visibility, askedFor),
  ]);
  const ids = [...outline.data.ids].filter((id) => !unseen.has(id) && (!kept || kept.has(id)));
  return { model, name, matrix, ids, colors, withoutLines: !visibility.lines };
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
