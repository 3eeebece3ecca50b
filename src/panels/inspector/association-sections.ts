import type { Classification } from '../../model/classifications';
import type { DocumentReference } from '../../model/documents';
import { formatNumber } from '../../model/format-value';
import type { MaterialAssignment, MaterialPart } from '../../model/materials';
import { factRows, linkRow, section, type InspectorRow, type InspectorSection } from './sheet';
import { propertyRow } from './value-rows';

const labelOf = ({ code, name }: Pick<Classification, 'code' | 'name'>): string =>
  [code, name].filter(Boolean).join(' · ');
const DETAIL = { isDetail: true };

export function classificationSection(classification: Classification): InspectorSection {
  const { id, code, name, system, parents, facets, location, description } = classification;
  const chain = parents.map((parent) => ({ id: parent.id, class: 'reference', name: labelOf(parent) }));
  const rows: InspectorRow[] = [
    ...factRows({ Code: code }, { subject: id }),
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

function partRows(part: MaterialPart, name: string): InspectorRow[] {
  const { material, thickness, thicknessUnit, fraction, profile, ventilated } = part;
  return [
    material ? linkRow(name, [material]) : { name, text: '' },
    ...factRows(
      { Thickness: thickness === undefined ? undefined : formatNumber(thickness) },
      { ...DETAIL, unit: thicknessUnit?.symbol },
    ),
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

export function materialSection({ id, kind, name, parts, usage, source }: MaterialAssignment): InspectorSection {
  const total = parts.reduce((sum, { thickness = 0 }) => sum + thickness, 0);
  const rows = [
    ...(name ? [linkRow('Set', [{ id, class: kind, name }])] : []),
    ...parts.flatMap((part, at) =>
      partRows(part, parts.length > 1 ? `${PART_NAMES[kind]} ${at + 1}` : PART_NAMES[kind]),
    ),
    ...(kind === 'layers' && parts.length > 1
      ? factRows({ 'Total thickness': formatNumber(total) }, { unit: parts[0].thicknessUnit?.symbol })
      : []),
    ...usage.map(propertyRow),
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
