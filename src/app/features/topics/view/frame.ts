import { transformDirection, transformPoint, type Matrix } from '../../../../base/matrix';
import { normalize, type Vec3 } from '../../../../base/vector';
import type { ClippingPlane, ModelFile } from '../../../../formats/bcf/bcf';
import type { Scope } from '../../../../worker/sources';
import { useApp, type ListedModel } from '../../../core/store';
import { topicService } from '../topic-service';

/** An open model, and how a topic names it. */
export interface NamedModel {
  model: ListedModel;
  file: ModelFile;
}

export const scopeOf = ({ id, name }: ListedModel): Scope => ({ model: id, name });

export async function namedModels(): Promise<NamedModel[]> {
  const { models } = useApp.getState();
  const files = await topicService.modelFiles(models.map(scopeOf));
  return models.map((model, at) => ({ model, file: files[at] }));
}

/**
 * The model in whose world frame a topic's cameras are: the first of its files that is open. The models of a building
 * often share their project's GlobalId, so the name is tried first.
 */
export function modelOfTopic(files: ModelFile[], open: NamedModel[]): ListedModel | undefined {
  for (const { name, project } of files) {
    const namesake = open.find(({ file }) => file.name?.toLowerCase() === name?.toLowerCase());
    const match = namesake ?? open.find(({ file }) => project !== undefined && file.project === project);
    if (match) return match.model;
  }
  return undefined;
}

/** A plane with no direction cuts nothing, and is left out. */
export function planesInScene(matrix: Matrix, planes: ClippingPlane[]): { point: Vec3; normal: Vec3 }[] {
  return planes.flatMap(({ position, direction }) => {
    const normal = normalize(transformDirection(matrix, direction));
    return normal ? [{ point: transformPoint(matrix, position), normal }] : [];
  });
}
