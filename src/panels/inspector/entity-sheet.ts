import { displayName } from '../../model/display-name';
import type { Link } from '../../model/elements';
import { inspect, type Inspection } from '../../model/inspect';
import type { ResourceProperties } from '../../model/resource-properties';
import type { UnitSystem } from '../../model/unit-systems';
import type { Entity } from '../../step/entity';
import { classificationSection, documentSection, materialSection } from './association-sections';
import type { ShapeSizes } from './measure-shape';
import { relationSection } from './relation-rows';
import {
  keyed,
  linkRow,
  section,
  sheetOf,
  type InspectorRow,
  type InspectorSection,
  type InspectorSheet,
} from './sheet';
import { sizeSection } from './sizes';
import { summarySection } from './summary';
import { textureSection } from './texture-section';
import { attributeRows, propertyRow, setSection } from './value-rows';

export interface SheetOptions {
  /** Longer lists are cut. */
  maxItems: number;
  system: UnitSystem;
  /** The measures of the entity's shape, if it is drawn. */
  shape?: ShapeSizes;
}

const SET_ORDER = ['properties', 'predefined', 'quantities'];

/** Standard sets first, as they are the ones that people look for. */
function compareSets(a: InspectorSection, b: InspectorSection): number {
  const rank = ({ kind, title }: InspectorSection): number =>
    SET_ORDER.indexOf(kind) * 2 + Number(!/^(Pset|Qto)_/.test(title));
  return rank(a) - rank(b) || a.title.localeCompare(b.title, 'en');
}

function editableSet(set: InspectorSection): InspectorSection {
  if (set.kind === 'predefined') return set;
  const rows = set.rows.map((row): InspectorRow => ({
    ...row,
    field: { kind: 'property', set: set.title, name: row.name },
  }));
  return { ...set, rows, field: { kind: 'set', set: set.title } };
}

function resourceSection({ resource, name, properties }: ResourceProperties, system: UnitSystem): InspectorSection {
  // No key reaches these, since they are not the element's own.
  const rows = properties.map((property) => ({ ...propertyRow(property, system), key: undefined }));
  return section([resource.name, name].filter(Boolean).join(': '), rows);
}

function associationSections(entity: Entity, inspection: Inspection, system: UnitSystem): InspectorSection[] {
  const sections = [
    ...inspection.classifications.map(classificationSection),
    ...inspection.materials.map((assignment) => materialSection(assignment, system)),
    documentSection(inspection.documents),
  ];
  if (!entity.is('IfcTypeObject')) return sections;
  return sections.map((each) => ({
    ...each,
    fromType: false,
    rows: each.rows.map((row) => ({ ...row, fromType: false })),
  }));
}

/** Calls the objects that rows lead to what the tree calls them. */
function withDisplayNames({ file }: Entity, each: InspectorSection): InspectorSection {
  const renamed = (link: Link): Link =>
    link.guid ? { ...link, name: displayName(file.entity(link.id)!) || null } : link;
  const rows = each.rows.map((row) =>
    row.links ? { ...row, ...linkRow(row.name, row.links.map(renamed), row.total) } : row,
  );
  return { ...each, rows };
}

/** All that the file says about an element, type, spatial item or any other entity, the main things first. */
export function entitySheet(entity: Entity, { maxItems, system, shape }: SheetOptions): InspectorSheet {
  const inspection = inspect(entity, maxItems);
  const { propertySets, materialProperties, profileProperties, structuralProperties, layers } = inspection;
  const isObject = entity.is('IfcObjectDefinition');
  const sets = propertySets.map((set) => setSection(set, !entity.is('IfcTypeObject'), system)).sort(compareSets);
  const summary = isObject ? [summarySection(entity, inspection, system), sizeSection(entity, shape, system)] : [];
  // For a task, a material or a point, the attributes are what there is to say.
  const isSummedUp = entity.is('IfcProduct') || entity.is('IfcTypeProduct');
  // As a key, a name such as Description reads the property of that name where there is one.
  const taken = new Set(propertySets.flatMap(({ properties }) => properties.map(({ name }) => name.toLowerCase())));
  const withoutTakenKey = (row: InspectorRow): InspectorRow =>
    row.name !== 'Name' && taken.has(row.name.toLowerCase()) ? { ...row, key: undefined } : row;
  const attributes = section('Attributes', attributeRows(entity, inspection.attributes, system).map(withoutTakenKey), {
    kind: 'attributes',
    key: isSummedUp ? 'Attributes' : 'Own attributes',
    minor: isSummedUp,
  });
  const layerRow = { ...linkRow('Layer', layers), ...keyed('layer', layers.length === 1 ? layers[0].name : undefined) };
  const sections = [
    ...summary,
    ...(isSummedUp ? [] : [attributes]),
    ...structuralProperties.map((each) => resourceSection(each, system)),
    ...(isObject ? sets.map(editableSet) : sets),
    ...associationSections(entity, inspection, system),
    ...[...materialProperties, ...profileProperties].map((each) => ({ ...resourceSection(each, system), minor: true })),
    textureSection(entity),
    section('Presentation', layers.length > 0 ? [layerRow] : []),
    relationSection(inspection.relations),
    ...(isSummedUp ? [attributes] : []),
  ];
  return sheetOf(sections.map((each) => withDisplayNames(entity, each)));
}
