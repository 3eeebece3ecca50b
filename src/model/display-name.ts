import type { Entity } from '../step/entity';
import { linkTo, typeOf } from './elements';
import { hollowKindOf } from './hollow';
import { isSpatial } from './structure';

/** What exporters write for a project, a site, a building or a storey that nobody named. */
const PLACEHOLDER = /^(undefined|default)$/i;
/** Such as "." or "-", typed where a program insists on a name. */
const ONLY_PUNCTUATION = /^\p{P}+$/u;

/** What to call an entity: its name, or else its long name or its type's name. Empty if it has none of these. */
export function displayName(entity: Entity): string {
  if (!entity.is('IfcObjectDefinition')) return linkTo(entity).name ?? '';
  const stated = entity.text('Name')?.trim() ?? '';
  const isPlaceholder = PLACEHOLDER.test(stated) && (isSpatial(entity) || entity.is('IfcProject'));
  const name = isPlaceholder || ONLY_PUNCTUATION.test(stated) ? '' : stated;
  const longName = entity.text('LongName')?.trim() ?? '';
  // A room's Name is mostly its number, but may hold its long name already.
  if (longName && hollowKindOf(entity) === 'space' && !name.endsWith(longName)) return `${name} ${longName}`.trim();
  return name || longName || typeOf(entity)?.text('Name')?.trim() || entity.text('ObjectType')?.trim() || '';
}
