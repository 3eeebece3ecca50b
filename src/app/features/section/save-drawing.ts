import type { DrawingFormat } from '../../../api/export-drawing';
import { IDENTITY } from '../../../base/matrix';
import { dot } from '../../../base/vector';
import type { DrawnCut } from '../../../geometry/drawing/cut-view';
import { service } from '../../../worker/client';
import type * as DrawingService from '../../../worker/services/drawing';
import { TaskRequest } from '../../../worker/task';
import { downloadExport, withoutEnding } from '../../core/download';
import { notify } from '../../core/notices';
import { useApp, type ListedModel } from '../../core/store';
import { appearanceOf } from '../scene';
import type { DrawingOf } from './ask-for-drawing';
import { findLevels, isPlanOf } from './levels';
import { axisNameOf, countingAxis } from './section-edits';
import { cutPlanesOf, useSection } from './section-store';

const drawing = service('drawing');
const MEDIA_TYPES: Record<DrawingFormat, string> = { svg: 'image/svg+xml', dxf: 'image/vnd.dxf' };

function scopeOf({ id: model, name, matrix }: ListedModel): DrawingService.DrawnScope {
  const ids = appearanceOf(model).solid;
  return {
    model,
    name,
    ids,
    matrix: Array.from(matrix ?? IDENTITY),
    hidden: useApp.getState().visibility.hidden.get(model),
  };
}

async function titledCut(of: DrawingOf): Promise<{ title: string; cut: DrawnCut }> {
  const section = useSection.getState();
  if (of === 'plan') {
    const level = (await findLevels(useApp.getState().models)).find((one) => isPlanOf(one, section.plan));
    return {
      title: level?.name ?? 'Plan',
      cut: { plan: section.plan!, limits: cutPlanesOf({ ...section, plan: null }) },
    };
  }
  const { normal, point } = section.planes[of];
  const axis = axisNameOf(normal);
  const limits = cutPlanesOf({ ...section, planes: section.planes.toSpliced(of, 1) });
  return {
    title: axis ? `Section ${axis.toLowerCase()}=${Number(dot(countingAxis(normal), point).toFixed(3))}` : 'Section',
    cut: { section: { normal, offset: dot(normal, point) }, limits },
  };
}

/** Saves what the view shows at one of its cuts. */
export async function saveDrawing(of: DrawingOf, format: DrawingFormat, scale: number): Promise<void> {
  const { title, cut } = await titledCut(of);
  const stop = new AbortController();
  const dismiss = notify({ kind: 'info', message: 'Drawing…', action: { label: 'Cancel', run: () => stop.abort() } });
  try {
    const models = useApp.getState().models.filter(({ visible }) => visible);
    const exported = await drawing.write(
      models.map(scopeOf),
      cut,
      { format, title, scale },
      new TaskRequest(stop.signal),
    );
    downloadExport(`${withoutEnding(models[0].name)} ${title}.${format}`, exported, MEDIA_TYPES[format]);
  } finally {
    dismiss();
  }
}
