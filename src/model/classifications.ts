import type { Entity } from '../step/entity';
import type { Warning } from '../base/errors';
import type { StepFile } from '../step/step-file';
import { findCycles } from './cycles';
import { dateText } from './dates';
import { related, relating, typeOf, uniqueEntities } from './elements';
import type { PropertySource } from './properties';
import { chainFrom } from './structure';

export interface ClassificationSystem {
  id: number;
  name: string | null;
  /** Who publishes it. */
  source?: string;
  edition?: string;
  editionDate?: string;
  description?: string;
  location?: string;
  referenceTokens: string[];
}

export interface ClassificationLevel {
  id: number;
  code: string | null;
  name: string | null;
}

export interface Classification extends ClassificationLevel {
  system?: ClassificationSystem;
  location?: string;
  description?: string;
  /** The references above this one, from the top down. */
  parents: ClassificationLevel[];
  /** The code cut at the system's ReferenceTokens, or an IFC2X3 notation's facets. */
  facets: string[];
  source: PropertySource;
}

/** Cuts a code at its tokens: the first token marks the first boundary, and so on; the last one marks all the rest. */
export function splitCode(code: string, tokens: string[]): string[] {
  const delimiters = tokens.filter(Boolean);
  const facets: string[] = [];
  let rest = code;
  while (delimiters.length > 0) {
    const token = delimiters[Math.min(facets.length, delimiters.length - 1)];
    const boundary = rest.indexOf(token);
    if (boundary < 0) break;
    facets.push(rest.slice(0, boundary));
    rest = rest.slice(boundary + token.length);
  }
  return [...facets, rest].filter(Boolean);
}

function readSystem(system: Entity): ClassificationSystem {
  return {
    id: system.id,
    name: system.text('Name') ?? null,
    source: system.text('Source'),
    edition: system.text('Edition'),
    editionDate: dateText(system, 'EditionDate'),
    description: system.text('Description'),
    location: system.text('Location') ?? system.text('Specification'),
    referenceTokens: system.texts('ReferenceTokens'),
  };
}

function readLevel(level: Entity): ClassificationLevel {
  const code =
    level.text('Identification') ?? level.text('ItemReference') ?? level.ref('Notation')?.text('NotationValue');
  return { id: level.id, code: code ?? null, name: level.text('Name') ?? level.text('Title') ?? null };
}

function levelAbove(level: Entity): Entity | undefined {
  return (
    level.ref('ReferencedSource') ??
    relating(level, 'IfcClassificationItemRelationship', 'RelatedItems', 'RelatingItem')
  );
}

/** IFC2X3: a notation lists facets, and each facet may be the notation of an item in a system's hierarchy. */
function readNotation(notation: Entity, source: PropertySource): Classification {
  const facetEntities = notation.refs('NotationFacets');
  const facets = facetEntities.map((facet) => facet.text('NotationValue') ?? '');
  const item = facetEntities.flatMap((facet) => facet.usedBy('IfcClassificationItem', 'Notation')).at(-1);
  const above = item ? chainFrom(item, levelAbove) : [];
  const system = (item ? [item, ...above] : []).map((level) => level.ref('ItemOf')).find(Boolean);
  return {
    id: notation.id,
    code: facets.join(' '),
    name: item?.text('Title') ?? null,
    system: system && readSystem(system),
    parents: above.reverse().map(readLevel),
    facets,
    source,
  };
}

/** Reads a classification reference, an IFC2X3 notation, or a system that is assigned as a whole. */
export function readClassification(reference: Entity, source: PropertySource = 'occurrence'): Classification {
  if (reference.is('IfcClassificationNotation')) return readNotation(reference, source);
  if (reference.is('IfcClassification')) {
    return { id: reference.id, code: null, name: null, system: readSystem(reference), parents: [], facets: [], source };
  }
  const above = chainFrom(reference, levelAbove);
  const system = above.at(-1)?.is('IfcClassification') ? readSystem(above.pop()!) : undefined;
  const level = readLevel(reference);
  return {
    ...level,
    system,
    location: reference.text('Location'),
    description: reference.text('Description'),
    parents: above.reverse().map(readLevel),
    facets: splitCode(level.code ?? '', system?.referenceTokens ?? []),
    source,
  };
}

function assignedTo(entity: Entity): Entity[] {
  if (entity.is('IfcRoot'))
    return related(entity, 'IfcRelAssociatesClassification', 'RelatedObjects', 'RelatingClassification');
  const external = related(entity, 'IfcExternalReferenceRelationship', 'RelatedResourceObjects', 'RelatingReference');
  return [
    ...external.filter((reference) => reference.is('IfcClassificationReference')),
    ...related(entity, 'IfcMaterialClassificationRelationship', 'ClassifiedMaterial', 'MaterialClassifications'),
  ];
}

/** An entity's classifications, and its type's in the systems where it has none of its own. */
export function classificationsOf(entity: Entity): Classification[] {
  const read = (owner: Entity): Classification[] =>
    uniqueEntities(assignedTo(owner)).map((reference) =>
      readClassification(reference, owner.is('IfcTypeObject') ? 'type' : 'occurrence'),
    );
  const own = read(entity);
  const type = typeOf(entity);
  const overrides = (mine: Classification, inherited: Classification): boolean =>
    mine.id === inherited.id || (mine.system !== undefined && mine.system.id === inherited.system?.id);
  return [...own, ...(type ? read(type) : []).filter((inherited) => !own.some((mine) => overrides(mine, inherited)))];
}

export function classificationWarnings(file: StepFile): Warning[] {
  const levels = [...file.idsOfClass('IfcClassificationReference'), ...file.idsOfClass('IfcClassificationItem')];
  return findCycles(levels, (id) => levelAbove(file.entity(id)!)?.id).map((id) => ({
    code: 'cycle',
    id,
    message: `Classification #${id} stands above itself, so its chain of references is cut there.`,
  }));
}

export function levelLabel({ code, name }: Pick<ClassificationLevel, 'code' | 'name'>): string {
  return [code, name !== code && name].filter(Boolean).join(' ');
}
