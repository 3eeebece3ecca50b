import type { Warning } from '../base/errors';
import { IDENTITY, type Matrix } from '../base/matrix';
import { stageOf, type Pace } from '../base/progress';
import type { ClashRules } from '../check/clash/clash';
import type { TestedElement } from '../check/clash/find-clashes';
import { testedAmong } from '../check/clash/tested-elements';
import { hasSolidShape } from '../geometry/collision/collider';
import { elementMeshes } from '../geometry/element-meshes';
import { boundsOfBody, moveBody } from '../geometry/sameness/drawn-body';
import { isEverything, selectInSteps } from './elements';
import { attributed } from './info';
import { streamMeshes } from './measure';
import type { OpenModel } from './model';

interface Side {
  /** For each model. */
  ids: Set<number>[];
  takesOnlySolids: boolean;
  warnings: Warning[];
}

async function selectSide(models: readonly OpenModel[], where = '', pace?: Pace): Promise<Side> {
  const { matches, warnings } = await selectInSteps(models, where, pace);
  const ids = matches.map(({ elements }) => new Set(testedAmong(elements, where).map(({ id }) => id)));
  return { ids, takesOnlySolids: isEverything(where), warnings };
}

/** A test of nothing finds nothing, which must not look like a pass. */
function emptySideWarnings(tested: TestedElement[], { a, b }: ClashRules): Warning[] {
  const emptySides = [
    ...(tested.some(({ isA }) => isA) ? [] : [a?.trim()]),
    ...(tested.some(({ isB }) => isB) ? [] : [b?.trim()]),
  ];
  return [...new Set(emptySides)].map((where) => ({
    code: 'nothing-tested',
    message: `No element ${where ? `with a shape matches ${where}` : 'has a solid shape'}, so nothing was tested.`,
  }));
}

function flatWarnings(count: number): Warning[] {
  const message = `Elements that are only a sheet or a line (${count}) were not tested. A query that matches them takes them in.`;
  return count > 0 ? [{ code: 'left-out', message }] : [];
}

/** The elements of both queries with their meshes, and warnings of all that could not be tested. */
export async function gatherTested(
  models: readonly OpenModel[],
  matrices: readonly Matrix[],
  rules: ClashRules,
  pace?: Pace,
): Promise<{ tested: TestedElement[]; warnings: Warning[] }> {
  const a = await selectSide(models, rules.a, pace);
  const b = rules.a === rules.b ? { ...a, warnings: [] } : await selectSide(models, rules.b, pace);
  let warnings = [...a.warnings, ...b.warnings];
  const tested: TestedElement[] = [];
  let flat = 0;
  for (const [position, model] of models.entries()) {
    const asked = new Set([...a.ids[position], ...b.ids[position]]);
    const matrix = matrices[position];
    const isMoved = matrix.some((value, at) => value !== IDENTITY[at]);
    const stage = stageOf(pace, position / models.length, (position + 1) / models.length, 'Reading shapes');
    const ofMeshing: Warning[] = [];
    for await (const { id, parts } of elementMeshes(streamMeshes(model, [...asked], stage), ofMeshing)) {
      if (!asked.has(id)) continue;
      const body = isMoved ? moveBody(parts, matrix) : parts;
      const isSolid = (a.takesOnlySolids || b.takesOnlySolids) && hasSolidShape(body);
      const [isA, isB] = [a, b].map((side) => side.ids[position].has(id) && (isSolid || !side.takesOnlySolids));
      const [element, file] = [model.file.entity(id)!, model.name ?? null];
      if (!isA && !isB) flat++;
      else tested.push({ element, model: model.number ?? position, file, body, bounds: boundsOfBody(body), isA, isB });
    }
    const ofAsked = ofMeshing.filter(({ id }) => id === undefined || asked.has(id));
    warnings = warnings.concat(attributed(ofAsked, model, models));
  }
  return { tested, warnings: [...emptySideWarnings(tested, rules), ...warnings, ...flatWarnings(flat)] };
}
