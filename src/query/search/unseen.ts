import { counted } from '../../model/class-words';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';
import { countIds } from './find-in-all';

/** These are named after the element that they belong to, and stand in its storey, but nobody counts them. */
const UNSEEN_CLASSES = ['IfcFeatureElementSubtraction', 'IfcPort'];
const ASKS_FOR_THEM = /\bIfc\w*(Opening|Feature|Port)|\b(guid|globalid|stepid)=/i;

export const unseenClassOf = (element: Entity): string | undefined => UNSEEN_CLASSES.find((name) => element.is(name));

export interface LeftOut {
  /** Such as "9 openings". */
  text: string;
  /** Finds just those. */
  query: string;
}

/** Takes openings and ports out of a result, unless the query asks for them or finds nothing else. */
export function withoutUnseen(
  files: readonly StepFile[],
  found: number[][],
  query: string,
): { ids: number[][]; leftOut?: LeftOut } {
  if (ASKS_FOR_THEM.test(query)) return { ids: found };
  const counts = new Map<string, number>();
  const ids = found.map((some, at) =>
    some.filter((id) => {
      const className = unseenClassOf(files[at].entity(id)!);
      if (className) counts.set(className, (counts.get(className) ?? 0) + 1);
      return !className;
    }),
  );
  if (counts.size === 0 || countIds(ids) === 0) return { ids: found };
  const nouns = [...counts].map(([name, count]) => counted(count, name === 'IfcPort' ? 'port' : 'opening'));
  return { ids, leftOut: { text: nouns.join(' and '), query: `(${query}) (${[...counts.keys()].join(' or ')})` } };
}
