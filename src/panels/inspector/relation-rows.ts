import type { Relation } from '../../model/relations';
import { keyed, linkRow, section, type InspectorRow, type InspectorSection } from './sheet';

/** The relations that the query language has a key for. */
const KEYS: Record<string, string> = {
  Type: 'type',
  Storey: 'storey',
  Systems: 'system',
  Zones: 'zone',
  Groups: 'group',
};

export function relationRow({ name, links, count }: Relation): InspectorRow {
  const key = name === 'Container' && links[0].class === 'IfcBuildingStorey' ? 'storey' : KEYS[name];
  const row = linkRow(name, links, count);
  return { ...row, relation: name, ...(key && keyed(key, count === 1 ? links[0].name : undefined)) };
}

export function relationSection(relations: Relation[]): InspectorSection {
  const portCount = relations.find(({ name }) => name === 'Ports')?.count;
  const isOnlyPorts = ({ name, count, links }: Relation): boolean =>
    name === 'Parts' && count === portCount && links.every((link) => link.class.endsWith('Port'));
  const rows = relations
    .filter((relation) => !isOnlyPorts(relation))
    .map((relation): InspectorRow => ({
      ...relationRow(relation),
      field: relation.name === 'Container' ? { kind: 'container' } : undefined,
    }));
  return section('Relations', rows);
}
