import { IDENTITY, type Matrix } from '../../../../base/matrix';
import { componentsOf, keyOfComponent, type Topic, type Viewpoint } from '../../../../formats/bcf/bcf';
import { firstOf, type ElementSet } from '../../../core/element-set';
import { topicService } from '../topic-service';
import { modelOfTopic, type NamedModel } from './frame';

/** A viewpoint in terms of the open models. */
export interface ResolvedViewpoint {
  viewpoint: Viewpoint;
  /** From its frame to the scene's. */
  matrix: Matrix;
  selected: ElementSet;
  exceptions: ElementSet;
  /** For each of its colourings. */
  colored: ElementSet[];
  /** Of the elements that it names. */
  total: number;
  missing: number;
  /** Whether anything speaks for its being about the open models. */
  belongsHere: boolean;
}

export async function resolveViewpoint(
  topic: Topic,
  viewpoint: Viewpoint,
  open: NamedModel[],
): Promise<ResolvedViewpoint> {
  const lists = [viewpoint.selected, viewpoint.exceptions, ...viewpoint.colorings.map(({ components }) => components)];
  const found = await topicService.find(
    open.map(({ model }) => model.id),
    lists,
  );
  const [selected, exceptions, ...colored] = found;
  const named = modelOfTopic(topic.models, open);
  const holder = found.map((list) => firstOf(list.named)).find(Boolean)?.model;
  const frame = named ?? (open.find(({ model }) => model.id === holder) ?? open[0]).model;
  const total = new Set(componentsOf(viewpoint).map(keyOfComponent)).size;
  return {
    viewpoint,
    matrix: frame.matrix ?? IDENTITY,
    selected: selected.named,
    exceptions: exceptions.withParts,
    colored: colored.map(({ withParts }) => withParts),
    total,
    missing: new Set(found.flatMap(({ missing }) => missing)).size,
    belongsHere: total > 0 ? holder !== undefined : named !== undefined || topic.models.length === 0,
  };
}
