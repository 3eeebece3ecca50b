import { LintelError } from '../../base/errors';
import { listOf, quoted } from '../wording';

export type RequirementLevel = 'mandatory' | 'optional' | 'excluded';

export interface Requirement {
  class: string;
  concept: string;
  level: RequirementLevel;
  /** Whether it is asked of a program that writes files, or of one that reads them. */
  direction: 'export' | 'import';
}

export interface Exchange {
  name: string;
  /** The name of the model view that it belongs to. */
  view: string;
  /** All that the view speaks of, also where this exchange asks nothing. */
  classes: string[];
  concepts: string[];
  requirements: Requirement[];
}

export const fullNameOf = ({ view, name }: Exchange): string => `${view}/${name}`;

/** By its name or, where two views share that, by `VIEW/NAME`. The name may be left out if there is only one. */
export function chooseExchange(exchanges: Exchange[], name?: string): Exchange {
  if (exchanges.length === 0)
    throw new LintelError('no-model-view', 'The IfcDoc file defines no model view with an exchange.');
  const wanted = name?.trim().toLowerCase();
  const matches = exchanges.filter(
    (each) => wanted === undefined || [each.name, fullNameOf(each)].some((own) => own.toLowerCase() === wanted),
  );
  if (matches.length === 1) return matches[0];
  const hasSeveralViews = exchanges.some(({ view }) => view !== exchanges[0].view);
  const names = exchanges.map((each) => quoted(hasSeveralViews ? fullNameOf(each) : each.name));
  const cause =
    name === undefined || matches.length > 1
      ? 'The file has several exchanges'
      : `The file has no exchange ${quoted(name)}`;
  throw new LintelError('usage', `${cause}. Choose ${listOf(names)}.`);
}
