import type { Classification } from '../../model/classifications';
import type { DocumentReference } from '../../model/documents';
import { formatNumber } from '../../model/format-value';
import type { MaterialAssignment, MaterialPart } from '../../model/materials';
import type { UnitSystem } from '../../model/unit-systems';
import { layerThickness, thicknessOf } from './layer-bar';
import { measureText } from './measure-text';
import { factRows, keyed, linkRow, section, type InspectorRow, type InspectorSection } from './sheet';
import { propertyRow } from './value-rows';

export const levelText = ({ code, name }: Pick<Classification, 'code' | 'name'>): string =>
  [code, name].filter(Boolean).join(' · ');
export const classificationKey = ({ system }: Classification): string =>
  system?.name ? `classification:${system.name}` : 'classification';
const DETAIL = { isDetail: true };

export function classificationSection(classification: Classification): InspectorSection {
  const { id, code, name, system, parents, facets, location, description } = classification;
  const chain = parents.map((parent) => ({ id: parent.id, class: 'reference', name: levelText(parent) }));
  const rows: InspectorRow[] = [
    ...factRows({ Code: code }, { subject: id, ...keyed(classificationKey(classification), code) }),
    ...factRows({ Name: name, Description: description }),
    ...(facets.length > 1 ? [{ name: 'Facets', text: facets.join(' › '), facets }] : []),
    ...(chain.length > 0 ? [linkRow('Under', chain)] : []),
    ...factRows({ Link: location }),
    ...(system ? [linkRow('System', [{ id: system.id, class: 'IfcClassification', name: system.name }])] : []),
    ...factRows(
      { Source: system?.source, Edition: system?.edition, Date: system?.editionDate, About: system?.description },
      DETAIL,
    ),
    ...factRows({ Website: system?.location }, DETAIL),
  ];
  return section(['Classification', system?.name].filter(Boolean).join(': '), rows, {
    fromType: classification.source === 'type',
    field: { kind: 'classification', system: system?.name ?? '', code: code ?? undefined },
  });
}

const PART_NAMES = {
  material: 'Material',
  list: 'Material',
  layers: 'Layer',
  profiles: 'Profile',
  constituents: 'Constituent',
};

function partRows(part: MaterialPart, name: string, system: UnitSystem): InspectorRow[] {
  const { material, thickness, fraction, profile, ventilated } = part;
  return [
    material ? { ...linkRow(name, [material]), ...keyed('material', material.name) } : { name, text: '' },
    ...(thickness === undefined ? [] : [{ name: 'Thickness', ...measureText(thicknessOf(part), system), ...DETAIL }]),
    ...(profile ? [{ ...linkRow('Section', [profile]), ...DETAIL }] : []),
    ...factRows(
      {
        Name: part.name === material?.name ? undefined : part.name,
        Category: part.category ?? material?.category,
        Fraction: fraction === undefined ? undefined : formatNumber(fraction),
        Ventilated: ventilated ? 'True' : undefined,
      },
      DETAIL,
    ),
  ];
}

export function materialSection(assignment: MaterialAssignment, system: UnitSystem): InspectorSection {
  const { id, kind, name, parts, usage, source } = assignment;
  const total = parts.length > 1 && layerThickness(assignment);
  const rows = [
    ...(name ? [linkRow('Set', [{ id, class: kind, name }])] : []),
    ...parts.flatMap((part, at) =>
      partRows(part, parts.length > 1 ? `${PART_NAMES[kind]} ${at + 1}` : PART_NAMES[kind], system),
    ),
    ...(total ? [{ name: 'Total thickness', ...measureText(total, system) }] : []),
    ...usage.map((each) => propertyRow(each, system)),
  ];
  return section('Materials', rows, { fromType: source === 'type' });
}

export function documentSection(documents: DocumentReference[]): InspectorSection {
  const rows = documents.flatMap(
    ({ id, kind, name, identification, description, revision, location, source }): InspectorRow[] => [
      {
        ...linkRow(kind === 'library' ? 'Library' : 'Document', [
          { id, class: kind, name: name ?? identification ?? null },
        ]),
        fromType: source === 'type',
      },
      ...factRows({ Identification: identification, Description: description, Revision: revision }, DETAIL),
      ...factRows({ Location: location }, DETAIL),
    ],
  );
  return section('Documents', rows);
}
