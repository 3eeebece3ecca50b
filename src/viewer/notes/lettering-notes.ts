import { Vector3 } from 'three';
import { transformDirection, transformPoint } from '../../base/matrix';
import { planKeyOf } from '../../geometry/annotation/plan-key';
import type { SceneModel } from '../scene/scene-model';
import type { Stage } from '../scene/stage';
import { isKept } from '../section/planes';
import type { NoteOf } from './note';

type Lettered = NoteOf<'tag' | 'text'>;

/** The grid tags and the annotation texts of what is shown. They are the same objects while the stage does not change. */
export class LetteringNotes {
  private readonly made = new WeakMap<SceneModel, { inputs: unknown[]; notes: Lettered[] }>();

  constructor(private readonly stage: Stage) {}

  all(): Lettered[] {
    return this.stage.shownModels().flatMap((model) => {
      const inputs = [
        model.lettering,
        model.states.version,
        model.linesVisible,
        `${model.matrix.elements}`,
        this.stage.planes,
      ];
      const known = this.made.get(model);
      if (!known?.inputs.every((input, at) => input === inputs[at]))
        this.made.set(model, { inputs, notes: this.of(model) });
      return this.made.get(model)!.notes;
    });
  }

  private of({ number: model, lettering, states, matrix, linesVisible }: SceneModel): Lettered[] {
    if (!linesVisible) return [];
    const { elements: toWorld } = matrix;
    const isShown = ({ element, at }: Lettered): boolean => {
      const slot = states.slotOf(element.id);
      return !states.isHidden(slot) && !states.isGhost(slot) && isKept(new Vector3(...at), this.stage.planes);
    };

    // Of axes that repeat on every storey, only the lowest that shows is tagged.
    const tags = new Map<string, Lettered[]>();
    for (const axis of lettering.axes) {
      if (!axis.tag || tags.get(planKeyOf(axis))?.length) continue;
      const points = axis.points.map((point) => transformPoint(toWorld, point));
      const element = { model, id: axis.grid };
      const ends = [points, points.toReversed()].map(([at, from]): Lettered => ({
        kind: 'tag',
        at,
        from,
        text: axis.tag,
        element,
      }));
      tags.set(planKeyOf(axis), ends.filter(isShown));
    }
    const texts = lettering.texts.map(({ element: id, at, right, up, ...writing }): Lettered => ({
      kind: 'text',
      element: { model, id },
      at: transformPoint(toWorld, at),
      right: transformDirection(toWorld, right),
      up: transformDirection(toWorld, up),
      ...writing,
    }));
    return [...[...tags.values()].flat(), ...texts.filter(isShown)];
  }
}
