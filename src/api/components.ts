import { keyOfComponent, type Component } from '../formats/bcf/bcf';
import { guidOf } from '../model/elements';
import { allWithGuid } from '../model/guid-index';
import { partsOf } from '../model/structure';
import type { Entity } from '../step/entity';
import { perFile } from '../step/per-file';
import type { StepFile } from '../step/step-file';
import type { OpenModel } from './model';

/** Entity ids, by the number of their model. */
type Ids = Map<number, Set<number>>;

export interface FoundComponents {
  named: Ids;
  /** With the parts of assemblies. In BCF, a storey does not stand for its contents. */
  withParts: Ids;
  /** The `keyOfComponent` of each that no model has. */
  missing: string[];
}

/** Authoring programs put their own id of an element in its tag. A tag that several share identifies none. */
const elementsByTag = perFile((file) => {
  const ids = new Map<string | undefined, number | null>();
  for (const element of file.ofClass('IfcElement')) {
    if (element.is('IfcFeatureElement')) continue;
    const tag = element.text('Tag');
    ids.set(tag, ids.has(tag) ? null : element.id);
  }
  return ids;
});

function entitiesOf(file: StepFile, { guid, toolId }: Component): Entity[] {
  if (guid) return allWithGuid(file, guid);
  if (!toolId) return [];
  const id = elementsByTag(file).get(toolId);
  // A malformed GlobalId can only be written as the program's own id.
  return id ? file.entities([id]) : allWithGuid(file, toolId);
}

function addWithParts(ids: Set<number>, entity: Entity): void {
  const waiting = [entity];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (ids.has(next.id)) continue;
    ids.add(next.id);
    if (next.is('IfcElement')) for (const part of partsOf(next)) waiting.push(part);
  }
}

/** The elements that a viewpoint's components name: by GlobalId, or else by the authoring program's id. */
export function findComponents(models: readonly OpenModel[], components: Component[]): FoundComponents {
  const found: FoundComponents = { named: new Map(), withParts: new Map(), missing: [] };
  const known = new Set<Component>();
  for (const [position, { file, number = position }] of models.entries()) {
    const [named, withParts] = [new Set<number>(), new Set<number>()];
    for (const component of components) {
      for (const entity of entitiesOf(file, component)) {
        known.add(component);
        named.add(entity.id);
        addWithParts(withParts, entity);
      }
    }
    if (named.size === 0) continue;
    found.named.set(number, named);
    found.withParts.set(number, withParts);
  }
  return { ...found, missing: components.filter((component) => !known.has(component)).map(keyOfComponent) };
}

/** An entity with no GlobalId cannot be named, and is left out. */
export function nameComponents(entities: Entity[]): Component[] {
  return [...new Set(entities.flatMap((entity) => guidOf(entity) ?? []))].map((guid) => ({ guid }));
}
