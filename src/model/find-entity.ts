import type { Entity } from '../step/entity';
import { LintelError, type Warning } from '../base/errors';
import type { StepFile } from '../step/step-file';
import { findByGuid, guidOf } from './elements';
import { allWithGuid } from './guid-index';

const LISTED_NAMESAKES = 10;

function findByName(file: StepFile, name: string): Entity | undefined {
  const objects = file.ofClass('IfcObjectDefinition');
  const exact = objects.filter((object) => object.text('Name') === name);
  const named =
    exact.length > 0 ? exact : objects.filter((object) => object.text('Name')?.toLowerCase() === name.toLowerCase());
  if (named.length <= 1) return named[0];
  const choices = named
    .slice(0, LISTED_NAMESAKES)
    .map((object) => `${guidOf(object) ?? `#${object.id}`} (${object.className})`);
  throw new LintelError(
    'ambiguous-name',
    `${named.length} objects are named "${name}". Give a GlobalId, such as ${choices.join(', ')}.`,
  );
}

/** The entity with that record number (`12` or `"#12"`), GlobalId or, if it is the only one, name. */
export function findEntity(file: StepFile, key: number | string): Entity {
  const id = typeof key === 'number' ? key : /^#\d+$/.test(key) ? Number(key.slice(1)) : undefined;
  const found =
    id === undefined ? (findByGuid(file, String(key), 'all') ?? findByName(file, String(key))) : file.entity(id);
  if (found) return found;
  throw new LintelError(
    'no-such-element',
    `Nothing in the model has the number, GlobalId or name "${key}". A query finds elements by part of a name.`,
  );
}

/** Says so if a faulty file gives this GlobalId to several entities, of which `findEntity` takes the first. */
export function repeatedGuidWarnings(file: StepFile, guid: string): Warning[] {
  const [first, ...others] = allWithGuid(file, guid, 'all');
  if (others.length === 0) return [];
  const listed = others.slice(0, LISTED_NAMESAKES).map(({ id, className }) => `#${id} (${className})`);
  const message =
    `${others.length + 1} entities have the GlobalId ${guid}. This is the first, #${first.id}. ` +
    `For another, give its record number, such as ${listed.join(', ')}.`;
  return [{ code: 'repeated-guid', message, id: first.id }];
}
