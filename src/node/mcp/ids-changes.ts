import { z } from 'zod';
import { CARDINALITIES, validateIds, type IdsDocument, type IdsIssue } from '../../check/ids';
import { LintelError } from '../../base/errors';
import type { Session } from './session';

export const CARDINALITY = z.enum(CARDINALITIES);
export const SPEC_ID = z
  .string()
  .describe('The spec_id from add_specification or get_ids_info; an identifier or a name will do');

/** A specification's identifier, else its name; `#3` for the third, if another shares that. */
export function specIdOf({ specifications }: IdsDocument, position: number): string {
  const key = specifications[position].identifier || specifications[position].name;
  const isShared = specifications.some((other, at) => at !== position && [other.identifier, other.name].includes(key));
  return isShared ? `#${position + 1}` : key;
}

export function positionOf({ specifications }: IdsDocument, specId: string): number {
  const named = [...specifications.keys()].filter((at) =>
    [specifications[at].identifier, specifications[at].name].includes(specId),
  );
  const found = named.length > 0 ? named : [...specifications.keys()].filter((at) => specId === `#${at + 1}`);
  if (found.length === 1) return found[0];
  const problem = found.length === 0 ? 'No specification is' : 'Several specifications are';
  throw new LintelError('no-such-specification', `${problem} called "${specId}". Use a spec_id from get_ids_info.`);
}

/** Makes `document` the working one, unless the part that changed has errors. Gives that part's warnings. */
export async function changeIds(
  session: Session,
  document: IdsDocument,
  isOfChange: (issue: IdsIssue) => boolean,
): Promise<string[]> {
  const { errors, warnings } = await validateIds({ document });
  const messages = (issues: IdsIssue[]): string[] => issues.filter(isOfChange).map(({ message }) => message);
  if (messages(errors).length > 0)
    throw new LintelError('invalid-ids', `${messages(errors).join(' ')} Nothing was changed.`);
  session.ids = { document };
  return messages(warnings);
}
