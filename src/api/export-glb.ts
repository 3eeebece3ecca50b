import type { Warning } from '../base/errors';
import type { Pace } from '../base/progress';
import { shownByDefault } from '../formats/glb/shown-by-default';
import { writeGlb, type Glb, type GlbSource } from '../formats/glb/write-glb';
import type { Matches } from './elements';
import { federateModels, federationWarnings } from './federate';
import { streamMeshes } from './measure';
import type { OpenModel } from './model';

/** Which elements of a model are drawn, where, and how. */
export interface DrawnModel extends Pick<GlbSource, 'ids' | 'matrix' | 'colors' | 'withoutLines'> {
  model: OpenModel;
}

export function exportDrawn(drawn: readonly DrawnModel[], pace?: Pace): Promise<Glb> {
  const sources = drawn.map(({ model, ...look }) => ({
    ...look,
    file: model.file,
    name: model.name,
    batches: streamMeshes(model, look.ids, pace),
  }));
  return writeGlb(sources, pace);
}

/** The matches as the page would first draw them, several models lined up in the first one's frame. */
export async function exportMatchesAsGlb({ matches, warnings }: Matches, pace?: Pace): Promise<Glb> {
  const models = matches.map(({ model }) => model);
  const positions = federateModels(models);
  const shown = shownByDefault(matches.map(({ elements }) => elements));
  const drawn = models.map((model, at) => ({ model, ids: [...shown[at]], matrix: positions[at].matrix }));
  const glb = await exportDrawn(drawn, pace);
  const dropped = matches.flatMap(({ elements }, at) => elements.filter(({ id }) => !shown[at].has(id))).length;
  const message = `Spaces and openings (${dropped}) are left out, as they would hide the rest. A query for them alone writes them.`;
  const leftOut: Warning[] = dropped > 0 ? [{ code: 'left-out', message }] : [];
  return { ...glb, warnings: [...warnings, ...federationWarnings(models, positions), ...glb.warnings, ...leftOut] };
}
