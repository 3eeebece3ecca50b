import type { Entity } from '../../step/entity';
import { propertyDepartures } from '../templates/departures';
import { ownerDepartures } from '../templates/set-owners';
import { quoted } from '../wording';
import type { SetDefinition } from './lists/set-definitions';
import type { Breach } from './normative-rule';

/** Holds a property or quantity set to its definition: its name, its owners, and its members' names and types. */
export function* checkAgainstDefinition(
  set: Entity,
  members: string,
  definitions: Map<string, SetDefinition>,
): Iterable<Breach> {
  const { file } = set;
  const name = set.text('Name') ?? '';
  const definition = definitions.get(name);
  if (!definition) {
    yield { attribute: 'Name', problem: `${quoted(name)} is not a standard set of ${file.schema.name}.` };
    return;
  }
  const departures = set.refs(members).flatMap((member) => propertyDepartures(member, definition));
  if (definition.appliesTo.length > 0) departures.push(...ownerDepartures(set, definition));
  for (const { id, attribute, message } of departures) yield { at: file.entity(id!), attribute, problem: message };
  if (!definition.occurrencesOnly) return;
  for (const type of set.usedBy('IfcTypeObject', 'HasPropertySets')) {
    yield {
      at: type,
      attribute: 'HasPropertySets',
      problem: `${name} (#${set.id}) is meant for occurrences, not for types.`,
    };
  }
}

/** Reads nothing else of the set, since a large file has a great many. */
export function setNameOf({ file, id }: Entity): string {
  const name = file.peek(id, 'Name');
  return typeof name === 'string' ? name : '';
}
