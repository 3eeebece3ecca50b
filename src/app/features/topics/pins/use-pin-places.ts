import { useEffect, useState } from 'react';
import { cancelled, Task } from '../../../../base/progress';
import type { Vec3 } from '../../../../base/vector';
import type { Viewpoint } from '../../../../formats/bcf/bcf';
import { attempt } from '../../../core/notices';
import { useApp, type ListedModel } from '../../../core/store';
import { currentViewer } from '../../viewport';
import { useTopics } from '../topic-store';
import { placePins, viewpointOfPin } from './pin-places';

type Places = ReadonlyMap<Viewpoint, Vec3 | undefined>;

const NO_PLACES: Places = new Map();

/** Places the pins of new topics, and all of them again when a model comes, goes or moves. */
export function usePinPlaces(): Places {
  const models = useApp((state) => state.models);
  const topics = useTopics((state) => state.workspace?.topics);
  const [known, setKnown] = useState<{ models: ListedModel[]; places: Places }>();
  const places = known?.models === models ? known.places : NO_PLACES;
  useEffect(() => {
    const unplaced = (topics ?? []).filter((topic) => viewpointOfPin(topic) && !places.has(viewpointOfPin(topic)!));
    if (unplaced.length === 0 || models.some(({ meshing }) => meshing)) return;
    const controller = new AbortController();
    void attempt(async () => {
      const added = await placePins(currentViewer()!, unplaced, new Task(controller.signal));
      setKnown({ models, places: new Map([...places, ...added]) });
    });
    return () => controller.abort(cancelled());
  }, [models, topics, places]);
  return places;
}
