import { inspect } from '../../model/inspect';
import type { MaterialAssignment } from '../../model/materials';
import { propertySetsOf } from '../../model/properties';
import type { Entity } from '../../step/entity';
import { classificationSection, documentSection, materialSection } from './association-sections';
import { linkRow, section, sheetOf, type InspectorRow, type InspectorSection, type InspectorSheet } from './sheet';
import { textureSection } from './texture-section';
import { attributeRows, setSection } from './value-rows';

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

function materialPropertySections(owner: Entity, materials: MaterialAssignment[]): InspectorSection[] {
  const ids = new Set(
    materials.flatMap(({ parts }) =>
      parts.flatMap(({ material, profile }) => [material?.id ?? [], profile?.id ?? []].flat()),
    ),
  );
  return owner.file.entities(ids).flatMap((holder) =>
    propertySetsOf(holder).map((set) => {
      const title = [holder.text('Name') ?? holder.text('ProfileName'), set.name].filter(Boolean).join(': ');
      return section(title, setSection(set, false).rows, { minor: true });
    }),
  );
}

/** All that the file says about an element, type, spatial item or any other entity. */
export function entitySheet(entity: Entity, maxItems: number): InspectorSheet {
  const { attributes, propertySets, classifications, materials, layers, documents, relations } = inspect(
    entity,
    maxItems,
  );
  const isOccurrence = !entity.is('IfcTypeObject');
  const unmarked = (each: InspectorSection): InspectorSection =>
    isOccurrence ? each : { ...each, fromType: false, rows: each.rows.map((row) => ({ ...row, fromType: false })) };
  const sets = propertySets.map((set) => setSection(set, isOccurrence)).sort(compareSets);
  return sheetOf([
    section('Attributes', attributeRows(entity, attributes), { kind: 'attributes' }),
    ...(entity.is('IfcObjectDefinition') ? sets.map(editableSet) : sets),
    ...[
      ...classifications.map(classificationSection),
      ...materials.map(materialSection),
      documentSection(documents),
    ].map(unmarked),
    ...materialPropertySections(entity, materials),
    textureSection(entity),
    section('Presentation', layers.length > 0 ? [linkRow('Layer', layers)] : []),
    section(
      'Relations',
      relations.map(({ name, links, count }) => ({
        ...linkRow(name, links, count),
        field: name === 'Container' ? { kind: 'container' } : undefined,
      })),
    ),
  ]);
}
